import fc from "fast-check";
import { bestMatch, compile, createCompiler, explain } from "keywright";
import { describe, expect, test } from "vitest";
import { explainMistakes } from "../bench/blame/score.js";
import { hasCorpus } from "./support/corpus.js";

const compiler = createCompiler();
const errorsOf = (schema, data) => compiler.compile(schema).validate(data).errors;
const lines = (issues) => issues.map(({ instanceLocation, message }) => `${instanceLocation} ${message}`.trim());
const told = (schema, data, options?) => lines(explain(errorsOf(schema, data), options));
const blamed = (schema, data, options?) =>
  explain(errorsOf(schema, data), options).map(({ instanceLocation, keyword }) => [instanceLocation, keyword]);

const object = (properties, rest = {}) => ({ type: "object", properties, required: Object.keys(properties), ...rest });
const text = { type: "string" };
const size = { type: "number", minimum: 0 };
const circle = object({ kind: { const: "circle" }, radius: size });
const square = object({ kind: { enum: ["square"] }, side: size });
const shapes = { oneOf: [circle, square] };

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
    expect(told({ anyOf: [{ type: "array" }, text] }, 1)).toEqual(["must be a string or an array, not a number"]);
    expect(told({ anyOf: [{ anyOf: [{ type: "null" }, text] }, { type: "integer" }] }, 1.5)).toEqual([
      "must be a string, an integer or null, not a decimal number",
    ]);
    expect(told({ oneOf: [{ const: "on" }, { const: "off" }] }, "x")).toEqual(['must be one of "off", "on"']);
    expect(told({ anyOf: [{ const: "auto" }, size] }, "5")).toEqual(['must be "auto" or a number']);
  });

  test("an unknown tag is one issue at the tag", () => {
    expect(told(shapes, { kind: "star", points: 5 })).toEqual(['/kind must be one of "circle", "square"']);
    expect(told(shapes, { kind: "cirlce", radius: 1 })).toEqual([
      '/kind must be one of "circle", "square"; did you mean "circle"?',
    ]);
  });

  test("what all branches ask for is told", () => {
    expect(told(shapes, {})).toEqual(['is missing the required property "kind"']);
  });

  test("the choice is offered", () => {
    const step = { oneOf: [object({ run: text }), object({ uses: text })] };
    expect(blamed(step, { run: 1, uses: 1 })).toEqual([["", "oneOf"]]);
    expect(told(step, { run: 1, uses: 1 })).toEqual(['"run" must be a string, or "uses" must be a string']);
    expect(told(step, {})).toEqual(['must have the property "run" or "uses"']);
    expect(told(step, { run: "", uses: "" })).toEqual([
      'must match exactly one alternative, but matches alternatives 1 (with "run") and 2 (with "uses")',
    ]);
  });

  test("a choice of patterns, or of keys to keep, is one short sentence", () => {
    expect(told({ anyOf: [{ pattern: "b$" }, { pattern: "a$" }] }, "c")).toEqual(["must match the pattern a$ or b$"]);
    const only = (name) => object({ [name]: text }, { additionalProperties: false });
    expect(told({ oneOf: [only("git"), only("dir")] }, { git: "", dir: "" })).toEqual([
      'must have only one of the properties "dir" and "git"',
    ]);
  });

  test("draft 3's schemas in `type` are branches too", async () => {
    const { draft3 } = await import("@keywright/draft3");
    const schema = { $schema: "http://json-schema.org/draft-03/schema#", type: ["null", { ...text, minLength: 2 }] };
    const { validate } = compile(schema, { plugins: [draft3()] });
    expect(lines(explain(validate(1).errors))).toEqual(["must be a string or null, not a number"]);
    expect(lines(explain(validate("a").errors))).toEqual(["must be at least 2 characters long"]);
  });
});

