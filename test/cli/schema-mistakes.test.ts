import { describe, expect, it } from "vitest";
import { keywrightIn, reportIn } from "./support/run.js";

const DRAFT3 = "http://json-schema.org/draft-03/schema#";
const text = { type: "string" };

const numbered = (schemas) => Object.fromEntries(schemas.map((schema, index) => [`${index}.json`, schema]));
const check = (schemas, options = "") =>
  reportIn(numbered(schemas), `check ${Object.keys(numbered(schemas)).join(" ")}${options}`);

describe("mistakes in schemas", () => {
  const errors = [
    [{ properties: { a: "string" } }, 'write {"type": "string"}'],
    [{ $ref: "$defs/a", $defs: { a: {} } }, 'did you mean "#/$defs/a"?'],
    [{ $schema: "draft-2020-12" }, 'did you mean "https://json-schema.org/draft/2020-12/schema"?'],
    [{ pattern: "*.json" }, 'write "\\\\.json$"'],
  ] as const;

  it("get one sentence from check", async () => {
    const { issues } = await check(errors.map(([schema]) => schema));
    expect(issues.map(({ message }) => message)).toEqual(errors.map(([, advice]) => expect.stringContaining(advice)));
  });

  it.each(errors)("get it from validate too: %j", async (schema, advice) => {
    const { status, stderr } = await keywrightIn({ "s.json": schema, "a.json": {} }, "validate -s s.json a.json");
    expect([status, stderr]).toEqual([2, expect.stringContaining(advice)]);
  });

  const warnings = [
    [{ type: "object", name: text, age: { $ref: "#" } }, "missing-properties ", 'has "name" and "age" among'],
    [{ items: { properties: { a: text }, b: { enum: [1] } } }, "missing-properties /items", 'has "b" among'],
    [{ type: "object", name: "string" }, "missing-properties ", 'has "name" among'],
    [{ id: text, item: text, required: ["item"] }, "missing-properties ", 'has "id" and "item" among'],
    [Object.fromEntries([..."abcdefg"].map((name) => [name, text])), "missing-properties ", '"e" and 2 more among'],
    [{ pattern: "src/*.{js,ts}" }, "glob-pattern /pattern", 'write "^src/[^/]*\\\\.(js|ts)$"'],
    [{ patternProperties: { "x-*": {} } }, "glob-pattern /patternProperties/x-*", 'write "^x-"'],
    [{ $schema: DRAFT3, type: ["any", "float"] }, "unknown-type /type/1", 'did you mean "number"?'],
    [{ type: "array", item: text }, "misspelt-keyword /item", 'did you mean "items"?'],
  ] as const;

  it("are warnings where the schema is valid", async () => {
    const { issues, status } = await check(warnings.map(([schema]) => schema));
    expect(issues.map((issue) => [`${issue.keyword} ${issue.instanceLocation}`, issue.message])).toEqual(
      warnings.map(([, place, advice]) => [place, expect.stringContaining(advice)]),
    );
    expect(status).toBe(0);
  });

  it("follow --locale", async () => {
    const { issues } = await check([{ a: text, b: text }, { pattern: "x-*" }, errors[1][0]], " --locale de");
    expect(issues.map(({ message }) => message)).toEqual([
      expect.stringContaining('hat "a" und "b" wirkungslos'),
      expect.stringContaining('Schreiben Sie "^x-"'),
      expect.stringContaining('meinten Sie "#/$defs/a"?'),
    ]);
  });

  it("are not seen in extensions, in targets of references or in ordinary patterns", async () => {
    const { issues } = await check([
      { "x-item": text, ui: { type: "slider" }, javaType: "string" },
      { address: text, properties: { home: { $ref: "#/address" } } },
      { type: "string", editor: text },
      { anyOf: ["a*", "aaa*", "^a/*$", "^.*\\.json$", "[a-z]*.txt", "^x-.*"].map((pattern) => ({ pattern })) },
      { $schema: DRAFT3, type: ["string", "http://example.com/money"] },
    ]);
    expect(issues).toEqual([]);
  });
});
