import * as core from "@keywright/core";
import * as minimal from "@keywright/core/minimal";
import { draft2020, formats, messages } from "keywright";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { CALLS_PAST_SWITCH } from "../../fixtures/fuzz/judges.js";
import { nest, times } from "../../fixtures/large-values.js";
import { loadStandalone } from "../support/every-engine.js";
import { brief, thrownBy } from "../support/rule.js";

const kernel = (options = {}) => minimal.createCompiler({ plugins: [draft2020()], ...options });
const strings = { items: { type: "string" } };

/** Its code and its facts contradict its `validate`, so that a verdict shows which of them was used. */
class Probe {
  validate() {
    return true;
  }
  emit(out) {
    out.assert(out.js`${out.instance} !== "generated"`);
  }
  facts() {
    return { values: ["generated"], complete: true };
  }
}
const probe = (options) => kernel({ keywords: { probe: Probe }, ...options }).compile({ probe: true });

describe("the kernel alone", () => {
  it("has the exports of the full core, less the features", () => {
    const features = [
      "asyncValidation",
      "codeGeneration",
      "evaluation",
      "fastInterpreter",
      "placeTracking",
      "schemaCheck",
      "schemaConversion",
    ];
    expect(Object.keys(core).sort()).toEqual([...Object.keys(minimal), ...features].sort());
    expect({ ...core, createCompiler: minimal.createCompiler }).toMatchObject({ ...minimal });
  });

  it("validates with every method but evaluate", () => {
    const validator = kernel().compile(strings);
    expect([["a"], [1]].map(validator.isValid)).toEqual([true, false]);
    expect(validator.validate([1, "a", 2]).errors.map(brief)).toEqual(["type /0", "type /2"]);
    expect([...validator.iterErrors([1])].map(brief)).toEqual(["type /0"]);
    expect(() => validator.assert([1])).toThrow(minimal.ValidationError);
    expect(validator["~standard"].validate([1]).issues).toMatchObject([{ path: [0] }]);
  });

  it.each([
    ["^[\\p{L}\\_]+$", "abc", "{}"],
    ["^\\-.$", "-🍋", "-ab"],
    ["^{[\\w-.]+}$", "{a-b.c}", "{a,b}"],
    ["^\\\\Z]$", "\\Z]", "Z]"],
  ])("reads the pattern %s, which the u flag rejects", (pattern, valid, invalid) => {
    expect([valid, invalid].map(kernel().compile({ pattern }).isValid)).toEqual([true, false]);
  });

  it.each(["^a\\Z", "\\Aa\\z", "^[[:alnum:]]+$", "^\\p{L}]$", "\\x{41}", "a{,3}", "\\h", "(?i)a", "(?P<n>a)"])(
    "refuses the pattern %s, which it would misread",
    (pattern) => expect(() => kernel().compile({ pattern })).toThrow(minimal.SchemaError),
  );

  it("takes the formats and the messages", () => {
    const compiler = kernel({ plugins: [draft2020(), formats(), messages()], assertFormats: true });
    expect(compiler.compile({ format: "date" }).validate("?").errors[0].message).toMatch(
      /^must be in the "date" format/,
    );
  });

  it.each(["auto", "interpreted"])("only ever calls validate under the engine %s", (engine) => {
    const { isValid } = probe({ engine });
    expect(times(CALLS_PAST_SWITCH, () => isValid("generated") && isValid("other"))).not.toContain(false);
  });

  it("leaves out the meta-schema's check, but refuses a value that a keyword cannot use", () => {
    for (const checkSchema of [undefined, false]) {
      expect(kernel({ checkSchema }).compile({ title: 1 }).isValid(1)).toBe(true);
      expect(() => kernel({ checkSchema }).compile({ minimum: "1" })).toThrow(minimal.SchemaError);
    }
  });

  it.each([
    ["items", { type: "array", items: { $ref: "#" } }, [], (inner) => [inner]],
    ["properties", { type: "object", properties: { a: { $ref: "#" } } }, {}, (a) => ({ a })],
  ])("follows %s to a depth of 1,000, and no further", (_, schema, leaf, wrap) => {
    const { isValid, validate } = kernel().compile(schema);
    expect(isValid(nest(1000, leaf, wrap))).toBe(true);
    expect(isValid(nest(1000, 1, wrap))).toBe(false);
    expect(validate(nest(1000, 1, wrap)).errors[0].instancePath).toHaveLength(1000);
    expect(thrownBy(() => isValid(nest(1010, leaf, wrap)))).toMatchObject({ name: "LimitError", limit: "maxDepth" });
  });

  it("turns a full call stack into a LimitError, and works afterwards", () => {
    const schema = { anyOf: [{ type: "null" }, { type: "array", items: { $ref: "#" } }] };
    const { isValid } = kernel({ limits: { maxDepth: Number.POSITIVE_INFINITY } }).compile(schema);
    const nested = (levels) => nest(levels, null, (inner) => [inner]);
    expect(() => isValid(nested(20_000))).toThrow(minimal.LimitError);
    expect(isValid(nested(500))).toBe(true);
  });
});

