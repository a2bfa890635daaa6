import fc from "fast-check";
import { bestMatch, explain } from "keywright";
import { describe, expect, test } from "vitest";
import { blamed, errorsOf, object, size, text, told } from "./support.js";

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
