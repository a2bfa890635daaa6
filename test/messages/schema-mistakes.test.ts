import { compile, createCompiler, draft3, explain, messages, SchemaError } from "keywright";
import { de } from "keywright/locales/de";
import { es } from "keywright/locales/es";
import { fr } from "keywright/locales/fr";
import { describe, expect, it } from "vitest";
import { dialects, standardDrafts } from "../../fixtures/groups.js";
import { thrownBy } from "../support/rule.js";

const compiler = createCompiler({ plugins: [draft3()] });
const inDraft = (draft, schema) => ({ $schema: dialects[draft], ...schema });
const linesOf = (errors, options?) => explain(errors, options).map(String);

/** The sentences for a schema, which every way of checking it must agree on. */
function adviceFor(schema) {
  const error = thrownBy(() => compiler.compile(schema));
  const lines = linesOf(error.errors);
  expect(error).toBeInstanceOf(SchemaError);
  for (const line of lines) expect(error.message).toContain(line);
  expect(linesOf(compiler.checkSchema(schema).errors)).toEqual(lines);
  return lines;
}

const IN_EVERY_DRAFT = [
  [{ properties: { name: { required: true } } }, "/properties/name/required", 'add "name" to a "required" array'],
  [{ properties: { properties: { items: { required: true } } } }, "/properties/properties/items/required", "add the"],
  [{ properties: { a: { required: false } } }, "/properties/a/required", 'not needed: remove "required"'],
  [{ properties: { a: {}, required: ["a"] } }, "/properties/required", 'move it one level up, beside "properties"'],
  [{ properties: { type: "object" } }, "/properties/type", "move it one level up"],
  [{ properties: { name: "string" } }, "/properties/name", 'must be a schema: write {"type": "string"}'],
  [{ properties: { a: ["str", null] } }, "/properties/a", 'write {"type": ["string", "null"]}'],
  [{ properties: { a: ["int"] } }, "/properties/a", 'write {"type": "array", "items": {"type": "integer"}}'],
  [{ properties: { a: "#/definitions/a" } }, "/properties/a", 'write {"$ref": "#/definitions/a"}'],
  [{ items: "strng" }, "/items", 'write {"type": "string"}'],
  [{ additionalProperties: "date" }, "/additionalProperties", 'write {"type": "string", "format": "date"}'],
  [{ anyOf: [{}, "null"] }, "/anyOf/1", 'write {"type": "null"}'],
  [{ type: "object", title: { type: "string" } }, "/title", 'move "title" under "properties"'],
  [{ type: "float" }, "/type", 'is not a JSON Schema type; did you mean "number"?'],
  [{ type: ["dict", "null"] }, "/type/0", 'did you mean "object"?'],
  [{ type: "string | None" }, "/type", 'did you mean ["string", "null"]?'],
  [{ type: "List[str]" }, "/type", 'did you mean "type": "array", "items": {"type": "string"}?'],
  [{ type: "any" }, "/type", 'remove "type"'],
] as const;

const IN_SOME_DRAFTS = [
  ["draft2020-12", { items: [{}, {}] }, /"prefixItems" for one schema per position$/],
  ["draft2020-12", { items: [{}] }, /"prefixItems".*out of the array/],
  ["draft2020-12", { items: [{}], additionalItems: false }, /"prefixItems".*"additionalItems" to "items"/],
  ["draft2020-12", { items: ["string"] }, /write \{"type": "string"\}/],
  ["draft2020-12", { minimum: 3, exclusiveMinimum: true }, /write "exclusiveMinimum": 3, and remove "minimum"/],
  ["draft6", { maximum: 3, exclusiveMaximum: false }, /remove "exclusiveMaximum"/],
  ["draft7", { exclusiveMaximum: true }, /the limit itself: write "exclusiveMaximum": …$/],
  ["draft4", { exclusiveMinimum: 3 }, /write "minimum": 3, "exclusiveMinimum": true/],
  ["draft4", { maximum: 2, exclusiveMaximum: 3 }, /remove "exclusiveMaximum"/],
  ["draft3", { maximum: 3, exclusiveMaximum: 3 }, /write "maximum": 3, "exclusiveMaximum": true/],
  ["draft3", { required: ["a"] }, /write "required": true in each/],
  ["draft3", { properties: { a: "int" } }, /write \{"type": "integer"\}/],
] as const;

