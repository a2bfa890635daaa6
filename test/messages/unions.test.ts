import { draft3 } from "@keywright/draft3";
import { compile, explain } from "keywright";
import { describe, expect, test } from "vitest";
import { blamed, errorsOf, lines, object, shapes, size, square, text, told } from "./support.js";

describe("the branch that was meant", () => {
  test("is of the value's type", () => {
    const schema = {
      anyOf: [
        { ...text, minLength: 5 },
        { type: "integer", minimum: 10 },
      ],
    };
    expect(blamed(schema, "hi")).toEqual([["", "minLength"]]);
    expect(blamed(schema, 3)).toEqual([["", "minimum"]]);
  });

  test("has the matching tag, even if another needs fewer edits", () => {
    expect(blamed(shapes, { kind: "circle", radius: -1 })).toEqual([["/radius", "minimum"]]);
    expect(told(shapes, { kind: "circle", side: 1, radius: "" })).toEqual(["/radius must be a number, not a string"]);
    const box = object({ kind: { const: "box" }, a: size, b: size });
    expect(blamed({ oneOf: [box, square] }, { kind: "box", side: 1 })).toEqual([
      ["", "required"],
      ["", "required"],
    ]);
  });

  test("has its tag behind $ref, allOf and a nested union", () => {
    const box = { allOf: [{ $ref: "#/$defs/tag" }, object({ a: size, b: size })] };
    const schema = {
      $defs: { tag: { properties: { kind: { const: "box" } } } },
      anyOf: [square, { anyOf: [box, object({ x: size, y: size, z: size })] }],
    };
    expect(explain(errorsOf(schema, { kind: "box", side: 1 })).map(({ params }) => params.property)).toEqual([
      "a",
      "b",
    ]);
  });

  test("needs the fewest edits, then fails deepest", () => {
    const pair = { type: "array", items: { type: "integer" }, minItems: 2, maxItems: 2 };
    const schema = { anyOf: [pair, { type: "array", items: pair }] };
    expect(blamed(schema, [0, "x"])).toEqual([["/1", "type"]]);
    expect(blamed(schema, ["x", 0])).toEqual([["/0", "type"]]);
    expect(
      blamed(schema, [
        [0, "x"],
        ["y", 1],
      ]),
    ).toEqual([
      ["/0/1", "type"],
      ["/1/0", "type"],
    ]);
  });

  test("has the closest spelling", () => {
    const schema = { anyOf: [object({ image: text }), object({ build: text })] };
    expect(told(schema, { imgae: "x" })).toEqual([
      'is missing the required property "image", but has "imgae"; did you mean "image"?',
    ]);
  });

  test("is not one that knows none of the keys", () => {
    const schema = { anyOf: [{ required: ["$ref"] }, object({ name: text, image: text, port: size })] };
    expect(blamed(schema, { name: 1, image: 2, port: 3 })).toEqual([
      ["/image", "type"],
      ["/name", "type"],
    ]);
  });

  test("is not one whose constant the data passes over for a value that another takes", () => {
    const schema = { oneOf: [object({ repo: { const: "local" } }), object({ repo: text, rev: text })] };
    expect(told(schema, { repo: "https://example.com" })).toEqual(['is missing the required property "rev"']);
    expect(blamed(schema, { repo: "lcoal" })).toEqual([["/repo", "const"]]);
  });

  test("is the one that takes a child's type", () => {
    const schema = { anyOf: [object({ a: { type: "array" } }), object({ a: { minLength: 2 } })] };
    expect(blamed(schema, { a: "" })).toEqual([["/a", "minLength"]]);
    const nested = { anyOf: [object({ a: text }), object({ a: object({ x: size, y: size }) })] };
    expect(blamed(nested, { a: { x: -1, y: -1 } }).map(([place]) => place)).toEqual(["/a/x", "/a/y"]);
  });

  test("keeps the way to the issue when two branches share a nested union", () => {
    const inner = { $ref: "#/$defs/inner" };
    const schema = {
      $defs: { inner: { anyOf: [size, text] } },
      anyOf: [object({ a: inner, b: text }), object({ a: inner })],
    };
    const [issue] = explain(errorsOf(schema, { a: -1 }));
    expect(issue.evaluationPath).toBe("/anyOf/1/properties/a/$ref/anyOf/0/minimum");
  });
});

