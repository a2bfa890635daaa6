// Read as a JSON Schema, another library's schema would admit nearly everything. It is converted, or else refused.
import { createCompiler as createCore } from "@keywright/core";
import { compile, createCompiler, draft4, draft7, draft2019, isValid, SchemaError } from "keywright";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { dialects } from "../../fixtures/groups.js";
import { expectEverywhere } from "../support/every-engine.js";
import { brief, thrownBy } from "../support/rule.js";

const name = z.string().min(3);
const names = { valid: ["abc"], invalid: ["ab", 1] };
const tree = z.object({
  size: z.number().positive(),
  get children() {
    return z.array(tree).optional();
  },
});
const leaves = (size) => ({ size: 1, children: [{ size: 1, children: [{ size }] }] });

/** The schema of an imaginary library, which is written as `base` is. */
function offering(base, convert) {
  const standard = { version: 1, vendor: "other", validate: (value) => ({ value }) };
  return Object.assign(base, { "~standard": { ...standard, jsonSchema: convert && { input: convert } } });
}

describe("a schema that offers Standard JSON Schema is converted", () => {
  it("at the root", () => {
    expectEverywhere(name, names);
    expectEverywhere(tree, { valid: [leaves(1)], invalid: [leaves(0)] });
    expect([isValid(name, "abc"), isValid(name, "ab")]).toEqual([true, false]);
    expect(compile(name).schema).toMatchObject({ type: "string", minLength: 3 });
  });

  it.each([
    ["properties", { properties: { a: name } }, (a) => ({ a })],
    ["additionalProperties", { additionalProperties: name }, (a) => ({ a })],
    ["items", { items: name }, (a) => [a]],
    ["prefixItems", { prefixItems: [true, name] }, (a) => [1, a]],
    ["anyOf", { anyOf: [z.null(), name] }, (a) => a],
    ["else", { if: z.null(), else: name }, (a) => a],
    ["$defs", { $ref: "#/$defs/a", $defs: { a: name } }, (a) => a],
    ["a pointer into it", { $ref: "#/$defs/a/properties/b", $defs: { a: z.object({ b: name }) } }, (a) => a],
  ])("under %s", (_, schema, wrap) => {
    expectEverywhere(Object.freeze(schema), { valid: names.valid.map(wrap), invalid: names.invalid.map(wrap) });
  });

  it("without a change to the schema that holds it", () => {
    const schema = { properties: { a: name } };
    expect(compile(schema).validate({ a: "" }).errors.map(brief)).toEqual(["minLength /a"]);
    expect(schema.properties.a).toBe(name);
  });

  it("with references that lead into itself, and not into what holds it", () => {
    const shared = z.number().meta({ id: "Shared" });
    const schema = {
      properties: { a: tree, b: z.array(tree), c: z.tuple([shared, shared]), d: { $ref: "#/$defs/Shared" } },
      required: ["a"],
      $defs: { Shared: { type: "null" } },
    };
    const a = leaves(1);
    expectEverywhere(schema, {
      valid: [{ a, b: [a], c: [1, 2], d: null }],
      invalid: [{ a: leaves(0) }, { a, b: [leaves(0)] }, { a, c: [1, null] }, { a, d: 1 }],
    });
  });

  it.each(["draft4", "draft6", "draft7", "draft2019-09"])("inside a schema of %s", (draft) => {
    const validator = compile({ $schema: dialects[draft], properties: { a: tree, b: z.tuple([name]) } });
    const values = [{ a: leaves(1), b: ["abc"] }, { a: leaves(0) }, { b: ["ab"] }];
    expect(values.map(validator.isValid)).toEqual([true, false, false]);
  });

  it("to draft 7 if 2020-12 is not plugged in", () => {
    const compiler = createCore({ plugins: [draft7()] });
    const { isValid } = compiler.compile({ items: [tree, z.tuple([name]), z.array(tree)] });
    const values = [[leaves(1), ["abc"], [leaves(1)]], [leaves(0)], [leaves(1), ["ab"]]];
    expect(values.map(isValid)).toEqual([true, false, false]);
  });

  it("as a known or a retrieved document, or inside one", async () => {
    const schema = { prefixItems: ["a", "b", "c"].map((last) => ({ $ref: `urn:x:${last}` })) };
    const schemas = { "urn:x:a": name, "urn:x:b": { allOf: [tree] }, "urn:x:c": { allOf: [z.null()] } };
    const valid = ["abc", leaves(1), null];
    const invalid = [["ab"], ["abc", leaves(0)], ["abc", leaves(1), leaves(1)]];
    expectEverywhere(schema, { options: { schemas }, valid: [valid], invalid });

    const adding = createCompiler();
    for (const [uri, document] of Object.entries(schemas)) adding.addSchema(document, uri);
    const retrieving = createCompiler({ retrieve: async (uri) => schemas[uri] });
    for (const { isValid } of [adding.compile(schema), await retrieving.compileAsync(schema)]) {
      expect([valid, ...invalid].map(isValid)).toEqual([true, false, false, false]);
    }
  });

  it("to what it takes as input", () => {
    const schema = z.object({ a: z.string().transform(Number), b: z.number().default(1) });
    expect([{ a: "1" }, { a: 1 }].map(compile(schema).isValid)).toEqual([true, false]);
  });

  it.each([
    ["a plain object", () => ({})],
    ["a function", () => () => {}],
  ])("if it is %s", (_, base) => {
    const schema = offering(base(), () => ({ type: "string", minLength: 3 }));
    expectEverywhere(schema, names);
    expectEverywhere({ allOf: [schema] }, names);
  });

  it("for checkSchema and inspect", () => {
    const compiler = createCompiler();
    expect(compiler.checkSchema({ items: name }).valid).toBe(true);
    expect(compiler.checkSchema({ items: offering({}, () => ({ minLength: -1 })) }).valid).toBe(false);
    expect(compiler.inspect({ items: z.array(name) }).map(({ pointer }) => pointer)).toEqual([
      "",
      "/items",
      "/items/items",
    ]);
  });
});

