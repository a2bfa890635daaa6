import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compile, draft3, formats } from "keywright";
import { exactNumbers } from "keywright/exact";
import { standalone } from "keywright/standalone";
import { afterAll, describe, expect, it } from "vitest";
import { hasCorpus } from "../../fixtures/corpus/files.js";
import { expectCaseCount } from "../support/case-count.js";
import { labelledParts } from "../support/labelled-parts.js";
import { NODE_FLAGS } from "../support/node-flags.js";
import { scratchFolder } from "../support/type-check.js";

// Inside the checkout, where "keywright/formats" resolves to the built package.
const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

let written = 0;
function write(source, extension = "mjs") {
  const file = join(folder, `${written++}.${extension}`);
  writeFileSync(file, source);
  return file;
}

const runner = write(`import { readFileSync } from "node:fs";
const answers = [];
for (const [url, values] of JSON.parse(readFileSync(process.argv[2], "utf8"))) {
  const { isValid } = await import(url);
  answers.push(values.map((value) => { try { return isValid(value); } catch (error) { return String(error); } }));
}
console.log(JSON.stringify(answers));`);

/** Each module's answers for its values, in a Node that forbids eval. */
function run(...modules) {
  const jobs = modules.map(([source, values]) => [pathToFileURL(write(source)).href, values]);
  const flags = [...NODE_FLAGS, "--disallow-code-generation-from-strings", runner, write(JSON.stringify(jobs), "json")];
  return JSON.parse(execFileSync(process.execPath, flags, { encoding: "utf8", maxBuffer: 2 ** 26 }));
}

const importsOf = (source) => source.match(/^import .*/gm) ?? [];

describe("a standalone module", () => {
  for (const { title, part, load, cases } of labelledParts) {
    it.skipIf(!hasCorpus(part))(`passes ${title}`, () => {
      const groups = load();
      const answers = run(
        ...groups.map(({ schema, options, tests }) => [
          standalone(compile(schema, { ...options, plugins: [draft3()] })),
          tests.map((test) => test.data),
        ]),
      );
      const wrong = groups.flatMap(({ description, tests }, group) =>
        tests.flatMap((test, index) =>
          answers[group][index] === test.valid ? [] : `${description}: ${test.description}`,
        ),
      );
      expectCaseCount(answers.flat().length, cases);
      expect(wrong).toEqual([]);
    });
  }

  it("imports nothing but the formats that it asserts", () => {
    const schema = { properties: { at: { format: "date" } }, uniqueItems: true, const: { at: "2020-02-30" } };
    expect(importsOf(standalone(compile(schema)))).toEqual([]);
    const source = standalone(compile(schema, { assertFormats: true }));
    expect(importsOf(source)).toEqual(['import { isDate as imported0 } from "keywright/formats";']);
    expect(run([source, [{ at: "2020-02-30" }]])).toEqual([[false]]);
  });

  it("keeps the options of a format", () => {
    const plugins = [formats({ email: { requireTld: true } })];
    const source = standalone(compile({ format: "email" }, { plugins, assertFormats: true }));
    expect(run([source, ["a@example.com", "a@example"]])).toEqual([[true, false]]);
  });

  it("keeps a schema's text as text", () => {
    const text = `"'\`\${process.exit(1)}*/</script>\u2028\\`;
    const schema = { properties: { [text]: { enum: [text, { __proto__: null, [text]: 1 }] } }, required: [text] };
    const source = standalone(compile(schema));
    expect(source).not.toMatch(/<\/script|\u2028/);
    expect(run([source, [{ [text]: text }, { [text]: { [text]: 1 } }, { [text]: 1 }]])).toEqual([[true, true, false]]);
  });

  it("throws errors of the same names", () => {
    const nested = { items: { $ref: "#" }, properties: { loop: { $ref: "#/properties/loop" } } };
    const [[deep, loop]] = run([standalone(compile(nested, { limits: { maxDepth: 2 } })), [[[[[[]]]]], { loop: 1 }]]);
    expect(deep).toMatch(/^LimitError: .*maxDepth is 2/);
    expect(loop).toMatch(/^SchemaError: .*#\/properties\/loop -> #\/properties\/loop/);
  });

  describe("with a module of extensions", async () => {
    const url = pathToFileURL(
      write(`export class Pairs {
  static appliesTo = "object";
  static subschemas = "value";
  constructor(value, site) { this.subschema = site.subschema(); this.pattern = site.pattern(site.sibling("title").value); }
  validate(instance, scope) {
    return Object.entries(instance).every(([key, value]) => !this.pattern.test(key) || scope.applyAt(this.subschema, value, key));
  }
}
class Above {
  static appliesTo = "number";
  static value = { "~standard": { version: 1, vendor: "test", validate: (value) => ({ value: Number(value) }) } };
  constructor(limit) { this.limit = limit; }
  validate(instance) { return instance > this.limit && typeof this.limit === "number"; }
}
export default {
  keywords: { pairs: Pairs, above: Above },
  formats: { upper: (text) => text === text.toUpperCase(), short: /^.?$/g },
  types: { even: (value) => value % 2 === 0 },
};`),
    ).href;
    const extensions = await import(url);
    const compiled = (schema) => compile(schema, extensions.default);

    it("imports keywords, formats and types from it", () => {
      const schema = {
        title: "^n",
        pairs: { above: "1", type: "even" },
        properties: { code: { format: "upper" }, mark: { format: "short" } },
        unevaluatedProperties: false,
      };
      const values = [{ n: 2, code: "A", mark: "a" }, { n: 0 }, { n: 3 }, { code: "a" }, { mark: "ab" }, { other: 2 }];
      const source = standalone(compiled(schema), { modules: { [url]: extensions } });
      expect(run([source, values])).toEqual([[true, false, false, false, false, false]]);
    });

    it.each([
      [{ items: { above: 1 } }, /keyword "above" at #\/items\/above .*modules/],
      [{ format: "upper" }, /format "upper" .*modules/],
      [{ type: "even" }, /"even" .*modules/],
    ])("says what is missing for %j when the module is not named", (schema, message) => {
      expect(() => standalone(compiled(schema))).toThrow(message);
    });
  });

  it("cannot hold the patterns of a custom regExp", () => {
    const validator = compile({ pattern: "a" }, { regExp: () => ({ test: () => true }) });
    expect(() => standalone(validator)).toThrow(/regExp/);
  });

  it("names the keyword that calls a function which it cannot hold", () => {
    const validator = compile({ items: { const: 1 } }, { plugins: [exactNumbers()] });
    expect(() => standalone(validator)).toThrow(/that the keyword "const" at #\/items\/const calls cannot/);
  });
});
