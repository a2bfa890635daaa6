// Times `keywright validate` on JSON Lines beside programs that only parse the lines, and takes its peak memory.
// After a build: pnpm tsx bench/jsonl.ts [--megabytes 1000] [--rounds 3] [--data orders,mistakes,floats,amounts,ids]
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const BINARY = fileURLToPath(new URL("../packages/keywright/bin/keywright.js", import.meta.url));

interface Dump {
  readonly schema: object;
  /** The exit status to expect, if not 0. */
  readonly status?: number;
  line(n: number): string;
}

function record(properties: object): object {
  return { type: "object", required: Object.keys(properties), additionalProperties: false, properties };
}

/** Formats, patterns, `multipleOf` and a tagged union. */
const ORDERS: Dump = {
  schema: JSON.parse(readFileSync(new URL("../examples/order.schema.json", import.meta.url), "utf8")),
  line: (n) =>
    JSON.stringify({
      id: `ord-${n}`,
      placedAt: new Date(1.7e12 + n * 61_000).toISOString(),
      status: ["open", "paid", "shipped"][n % 3],
      customer: { name: `Customer ${n % 9973}`, email: `buyer${n % 9973}@example.com` },
      items: Array.from({ length: 1 + (n % 3) }, (_, item) => ({
        sku: `SKU-${(n * 7 + item) % 5000}`,
        quantity: 1 + item,
        price: ((n * 37 + item) % 10_000) / 100,
      })),
      payment: n % 2 ? { method: "card", last4: `${1000 + (n % 9000)}` } : { method: "invoice", dueOn: "2026-04-01" },
    }),
};

const DUMPS: Readonly<Record<string, Dump>> = {
  orders: ORDERS,
  /** One line in a thousand is invalid. */
  mistakes: { ...ORDERS, status: 1, line: (n) => (n % 1000 ? ORDERS.line(n) : ORDERS.line(n).replace("ord-", "odr-")) },
  /** Doubles with all their digits. */
  floats: {
    schema: record({
      sensor: { type: "string" },
      time: { type: "integer" },
      place: { type: "array", items: { type: "number", minimum: -180, maximum: 180 } },
      ok: { type: "boolean" },
    }),
    line: (n) =>
      JSON.stringify({
        sensor: `s-${n % 977}`,
        time: 1.7e12 + n,
        place: [Math.sin(n) * 180, Math.cos(n) * 90],
        ok: true,
      }),
  },
  /** The worst case: a number in every line that takes exact arithmetic. */
  amounts: {
    schema: record({
      account: { type: "string" },
      memo: { type: "string" },
      amount: { minimum: 0, multipleOf: 1e-18 },
    }),
    line: (n) =>
      `{"account":"acct-${n % 9973}","memo":"Transfer number ${n}","amount":${n}.${10n ** 17n + BigInt(n) * 7919n}}`,
  },
  /** A 64-bit identifier in every line, which a double cannot hold. */
  ids: {
    schema: record({
      id: { type: "integer", minimum: 1 },
      user: { type: "string", minLength: 1 },
      text: { type: "string", maxLength: 280 },
      tags: { type: "array", items: { type: "string" }, uniqueItems: true },
      likes: { type: "integer", minimum: 0 },
    }),
    line: (n) =>
      `{"id":${1_500_000_000_000_000_001n + BigInt(n) * 4096n},"user":"user${n % 9973}","text":"Message number ${n}, of an ordinary length.","tags":["a${n % 7}","b"],"likes":${n % 50}}`,
  },
};

const PARSERS: Readonly<Record<string, string>> = {
  readline: `const input = fs.createReadStream(process.argv[1]);
    (async () => { for await (const line of readline.createInterface({ input })) JSON.parse(line); })();`,
  split: `let rest = "";
    fs.createReadStream(process.argv[1], "utf8").on("data", (chunk) => {
      const lines = (rest + chunk).split("\\n");
      rest = lines.pop();
      for (const line of lines) JSON.parse(line);
    });`,
};

/** Makes a process report its peak resident memory, in kilobytes, and its processor time. */
const PROBE = `process.on("exit", () => require("node:worker_threads").isMainThread &&
  require("node:fs").writeSync(3, JSON.stringify(process.resourceUsage())));`;

function writeDump(path: string, { line }: Dump, bytes: number): void {
  const file = openSync(path, "w");
  for (let written = 0, n = 0; written < bytes; ) {
    written += writeSync(file, `${Array.from({ length: 1000 }, () => line(n++)).join("\n")}\n`);
  }
  closeSync(file);
}

interface Run {
  readonly seconds: number;
  readonly processor: number;
  readonly megabytes: number;
}

function run(probe: string, args: readonly string[], status = 0): Run {
  const start = performance.now();
  const child = spawnSync(process.execPath, ["--require", probe, ...args], {
    stdio: ["ignore", "ignore", "inherit", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (child.status !== status) throw new Error(`node ${args.join(" ")} ended with status ${child.status}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(String(child.output[3]));
  return {
    seconds,
    processor: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: (usage.maxRSS * 1024) / 1e6,
  };
}

function median(values: readonly number[]): string {
  return (values.toSorted((a, b) => a - b)[values.length >> 1] as number).toFixed(2);
}

const { values: options } = parseArgs({
  options: {
    megabytes: { type: "string", default: "1000" },
    rounds: { type: "string", default: "3" },
    data: { type: "string", default: Object.keys(DUMPS).join() },
  },
});

const folder = mkdtempSync(join(tmpdir(), "keywright-jsonl-"));
const [probe, schema, data] = ["probe.cjs", "schema.json", "dump.jsonl"].map((name) => join(folder, name)) as [
  string,
  string,
  string,
];
console.log(`${options.megabytes} MB, Node ${process.version}, ${availableParallelism()} × ${cpus()[0]?.model}`);
try {
  writeFileSync(probe, PROBE);
  for (const name of options.data.split(",")) {
    const dump = DUMPS[name];
    if (!dump) throw new Error(`--data takes ${Object.keys(DUMPS).join(", ")}`);
    writeFileSync(schema, JSON.stringify(dump.schema));
    writeDump(data, dump, Number(options.megabytes) * 1e6);
    const rounds = Array.from({ length: Number(options.rounds) }, () => ({
      parsers: Object.values(PARSERS).map((code) => run(probe, ["-e", code, data])),
      own: run(probe, [BINARY, "validate", "--schema", schema, data], dump.status),
    }));
    const ratios = Object.keys(PARSERS).map((parser, index) => {
      const of = (measure: keyof Run): string =>
        median(rounds.map(({ own, parsers }) => own[measure] / (parsers[index] as Run)[measure]));
      return `${of("seconds")} × ${parser} (processor time ${of("processor")} ×)`;
    });
    const peak = Math.max(...rounds.map(({ own }) => own.megabytes));
    console.log(
      `${name}: ${median(rounds.map(({ own }) => own.seconds))} s, ${ratios.join(", ")}, peak ${peak.toFixed(0)} MB`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
