// Times the hostile inputs of fixtures/hostile, each row in a process with a 512 MB heap.
// Usage: pnpm hostile [--all] [--engine NAME] [WORD...]. The words choose rows by name; --all lists every call.
import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { type Engine, type Method, methods, type Row, withstand } from "../fixtures/hostile/attack.js";
import { rows } from "../fixtures/hostile/rows.js";

const BUDGET_MS = 2000;
const PATIENCE_MS = 10_000;

const { values, positionals } = parseArgs({
  options: {
    all: { type: "boolean" },
    engine: { type: "string", multiple: true, default: ["generated", "interpreted"] },
    first: { type: "string" },
  },
  allowPositionals: true,
});
const engines = values.engine as Engine[];

interface Timing {
  readonly method: Method;
  readonly ms: number;
  readonly error?: string;
}

const callsOf = ({ attacks }: Row) =>
  attacks.flatMap((attack) => engines.flatMap((engine) => methods.map((method) => ({ attack, engine, method }))));

/** The child's part: one message for each call, from the call numbered `first` on. */
async function runCalls(row: Row, first: number): Promise<void> {
  for (const { attack, engine, method } of callsOf(row).slice(first)) {
    let timing: Timing;
    try {
      timing = { method, ms: withstand(attack, engine, method) };
    } catch (error) {
      timing = { method, ms: 0, error: `${error}`.replace(/\s+/g, " ").slice(0, 200) };
    }
    await new Promise((sent) => process.send?.(timing, sent));
  }
}

/** A child that hangs or runs out of memory fails the call that it was at, and another goes on from there. */
async function timeRow(row: Row): Promise<Timing[]> {
  const calls = callsOf(row);
  const timings: Timing[] = [];
  while (timings.length < calls.length) {
    const child = fork(
      fileURLToPath(import.meta.url),
      [`--first=${timings.length}`, ...engines.map((engine) => `--engine=${engine}`), row.name],
      {
        execArgv: [...process.execArgv, "--max-old-space-size=512"],
        stdio: ["ignore", "ignore", "ignore", "ipc"],
      },
    );
    const watchdog = setTimeout(() => child.kill("SIGKILL"), PATIENCE_MS);
    child.on("message", (timing: Timing) => {
      timings.push(timing);
      watchdog.refresh();
    });
    const [, signal] = await once(child, "close");
    clearTimeout(watchdog);
    const error = signal === "SIGKILL" ? `no answer in ${PATIENCE_MS} ms` : "the process died";
    const unanswered = calls[timings.length];
    if (unanswered) timings.push({ method: unanswered.method, ms: 0, error });
  }
  return timings;
}

async function report(chosen: readonly Row[], all: boolean): Promise<void> {
  const notes: string[] = [];
  console.log(
    `| Input | Cases | ${methods.map((method) => `\`${method}\``).join(" | ")} |\n${"|---".repeat(methods.length + 2)}|`,
  );
  for (const row of chosen) {
    const timings = await timeRow(row);
    const slowest = methods.map((method) => Math.max(...timings.map((one) => (one.method === method ? one.ms : 0))));
    console.log(`| ${row.name} | ${row.attacks.length} | ${slowest.map((ms) => `${Math.ceil(ms)} ms`).join(" | ")} |`);
    for (const [index, { attack, engine, method }] of callsOf(row).entries()) {
      const { ms, error } = timings[index] as Timing;
      const failed = error !== undefined || ms > BUDGET_MS;
      if (failed) process.exitCode = 1;
      const outcome = error ?? `${Math.ceil(ms)} ms`;
      if (failed || all) notes.push(`${failed ? "FAILED " : ""}${attack.name}; ${engine} ${method}: ${outcome}`);
    }
  }
  if (notes.length > 0) console.log(`\n${notes.join("\n")}`);
}

const chosen = rows.filter(({ name }) => positionals.length === 0 || positionals.some((word) => name.includes(word)));
if (!chosen[0]) {
  console.error(`No row has such a name. There are:\n${rows.map(({ name }) => `  ${name}`).join("\n")}`);
  process.exitCode = 2;
} else if (values.first === undefined) {
  await report(chosen, values.all === true);
} else {
  await runCalls(chosen[0], Number(values.first));
}
