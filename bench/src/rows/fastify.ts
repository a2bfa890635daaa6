import { isDeepStrictEqual } from "node:util";
import { type Child, withChild } from "../child.js";
import { resources } from "../fastify-app.js";
import { Grid, type Outcomes } from "../grid.js";
import { type HttpRequest, timeRequests } from "../http-load.js";
import { chooseEngines, type Options } from "../options.js";
import { reasonOf } from "../outcome.js";
import { type Contest, race } from "../race.js";
import { progress, type Section } from "../report.js";
import { median, rotate } from "../statistics.js";
import type { ServerName } from "../worker/fastify.js";

/** Requests to each route in one timed round. The two servers differ by less than the noise of a longer round. */
const passes = 5;
/** How many times the usual number of rounds there are. */
const MORE_ROUNDS = 8;

const requests = resources().flatMap(({ prefix, routes }) =>
  routes.map(({ method, request, expected }) => ({ ...request, method, path: prefix + request.path, expected })),
);

/** Each route must convert its request as expected, and refuse one with a mistake. */
async function checkAnswers(port: number): Promise<void> {
  const send = ({ method, path, body }: HttpRequest): Promise<Response> =>
    fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      ...(body ? { body: JSON.stringify(body), headers: { "content-type": "application/json" } } : {}),
    });
  for (const request of requests) {
    const { method, path, body, expected } = request;
    const answer = await (await send(request)).json();
    if (!isDeepStrictEqual(answer, expected)) throw new Error(`${method} ${path} gives ${JSON.stringify(answer)}`);
    const refusal = await send(body ? { method, path, body: [] } : { method, path: `${path}&page=x&fields=x` });
    await refusal.arrayBuffer();
    if (refusal.status !== 400) throw new Error(`${method} ${path} accepts a wrong request`);
  }
}

function serving({ quick }: Options): Contest<ServerName> {
  const ports = new Map<Child, number>();
  const portOf = (child: Child): number => ports.get(child) as number;
  return {
    title: "fastify: requests",
    sampleMilliseconds: 500,
    async prepare(child, name) {
      await child.call("startApp", name);
      ports.set(child, await child.call("listen"));
      await checkAnswers(portOf(child));
      await timeRequests(portOf(child), requests, quick ? 300 : 2000);
      return true;
    },
    sample: (child) => timeRequests(portOf(child), requests, passes),
    recheck: (child) => checkAnswers(portOf(child)),
  };
}

/** Each sample is the first app of a new process. */
async function starting(names: readonly ServerName[], options: Options): Promise<[ready: Outcomes, whole: Outcomes]> {
  const runners = names.map((name) => ({ name, samples: [] as { load: number; ready: number }[] }));
  const failures: Outcomes = {};
  for (let round = 0; round < Math.ceil(options.rounds / 3); round++) {
    for (const { name, samples } of rotate(runners, round)) {
      progress(`fastify: start, round ${round + 1}, ${name}`);
      try {
        samples.push(await withChild(options.nodeFlags, (child) => child.call("startApp", name)));
      } catch (error) {
        failures[name] = { failure: reasonOf(error) };
      }
    }
  }
  const medians = (timeOf: (sample: { load: number; ready: number }) => number): Outcomes =>
    Object.fromEntries(
      runners.map(({ name, samples }) => [name, failures[name] ?? { time: median(samples.map(timeOf)) }]),
    );
  return [medians(({ ready }) => ready), medians(({ load, ready }) => load + ready)];
}

export async function fastify(options: Options): Promise<Section> {
  const names = chooseEngines<ServerName>(options, ["keywright", "ajv"]);
  if (names.length === 0 || options.workloads) return { targets: [], tables: [] };
  const rowOf = (name: string, outcomes: Outcomes) => ({ workload: { suite: "config" as const, name }, outcomes });
  const [ready, whole] = await starting(names, options);
  const start = rowOf("from a new app until it is ready", ready);
  const rounds = options.rounds * MORE_ROUNDS;
  const request = rowOf("one request", await race(serving(options), names, { ...options, rounds }));
  const table = new Grid(names, [start, rowOf("the same with the imports", whole), request]).table(
    "Fastify: an app of 200 routes",
    ["ajv"],
  );
  const judge = (row: typeof start, least: number) => new Grid(names, [row]).judge("keywright", [["ajv", least]]);
  return {
    targets: [
      { measure: "Fastify, getting ready", goal: "5× Ajv", ...judge(start, 5) },
      { measure: "Fastify, requests", goal: "no fewer than with Ajv", ...judge(request, 1) },
    ],
    // The last row is a mean, and these measures have none.
    tables: [{ ...table, rows: table.rows.slice(0, -1) }],
  };
}