describe("where no branch stands out", () => {
  test("the types and values are listed", () => {
    expect(told({ anyOf: [{ type: "array" }, text] }, 1)).toEqual([
      "must be a string or an array, not a number: put 1 in quotes",
    ]);
    expect(told({ anyOf: [{ anyOf: [{ type: "null" }, text] }, { type: "integer" }] }, 1.5)).toEqual([
      "must be a string, an integer or null, not a decimal number: put 1.5 in quotes",
    ]);
    expect(told({ oneOf: [{ const: "on" }, { const: "off" }] }, "x")).toEqual(['must be one of "off", "on"']);
    expect(told({ anyOf: [{ const: "auto" }, size] }, "5")).toEqual(['must be "auto" or a number: remove the quotes']);
  });

  test("an unknown tag is one issue at the tag", () => {
    expect(told(shapes, { kind: "star", points: 5 })).toEqual(['/kind must be one of "circle", "square"']);
    expect(told(shapes, { kind: "cirlce", radius: 1 })).toEqual([
      '/kind must be one of "circle", "square"; did you mean "circle"?',
    ]);
  });

  test("what all branches ask for is told", () => {
    expect(told(shapes, {})).toEqual(['is missing the required property "kind", which must be "circle" or "square"']);
  });

  test("the choice is offered", () => {
    const step = { oneOf: [object({ run: text }), object({ uses: text })] };
    expect(blamed(step, { run: 1, uses: 1 })).toEqual([["", "oneOf"]]);
    expect(told(step, { run: 1, uses: 1 })).toEqual(['"run" must be a string, or "uses" must be a string']);
    expect(told(step, {})).toEqual(['must have the property "run" or "uses"']);
    expect(told(step, { run: "", uses: "" })).toEqual(['must have only one of the properties "run" and "uses"']);
  });

  test("a choice of patterns, or of keys to keep, is one short sentence", () => {
    expect(told({ anyOf: [{ pattern: "b$" }, { pattern: "a$" }] }, "c")).toEqual(['must end with "a" or "b"']);
    const only = (name) => object({ [name]: text }, { additionalProperties: false });
    expect(told({ oneOf: [only("git"), only("dir")] }, { git: "", dir: "" })).toEqual([
      'must have only one of the properties "dir" and "git"',
    ]);
  });

  test("a choice of formats, or of properties to add, is one short sentence", () => {
    expect(told({ anyOf: [{ format: "ipv6" }, { format: "ipv4" }] }, "a")).toEqual([
      'must be in the "ipv4" or "ipv6" format',
    ]);
    expect(told({ anyOf: [{ required: ["lat", "lon"] }, { required: ["zip", "city"] }] }, {})).toEqual([
      'must have the properties "lat" and "lon", or must have the properties "city" and "zip"',
    ]);
    expect(told({ anyOf: [{ required: ["a"] }, { maxProperties: 0 }] }, { b: 1 })).toEqual([
      'must have the property "a", or must have at most 0 properties',
    ]);
  });

  test("of two bounds on the same side, the nearer is told", () => {
    const ranges = {
      anyOf: [
        { minimum: 1, maximum: 10 },
        { minimum: 100, maximum: 200 },
      ],
    };
    expect(told(ranges, 0)).toEqual(["must be at least 1"]);
    expect(told(ranges, 300)).toEqual(["must be at most 200"]);
    expect(told(ranges, 50)).toEqual(["must be at most 10, or must be at least 100"]);
  });

  test("a keyword's template is not lost in a shorter sentence", () => {
    const templates = { pattern: "looks unlike {pattern}", required: "needs {property}" };
    expect(told({ anyOf: [{ pattern: "a" }, { pattern: "b" }] }, "c", { templates })).toEqual([
      "looks unlike a, or looks unlike b",
    ]);
    expect(told({ anyOf: [{ required: ["a", "b"] }, { required: ["c", "d"] }] }, {}, { templates })).toEqual([
      "needs a and needs b, or needs c and needs d",
    ]);
  });

  test("a property's name is explained as a value is", () => {
    const schema = { propertyNames: { anyOf: [{ pattern: "^x-" }, { enum: ["name", "size"] }] } };
    expect(told(schema, { nmae: 1, other: 1 })).toEqual([
      '/nmae is not allowed: the name "nmae" must be one of "name", "size"; did you mean "name"?',
      '/other is not allowed: the name "other" must start with "x-", or must be one of "name", "size"',
    ]);
  });

  test("draft 3's schemas in `type` are branches too", () => {
    const schema = { $schema: "http://json-schema.org/draft-03/schema#", type: ["null", { ...text, minLength: 2 }] };
    const { validate } = compile(schema, { plugins: [draft3()] });
    expect(lines(explain(validate(1).errors))).toEqual(["must be a string or null, not a number: put 1 in quotes"]);
    expect(lines(explain(validate("a").errors))).toEqual(["must be at least 2 characters long"]);
  });
});
