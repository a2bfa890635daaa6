import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { compile, createParser } from "keywright";
import { afterAll, describe, expect, test } from "vitest";
import { hasCorpus } from "../../../../fixtures/corpus/files.js";
import { loadSchemaStore } from "../../../../fixtures/corpus/schemastore.js";
import { loadSuite } from "../../../../fixtures/corpus/suite.js";
import { dialects } from "../../../../fixtures/groups.js";
import { scratchFolder, typeCheck } from "../../../../test/support/type-check.js";

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

/** The type checker's complaints about a module per source, and how many types it instantiated. */
function check(sources: Record<string, string>) {
  for (const [file, source] of Object.entries(sources)) {
    writeFileSync(join(folder, file), `import type { Infer } from "keywright";\n${source}`);
  }
  const output = typeCheck(folder, Object.keys(sources), ["--extendedDiagnostics", "--singleThreaded"]);
  return {
    errors: output.split("\n").filter((line) => line.includes("error TS")),
    instantiations: Number(/Instantiations:\s+(\d+)/.exec(output)?.[1]),
  };
}

/** Assigns each value to the type that is inferred from `schemaType`. */
function assignTo(schemaType: string, values, draft) {
  const lines = values.map((value, index) => `const v${index}: T = ${JSON.stringify(value)};`);
  return [`type T = Infer<${schemaType}, "${draft}">;`, ...lines].join("\n");
}

const assignments = (schema, values) => assignTo(JSON.stringify(schema), values, "draft2020");

/** Each schema stands in a declaration file, of which the checker looks only at the parts that are used. */
function modulesOf(groups, draft) {
  return groups.flatMap(({ description, schema, tests }, index) => {
    const valid = tests.filter((test) => test.valid).map((test) => test.data);
    const name = `${draft}-${index}-${description.replace(/\W+/g, "-")}`;
    return [
      [`${name}.schema.d.ts`, `export type Schema = ${JSON.stringify(schema)};`],
      [`${name}.ts`, assignTo(`import("./${name}.schema.js").Schema`, valid, draft)],
    ];
  });
}

test("a value outside the type is noticed", () => {
  const { errors } = check({ "wrong.ts": assignments({ type: "array", items: { type: "null" } }, [[null], [1]]) });
  expect(errors).toEqual([expect.stringMatching(/^wrong.ts\(4,/)]);
});

test("a value outside the type is noticed when the schema stands in a declaration file", () => {
  const tests = [[null], [1]].map((data) => ({ data, valid: true }));
  const group = { description: "wrong", schema: { type: "array", items: { type: "null" } }, tests };
  const { errors } = check(Object.fromEntries(modulesOf([group], "draft7")));
  expect(errors).toEqual([expect.stringMatching(/^draft7-0-wrong.ts\(4,/)]);
});

test("the checker's work does not grow with the parts of a schema that are not used", () => {
  const cost = (count) => {
    const entries = (make) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`d${n}`, make(n)]));
    const $defs = entries((n) => ({ type: "object", properties: { next: { $ref: `#/$defs/d${(n + 1) % count}` } } }));
    const { errors, instantiations } = check({
      "large.ts": assignments({ $ref: "#/$defs/d0", $defs }, [{ next: {} }]),
    });
    expect(errors).toEqual([]);
    return instantiations;
  };
  expect(cost(5000) - cost(5)).toBeLessThan(5000);
});

test("schemas that recur through any keyword are within the checker's limits", () => {
  const self = { $ref: "#" };
  const next = { properties: { next: self } };
  const choice = { anyOf: [..."abcdefgh"].map((key) => ({ properties: { [key]: self } })) };
  const deep = { next: { next: { next: { next: { next: { next: { next: { next: {} } } } } } } } };
  const objects = [
    { ...next, allOf: [next] },
    { ...next, anyOf: [next, { ...next, required: ["next"] }], oneOf: [next, false] },
    { ...next, additionalProperties: self, patternProperties: { a: self } },
    { allOf: [self, self], anyOf: [self, next] },
    { allOf: Array(40).fill(choice) },
    {
      allOf: Array.from({ length: 40 }, (_, n) => ({
        properties: { next: { anyOf: [self, { required: [`k${n}`] }] } },
      })),
    },
    {
      allOf: Array.from({ length: 40 }, (_, n) => ({
        properties: { next: { type: "object", anyOf: [next, { required: [`a${n}`] }, { required: [`b${n}`] }] } },
      })),
    },
  ].map((schema) => assignments({ type: "object", ...schema }, [deep]));
  const arrays = [
    { prefixItems: [self, self], items: self },
    { items: self, allOf: [{ items: self }] },
    { prefixItems: Array(99).fill({ type: "array" }), minItems: 1 },
  ].map((schema) => assignments({ type: "array", ...schema }, [[[[[[[[[[[]]]]]]]]]]]));
  const modules = [...objects, ...arrays].map((source, index) => [`recursive-${index}.ts`, source]);
  expect(check(Object.fromEntries(modules)).errors).toEqual([]);
});

