// A built-in object keeps its content outside its properties, and `const`, `enum` and `uniqueItems` compare that too.
import { describe, it } from "vitest";
import { times } from "../../fixtures/large-values.js";
import { expectEverywhere } from "../support/every-engine.js";

/** Above some length, `uniqueItems` stops comparing each pair. */
const lists = (a, b) => [
  [a, b],
  [{ a }, { a: b }],
  [...times(40, (index) => ({ index })), a, b],
];

describe("uniqueItems", () => {
  it.each([
    ["patterns", /a/, /b/],
    ["flags", /a/g, /a/],
    ["URLs", new URL("https://a.example/a"), new URL("https://a.example/b")],
    ["keys of a Map", new Map([["a", 1]]), new Map([["b", 1]])],
    ["values of a Map", new Map([["a", { b: 1 }]]), new Map([["a", { b: 2 }]])],
    ["members of a Set", new Set([1]), new Set([2])],
    ["sizes of a Set", new Set([1]), new Set([1, 2])],
    ["kinds", new Set(), new Map()],
    ["messages of an Error", new Error("a"), new Error("b")],
    ["boxed numbers", Object(1), Object(2)],
    ["buffers", Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
    ["objects that show no content", new WeakMap(), new WeakMap()],
  ])("tells different %s apart", (_, a, b) => {
    expectEverywhere({ uniqueItems: true }, { valid: [...lists(a, b), [b, a]], invalid: [[a, a]] });
  });

  it.each([
    ["RegExp", () => /a/g],
    ["URL", () => new URL("https://a.example/")],
    ["Map", () => new Map([["a", { b: 1 }]])],
    ["Set", () => new Set([1, 2])],
    ["Uint8Array", () => Uint8Array.of(1)],
  ])("finds a second %s with the same content", (_, make) => {
    expectEverywhere({ uniqueItems: true }, { invalid: lists(make(), make()) });
  });
});

it("const and enum take no Map for a plain object", () => {
  const filled = new Map([["a", 1]]);
  for (const schema of [{ const: {} }, { enum: [{}, { a: 1 }] }]) {
    expectEverywhere(schema, { valid: [{}, Object.create(null)], invalid: [filled, new Map()] });
  }
  expectEverywhere({ const: filled }, { valid: [new Map(filled)], invalid: [{}, { a: 1 }, new Map([["a", 2]])] });
});
