import { createCompiler as createKernel } from "@keywright/core/minimal";
import { compile, createCompiler, draft2020, explain } from "keywright";
import { de } from "keywright/locales/de";
import { describe, expect, it } from "vitest";
import { tapping } from "../extending/support.js";
import { thrownBy } from "../support/rule.js";

const union = { properties: { a: { anyOf: [{ minimum: 5 }, { multipleOf: 2 }] } } };

describe("an issue as a string", () => {
  it("is its place and its sentence", () => {
    const { errors } = compile({ items: { minimum: 2 }, minItems: 2 }).validate([1]);
    expect(errors.map(String)).toEqual(["/0: must be at least 2", "(root): must have at least 2 items"]);
    expect(`${errors[0]}`).toBe("/0: must be at least 2");
  });

  it("is so for branches, explained issues, schema errors and the kernel", () => {
    const { errors } = compile(union).validate({ a: 1 });
    expect(String(errors[0].branches[0][0])).toBe("/a: must be at least 5");
    expect(explain(errors).map(String)).toEqual(["/a: must be at least 5, or must be a multiple of 2"]);
    expect(thrownBy(() => compile({ minimum: "1" })).errors.map(String)).toEqual([
      "/minimum: must be a number, not a string",
    ]);
    const bare = createKernel({ plugins: [draft2020()] }).compile({ minLength: 2 });
    expect(bare.validate("").errors.map(String)).toEqual(["(root): fails minLength (limit: 2)"]);
  });

  it("is one line, whatever the keys hold", () => {
    const [issue] = compile({ additionalProperties: { minimum: 2 } }).validate({ "a\nb": 1 }).errors;
    expect(String(issue)).toBe("/a\\u000ab: must be at least 2");
  });
});

it("an issue has its compiler's hooks and its call's wording, and so do those that come from it", () => {
  const compiler = createCompiler();
  const { validate } = compiler.compile(union);
  const [issue] = validate({ a: 1 }, { locale: de }).errors;
  for (const { hooks, wording } of [issue, issue.branches[0][0], issue.derive({})]) {
    expect(hooks).toBe(compiler.hooks);
    expect(wording.locale).toBe(de);
  }
  expect(issue.derive({ wording: { locale: "en" } }).wording.locale).toBe("en");
  expect(validate({ a: 1 }).errors[0].wording).toBeUndefined();
  expect(thrownBy(() => compiler.compile({ $ref: "#/a" })).errors[0].hooks).toBeUndefined();
});

describe("hooks.params", () => {
  const plugins = [
    tapping("params", (params, issue) => ({ ...params, at: issue.instanceLocation }), "place"),
    tapping("params", () => undefined, "silent"),
    tapping("params", (params) => (params.limit ? { ...params, limit: 6 } : params), "limit"),
  ];

  it("gives an issue its params before anything is read, and the message shows them", () => {
    const { validate, iterErrors, evaluate, assert } = compile({ items: { minimum: 5 } }, { plugins });
    const lists = [
      validate([1]).errors,
      [...iterErrors([1])],
      evaluate([1]).errors(),
      thrownBy(() => assert([1])).errors,
    ];
    for (const [issue] of lists) {
      expect(issue.params).toMatchObject({ limit: 6, at: "/0" });
      expect(issue.message).toBe("must be at least 6");
    }
  });

  it("is fired for branches and derived issues", () => {
    const [issue] = compile(union, { plugins }).validate({ a: 1 }).errors;
    expect(issue.branches[1][0].params).toEqual({ divisor: 2, at: "/a" });
    expect(issue.derive({ at: ["b"], params: {} }).params).toEqual({ at: "/a/b" });
  });

  it("is not fired for a verdict alone", () => {
    const fired = [];
    const { isValid } = compile(union, { plugins: [tapping("params", (params) => void fired.push(params))] });
    expect([isValid({ a: 1 }), fired]).toEqual([false, []]);
  });
});
