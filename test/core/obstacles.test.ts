// `isValid` stops at the first failure, so the search for issues can meet a loop or a limit that it did not.
import { readFileSync } from "node:fs";
import { compile, explain, LimitError, SchemaError } from "keywright";
import { describe, expect, it } from "vitest";
import { corpusPath, hasCorpus } from "../../fixtures/corpus/files.js";
import { readCatalog, readRemotes, readSchema } from "../../fixtures/corpus/schemastore.js";
import { CALLS_PAST_SWITCH } from "../../fixtures/fuzz/judges.js";
import { methods } from "../../fixtures/fuzz/methods.js";
import { dialects } from "../../fixtures/groups.js";
import { nest } from "../../fixtures/large-values.js";
import { validatorsOf } from "../support/every-engine.js";
import { brief } from "../support/rule.js";

/** `evaluate` applies every subschema, so it cannot pass over any. */
const { evaluate: _, ...searching } = methods;

function expectInvalid(validator, value, label) {
  expect(validator.isValid(value), label).toBe(false);
  for (const [name, method] of Object.entries(searching))
    expect(method(validator, value), `${label} ${name}`).toBe(false);
}

const circular = [];
circular.push(circular);

describe.each([
  ["a reference loop", { allOf: [{ $ref: "#/$defs/stuck" }] }, 1, SchemaError, /references loop/],
  ["deep data", { items: { $ref: "#/$defs/stuck" } }, nest(30, [], (item) => [item]), LimitError, /maxDepth/],
  ["circular data", { items: { $ref: "#/$defs/stuck" } }, circular, LimitError, /maxDepth/],
])("beside %s", (_, stuck, value, Class, reason) => {
  const $ref = "#/$defs/stuck";
  const validators = (schema) =>
    Object.entries(validatorsOf({ ...schema, $defs: { stuck } }, { limits: { maxDepth: 20 } }, [0, value]));

  it.each([
    ["a reference", { $ref }],
    ["not", { not: { $ref } }],
    ["if", { if: { $ref }, else: false }],
    ["oneOf", { oneOf: [{ $ref }, false] }],
  ])("under %s, the mistakes before and after it are found", (_, undecided) => {
    for (const [engine, validator] of validators({ prefixItems: [{ type: "null" }, undecided, { type: "null" }] })) {
      expectInvalid(validator, [0, value, 0], engine);
      expect(validator.validate([0, value, 0]).errors.map(brief), engine).toEqual(["type /0", "type /2"]);
    }
  });

  it("isValid and validate throw alike if nothing else is wrong", () => {
    for (const [engine, { isValid, validate }] of validators({ prefixItems: [{ type: "null" }, { $ref }] })) {
      for (const method of [isValid, validate]) expect(() => method([null, value]), engine).toThrow(Class);
    }
  });

  it("a branch that it hides says that it cannot be examined, and why", () => {
    const schema = { prefixItems: [{ type: "null" }, { hiding: { $ref } }], $defs: { stuck } };
    class Hiding {
      static subschemas = "value";
      constructor(_, site) {
        this.branch = site.subschema();
      }
      validate(_, scope) {
        return scope.report({ branches: [this.branch] });
      }
    }
    const validator = compile(schema, { keywords: { hiding: Hiding }, limits: { maxDepth: 20 } });
    const [[hidden]] = validator.validate([0, value]).errors[1].branches;
    expect(hidden.cause).toBeInstanceOf(Class);
    expect(hidden.cause.message).toMatch(reason);
    expect(hidden.params).toEqual({ reason: hidden.cause.message });
    expect(String(hidden)).toBe(`/1: cannot be examined: ${hidden.cause.message}`);
  });
});

it("an exception from a keyword is not passed over", () => {
  class Broken {
    validate() {
      throw new RangeError("broken");
    }
  }
  const validator = compile({ prefixItems: [false, { broken: true }] }, { keywords: { broken: Broken } });
  expect(validator.isValid([1, 2])).toBe(false);
  expect(() => validator.validate([1, 2])).toThrow("broken");
});

it.skipIf(!hasCorpus("schemastore", "slips.jsonl"))(
  "an indented file gets issues from cloudify, which has a loop",
  () => {
    const slips = readFileSync(corpusPath("slips.jsonl"), "utf8").split("\n");
    const cases = slips.filter((line) => line.includes('"cloudify"')).map((line) => JSON.parse(line));
    const { instance } = cases.find(({ kind }) => kind === "indented");
    const entry = readCatalog().find(({ name }) => name === "cloudify");
    const options = { defaultDialect: dialects.draft7, schemas: readRemotes(entry) };
    for (const engine of ["interpreted", "generated", "auto"]) {
      const validator = compile(readSchema(entry.schema), { ...options, engine });
      expectInvalid(validator, instance, engine);
      for (let call = 0; call < CALLS_PAST_SWITCH; call++) validator.isValid(instance);
      expectInvalid(validator, instance, `${engine}, later,`);
      expect(explain(validator.validate(instance).errors).map(brief)).toEqual([
        "required /node_templates/deployment_proxy",
      ]);
    }
  },
);