describe("one issue per mistake", () => {
  const closed = object({ timeout: size }, { additionalProperties: false });

  test("a misspelt key", () => {
    expect(told(closed, { tiemout: 1 })).toEqual([
      '/tiemout is not allowed: unexpected property "tiemout"; did you mean "timeout"?',
    ]);
    expect(told({ ...closed, required: [] }, { time_out: 1 })[0]).toContain('did you mean "timeout"?');
    expect(told({ ...closed, additionalProperties: text }, { tiemout: 1 })).toHaveLength(1);
    expect(blamed(closed, { colour: 1 })).toEqual([
      ["", "required"],
      ["/colour", "additionalProperties"],
    ]);
  });

  test("a declared key is no misspelling of another", () => {
    expect(told({ properties: { uri: text }, required: ["url"] }, { uri: "" })).toEqual([
      'is missing the required property "url"',
    ]);
  });

  test("a misspelt or quoted value", () => {
    expect(told({ enum: ["always", "no"] }, "alwyas")).toEqual([
      'must be one of "always", "no"; did you mean "always"?',
    ]);
    expect(told({ enum: ["60s", "5m"] }, "30s")).toEqual(['must be one of "60s", "5m"']);
    expect(told({ enum: [1, 2] }, "2")).toEqual(["must be one of 1, 2; did you mean 2?"]);
    expect(told({ enum: ["always", "no"] }, "so")).toEqual(['must be one of "always", "no"']);
  });

  test("a value that breaks one rule twice, or has the wrong type", () => {
    expect(blamed({ allOf: [size, size] }, -1)).toEqual([["", "minimum"]]);
    expect(blamed({ ...text, enum: ["a"] }, 1)).toEqual([["", "enum"]]);
    expect(blamed({ ...text, required: ["a"] }, {})).toEqual([["", "type"]]);
    expect(blamed({ minLength: 8, pattern: "\\d" }, "a")).toEqual([
      ["", "minLength"],
      ["", "pattern"],
    ]);
  });

  test("a declared property that failed is not also unevaluated", () => {
    const schema = { ...shapes, unevaluatedProperties: false };
    expect(blamed(schema, { kind: "circle", radius: -1 })).toEqual([["/radius", "minimum"]]);
    expect(blamed(schema, { kind: "circle", radius: -1, side: 1 })).toEqual([
      ["/radius", "minimum"],
      ["/side", "unevaluatedProperties"],
    ]);
    expect(blamed(schema, { kind: "circle", raduis: 1 })).toEqual([["/raduis", "unevaluatedProperties"]]);
    const tuple = { anyOf: [{ prefixItems: [text, text] }, text], unevaluatedItems: false };
    expect(blamed(tuple, ["", 1])).toEqual([["/1", "type"]]);
  });

  test("a failed `then` is a mistake, unless its `if` was met by accident", () => {
    const when = (kind, then) => ({ if: { properties: { kind: { const: kind } } }, then });
    const schema = { required: ["kind"], allOf: [when("a", { required: ["x"] }), when("b", { required: ["y"] })] };
    expect(told(schema, { kind: "a" })).toEqual(['is missing the required property "x"']);
    expect(told(schema, { x: 1 })).toEqual(['is missing the required property "kind"']);
  });

  test("two branches that match for want of their tag", () => {
    const tagged = (kind) => ({ properties: { kind: { const: kind } } });
    expect(blamed({ required: ["kind"], oneOf: [tagged("a"), tagged("b")] }, {})).toEqual([["", "required"]]);
  });

  test("a union that another mistake accounts for", () => {
    expect(blamed({ required: ["a"], anyOf: [{ required: ["a"] }, { required: ["b"] }] }, {})).toEqual([
      ["", "required"],
    ]);
  });

  test("explaining twice is explaining once", () => {
    const once = explain(errorsOf(shapes, { kind: "star" }));
    expect(lines(explain(once))).toEqual(lines(once));
  });
});

describe("order", () => {
  const errors = errorsOf(object({ a: { minLength: 2 }, b: size, c: text }), { b: -1, a: "" });
  const keywords = (options?) => explain(errors, options).map(({ keyword }) => keyword);

  test("is by weight, then depth, then path", () => {
    expect(keywords()).toEqual(["required", "minLength", "minimum"]);
    expect(keywords({ weights: { minimum: 2, required: 0 } })).toEqual(["minimum", "minLength", "required"]);
    expect(keywords({ compare: (a, b) => b.instancePath.length - a.instancePath.length })).toEqual([
      "minLength",
      "minimum",
      "required",
    ]);
  });

  test("the caller's weights settle a tie between branches", () => {
    const schema = { anyOf: [{ minLength: 5 }, { pattern: "^x" }] };
    expect(blamed(schema, "a")).toEqual([["", "anyOf"]]);
    expect(blamed(schema, "a", { weights: { pattern: 2 } })).toEqual([["", "pattern"]]);
  });

  test("bestMatch is the first", () => {
    expect(bestMatch(errors).keyword).toBe("required");
    expect(bestMatch([])).toBeUndefined();
  });
});

