// An object's properties are those that `Object.keys` lists and whose value is not `undefined`. Every method, engine
// and call goes by that rule.
import { createCompiler as createKernel } from "@keywright/core/minimal";
import { draft3, draft4, draft6, draft7, draft2019, draft2020, formats } from "keywright";
import { describe, expect, it } from "vitest";
import {
  builtInKinds,
  isPlainJson,
  objectKinds,
  otherKinds,
  randomRecipe,
  valueFrom,
  withThrowingGetter,
} from "../../fixtures/fuzz/javascript-values.js";
import { disagreement, javascriptJudges } from "../../fixtures/fuzz/judges.js";
import { Random } from "../../fixtures/fuzz/random.js";
import { BASE, ROOT, randomSchemas } from "../../fixtures/fuzz/schemas.js";
import { randomValues } from "../../fixtures/fuzz/values.js";
import { times } from "../../fixtures/large-values.js";

const string = { type: "string" };
/** The engines look up a few names, and walk the object's keys for many. */
const others = (count: number) => Object.fromEntries(times(count, (index) => [`p${index}`, string]));

/** The fuzzer's judges, and the kernel, which calls every keyword's `validate`. */
function judgesOf(documents) {
  const plugins = [draft2020(), draft2019(), draft7(), draft6(), draft4(), draft3(), formats()];
  const schemas = Object.fromEntries(Object.entries(documents).map(([name, schema]) => [BASE + name, schema]));
  const { isValid } = createKernel({ plugins, schemas }).compile({ $ref: BASE + ROOT });
  const judges = javascriptJudges(documents);
  // It abstains where the interpreter does: at an exception from a getter.
  return { ...judges, kernel: (value) => (judges.interpreted(value) === undefined ? undefined : isValid(value)) };
}

/** Each row is a schema, a value and its verdict. New judges for each take "auto" across its switch. */
function expectVerdicts(rows: readonly (readonly [object, unknown, boolean])[]): void {
  const differences = rows.flatMap(([schema, value, valid]) => {
    const difference = disagreement({ expected: () => valid, ...judgesOf({ [ROOT]: schema }) }, value);
    return difference ? `${JSON.stringify(schema).slice(0, 120)}\n${difference}` : [];
  });
  expect(differences).toEqual([]);
}

describe("an object that has the property b, and not a", () => {
  const tagged = (tag) => ({ properties: { a: { const: tag } }, required: ["a"] });
  const schemas = [
    ...[0, 2, 12].flatMap((count) => [
      [{ properties: { a: string, ...others(count) } }, true],
      [{ properties: { b: string, ...others(count) } }, false],
      [{ required: ["a"], properties: { a: true, ...others(count) } }, false],
      [{ required: ["b"], properties: { b: true, ...others(count) }, additionalProperties: false }, true],
    ]),
    [{ required: ["a"], properties: { a: true, b: true }, additionalProperties: false }, false],
    [{ patternProperties: { "^a": false } }, true],
    [{ propertyNames: { pattern: "b" }, minProperties: 1, maxProperties: 1 }, true],
    [{ dependentRequired: { b: ["a"] } }, false],
    [{ dependentRequired: { a: ["c"] }, dependentSchemas: { a: false } }, true],
    [{ anyOf: [{ properties: { b: true } }], unevaluatedProperties: false }, true],
    [{ oneOf: [tagged(1), tagged(2), tagged(3)] }, false],
    [{ const: { a: 1, b: 2 } }, false],
    [{ enum: [{ a: 1 }] }, false],
  ];

  it.each(Object.entries(objectKinds))("%s", (_, make) => {
    expectVerdicts(schemas.map(([schema, valid]) => [schema, make({ b: 2 }, { a: 1 }), valid]));
  });
});

it("an Error has no properties", () => {
  const properties = { message: string, code: string, stack: string };
  const schemas = [
    [{ required: ["message"], properties }, false],
    [{ required: ["message"], properties, additionalProperties: false }, false],
    [{ properties: { message: false, stack: false, name: false } }, true],
    [{ type: "object", maxProperties: 0, additionalProperties: false }, true],
  ];
  expectVerdicts(schemas.map(([schema, valid]) => [schema, new Error("x"), valid]));
});

