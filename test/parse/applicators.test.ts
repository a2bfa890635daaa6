import { keywords } from "keywright";
import { describe, expect, it } from "vitest";
import { dialects } from "../../fixtures/groups.js";
import { EVERYTHING, integer, issues, parsing, text } from "./support.js";

const numbered = { properties: { n: integer, filled: { default: true } } };
const converted = { n: 5, filled: true };
const given = { n: "5" };

it.each([
  ["draft2020-12", { $defs: { numbered }, $ref: "#/$defs/numbered" }],
  ["draft2020-12", { allOf: [true, numbered] }],
  ["draft2020-12", { dependentSchemas: { n: numbered, other: { properties: { unwanted: { default: 1 } } } } }],
  ["draft2019-09", { if: false, else: numbered }],
  ["draft7", { if: true, then: numbered }],
  ["draft6", { dependencies: { n: numbered } }],
  ["draft4", { definitions: { numbered }, $ref: "#/definitions/numbered", properties: { ignored: { default: 1 } } }],
  ["draft3", { extends: numbered }],
])("%s applies %j in place", (draft, schema) => {
  expect(parsing({ $schema: dialects[draft], ...schema })(given)).toEqual(converted);
});

it.each([
  ["draft2020-12", { patternProperties: { "^b": numbered } }, (child) => ({ a: given, b: child })],
  ["draft2020-12", { properties: { a: true }, additionalProperties: numbered }, (child) => ({ a: given, b: child })],
  [
    "draft2020-12",
    { anyOf: [{ properties: { a: true } }], unevaluatedProperties: numbered },
    (child) => ({ a: given, b: child }),
  ],
  ["draft2020-12", { prefixItems: [true], items: numbered }, (child) => [given, child, child]],
  ["draft2020-12", { prefixItems: [numbered] }, (child) => [child, given]],
  ["draft2020-12", { contains: { const: given }, unevaluatedItems: integer }, (child) => [given, child.n]],
  ["draft2019-09", { allOf: [{ items: [true] }], unevaluatedItems: numbered }, (child) => [given, child]],
  ["draft4", { items: [{}], additionalItems: numbered }, (child) => [given, child]],
])("%s applies %j to children", (draft, schema, around) => {
  expect(parsing({ $schema: dialects[draft], ...schema })(around(given))).toEqual(around(converted));
});

it.each([
  ["draft2020-12", { $dynamicAnchor: "node" }, { $dynamicRef: "#node" }],
  ["draft2019-09", { $recursiveAnchor: true }, { $recursiveRef: "#" }],
])("%s follows a dynamic reference to the outermost schema", (draft, anchor, next) => {
  const list = { $id: "list", ...anchor, properties: { next } };
  const schema = {
    $schema: dialects[draft],
    $id: "https://example.com/root",
    ...anchor,
    $ref: "list",
    $defs: { list },
    ...numbered,
  };
  expect(parsing(schema)({ n: 5, next: given })).toEqual({ ...converted, next: converted });
});

it.each([
  [{ not: { ...numbered, required: ["other"] } }, given],
  [{ if: numbered, then: true }, given],
  [{ propertyNames: { type: ["string", "integer"] } }, { 1: 1 }],
  [{ contains: { properties: { filled: { default: true } } } }, [given]],
])("%j only tests", (schema, data) => expect(parsing(schema)(data)).toBe(data));

describe("a condition", () => {
  const is = (name, value) => ({ properties: { [name]: { const: value } }, required: [name] });
  const sets = (name, value = true) => ({ properties: { [name]: { default: value } } });

  it("is decided on converted values and defaults", () => {
    const parse = parsing({
      properties: { k: { ...integer, default: 1 } },
      if: is("k", 1),
      then: sets("yes"),
      else: sets("no"),
    });
    expect([{ k: "1" }, {}, { k: "2" }].map((data) => parse(data))).toEqual([
      { k: 1, yes: true },
      { k: 1, yes: true },
      { k: 2, no: true },
    ]);
  });

  it("leaves no trace of a decision that a later conversion revises", () => {
    const first = { if: is("k", 1), then: sets("yes"), else: sets("no") };
    for (const later of [
      { if: true, then: { properties: { k: integer } } },
      { anyOf: [{ properties: { k: integer } }] },
    ]) {
      expect(parsing({ allOf: [first, later] })({ k: "1" })).toEqual({ k: 1, yes: true });
    }
  });

  it("follows a chain of defaults in any order", () => {
    const allOf = [3, 1, 2].map((index) => ({ if: { required: [`p${index - 1}`] }, then: sets(`p${index}`) }));
    expect(parsing({ allOf })({ p0: true })).toEqual({ p0: true, p1: true, p2: true, p3: true });
  });

  it("keeps a default that undoes it", () => {
    expect(parsing({ if: { required: ["a"] }, else: sets("a") })({})).toEqual({ a: true });
  });
});

describe("a custom applicator", () => {
  const tupleOf = (site) => site.value.map((_, index) => site.subschema(index));
  class Fields {
    static appliesTo = "object";
    static subschemas = "map";
    static descends = true;
    constructor(value, site) {
      this.properties = new Map(Object.keys(value).map((name) => [name, site.subschema(name)]));
    }
    validate(object, scope) {
      return [...this.properties].every(([name, one]) => !(name in object) || scope.applyAt(one, object[name], name));
    }
  }
  class StatedFields extends Fields {
    facts() {
      return { properties: this.properties };
    }
  }
  class Either {
    static subschemas = "list";
    constructor(_, site) {
      this.some = tupleOf(site);
    }
    validate(instance, scope) {
      return this.some.some((branch) => scope.test(branch, instance));
    }
    facts() {
      return { some: this.some };
    }
  }
  class Decoded {
    static appliesTo = "string";
    static subschemas = "value";
    constructor(_, site) {
      this.subschema = site.subschema();
    }
    validate(json, scope) {
      return scope.apply(this.subschema, JSON.parse(json));
    }
  }
  const custom = { fields: Fields, stated: StatedFields, either: Either, decoded: Decoded, all: keywords.AllOf };
  const using = (schema, options = EVERYTHING) => parsing(schema, options, { keywords: custom });

  it("with facts works as a standard one does", () => {
    const schema = { all: [{ either: [text, { stated: numbered.properties }] }] };
    expect(using(schema, { ...EVERYTHING, removeUnknown: "all" })({ n: "5", other: 1 })).toEqual(converted);
  });

  it("without facts converts the children that it applies subschemas to", () => {
    expect(using({ fields: { a: numbered, b: { default: 1 } } })({ a: given })).toEqual({ a: converted });
  });

  it("converts nothing in a value that it derives", () => {
    expect(using({ decoded: numbered })('{"n":"5"}')).toEqual(issues(expect.stringContaining("must be an integer")));
  });
});
