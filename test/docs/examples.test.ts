import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root } from "../../scripts/workspace.js";
import { actualOutput, examplesIn, expectedOutput, findExamples, recording } from "../support/doc-examples.js";
import { scratchFolder, typeCheck } from "../support/type-check.js";

const examples = findExamples(root);
const wrong = examplesIn(
  "wrong.md",
  [
    ["```sh", "not code", "```"],
    ["```ts", 'const count: number = "one";', "```"],
    ["  ```ts", "  for (const n of [1, 2]) console.log(n, [n]);", "  // => 1 [ 1 ]", "  // => 3", "  ```"],
  ]
    .flat()
    .join("\n"),
);
const nameOf = ({ page, line }) => `${page.replaceAll("/", "-")}-${line}`;

let folder: string;
let diagnostics: string[];

beforeAll(() => {
  folder = scratchFolder();
  const all = [...examples, ...wrong];
  for (const example of all) writeFileSync(join(folder, `${nameOf(example)}.ts`), example.code);
  const files = all.map((example) => `${nameOf(example)}.ts`);
  diagnostics = typeCheck(folder, files).split(/\n(?=\S)/);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const typeErrors = (example) => diagnostics.filter((text) => text.startsWith(`${nameOf(example)}.ts(`));

async function run(example) {
  const file = join(folder, `${nameOf(example)}.run.ts`);
  writeFileSync(file, recording(example.code));
  return actualOutput((await import(file)).printed, expectedOutput(example.code));
}

describe("examples in the manual", () => {
  test.for(examples.map((example) => [`${example.page}:${example.line}`, example]))("%s", async ([, example]) => {
    expect.soft(typeErrors(example)).toEqual([]);
    expect(await run(example)).toEqual(expectedOutput(example.code));
  });

  // This also shows that the run reached the types: one syntax error anywhere would have ended it before.
  test("a type error is found, at the page's line", () => {
    expect(typeErrors(wrong[0])).toEqual([expect.stringContaining("(5,7): error TS2322")]);
  });

  test("a wrong result is found", async () => {
    expect(expectedOutput(wrong[1].code)).toEqual({ "line 8": ["1 [ 1 ]", "3"] });
    expect(await run(wrong[1])).toEqual({ "line 8": ["1 [ 1 ]", "2 [ 2 ]"] });
  });
});

// They assert their own results. `pnpm typecheck` checks their types.
describe("examples/", () => {
  test.for(readdirSync(join(root, "examples")).filter((file) => file.endsWith(".ts")))("%s", async (file) => {
    await expect(import(join(root, "examples", file))).resolves.toBeDefined();
  });
});
