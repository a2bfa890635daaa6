import { describe, expect, it } from "vitest";
import { dialects, type Schema } from "../../fixtures/groups.js";
import { compare } from "./ajv-compare.js";
import { type Kind, kindOf, kinds } from "./ajv-kinds.js";
import { compileForComparison, createPair, type Removal } from "./ajv-pair.js";
import { Place } from "./ajv-places.js";

const INVALID = Symbol("invalid");

/** Schemas are draft 7 unless they say otherwise. */
type Example = [schema: Schema, data: unknown, ajv: unknown, ours: unknown, removal?: Removal];

const pairFor = (schema: Schema, removal: Removal = "forbidden") => createPair(compileForComparison(schema), removal);

function run(schema: Schema, data: unknown, removal: Removal) {
  const { ajv, ours, differences } = compare(pairFor(schema, removal), data);
  return {
    ajv: ajv.errors.length === 0 ? ajv.value : INVALID,
    ours: ours.valid ? ours.value : INVALID,
    kinds: [...new Set(differences.map(({ kind }) => kind))],
  };
}

const integer = { type: "integer" };
const $schema = dialects["draft2020-12"];

const examples: Record<Kind, Example[]> = {
  "default behind $ref or allOf": [
    [{ properties: { a: { $ref: "#/definitions/a" } }, definitions: { a: { default: 1 } } }, {}, {}, { a: 1 }],
    [{ properties: { a: { allOf: [{ default: 1 }] } } }, {}, {}, { a: 1 }],
  ],
  "default in prefixItems": [[{ $schema, prefixItems: [{ default: 1 }] }, [], [], [1]]],
  "default that its schema rejects": [
    [{ properties: { a: { type: "integer", default: "x" } } }, {}, INVALID, {}],
    [{ properties: { a: { type: "integer", default: "1" } } }, {}, { a: 1 }, {}],
    [{ properties: { a: { type: "string", default: null } } }, {}, { a: "" }, {}],
    [{ properties: { a: { type: "integer", default: "1" } }, required: ["a"] }, {}, { a: 1 }, INVALID],
  ],
  "default after a gap in a tuple": [[{ items: [{}, { default: 1 }] }, [], Object.assign([], { 1: 1 }), []]],
  "default that makes its parent invalid": [
    [{ properties: { a: { default: 1 } }, maxProperties: 1 }, { b: 2 }, INVALID, { b: 2 }],
  ],
  "outermost of two defaults": [
    [{ properties: { a: { default: 1 } }, allOf: [{ properties: { a: { default: 2 } } }] }, {}, { a: 2 }, { a: 1 }],
  ],
  "text that is no exact JSON number": [
    [integer, "0x10", 16, INVALID],
    [integer, " ", 0, INVALID],
    [integer, "007", 7, INVALID],
    [integer, "+1", 1, INVALID],
    [integer, "9007199254740993", 9007199254740992, INVALID],
    [{ type: "number" }, ".5", 0.5, INVALID],
    [{ type: "number" }, "1e999", Number.POSITIVE_INFINITY, INVALID],
  ],
  "conversion with loss": [
    [integer, true, 1, INVALID],
    [integer, null, 0, INVALID],
    [{ type: "boolean" }, 1, true, INVALID],
    [{ type: "boolean" }, null, false, INVALID],
    [{ type: "string" }, null, "", INVALID],
    [{ type: "null" }, "", null, INVALID],
    [{ type: "null" }, 0, null, INVALID],
    [{ type: "null" }, false, null, INVALID],
  ],
  "list made a scalar": [[integer, ["1"], 1, INVALID]],
  "null made a list": [[{ type: "array" }, null, [null], INVALID]],
  "object made a list": [[{ type: "array" }, { a: 1 }, INVALID, [{ a: 1 }]]],
  "list made inside a list that was made": [[{ type: "array", items: { type: "array" } }, 1, [[1]], INVALID]],
  "scalar before list": [[{ type: ["array", "integer"] }, "1", ["1"], 1]],
  '"null" made null': [[{ type: "null" }, "null", INVALID, null]],
  "conversion for enum or const": [
    [{ enum: [1, 2] }, "1", INVALID, 1],
    [{ const: true }, "true", INVALID, true],
  ],
  "unevaluatedProperties removes": [
    [{ $schema, properties: { a: {} }, unevaluatedProperties: false }, { a: 1, b: 2 }, INVALID, { a: 1 }],
  ],
  '"all" keeps what additionalProperties allows': [
    [{ additionalProperties: integer }, { a: "1" }, {}, { a: 1 }, "all"],
    [{ additionalProperties: integer }, { a: "x" }, {}, INVALID, "all"],
  ],
  '"all" keeps what another subschema declares': [
    [
      { allOf: [{ properties: { a: {} } }, { properties: { b: {} } }] },
      { a: 1, b: 2, c: 3 },
      {},
      { a: 1, b: 2 },
      "all",
    ],
    [{ properties: { a: {} }, required: ["b"] }, { b: 2 }, {}, { b: 2 }, "all"],
  ],
  '"all" leaves an object that declares nothing': [[{ properties: {} }, { a: 1 }, {}, { a: 1 }, "all"]],
  '"all" removes beside patternProperties': [
    [{ patternProperties: { "^a": {} } }, { a: 1, b: 2 }, { a: 1, b: 2 }, { a: 1 }, "all"],
  ],
  "keywords beside $ref": [
    [{ $ref: "#/definitions/any", type: "integer", definitions: { any: {} } }, "1", 1, "1"],
    [{ $ref: "#/definitions/any", properties: { a: { default: 1 } }, definitions: { any: {} } }, {}, { a: 1 }, {}],
  ],
  "no conversion inside if, not or contains": [
    [{ if: integer, then: { minimum: 0 } }, "1", 1, "1"],
    [{ not: integer }, "1", INVALID, "1"],
    [{ contains: integer }, ["1"], [1], INVALID],
  ],
  "condition decided on the converted value": [
    [
      {
        properties: { a: integer },
        if: { properties: { a: { const: 1 } } },
        then: { properties: { b: { default: 2 } } },
      },
      { a: "1" },
      { a: 1 },
      { a: 1, b: 2 },
    ],
  ],
  "verdict on the converted value": [
    [{ allOf: [{ required: ["a"] }], properties: { a: { default: 1 } } }, {}, INVALID, { a: 1 }],
    [{ allOf: [{ minimum: 5 }, integer] }, "1", 1, INVALID],
  ],
};