describe("a well-known mistake in a schema gets one sentence that says what to write", () => {
  it.each(IN_EVERY_DRAFT)("%j", (schema, place, advice) => {
    for (const draft of standardDrafts) {
      const lines = adviceFor(inDraft(draft, schema));
      expect(lines).toEqual([expect.stringContaining(advice)]);
      expect(lines[0].split(": ")[0]).toBe(place);
    }
  });

  it.each(IN_SOME_DRAFTS)("in %s, %j", (draft, schema, advice) => {
    expect(adviceFor(inDraft(draft, schema))).toEqual([expect.stringMatching(advice)]);
  });

  it("also where no meta-schema looks", () => {
    // The keywords themselves put up with any title and with the type "any", and refuse a list of types as a whole.
    const refused = IN_EVERY_DRAFT.filter(([schema]) => !/"title"|"any"|\["dict"/.test(JSON.stringify(schema)));
    for (const [schema, , advice] of refused) {
      const inDefs = inDraft("draft7", { $ref: "#/$defs/a", $defs: { a: schema } });
      expect(thrownBy(() => compile(inDefs)).message).toContain(advice);
      expect(thrownBy(() => compile(schema, { checkSchema: false })).message).toContain(advice);
    }
  });

  it("also in data that a schema checks against a meta-schema", () => {
    const validator = compile({ properties: { schema: { $ref: dialects.draft7 } } });
    expect(linesOf(validator.validate({ schema: { items: "bool" } }).errors)).toEqual([
      '/schema/items: must be a schema: write {"type": "boolean"}',
    ]);
  });

  it.each([de, es, fr])("in the locale $tag", (locale) => {
    const schemas = [
      ...IN_EVERY_DRAFT.map(([schema]) => schema),
      ...IN_SOME_DRAFTS.map(([draft, schema]) => inDraft(draft, schema)),
      { pattern: "*.json" },
      { $schema: "draft7" },
      { $ref: "#a", $defs: { a: {} } },
    ];
    const translating = createCompiler({ plugins: [draft3(), messages({ locale })] });
    for (const schema of schemas) {
      const { errors } = thrownBy(() => compiler.compile(schema));
      const [line] = linesOf(errors, { locale });
      expect(line).not.toMatch(/\b(must|write|remove|move|is|cannot|mean)\b/);
      expect(thrownBy(() => translating.compile(schema)).message).toContain(line);
    }
  });
});

describe("there is no advice", () => {
  it.each([
    { properties: { a: "a person's name" } },
    { oneOf: { type: "string" } },
    { type: ["string", "string"] },
    { items: [{}], prefixItems: [{}] },
    { dependencies: { a: "string" } },
  ])("for %j", (schema) => {
    expect(adviceFor(schema).join()).not.toMatch(/must be a schema|JSON Schema type|prefixItems|under "properties"/);
  });

  it("for data that only looks like a schema", () => {
    const validator = compile({ properties: { required: { type: "array" }, type: { enum: ["a"] } } });
    expect(linesOf(validator.validate({ required: true, type: "int" }).errors).join()).not.toMatch(/remove|Schema/);
  });
});

it("the mask hides the schema's values", () => {
  const masking = createCompiler({ plugins: [messages({ mask: "***" })] });
  const schema = { minimum: 4711, exclusiveMinimum: true, properties: { a: "boolean", b: "#/secret" } };
  expect(linesOf(masking.checkSchema(schema).errors)).toEqual([
    '/exclusiveMinimum: must be a number, the limit itself: write "exclusiveMinimum": ***, and remove "minimum"',
    '/properties/a: must be a schema: write {"type": ***}',
    '/properties/b: must be a schema: write {"$ref": ***}',
  ]);
});

it("a property's name is cut and escaped", () => {
  const { errors } = compiler.checkSchema({ properties: { [`\u001b${"a".repeat(500)}`]: { required: true } } });
  expect(explain(errors)[0].message).toMatch(/add "\\u001ba{79}…" to/);
});

describe("a glob in the place of a pattern", () => {
  it.each([
    ["*.json", ["a.json", "b/a.json"], ["ajson", "a.json5"]],
    ["^*.json$", ["a.json"], ["a.jsonc"]],
    ["*", ["", "a"], []],
    ["?.[ch]", ["a.c", "b.h"], ["ab.c", "a.o"]],
    ["*.[!c]", ["a.h"], ["a.c"]],
    ["*.{js,ts}", ["a.js", "a.ts"], ["a.jsx", "ts"]],
    ["*.yml|*.yaml", ["a.yml", "a.yaml"], ["a.yml~"]],
    ["src/**/*.ts", ["src/a.ts", "src/a/b/c.ts"], ["a/src/a.ts", "srca.ts"]],
    ["*/index.*", ["a/index.js"], ["a/b/index.js", "a/index"]],
    ["*.*", ["a.b"], ["ab"]],
  ])("%s gets a pattern with its meaning", (glob, matching, others) => {
    for (const schema of [{ pattern: glob }, { patternProperties: { "^a": {}, [glob]: {} } }]) {
      const [issue] = thrownBy(() => compile(schema)).errors;
      const [, named, source] = /^has the glob (".*") where .*: write (".*")$/.exec(issue.message);
      const { isValid } = compile({ pattern: JSON.parse(source) });
      expect(JSON.parse(named)).toBe(glob);
      expect([...matching, ...others].filter((text) => isValid(text))).toEqual(matching);
    }
  });

  it.each(["(", "[a-z]**", "*\\d+", "*.{js", "*.[z-a]", "(?<a"])("%s is not taken for one", (pattern) => {
    expect(thrownBy(() => compile({ pattern })).message).toContain("cannot be used");
  });

  it("is not worded by the templates for data", () => {
    const plugins = [messages({ templates: { pattern: "is no code" } })];
    expect(thrownBy(() => compile({ pattern: "*.js", errorMessage: "no" }, { plugins })).message).toContain("glob");
  });
});
