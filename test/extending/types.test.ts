import { createCompiler, draft3, SchemaError } from "keywright";
import { expect, it } from "vitest";
import { dialects, inBothEngines, issues, keyword, tapping } from "./support.js";

const types = { date: (value) => value instanceof Date };
const epoch = new Date(0);

inBothEngines("the types option", (compile, engine) => {
  it.each(Object.entries(dialects))("adds a name in %s", (_, $schema) => {
    const schema = { $schema, properties: { at: { type: "date" }, until: { type: ["date", "null"] } } };
    const validator = compile(schema, { types, plugins: [draft3()] });
    expect(issues(validator, { at: epoch, until: null })).toEqual([]);
    expect(issues(validator, { at: {}, until: "1970" })).toEqual(["type /at", "type /until"]);
  });

  it("words the issue with the name", () => {
    expect(compile({ type: "date" }, { types }).validate(1).errors[0].message).toMatch(/date/);
  });

  it("makes the meta-schema accept that name and no other", () => {
    const compiler = createCompiler({ types, engine });
    expect(compiler.checkSchema({ type: "date" }).valid).toBe(true);
    expect(compiler.checkSchema({ type: "time" }).valid).toBe(false);
    expect(() => compile({ type: "date" })).toThrow(SchemaError);
  });

  it("holds under a custom meta-schema", () => {
    const meta = { $schema: dialects.draft7, $id: "https://example.com/meta", allOf: [{ $ref: dialects.draft7 }] };
    expect(issues(compile({ $schema: meta.$id, type: "date" }, { types, schemas: [meta] }), 1)).toEqual(["type"]);
  });

  it("admits values that JSON does not have", () => {
    const options = { types: { bigint: (value) => typeof value === "bigint", nan: Number.isNaN } };
    const validator = compile({ items: { anyOf: [{ type: "bigint" }, { type: "nan" }] } }, options);
    expect(issues(validator, [1n, Number.NaN, 1])).toEqual(["anyOf /2"]);
  });

  it("widens a name", () => {
    const integer = (value) => Number.isInteger(value) || typeof value === "bigint";
    expect(issues(compile({ items: { type: "integer" } }, { types: { integer } }), [1, 1n, 1.5])).toEqual(["type /2"]);
  });

  it("does not hand a widened type to a built-in keyword that cannot take it", () => {
    const string = (value) => typeof value === "string" || value instanceof Date;
    const validator = compile({ type: "string", minLength: 1, maxLength: 3, pattern: "^a" }, { types: { string } });
    expect(issues(validator, epoch)).toEqual([]);
    expect(issues(validator, "b")).toEqual(["pattern"]);
  });

  it("narrows a name, for type and for the keywords of that type", () => {
    const object = (value) => Object.prototype.toString.call(value) === "[object Object]";
    expect(issues(compile({ type: "object" }, { types: { object } }), epoch)).toEqual(["type"]);
    const validator = compile({ required: ["a"] }, { types: { object } });
    expect(issues(validator, epoch)).toEqual([]);
    expect(issues(validator, {})).toEqual(["required"]);
  });

  it("does not narrow what a schema may hold", () => {
    const options = { types: { string: (value) => value === "only" } };
    expect(issues(compile({ title: "a", type: "string" }, options), "a")).toEqual(["type"]);
  });

  it("serves appliesTo", () => {
    const after = keyword(
      function (date) {
        return date.getTime() > Date.parse(this.value);
      },
      { appliesTo: "date" },
    );
    const validator = compile({ items: { after: "2000-01-01" } }, { types, keywords: { after } });
    expect(issues(validator, [new Date("2001-01-01"), epoch, {}, "1970"])).toEqual(["after /1"]);
  });

  it("is also a hook", () => {
    const plugins = [tapping("types", (registry) => registry.add("date", types.date))];
    expect(issues(compile({ items: { type: "date" } }, { plugins }), [epoch, 0])).toEqual(["type /1"]);
  });

  it("takes only synchronous functions", () => {
    expect(() => compile({}, { types: { date: Date.prototype } })).toThrow(/"date" must be a function/);
    expect(() => compile({ type: "slow" }, { types: { slow: async () => true } }).isValid(1)).toThrow(/promise/);
  });
});