describe("where a parser differs from Ajv", () => {
  describe.each(kinds)("%s", (kind) => {
    it.each(examples[kind])("%j on %j", (schema, data, ajv, ours, removal = "forbidden") => {
      expect(run(schema, data, removal)).toStrictEqual({ ajv, ours, kinds: [kind] });
    });
  });

  it("a default that would contain itself", () => {
    const { ours, ajv } = pairFor({ properties: { a: { $ref: "#", default: {} } } });
    expect(() => ajv({})).toThrow(RangeError);
    expect(ours({}).value).toEqual({});
  });
});

describe("where a parser agrees with Ajv", () => {
  it.each<[Schema, unknown, unknown, Removal?]>([
    [{ properties: { a: { default: 1 } }, required: ["a"] }, {}, { a: 1 }],
    [{ properties: { a: { default: {}, properties: { b: { default: 1 } } } } }, {}, { a: { b: 1 } }],
    [{ properties: { a: { $ref: "#/definitions/any", default: 1 } }, definitions: { any: {} } }, {}, { a: 1 }],
    [{ items: [{}, { default: 1 }] }, [0], [0, 1]],
    [{ type: "number" }, "-1.50e1", -15],
    [{ type: "boolean" }, "false", false],
    [{ type: "string" }, 1.5, "1.5"],
    [{ type: "array", items: integer }, "1", [1]],
    [{ properties: { a: {} }, additionalProperties: false }, { a: 1, b: 2 }, { a: 1 }],
    [{ properties: { a: {} } }, { a: 1, b: 2 }, { a: 1 }, "all"],
  ])("%j on %j", (schema, data, value, removal = "forbidden") => {
    expect(run(schema, data, removal)).toStrictEqual({ ajv: value, ours: value, kinds: [] });
  });
});

describe("the rules that name a difference", () => {
  it.each<[fault: string, Schema, input: unknown, ajv: unknown, ours: unknown, Removal?]>([
    ["a default left out", { properties: { a: { default: 1 } } }, {}, { a: 1 }, {}],
    ["a default made up", { properties: { a: {} } }, {}, {}, { a: 1 }],
    ["a wrong default", { properties: { a: { default: 1 } } }, {}, { a: 1 }, { a: 2 }],
    ["a number left as text", integer, "1", 1, "1"],
    ["a wrong number", integer, "1", 1, 2],
    ["a list not made", { type: "array" }, 1, [1], 1],
    ["a forbidden key kept", { additionalProperties: false }, { a: 1 }, {}, { a: 1 }],
    ["an allowed key removed", { properties: { b: {} } }, { a: 1 }, { a: 1 }, {}],
    ["an undeclared key kept", { properties: { b: {} } }, { a: 1 }, {}, { a: 1 }, "all"],
    ["a declared key removed", { patternProperties: { a: {} } }, { a: 1 }, { a: 1 }, {}, "all"],
  ])("do not excuse %s", (_fault, schema, input, ajv, ours, removal = "forbidden") => {
    const places = Place.root(compileForComparison(schema), { input, ajv, ours }).differences();
    expect(places.map((place) => kindOf(place, removal))).toEqual([undefined]);
  });
});