describe("a SchemaError says where a schema cannot be converted", () => {
  it.each([
    ["a validator", compile({ type: "string" }), /"keywright" validator .* offers no Standard JSON Schema/],
    ["a schema of Zod Mini", mini.string(), /"zod" validator .* offers no Standard JSON Schema/],
    ["a function", offering(() => {}), /"other" validator .* offers no Standard JSON Schema/],
    ["a type that JSON lacks", z.date(), /converting it failed: Date/],
  ])("%s", (_, schema, message) => {
    const errors = [
      thrownBy(() => compile(schema)),
      thrownBy(() => compile({ properties: { a: schema } })),
      thrownBy(() => compile({ properties: { a: schema } }, { checkSchema: false })),
      thrownBy(() => compile({ $ref: "urn:x:a" }, { schemas: { "urn:x:a": { items: schema } } })),
    ];
    for (const error of errors) {
      expect(error).toBeInstanceOf(SchemaError);
      expect(error.message).toMatch(message);
    }
    const places = errors.map((error) => error.errors[0].instanceLocation);
    expect(places).toEqual(["", "/properties/a", "/properties/a", "/items"]);
  });

  it("under a keyword that is not known", () => {
    expect(() => compile({ $ref: "#/parts/a", parts: { a: name } })).toThrow(/cannot be converted in this place/);
  });

  it("in the place of a map of subschemas", () => {
    for (const checkSchema of [true, false]) {
      expect(() => compile({ properties: z.object({ a: name }) }, { checkSchema })).toThrow(SchemaError);
      expect(() => compile({ properties: compile(true) }, { checkSchema })).toThrow(SchemaError);
    }
  });

  it("without a draft to convert it to", () => {
    const compiler = createCore({ plugins: [draft2019(), draft4()] });
    expect(() => compiler.compile(name)).toThrow(/needs draft2020\(\) or draft7\(\) in plugins/);
  });
});

describe("a plain schema stays plain", () => {
  it("if z.toJSONSchema wrote it, with the changes made to it since", () => {
    const schema = Object.assign(z.toJSONSchema(name), { maxLength: 3 });
    expect(compile(schema).schema).toBe(schema);
    for (const holder of [schema, { ...schema }, { allOf: [schema] }]) {
      expectEverywhere(holder, { valid: ["abc"], invalid: ["ab", "abcd"] });
    }
  });

  it('if it has a property or an unknown keyword named "~standard"', () => {
    const schema = { "~standard": { version: 1, validate: true }, properties: { "~standard": { type: "null" } } };
    expectEverywhere(schema, { valid: [{ "~standard": null }], invalid: [{ "~standard": 1 }] });
  });
});
