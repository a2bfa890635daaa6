import { describe } from "vitest";
import { drafts, rule } from "../support/rule.js";

const notArrays = ["aaaa", 5, null, { 0: null, 1: null, length: 2 }];
const string = { type: "string" };
const number = { type: "number" };

describe("size", () => {
  rule("minItems and maxItems", drafts("draft3"), {
    schema: { minItems: 1, maxItems: 2 },
    valid: [[0], [0, 0], "", ...notArrays],
    invalid: [
      [[], "minItems"],
      [[0, 0, 0], "maxItems"],
    ],
  });
  rule("maxItems of zero", drafts("draft3"), { schema: { maxItems: 0 }, valid: [[]], invalid: [[[null], "maxItems"]] });
});

describe("uniqueItems", () => {
  const distinct = [0, false, "", null, [], {}, "0", "[]", "{}", [0], [false], { 0: 0 }, [1, 2], [2, 1], ["1,2"]];
  const padding = Array.from({ length: 200 }, (_, index) => (index % 2 ? { index } : index + 10));
  const repeats = [
    [1, 1],
    [0, -0],
    [[0], [-0]],
    [null, "a", null],
    [
      { a: 1, b: [2] },
      { b: [2], a: 1 },
    ],
  ];

  rule("a short array", drafts("draft3"), {
    schema: { uniqueItems: true },
    valid: [[], distinct, ...notArrays],
    invalid: repeats.map((items) => [items, "uniqueItems"]),
  });
  rule("a long array", drafts("draft3"), {
    schema: { uniqueItems: true },
    valid: [[...padding, ...distinct]],
    invalid: repeats.map((items) => [[...padding, ...items], "uniqueItems"]),
  });
  rule("false", drafts("draft3"), { schema: { uniqueItems: false }, valid: repeats });
  rule("covers the tuple as well as the typed rest", ["draft2020-12"], {
    schema: { prefixItems: [true, true], items: string, uniqueItems: true },
    valid: [[{}, [], "a"]],
    invalid: [[[{}, {}, "a"], "uniqueItems"]],
  });
  rule("members named like Object.prototype's are data", drafts("draft6"), {
    schema: { uniqueItems: true, items: { not: { const: { constructor: { id: 0 } } } } },
    valid: [[{ toString: "a" }, { toString: "b" }, { toJSON: 1 }, { toJSON: 2 }, {}, JSON.parse('{"__proto__":{}}')]],
    invalid: [
      [[{ valueOf: [] }, { valueOf: [] }], "uniqueItems"],
      [[{ constructor: { id: 0 } }], "not /0"],
    ],
  });
  rule("strings named like Object.prototype's members are data", drafts("draft4"), {
    schema: { items: string, uniqueItems: true },
    valid: [["valueOf", "__proto__", "isPrototypeOf"]],
    invalid: [[["__proto__", "x", "__proto__"], "uniqueItems"]],
  });
});

describe("items", () => {
  rule("one schema for all", drafts("draft3"), {
    schema: { items: string },
    valid: [[], ["a", "b"], ...notArrays],
    invalid: [[[1, "a", null], "type /0", "type /2"]],
  });
  rule("nested", drafts("draft3"), {
    schema: { items: { items: number } },
    valid: [[[1], [], "a"]],
    invalid: [[[[1], [2, "a"]], "type /1/1"]],
  });
  rule("a tuple", drafts("draft3", "draft2019-09"), {
    schema: { items: [string, number] },
    valid: [[], ["a"], ["a", 1, null], ...notArrays],
    invalid: [[[1, "a"], "type /0", "type /1"]],
  });
  rule("additionalItems follows a tuple", drafts("draft3", "draft2019-09"), {
    schema: { items: [string], additionalItems: number },
    valid: [[], ["a", 1, 2]],
    invalid: [[["a", 1, "b"], "type /2"]],
  });
  rule("additionalItems closes a tuple", drafts("draft3", "draft2019-09"), {
    schema: { items: [string], additionalItems: false },
    valid: [[], ["a"]],
    invalid: [[["a", 1], "additionalItems /1"]],
  });
  rule("additionalItems means nothing beside one schema", drafts("draft3"), {
    schema: { items: {}, additionalItems: false },
    valid: [[1, 2]],
  });
  rule("additionalItems does not see into allOf", drafts("draft4", "draft2019-09"), {
    schema: { allOf: [{ items: [string] }], additionalItems: false },
    valid: [["a", 2]],
  });
});

describe("prefixItems", () => {
  rule("alone", ["draft2020-12"], {
    schema: { prefixItems: [string, number] },
    valid: [[], ["a"], ["a", 1, null], ...notArrays],
    invalid: [[[1, "a"], "type /0", "type /1"]],
  });
  rule("items follows it", ["draft2020-12"], {
    schema: { prefixItems: [string], items: number },
    valid: [["a", 1]],
    invalid: [
      [["a", "b"], "type /1"],
      [[1], "type /0"],
    ],
  });
  rule("items closes it", ["draft2020-12"], {
    schema: { prefixItems: [string], items: false },
    valid: [["a"]],
    invalid: [[["a", 1], "items /1"]],
  });
  rule("items does not see into allOf", ["draft2020-12"], {
    schema: { allOf: [{ prefixItems: [number] }], items: { minimum: 5 } },
    valid: [[5]],
    invalid: [[[4], "minimum /0"]],
  });
  rule("is unknown before 2020-12", drafts("draft3", "draft2019-09"), {
    schema: { prefixItems: [string], items: number },
    valid: [[1]],
    invalid: [[["a"], "type /0"]],
  });
});

describe("contains", () => {
  rule("needs one match", drafts("draft6"), {
    schema: { contains: string },
    valid: [["a"], [1, "a", "b"], ...notArrays],
    invalid: [
      [[], "contains"],
      [[1, ["a"]], "contains"],
    ],
  });
  rule("true needs an item", drafts("draft6"), {
    schema: { contains: true },
    valid: [[null]],
    invalid: [[[], "contains"]],
  });
  rule("minContains and maxContains", drafts("draft2019-09"), {
    schema: { contains: string, minContains: 2, maxContains: 3 },
    valid: [["a", 1, "b"], ["a", "b", "c", 1], ...notArrays],
    invalid: [
      [["a", 1], "minContains"],
      [["a", "b", "c", "d"], "maxContains"],
    ],
  });
  rule("minContains of zero", drafts("draft2019-09"), {
    schema: { contains: string, minContains: 0, maxContains: 1 },
    valid: [[], [1], ["a"]],
    invalid: [[["a", "b"], "maxContains"]],
  });
  rule("the counts mean nothing alone", drafts("draft2019-09"), {
    schema: { minContains: 2, maxContains: 0 },
    valid: [[1]],
  });
  rule("the counts are unknown before 2019-09", drafts("draft6", "draft7"), {
    schema: { contains: string, minContains: 0, maxContains: 1 },
    valid: [["a", "b"]],
    invalid: [[[], "contains"]],
  });
  rule("is unknown before draft 6", drafts("draft3", "draft4"), { schema: { contains: string }, valid: [[]] });
});