it.each([
  ["codeGeneration", TypeError, () => kernel({ engine: "generated" })],
  ["evaluation", TypeError, () => kernel().compile(true).evaluate(1)],
  ["schemaCheck", TypeError, () => kernel({ checkSchema: true })],
  ["schemaCheck", TypeError, () => kernel().checkSchema({})],
  ["schemaConversion", minimal.SchemaError, () => kernel().compile(z.string())],
  ["schemaConversion", minimal.SchemaError, () => kernel().compile({ items: z.string() })],
])("asking the kernel for %s says which plugin to add (%#)", (name, Class, ask) => {
  // Another compiler's features are its own.
  core.createCompiler();
  const error = thrownBy(ask);
  expect(error).toBeInstanceOf(Class);
  expect(error.message).toContain(`needs a plugin: add ${name}() from @keywright/core to plugins`);
});

it("a validator of the kernel can be written as a standalone module", () => {
  expect([["a"], [1]].map(loadStandalone(kernel().compile(strings)))).toEqual([true, false]);
});

describe.each([
  ["first", (feature) => [feature, draft2020()]],
  ["last", (feature) => [draft2020(), feature]],
  ["twice", (feature) => [feature, draft2020(), feature]],
])("a feature that is plugged in %s", (_, around) => {
  it("codeGeneration", () => {
    const plugins = around(core.codeGeneration());
    expect(probe({ plugins, engine: "generated" }).isValid("generated")).toBe(false);
    const { isValid } = probe({ plugins });
    const verdicts = times(CALLS_PAST_SWITCH, () => isValid("generated"));
    expect([verdicts[0], verdicts.at(-1)]).toEqual([true, false]);
  });

  it("evaluation", () => {
    const { evaluate } = kernel({ plugins: around(core.evaluation()) }).compile({ ...strings, title: "a" });
    expect(evaluate([]).basic().annotations).toMatchObject([{ keywordLocation: "/title", annotation: "a" }]);
    expect(evaluate([1]).errors().map(brief)).toEqual(["type /0"]);
  });

  it("fastInterpreter", () => {
    expect(probe({ plugins: around(core.fastInterpreter()) }).isValid("other")).toBe(false);
  });

  it("schemaCheck", () => {
    const plugins = around(core.schemaCheck());
    expect(() => kernel({ plugins }).compile({ title: 1 })).toThrow(/Invalid schema at #\/title/);
    expect(kernel({ plugins, checkSchema: true }).checkSchema({ title: 1 }).errors.map(brief)).toEqual(["type /title"]);
    expect(kernel({ plugins, checkSchema: false }).compile({ title: 1 }).isValid(1)).toBe(true);
  });

  it("schemaConversion", () => {
    const { isValid } = kernel({ plugins: around(core.schemaConversion()) }).compile({ items: z.string() });
    expect([["a"], [1]].map(isValid)).toEqual([true, false]);
  });
});