describe("every valid value is of the inferred type", () => {
  test.skipIf(!hasCorpus("test-suite"))("in the official suite", () => {
    const modules = Object.keys(dialects).flatMap((draft) => {
      const groups = ["required", "optional"].flatMap((part) => loadSuite(draft, part)).flatMap((file) => file.groups);
      return modulesOf(groups, draft.replace(/-.*/, ""));
    });
    expect(check(Object.fromEntries(modules)).errors).toEqual([]);
  });

  test.skipIf(!hasCorpus("schemastore"))("in SchemaStore", { timeout: 300_000 }, () => {
    expect(check(Object.fromEntries(modulesOf(loadSchemaStore(), "draft7"))).errors).toEqual([]);
  });
});

/** Parses each valid input with defaults, and assigns the result to the parser's type. */
function parsedAssignments(schema, inputs) {
  const validator = compile(schema);
  const { assert } = createParser(validator, { defaults: true });
  return [
    `type T = import("keywright").Parsed<import("keywright").InferValidator<${JSON.stringify(schema)}>, { defaults: true }>;`,
    ...inputs.filter(validator.isValid).map((input, index) => `const v${index}: T = ${JSON.stringify(assert(input))};`),
  ].join("\n");
}

describe("what a parser fills is of the inferred type", () => {
  test("a result without its default is noticed", () => {
    const source = parsedAssignments({ type: "object", properties: { a: { default: 1 } } }, [{}]);
    const { errors } = check({ "filled.ts": source, "unfilled.ts": `${source}\nconst wrong: T = {};` });
    expect(errors).toEqual([expect.stringMatching(/^unfilled.ts\(4,/)]);
  });

  test("in random schemas", () => {
    const values = [null, 1, "x", [], [{}], [1], {}, { a: {} }, { a: 1 }, { b: [] }, { a: { b: {} }, b: "x" }];
    const some = (required, optional) =>
      fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required) });
    const given = { default: fc.constantFrom({}, {}, ...values) };
    const leaf = some({ type: fc.constantFrom("number", "string", "null") }, given);
    const { object } = fc.letrec((tie) => ({
      schema: fc.oneof(
        { maxDepth: 2 },
        leaf,
        some({ $ref: fc.constantFrom("#", "#/$defs/other") }, given),
        some({ type: fc.constant("array"), items: tie("schema") }, { prefixItems: tie("pair"), ...given }),
        some({ anyOf: tie("pair") }, given),
        // Of two unions on one value, inference looks at only one, so the second member has none.
        some(
          { allOf: fc.tuple(tie("schema"), fc.oneof(leaf, some({ properties: some({ a: leaf }, {}) }, given))) },
          given,
        ),
        tie("object"),
      ),
      pair: fc.tuple(tie("schema"), tie("schema")),
      object: some(
        { type: fc.constant("object"), properties: some({ a: tie("schema") }, { b: tie("schema") }) },
        { required: fc.subarray(["a", "b"], { maxLength: 1 }), additionalProperties: fc.boolean(), ...given },
      ),
    }));
    const modules = fc
      .sample(fc.tuple(object, object), { seed: 1, numRuns: 60 })
      .map(([root, other], index) => [`random-${index}.ts`, parsedAssignments({ ...root, $defs: { other } }, values)]);
    expect(check(Object.fromEntries(modules)).errors).toEqual([]);
  });

  test("in schemas that strain the checker's limits", () => {
    const self = { $ref: "#", default: {} };
    const many = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`k${n}`, make(n)]));
    const nested = (depth, wrap) => (depth === 0 ? { type: "number", default: 1 } : wrap(nested(depth - 1, wrap)));
    const tuples = nested(6, (inner) => ({ type: "array", prefixItems: [inner], default: [] }));
    const objects = nested(60, (a) => ({ type: "object", properties: { a } }));
    const modules = [
      many(30, () => self),
      many(500, (n) => ({ type: "number", default: n })),
      { a: nested(10, (inner) => ({ allOf: [inner] })) },
      { a: nested(10, (a) => ({ allOf: [{ allOf: [{ type: "object", properties: { a } }] }], default: {} })) },
      { a: { type: "array", prefixItems: Array(99).fill({ default: 1 }), default: [] } },
      { a: tuples },
      { a: objects },
    ].map((properties, index) => [`strain-${index}.ts`, parsedAssignments({ type: "object", properties }, [{}])]);
    expect(check(Object.fromEntries(modules)).errors).toEqual([]);
  });
});
