import { createCompiler, draft7 } from "keywright";
import { expect, it } from "vitest";
import { tapping, thrownBy } from "./support.js";

it.each([
  ["an unknown option", { allErrors: true }, /no option "allErrors"/],
  ["an unknown limit", { limits: { maxDeep: 1 } }, /no option "limits.maxDeep"/],
  ["a limit of zero", { limits: { maxErrors: 0 } }, /"limits.maxErrors" must be a positive integer/],
  ["an unknown engine", { engine: "jit" }, /"engine" must be "auto" or/],
  ["a string for a flag", { assertFormats: "true" }, /"assertFormats" must be a boolean/],
  ["a list for unknownFormats", { unknownFormats: ["a"] }, /"unknownFormats" must be "ignore" or "error"/],
  ["a plugin that was not called", { plugins: [draft7] }, /"plugins" must be a list of \{ name, apply \}/],
  ["one plugin for a list", { plugins: draft7() }, /"plugins" must be a list/],
  ["a list of keywords", { keywords: [class {}] }, /"keywords" must be an object/],
  ["a Map of formats", { formats: new Map([["a", /a/]]) }, /"formats" must be/],
  ["a function for a keyword", { keywords: { even: (n) => n % 2 === 0 } }, /"even" must be a class/],
  ["an object for a keyword", { keywords: { even: { validate: () => true } } }, /"even" must be a class/],
  ["an unknown layout", { keywords: { a: Object.assign(class {}, { subschemas: "array" }) } }, /"a".*subschemas/],
  ["an incomplete dialect", { plugins: [tapping("dialects", (all) => all.add({ uri: "urn:x" }))] }, /dialect.*urn:x/],
])("%s is a TypeError that says so", (_, options, message) => {
  const error = thrownBy(() => createCompiler(options));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toMatch(message);
});

it("a class without validate is refused when it is used", () => {
  expect(() => createCompiler({ keywords: { empty: class {} } }).compile({ empty: 1 })).toThrow(/"empty".*validate/);
});

it("a defaultDialect that is not plugged in is named", () => {
  expect(() => createCompiler({ defaultDialect: "draft7" }).compile({})).toThrow(/defaultDialect/);
});

it("an asynchronous plugin is refused", () => {
  expect(() => createCompiler({ plugins: [{ name: "slow", async apply() {} }] })).toThrow(/"slow"/);
});

it("undefined means the default", () => {
  const options = { plugins: undefined, engine: undefined, limits: { maxErrors: undefined }, schemas: undefined };
  expect(createCompiler(options).compile({ type: "string" }).validate(1).errors).toHaveLength(1);
});
