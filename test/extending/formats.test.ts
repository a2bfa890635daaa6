import { createCompiler, SchemaError } from "keywright";
import { expect, it } from "vitest";
import { z } from "zod";
import { loadStandalone } from "../support/every-engine.js";
import { dialects, inBothEngines, issues, tapping, thrownBy } from "./support.js";

const isLower = (text) => /^[a-z]+$/.test(text);

inBothEngines("a custom format", (compile, engine) => {
  const using = (custom, options) => compile({ format: "custom" }, { formats: { custom }, ...options });

  it.each([
    ["a function", isLower],
    ["a RegExp", /^[a-z]+$/],
    ["a RegExp with the g flag", /^[a-z]+$/g],
    ["a frozen RegExp with the y flag", Object.freeze(/[a-z]+$/y)],
    ["a Standard Schema", z.string().regex(/^[a-z]+$/)],
    [
      "a Standard Schema that is a function",
      Object.assign(() => "truthy", { "~standard": z.string().lowercase()["~standard"] }),
    ],
    ["the long form", { type: "string", validate: isLower }],
    ["the long form, with a RegExp", { type: "string", validate: /^[a-z]+$/ }],
  ])("may be %s", (_, format) => {
    const validator = using(format);
    expect(["ab", "ab", "Ab", "ab", 1, null].map(validator.isValid)).toEqual([true, true, false, true, true, true]);
    expect(issues(validator, "Ab")).toEqual(["format"]);
    expect(validator.validate("Ab").errors[0].params).toEqual({ format: "custom" });
  });

  it("may name the exceptions that mean invalid, so that a bug propagates", () => {
    class Malformed extends RangeError {}
    const validate = (text) => {
      if (text === "malformed") throw new Malformed();
      return text.missing.length > 0;
    };
    for (const throws of [[RangeError], [SyntaxError, Malformed]]) {
      const validator = using({ type: "string", validate, throws });
      expect(issues(validator, "malformed")).toEqual(["format"]);
      expect(validator.validate("malformed").errors[0].cause).toBeInstanceOf(Malformed);
      for (const isValid of [validator.isValid, loadStandalone(validator, { validate, Malformed })]) {
        expect(isValid("malformed")).toBe(false);
        expect(() => isValid("other")).toThrow(TypeError);
      }
    }
    expect(() => using({ type: "string", validate, throws: [] }).isValid("malformed")).toThrow(Malformed);
    expect(() => using({ type: "string", validate, throws: RangeError })).toThrow(/"custom" must be .* throws/);
  });

  it("may be a Keywright validator", () => {
    expect(["a", "abc"].map(using(compile({ maxLength: 2 })).isValid)).toEqual([true, false]);
  });

  it.each([
    ["a function", (value) => (value | 0) === value],
    ["a Standard Schema", z.int32()],
  ])("takes numbers in the long form, with %s", (_, validate) => {
    const validator = using({ type: "number", validate });
    expect([2 ** 31 - 1, 2 ** 31, 0.5, "x"].map(validator.isValid)).toEqual([true, false, false, true]);
  });

  it.each([
    ["string", "a"],
    ["number", 1.5],
  ])("is called only for its type, %s", (type, value) => {
    const seen = new Set();
    const validator = using({ type, validate: (...args) => Boolean(seen.add(JSON.stringify(args))) });
    for (const data of [null, true, 1.5, Number.NaN, "a", ["b"], {}]) expect(issues(validator, data)).toEqual([]);
    expect([...seen]).toEqual([JSON.stringify([value])]);
  });

  it("makes the value invalid by throwing, and the exception is the cause", () => {
    const validator = using((text) => Boolean(JSON.parse(text)));
    expect(issues(validator, "{")).toEqual(["format"]);
    expect(validator.validate("{").errors[0].cause).toBeInstanceOf(SyntaxError);
    expect(validator.validate("0").errors[0].cause).toBeUndefined();
  });

  it.each([
    ["function", async () => true],
    ["Standard Schema", z.string().refine(async () => true)],
  ])("must not be an asynchronous %s", (_, format) => {
    expect(() => using(format).isValid("a")).toThrow(/"custom" returned a promise/);
  });

  it("replaces a standard format, on its own compiler only", () => {
    const schema = { $schema: dialects.draft7, format: "date" };
    const values = ["today", "2024-01-01"];
    expect(values.map(compile(schema, { formats: { date: /^today$/ } }).isValid)).toEqual([true, false]);
    expect(values.map(compile(schema).isValid)).toEqual([false, true]);
  });

  it.each(["^a$", true, null, { validate: isLower }, { type: "array", validate: isLower }])(
    "is refused at once if it is %j",
    (custom) => {
      expect(() => createCompiler({ formats: { custom }, engine })).toThrow(/format "custom" must be/);
    },
  );
});

