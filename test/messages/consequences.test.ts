import { explain } from "keywright";
import { describe, expect, test } from "vitest";
import { blamed, errorsOf, lines, object, shapes, size, tagged, text, told } from "./support.js";

describe("one issue per mistake", () => {
  const closed = object({ timeout: size }, { additionalProperties: false });

  test("a misspelt key", () => {
    expect(told(closed, { tiemout: 1 })).toEqual(['/tiemout is not allowed; did you mean "timeout"?']);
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
    expect(told({ enum: [1, 2] }, "2")).toEqual(["must be one of 1, 2: remove the quotes"]);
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
    expect(told(schema, { kind: "a" })).toEqual(['is missing the required property "x", because "kind" is "a"']);
    expect(told(schema, { x: 1 })).toEqual(['is missing the required property "kind"']);
  });

  test("two branches that match for want of their tag", () => {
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