it.each([true, false])("an unnamed getter that throws is a property that is not JSON (first: %s)", (first) => {
  const anyJson = { type: ["null", "boolean", "number", "string", "array", "object"] };
  const schemas = [
    ...[0, 2, 12].flatMap((count) => [
      [{ required: ["b"], properties: { b: anyJson, ...others(count) } }, true],
      [{ properties: { b: string, ...others(count) } }, false],
      [{ properties: { b: true, ...others(count) }, additionalProperties: false }, false],
    ]),
    [{ additionalProperties: anyJson }, false],
    [{ additionalProperties: { not: string } }, true],
    [{ patternProperties: { "^x-": anyJson } }, false],
    [{ patternProperties: { "^b": anyJson } }, true],
    [{ properties: { b: true }, unevaluatedProperties: false }, false],
    [{ propertyNames: { maxLength: 1 } }, false],
    [{ minProperties: 2, maxProperties: 2 }, true],
    [{ maxProperties: 1 }, false],
    [{ anyOf: [string, { required: ["c"] }] }, false],
  ];
  expectVerdicts(schemas.map(([schema, valid]) => [schema, withThrowingGetter({ b: 2 }, first), valid]));
});

// Above some length, `uniqueItems` stops comparing each pair.
const amongMany = (...items) => [...times(40, (index) => ({ index })), ...items];

it.each(Object.entries(builtInKinds))("a %s equals no plain object, and none with other content", (_, make) => {
  expectVerdicts([
    [{ type: "object", maxProperties: 0 }, make(1), true],
    [{ const: {} }, make(1), false],
    [{ enum: [{}, { a: 1 }, [1]] }, make(1), false],
    [{ uniqueItems: true }, [make(1), make(2), {}], true],
    [{ uniqueItems: true }, [{}, make(1)], true],
    [{ uniqueItems: true }, amongMany(make(1), make(2), {}), true],
  ]);
});

it.each(Object.entries(otherKinds))("%s is of no type", (_, make) => {
  expectVerdicts([
    [{ type: ["null", "boolean", "number", "string", "array", "object"] }, make(), false],
    [{ required: ["b"], properties: { a: false }, minItems: 1, minLength: 1, minimum: 2 }, make(), true],
    [{ items: { enum: [null, 0, 1, "", {}] } }, [make()], false],
  ]);
});

it.each([
  ["with a hole", () => Object.assign(Array(3), { 0: "a", 2: "b" }), false],
  ["with Object.prototype", () => Object.setPrototypeOf(["a", "c", "b"], Object.prototype), true],
])("an array %s has an item at each index", (_, make, allStrings) => {
  expectVerdicts([
    [{ type: "array", minItems: 3, uniqueItems: true }, make(), true],
    [{ items: string }, make(), allStrings],
    [{ prefixItems: [true, string] }, make(), allStrings],
    [{ prefixItems: [true], unevaluatedItems: string }, make(), allStrings],
    [{ contains: { not: string } }, make(), !allStrings],
    [{ const: ["a", "c", "b"] }, make(), allStrings],
  ]);
});

it.each([1, 2])("random values get the verdict of their plain copy everywhere (seed %i)", (seed) => {
  const random = new Random(seed);
  const differences: string[] = [];
  const verdicts: boolean[] = [];
  for (let round = 0; round < 75; round++) {
    const schemas = randomSchemas(random);
    const { documents } = schemas;
    const judges = judgesOf(documents);
    for (const json of randomValues(random, schemas, 12, judges["plain copy"])) {
      const recipe = randomRecipe(random, json);
      if (isPlainJson(recipe)) continue;
      const difference = disagreement(judges, valueFrom(recipe));
      if (difference) differences.push(`${difference}\n${JSON.stringify({ documents, value: recipe })}`);
      verdicts.push(judges["plain copy"](valueFrom(recipe)));
    }
  }
  expect(differences.slice(0, 3)).toEqual([]);
  // Agreement shows little unless both verdicts are common.
  expect(verdicts.filter((valid) => valid).length).toBeGreaterThan(150);
  expect(verdicts.filter((valid) => !valid).length).toBeGreaterThan(150);
});
