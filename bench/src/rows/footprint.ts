// What Keywright costs before it validates anything: the time to import it and the bytes to ship it.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import type { Options } from "../options.js";
import { reasonOf, root } from "../outcome.js";
import { duration, failedTarget, type Section, size, times } from "../report.js";
import { median, rotate } from "../statistics.js";

const directory = join(root, "bench");

const imports: readonly (readonly [label: string, code: string])[] = [
  ["`keywright`", 'await import("keywright")'],
  ["`ajv` and `ajv-formats`", 'await import("ajv"); await import("ajv-formats")'],
  ["`ajv` and `ajv-formats`, by `require`", 'require("ajv"); require("ajv-formats")'],
  ["`@keywright/core` and `draft2020`", 'await import("@keywright/core"); await import("@keywright/draft2020")'],
];

/** NaN if it throws. */
function timeImport(code: string): number {
  const script = `import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    const start = performance.now();
    ${code};
    const time = performance.now() - start;
    console.log(String(time));`;
  const run = spawnSync(process.execPath, ["--input-type=module", "-e", script], { cwd: directory, encoding: "utf8" });
  return run.status === 0 ? Number(run.stdout) : Number.NaN;
}

export async function importTime(options: Options): Promise<Section> {
  const runners = imports.map(([label, code]) => ({ label, code, samples: [] as number[] }));
  for (let round = 0; round < options.rounds; round++) {
    for (const { code, samples } of rotate(runners, round)) samples.push(timeImport(code));
  }
  const medians = runners.map(({ samples }) => median(samples));
  const [own = Number.NaN, ajv = Number.NaN] = medians;
  const show = (time = Number.NaN): string => (Number.isNaN(time) ? "fails" : duration(time));
  return {
    targets: [
      {
        measure: '`import "keywright"`',
        goal: "faster than Ajv with ajv-formats",
        result: Number.isNaN(own) ? "fails" : `${times(ajv / own)} Ajv`,
        met: own < ajv,
      },
    ],
    tables: [
      {
        title: "Import in a new process",
        head: ["Packages", "Time"],
        rows: runners.map(({ label }, index) => [label, show(medians[index])]),
      },
    ],
  };
}

const bundles: readonly (readonly [label: string, source: string])[] = [
  [
    "`@keywright/core/minimal` and `draft2020`",
    'export { createCompiler } from "@keywright/core/minimal"; export { draft2020 } from "@keywright/draft2020";',
  ],
  [
    "`@keywright/core` and `draft2020`",
    'export { createCompiler } from "@keywright/core"; export { draft2020 } from "@keywright/draft2020";',
  ],
  ["`keywright`: five drafts, formats, messages", 'export { createCompiler } from "keywright";'],
  ["Ajv for 2020-12", 'export { default } from "ajv/dist/2020.js";'],
  ["Ajv for 2020-12 and ajv-formats", 'export { default } from "ajv/dist/2020.js"; export * as f from "ajv-formats";'],
];

async function bundle(contents: string): Promise<Uint8Array> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: directory },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    target: "es2022",
    // Without this, tsconfig's `paths` would put the packages' source in place of dist/.
    tsconfigRaw: {},
    write: false,
    logLevel: "silent",
  });
  return Buffer.concat(outputFiles.map((file) => file.contents));
}

export async function bundleSize(): Promise<Section> {
  const measure = "browser bundle, minimal core and draft2020";
  const goal = "26 KB at most, gzipped";
  const results = await Promise.allSettled(bundles.map(([, source]) => bundle(source)));
  const gzipped = (code: Uint8Array): number => gzipSync(code, { level: 9 }).length;
  const rows = results.map((result, index) => [
    bundles[index]?.[0] ?? "",
    ...(result.status === "fulfilled" ? [size(result.value.length), size(gzipped(result.value))] : ["fails", "fails"]),
  ]);
  const [own] = results;
  const target =
    own?.status === "fulfilled"
      ? { measure, goal, result: size(gzipped(own.value)), met: gzipped(own.value) <= 26_000 }
      : failedTarget(measure, goal, reasonOf(own?.reason));
  return { targets: [target], tables: [{ title: "Browser bundle", head: ["Packages", "Minified", "Gzipped"], rows }] };
}
