import { compile, createCompiler, SchemaError } from "keywright";
import { describe, expect, it } from "vitest";
import { dialects } from "../../fixtures/groups.js";

const { draft4, draft7 } = dialects;
const flagged = { $schema: draft7, minimum: 0, exclusiveMinimum: true };

describe("the option dialect", () => {
  it("takes the place of the root's $schema in every method, and for that call only", async () => {
    const compiler = createCompiler();
    const options = { dialect: draft4 };
    const validators = [compiler.compile(flagged, options), await compiler.compileAsync(flagged, options)];
    for (const { isValid, schema } of [...validators, compile(flagged, options)]) {
      expect([isValid(0), isValid(1), schema.$schema]).toEqual([false, true, draft7]);
    }
    expect(compiler.checkSchema(flagged, options).valid).toBe(true);
    expect(compiler.inspect(flagged, options)[0].dialect.uri).toBe(draft4);
    expect(() => compiler.compile(flagged)).toThrow(SchemaError);
  });

  it("never looks for the meta-schema that it replaces", () => {
    const retrieve = () => expect.fail("nothing is to be retrieved");
    expect(compile({ ...flagged, $schema: "urn:unknown" }, { dialect: draft4, retrieve }).isValid(0)).toBe(false);
  });

  it("decides how the root's identifier is spelled, and leaves other resources their dialect", () => {
    const embedded = { $schema: draft7, id: "embedded", const: 1 };
    const schemas = { "https://example.com/other": { $schema: draft7, exclusiveMinimum: 0 } };
    const schema = { $schema: draft7, id: "https://example.com/root", items: [{ $ref: "other" }, embedded] };
    const { isValid } = compile(schema, { dialect: draft4, schemas });
    expect([isValid([1, 1]), isValid([0, 1]), isValid([1, 2])]).toEqual([true, false, false]);
  });

  it("must name a dialect", () => {
    expect(() => compile({}, { dialect: 7 })).toThrow(/dialect must be a URI/);
    expect(() => compile({}, { dialect: "draft7" })).toThrow(/cannot resolve the meta-schema "draft7"/);
  });
});
