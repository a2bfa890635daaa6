import { createCompiler as createBareCompiler } from "@keywright/core";
import { draft7 } from "@keywright/draft7";
import { createCompiler, SchemaError, UnresolvedReferenceError } from "keywright";
import { describe, expect, it } from "vitest";
import { dialects, standardDrafts } from "../../fixtures/groups.js";
import { engines } from "../support/conformance.js";
import { brief, thrownBy } from "../support/rule.js";

describe.each(engines)("%s", (engine) => {
  function refusal(schema, options) {
    const error = thrownBy(() => createCompiler({ engine, ...options }).compile(schema));
    expect(error).toBeInstanceOf(SchemaError);
    expect(error.errors).toBeInstanceOf(Array);
    return error;
  }

  describe("a schema that breaks its meta-schema", () => {
    it.each(standardDrafts)("is refused with the place and the issues, in %s", (draft) => {
      const error = refusal({ $schema: dialects[draft], properties: { age: { minimum: "18" } }, required: "age" });
      expect(error.name).toBe("SchemaError");
      expect(error.errors.map(brief).sort()).toEqual(["type /properties/age/minimum", "type /required"]);
      expect(error.message).toContain("/properties/age/minimum");
      expect(error.message).toContain("number");
    });

    it.each([
      [{ type: "text" }, "/type"],
      [{ items: [{}] }, "/items"],
      [{ anyOf: [] }, "/anyOf"],
      [{ allOf: [{}, { multipleOf: 0 }] }, "/allOf/1/multipleOf"],
      [{ $defs: { unused: { maxLength: -1 } } }, "/$defs/unused/maxLength"],
      [{ not: null }, "/not"],
      [{ $ref: 5 }, "/$ref"],
      [{ $id: 5 }, "/$id"],
      [{ $schema: dialects.draft4, not: true }, "/not"],
    ])("%j is refused at %s", (schema, place) => {
      expect(refusal(schema).message).toContain(place);
    });

    it.each([[null], [undefined], [5], ["{}"], [[]]])("%j is no schema", (schema) => {
      expect(refusal(schema).name).toBe("SchemaError");
    });

    it("is named when it is another document", () => {
      const uri = "https://example.com/broken";
      const error = refusal({ $ref: uri }, { retrieve: () => ({ minItems: "1" }) });
      expect(error.message).toContain(uri);
      expect(error.message).toContain("/minItems");
    });

    it("compiles under checkSchema: false", () => {
      const validator = createCompiler({ engine, checkSchema: false }).compile({ title: 5, type: "string" });
      expect([validator.isValid("a"), validator.isValid(1)]).toEqual([true, false]);
    });

    it("gives checkSchema a result", () => {
      const compiler = createCompiler({ engine });
      expect(compiler.checkSchema({ minItems: 1 })).toMatchObject({ valid: true, errors: [] });
      expect(compiler.checkSchema({ $schema: dialects.draft7, items: [{}] }).valid).toBe(true);
      const result = compiler.checkSchema({ minItems: -1 });
      expect([result.valid, result.errors.map(brief)]).toEqual([false, ["minimum /minItems"]]);
    });
  });

  it.each([
    [{ properties: { code: { pattern: "(ab" } } }, "/properties/code/pattern"],
    [{ items: { patternProperties: { "(ab": true } } }, "/items/patternProperties"],
  ])("a bad pattern in %j is refused at its place", (schema, place) => {
    const { message } = refusal(schema);
    expect(message).toContain(place);
    expect(message).toContain("(ab");
  });

  describe("a dangling reference", () => {
    it.each([
      ["$ref", "#/$defs/missing"],
      ["$ref", "#/$defs/constructor"],
      ["$ref", "#/allOf/1"],
      ["$ref", "#nowhere"],
      ["$ref", "https://example.com/unknown"],
      ["$ref", "sibling.json"],
      ["$dynamicRef", "#nowhere"],
    ])("%s to %s is refused by compile, with its place", (keyword, target) => {
      const error = refusal({ allOf: [{ properties: { rare: { [keyword]: target } } }], $defs: {} });
      expect(error).toBeInstanceOf(UnresolvedReferenceError);
      expect(error.name).toBe("UnresolvedReferenceError");
      expect(error.message).toContain(target);
      expect(error.message).toContain("/allOf/0/properties/rare");
    });

    it("is found behind another document", () => {
      const schemas = [{ $id: "https://example.com/a", items: { $ref: "b" } }];
      const { message } = refusal({ $ref: "https://example.com/a" }, { schemas });
      expect(message).toContain("https://example.com/b");
      expect(message).toContain("https://example.com/a#/items");
    });

    it("includes one to a value that is no schema", () => {
      expect(refusal({ title: "t", not: { $ref: "#/title" } }).message).toContain("/title");
    });
  });

  it("an unknown $schema is named", () => {
    expect(refusal({ $schema: "https://example.com/dialect" }).message).toContain("https://example.com/dialect");
  });

  it('an unknown format is named under unknownFormats: "error"', () => {
    const { message } = refusal({ items: { format: "shoe-size" } }, { unknownFormats: "error", assertFormats: true });
    expect(message).toContain("shoe-size");
    expect(message).toContain("/items/format");
  });

  describe("a compiler with draft 7 alone", () => {
    const compiler = () => createBareCompiler({ engine, plugins: [draft7()] });

    it("reads a schema without $schema as draft 7", () => {
      const { errors } = compiler()
        .compile({ items: [{ type: "string" }] })
        .validate([1]);
      expect(errors.map(brief)).toEqual(["type /0"]);
      expect(errors[0].message).toMatch(/^fails type/);
    });

    it.each([
      ["draft3", "@keywright/draft3"],
      ["draft4", "@keywright/draft4"],
      ["draft6", "@keywright/draft6"],
      ["draft2019-09", "@keywright/draft2019"],
      ["draft2020-12", "@keywright/draft2020"],
    ])("refuses %s and names %s", (draft, name) => {
      const error = thrownBy(() => compiler().compile({ $schema: dialects[draft] }));
      expect(error).toBeInstanceOf(SchemaError);
      expect(error.message).toContain(name);
    });
  });

  it("draft 3 is not among the defaults", () => {
    expect(refusal({ $schema: dialects.draft3 }).message).toContain("@keywright/draft3");
  });

  it("a compiler without a draft says so", () => {
    expect(() => createBareCompiler({ engine }).compile({})).toThrow(/draft|dialect/);
  });
});
