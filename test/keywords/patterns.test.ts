import { compile, createCompiler, SchemaError } from "keywright";
import { exactNumbers } from "keywright/exact";
import { standalone } from "keywright/standalone";
import { describe, expect, it } from "vitest";
import { loadModule } from "../../fixtures/standalone-module.js";
import { drafts, rule } from "../support/rule.js";

const rows: [string, string, string][] = [
  ["^[\\p{L}\\_]+$", "abc", "{}"],
  ["\\A[a-z]+\\Z", "abc", "abcZ!"],
  ["^[[:alnum:]]+$", "abc", "a]"],
  ["(?i)^on$", "ON", "no"],
  ["(?m)^a/b$", "c\na/b", "ca/b"],
  ["^(?P<n>[0-9]+)-(?P=n)$", "1-1", "1-2"],
];

describe.each(rows)("the translated pattern %s", (pattern, matching, other) => {
  const keys = { patternProperties: { [pattern]: { type: "number" } }, additionalProperties: false };

  rule("in pattern", drafts("draft3"), {
    schema: { pattern },
    options: { assertFormats: true },
    valid: [matching],
    invalid: [[other, "pattern"]],
  });
  rule("in patternProperties", drafts("draft7"), {
    schema: keys,
    valid: [{ [matching]: 1 }],
    invalid: [[{ [other]: 1 }, `additionalProperties /${other.replace("/", "~1")}`]],
  });

  it("holds in a standalone module", () => {
    const isValid = loadModule(standalone(compile({ pattern, ...keys })));
    expect([matching, { [matching]: 1 }, other, { [other]: 1 }].map(isValid)).toEqual([true, true, false, false]);
  });

  it("is reported as it was written", () => {
    const [issue] = compile({ pattern }).validate(other).errors;
    expect(issue?.params).toEqual({ pattern });
    expect(issue?.message).toContain(pattern);
  });
});

describe("the translation of patterns", () => {
  const schema = { pattern: "(?i)^a\\Z" };

  it("is on unless the regExp option is a function, which gets the pattern as it was written", () => {
    expect(compile(schema, { regExp: undefined }).isValid("A")).toBe(true);
    expect(compile(schema, { plugins: [exactNumbers()] }).isValid("A")).toBe(true);
    const literally = (source: string) => ({ test: (text: string) => text === source });
    expect(compile(schema, { regExp: literally }).isValid(schema.pattern)).toBe(true);
  });

  it("leaves the check of a schema and the regex format as they are", () => {
    const compiler = createCompiler({ assertFormats: true });
    expect(compiler.checkSchema(schema).valid).toBe(true);
    expect(compiler.compile({ format: "regex" }).isValid(schema.pattern)).toBe(false);
  });

  it("names what it refuses", () => {
    for (const refused of [{ pattern: "a\\h" }, { patternProperties: { "a\\h": true } }]) {
      expect(() => compile(refused)).toThrow(SchemaError);
      expect(() => compile(refused)).toThrow("the escape \\h at index 1 is not supported");
    }
  });
});