inBothEngines("assertFormats", (compile) => {
  const plugins = [
    tapping("formats", (registry) => {
      registry.add("plain", isLower);
      registry.add("insistent", isLower, { assert: true });
    }),
  ];
  const all = ["date", "plain", "insistent", "option"];

  it.each([
    ["draft4", undefined, all],
    ["draft6", undefined, all],
    ["draft7", undefined, all],
    ["draft7", false, []],
    ["draft2019-09", undefined, ["insistent", "option"]],
    ["draft2020-12", undefined, ["insistent", "option"]],
    ["draft2020-12", true, all],
    ["draft2020-12", false, []],
  ])("in %s, set to %s, asserts %j", (draft, assertFormats, expected) => {
    const options = { plugins, formats: { option: isLower }, assertFormats };
    const asserts = (format) => issues(compile({ $schema: dialects[draft], format }, options), "?").length > 0;
    expect(all.filter(asserts)).toEqual(expected);
  });

  it("gives way to a declared format-assertion vocabulary", () => {
    const vocab = "https://json-schema.org/draft/2020-12/vocab/";
    const $vocabulary = { [`${vocab}core`]: true, [`${vocab}format-assertion`]: true };
    const meta = { $schema: dialects["draft2020-12"], $id: "https://example.com/meta", $vocabulary };
    const validator = compile({ $schema: meta.$id, format: "date" }, { schemas: [meta], assertFormats: false });
    expect(issues(validator, "?")).toEqual(["format"]);
  });

  it("follows the dialect of each resource", () => {
    const old = { $schema: dialects.draft7, $id: "https://example.com/old", format: "date" };
    expect(issues(compile({ prefixItems: [{ format: "date" }, old] }), ["?", "?"])).toEqual(["format /1"]);
  });
});

inBothEngines("unknownFormats", (compile) => {
  it.each(["datetime", "constructor", "__proto__"])("ignores %s by default, or refuses it", (format) => {
    expect(issues(compile({ format }, { assertFormats: true }), "?")).toEqual([]);
    const error = thrownBy(() => compile({ items: { format } }, { unknownFormats: "error" }));
    expect(error).toBeInstanceOf(SchemaError);
    expect(error.errors[0].instanceLocation).toBe("/items/format");
  });

  it("accepts standard and custom names", () => {
    const options = { unknownFormats: "error", formats: { lower: isLower } };
    expect(issues(compile({ allOf: [{ format: "uuid" }, { format: "lower" }] }, options), "a")).toEqual([]);
  });
});

inBothEngines("assertContent", (compile) => {
  const schema = { contentEncoding: "base64", contentMediaType: "application/json" };

  it.each(["draft7", "draft2019-09", "draft2020-12"])("checks base64 and JSON in %s, only when set", (draft) => {
    const defaultDialect = dialects[draft];
    const validator = compile(schema, { defaultDialect, assertContent: true });
    expect(issues(validator, btoa("[1]"))).toEqual([]);
    expect(issues(validator, btoa("[1"))).toEqual(["contentMediaType"]);
    expect(issues(validator, "%%%")).toEqual(["contentEncoding"]);
    expect(issues(validator, 1)).toEqual([]);
    expect(issues(compile(schema, { defaultDialect }), "%%%")).toEqual([]);
  });

  it("lets other encodings and media types pass", () => {
    for (const other of [{ contentMediaType: "text/html" }, { ...schema, contentEncoding: "base32" }]) {
      expect(issues(compile(other, { assertContent: true }), "%")).toEqual([]);
    }
  });
});
