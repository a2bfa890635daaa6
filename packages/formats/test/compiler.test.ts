import { createCompiler, formats, isUuid } from "keywright";
import { extraFormats } from "keywright/formats/extras";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { DRAFTS } from "./registered.js";

describe.each(["interpreted", "generated"] as const)("%s", (engine) => {
  const verdicts = (options, schema, values: unknown[]) => {
    const { isValid } = createCompiler({ engine, ...options }).compile(schema);
    return values.map((value) => isValid(value));
  };

  describe("a registered format", () => {
    it.each([
      ["a function", (text: string) => text.startsWith("a")],
      ["a RegExp", /^a/],
      ["a RegExp with the g flag", /^a/g],
      ["a Standard Schema", z.string().startsWith("a")],
      ["the long form", { type: "string", validate: /^a/ }],
    ])("may be %s, and asserts in 2020-12", (_, own) => {
      const values = ["ab", "ab", "b", 1, null];
      expect(verdicts({ formats: { own } }, { format: "own" }, values)).toEqual([true, true, false, true, true]);
    });

    it("is called only for its type", () => {
      const validate = vi.fn((value: number) => value > 0);
      const options = { formats: { own: { type: "number", validate } } };
      expect(verdicts(options, { format: "own" }, ["-1", null, [], 1, -1])).toEqual([true, true, true, true, false]);
      expect(validate.mock.calls).toEqual([[1], [-1]]);
    });

    it("fails the value by throwing, and the exception is the cause", () => {
      const cause = new Error("no");
      const own = () => {
        throw cause;
      };
      const validator = createCompiler({ engine, formats: { own } }).compile({ format: "own" });
      expect(validator.isValid("a")).toBe(false);
      expect(validator.validate("a").errors.map((issue) => [issue.keyword, issue.cause])).toEqual([["format", cause]]);
    });

    it("never passes a value by returning a promise", () => {
      expect(() => verdicts({ formats: { own: async () => false } }, { format: "own" }, ["a"])).toThrow(/promise/i);
    });

    it("replaces a built-in one, on its own compiler only", () => {
      expect(verdicts({ formats: { email: isUuid } }, { format: "email" }, ["a@b"])).toEqual([false]);
      expect(verdicts({ assertFormats: true }, { format: "email" }, ["a@b"])).toEqual([true]);
    });

    it("does not assert under assertFormats: false", () => {
      expect(verdicts({ formats: { own: /^a/ }, assertFormats: false }, { format: "own" }, ["b"])).toEqual([true]);
    });
  });

  describe("the plugins", () => {
    it.each([
      ["hostname", "xn--a", [true, true, false, false, false]],
      ["relative-json-pointer", "0-1", [false, false, false, false, true]],
    ])("check %s by the schema's draft", (format, text, expected) => {
      const compiler = createCompiler({ engine, assertFormats: true });
      const drafts = Object.values(DRAFTS).slice(1);
      expect(drafts.map(($schema) => compiler.compile({ $schema, format }).isValid(text))).toEqual(expected);
    });

    it("leave unknown what `only` leaves out", () => {
      const options = { assertFormats: true, plugins: [formats({ only: ["uuid"] })] };
      expect(verdicts(options, { format: "uuid" }, ["a"])).toEqual([false]);
      expect(verdicts(options, { format: "email" }, ["a"])).toEqual([true]);
      expect(() => verdicts({ ...options, unknownFormats: "error" }, { format: "email" }, [])).toThrow(/email/);
    });

    it("take the e-mail options", () => {
      const options = { assertFormats: true, plugins: [formats({ email: { requireTld: true } })] };
      expect(verdicts(options, { format: "email" }, ["a@b.co", "a@b"])).toEqual([true, false]);
    });

    it("have the extra formats beside the standard ones", () => {
      const options = { assertFormats: true, plugins: [extraFormats()] };
      const schema = { allOf: [{ format: "int32" }, { format: "date" }] };
      expect(verdicts(options, schema, [1, 2 ** 31, "2024-01-01", "a"])).toEqual([true, false, true, false]);
    });
  });
});
