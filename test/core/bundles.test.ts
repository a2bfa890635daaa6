// These tests read the built packages, in which the names in scripts/internal-names.js are shortened.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { parseSync, Visitor } from "oxc-parser";
import { describe, expect, it } from "vitest";
import { hasCorpus } from "../../fixtures/corpus/files.js";
import { loadSuite } from "../../fixtures/corpus/suite.js";
import { loadModule } from "../../fixtures/standalone-module.js";
import { internalNames } from "../../scripts/internal-names.js";
import { packages, root } from "../../scripts/workspace.js";
import { tapping } from "../extending/support.js";

const read = (...path) => readFileSync(join(root, ...path), "utf8");

function visit(file, source, visitors) {
  const { program } = parseSync(file, source);
  expect(program.body.length, file).toBeGreaterThan(0);
  new Visitor(visitors).visit(program);
}

/** The names of the members that some declarations have. */
function declaredMembers(source) {
  const names = [];
  const add = ({ key }) => names.push(key.name ?? key.value);
  const visitors = { TSPropertySignature: add, TSMethodSignature: add, PropertyDefinition: add, MethodDefinition: add };
  visit("members.d.ts", source, visitors);
  return names;
}

/** A report lists the exports of each entry point, and then the declarations. */
function reportedNames(folder) {
  const report = read("api", `${folder}.txt`);
  const lists = /^".*" exports\n(?: +.*\n)*/gm;
  return [...report.match(lists).join().split(/\s+/), ...declaredMembers(report.replace(lists, ""))];
}

/** The names that a package's code has in strings, where the build leaves them as they are. */
function namesInStrings(folder) {
  const keys = [];
  const inCode = [];
  const addKey = (node) => node?.type === "Literal" && keys.push(node.value);
  const addText = (text) => inCode.push(...(text.match(/(?<=[\w$)\]?]\.|^\.)[\w$]+|(?<=[{,]\s*)[\w$]+(?=:)/g) ?? []));
  const files = readdirSync(join(root, "packages", folder, "dist")).filter((file) => file.endsWith(".js"));
  for (const file of files) {
    visit(file, read("packages", folder, "dist", file), {
      MemberExpression: ({ property }) => addKey(property),
      Property: ({ key }) => addKey(key),
      BinaryExpression: ({ operator, left }) => operator === "in" && addKey(left),
      // Such as `Object.hasOwn(object, "name")`.
      CallExpression: ({ callee, arguments: given }) =>
        /own|propert/i.test(callee.name ?? callee.property?.name ?? "") && addKey(given[1]),
      // A list of names to loop over.
      ArrayExpression: ({ elements }) => elements.forEach(addKey),
      Literal: ({ value }) => typeof value === "string" && addText(value),
      TemplateElement: ({ value }) => addText(value.cooked),
    });
  }
  return { keys, inCode };
}

describe.each(Object.entries(internalNames))("the shortened names of %s", (name, shortened) => {
  const { folder } = packages.find(({ manifest }) => manifest.name === name);
  const shortenedAmong = (names) => shortened.filter((one) => names.includes(one));

  it("are not in its API, the core's, Standard Schema or tapable's", () => {
    const names = [
      ...[...new Set([folder, "core"])].flatMap(reportedNames),
      ...declaredMembers(read("node_modules/@standard-schema/spec/dist/index.d.ts")),
      ...declaredMembers(read("node_modules/tapable/tapable.d.ts")),
    ];
    expect(names).toEqual(expect.arrayContaining(["schemaCheck", "instanceLocation", "target", "stage"]));
    expect(shortenedAmong(names)).toEqual([]);
  });

  it("are no string keys, and no members in the code that it generates", () => {
    const { keys, inCode } = namesInStrings(folder);
    expect(keys.length).toBeGreaterThan(0);
    expect(inCode).toContain("length");
    expect({ keys: shortenedAmong(keys), inCode: shortenedAmong(inCode) }).toEqual({ keys: [], inCode: [] });
  });
});

/** A user's bundle. Without the project's `paths`, the packages' names lead to what is built. */
async function bundle(contents) {
  const options = { bundle: true, minify: true, target: "es2022", format: "esm", tsconfigRaw: {}, write: false };
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: root } });
  return outputFiles[0].text;
}

const load = (source) => import(`data:text/javascript;base64,${Buffer.from(source).toString("base64")}`);
const withDraft = (entry) =>
  `export { createCompiler } from "${entry}"; export { draft2020 } from "@keywright/draft2020";`;

it("the kernel with draft2020() bundles to at most 26,000 bytes, gzipped", async () => {
  const source = await bundle(withDraft("@keywright/core/minimal"));
  expect(gzipSync(source, { level: 9 }).length).toBeLessThanOrEqual(26_000);
});

describe.skipIf(!hasCorpus("test-suite"))("the official 2020-12 suite passes in a bundle", () => {
  /** `judgesOf` gives the ways to get a verdict from a validator. */
  function expectSuitePasses({ createCompiler, draft2020 }, engine, judgesOf, ...plugins) {
    const groups = loadSuite("draft2020-12", "required").flatMap((file) => file.groups);
    const compiler = createCompiler({ ...groups[0].options, plugins: [draft2020(), ...plugins], engine });
    const wrong = groups.flatMap(({ description, schema, tests }) => {
      const judges = judgesOf(compiler.compile(schema));
      return tests
        .filter(({ data, valid }) => judges.some((judge) => judge(data) !== valid))
        .map((test) => `${description} / ${test.description}`);
    });
    expect(groups.length).toBeGreaterThan(300);
    expect(wrong).toEqual([]);
  }
  const methods = ({ isValid, validate }) => [isValid, (data) => validate(data).errors.map(String).length === 0];

  it("of the kernel", async () => {
    expectSuitePasses(await load(await bundle(withDraft("@keywright/core/minimal"))), "auto", methods);
  });

  it("whose keywords are subclasses with short names for their own fields", async () => {
    const withFields = (Class) =>
      class extends Class {
        constructor(value, site) {
          super(value, site);
          for (const letter of "abcdefghijklmnopqrstuvwxyz") this[letter] = null;
        }
      };
    const subclasses = tapping("keywords", (registry) => {
      for (const name of registry.names()) registry.replace(name, withFields(registry.get(name)));
    });
    expectSuitePasses(await load(await bundle(withDraft("@keywright/core/minimal"))), "auto", methods, subclasses);
  });

  it("of the full core, in both engines and in standalone modules", async () => {
    const entry = `${withDraft("@keywright/core")} export { standalone } from "@keywright/core/standalone";`;
    const core = await load(await bundle(entry));
    const evaluated = (validator) => (data) => validator.evaluate(data).basic().valid;
    const written = (validator) => loadModule(core.standalone(validator));
    expectSuitePasses(core, "interpreted", (validator) => [...methods(validator), evaluated(validator)]);
    expectSuitePasses(core, "generated", (validator) => [...methods(validator), written(validator)]);
  });
});
