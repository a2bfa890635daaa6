import { describe, expect, test } from "vitest";
import { blamed, object, size, text, told } from "./support.js";

describe("large input", () => {
  const nest = (depth, leaf) => Array.from({ length: depth }).reduce((next) => ({ next }), leaf);
  const link = (rest) => ({ type: "object", properties: { next: { $ref: "#" }, ...rest } });

  test.each([40, 200])("two branches that both descend, %i deep", (depth) => {
    const schema = { anyOf: [link({ a: text }), link({ b: text })] };
    expect(told(schema, nest(depth, 1))).toEqual([
      expect.stringMatching(`^${"/next".repeat(depth)} must be an object.*, not a number$`),
    ]);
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