test("an explanation is never empty, and ignores the order of keys and branches", () => {
  const key = fc.constantFrom("kind", "name", "nmae", "size");
  const scalar = fc.constantFrom("a", "b", "circle", "cirlce", 1, -1, 1.5, true, null);
  const { schema, value } = fc.letrec((tie) => {
    const some = fc.array(tie("schema"), { minLength: 1, maxLength: 3 });
    const record = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });
    const map = (member) => fc.dictionary(key, member, { maxKeys: 3, noNullPrototype: true });
    const leaf = fc.oneof(
      fc.constantFrom(text, size, false, { type: "object" }, { minLength: 3 }, { minimum: 2 }, { not: { const: 1 } }),
      scalar.map((value) => ({ const: value })),
      fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }).map((values) => ({ enum: values })),
    );
    return {
      schema: fc.oneof(
        { maxDepth: 3 },
        leaf,
        record({ anyOf: some, oneOf: some, allOf: some, unevaluatedProperties: fc.constant(false) }),
        record({
          properties: map(tie("schema")),
          required: fc.uniqueArray(key),
          additionalProperties: fc.constant(false),
        }),
        record({ if: tie("schema"), then: tie("schema"), else: tie("schema"), items: tie("schema") }),
      ),
      value: fc.oneof({ maxDepth: 2 }, scalar, map(tie("value")), fc.array(tie("value"), { maxLength: 2 })),
    };
  });
  const reversed = (node, name?) => {
    if (Array.isArray(node))
      return /Of$|required/.test(name) ? node.map((one) => reversed(one)).reverse() : node.map((one) => reversed(one));
    if (typeof node !== "object" || node === null) return node;
    return Object.fromEntries(
      Object.entries(node)
        .map(([key, child]) => [key, reversed(child, key)])
        .reverse(),
    );
  };
  // A message about two matching branches gives their positions.
  const summary = (schema, data) => told(schema, data).map((line) => line.replace(/matches alternatives.*/, ""));
  fc.assert(
    fc.property(fc.array(schema, { minLength: 2, maxLength: 3 }), value, (branches, data) => {
      const union = { anyOf: branches };
      const explanation = summary(union, data);
      expect(explanation.length > 0).toBe(errorsOf(union, data).length > 0);
      expect(summary(reversed(union), reversed(data))).toEqual(explanation);
    }),
    { seed: 7, numRuns: 1000 },
  );
});

describe("large input", () => {
  const nest = (depth, leaf) => Array.from({ length: depth }).reduce((next) => ({ next }), leaf);
  const link = (rest) => ({ type: "object", properties: { next: { $ref: "#" }, ...rest } });

  test.each([40, 200])("two branches that both descend, %i deep", (depth) => {
    const schema = { anyOf: [link({ a: text }), link({ b: text })] };
    expect(told(schema, nest(depth, 1))).toEqual([`${"/next".repeat(depth)} must be an object, not a number`]);
  });

  test("a loop in a branch that the verdict never reached", () => {
    const loop = { $ref: "#/$defs/loop" };
    const schema = { $defs: { loop }, anyOf: [{ type: "object", items: loop }, { type: "null" }] };
    expect(told(schema, [1])).toEqual(["must be an object or null, not an array"]);
  });

  test("10,000 branches", () => {
    const oneOf = Array.from({ length: 10_000 }, (_, index) => object({ kind: { const: `k${index}` }, size }));
    expect(blamed({ oneOf }, { kind: "k9999", size: -1 })).toEqual([["/size", "minimum"]]);
    const [line] = told({ oneOf }, { kind: "none", size: 1 });
    expect(line).toMatch(/^\/kind must be one of "k0", .{0,240}… \(9980 more\)$/);
  });

  test("as many bad items as a result lists", () => {
    expect(told({ items: { anyOf: [text, { type: "null" }] } }, Array(5000).fill(1))).toHaveLength(1000);
  });
});

describe.skipIf(!hasCorpus)("real files with one mistake", () => {
  test("the mistake is found, and told alone", () => {
    const outcomes = explainMistakes();
    expect(outcomes.filter(({ right }) => right).length / outcomes.length).toBeGreaterThanOrEqual(0.985);
    expect(outcomes.filter(({ alone }) => alone).length / outcomes.length).toBeGreaterThanOrEqual(0.97);
  });
});
