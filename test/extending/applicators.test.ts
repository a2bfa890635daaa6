import { explain, LimitError, SchemaError, UnresolvedReferenceError } from "keywright";
import { expect, it } from "vitest";
import { z } from "zod";
import { Also, keywords, Last, Rules } from "./applicators.js";
import { dialects, inBothEngines, issues, keyword, thrownBy } from "./support.js";

inBothEngines("a keyword with subschemas", (compileWith) => {
  const compile = (schema, options) => compileWith(schema, { keywords, ...options });

  it("applies one in place", () => {
    const validator = compile({ also: { minimum: 1, multipleOf: 2 } });
    expect(issues(validator, 2)).toEqual([]);
    expect(validator.validate(-1).errors.map((issue) => issue.evaluationPath)).toEqual([
      "/also/minimum",
      "/also/multipleOf",
    ]);
  });

  it("applies one of its own making, whose references lead into the schema around it", () => {
    class ListOf {
      constructor(name, site) {
        this.expanded = site.expand({ type: "array", items: { $ref: `#/$defs/${name}` } });
      }

      validate(instance, scope) {
        return scope.apply(this.expanded, instance);
      }
    }
    const options = { keywords: { listOf: ListOf } };
    const validator = compile({ listOf: "id", $defs: { id: { type: "integer" } } }, options);
    expect([issues(validator, [1]), issues(validator, ["a"])]).toEqual([[], ["type /0"]]);
    expect(explain(validator.validate(1).errors)).toMatchObject([{ schemaLocation: "#/listOf/type" }]);
    expect(() => compile({ listOf: "none" }, options)).toThrow(UnresolvedReferenceError);
  });

  it("applies one to properties and items", () => {
    const validator = compile({ extensions: { type: "array", last: { const: 0 } } });
    expect(issues(validator, { a: 1, "x-a": [1, 0] })).toEqual([]);
    expect(issues(validator, { "x-a": 1, "x-b": [0, 1] })).toEqual(["type /x-a", "const /x-b/1"]);
    expect(validator.validate({ "x-b": [1] }).errors[0].evaluationPath).toBe("/extensions/last/const");
  });

  it("takes boolean schemas", () => {
    expect(issues(compile({ also: true }), 1)).toEqual([]);
    expect(issues(compile({ also: false }), 1)).toEqual(["false"]);
    expect(issues(compile({ extensions: false }), { "x-a": 1 })).toEqual(["extensions /x-a"]);
  });

  it("reports branches", () => {
    const validator = compile({ twoOf: [{ type: "integer" }, { minimum: 5 }, { multipleOf: 2 }] });
    expect(issues(validator, 7)).toEqual([]);
    const { errors } = validator.validate(3);
    expect(errors[0].branches.map((branch) => branch.map((issue) => issue.keyword))).toEqual([
      [],
      ["minimum"],
      ["multipleOf"],
    ]);
    expect(errors[0].branches[1][0].parent).toBe(errors[0]);
    expect(explain(errors).map((issue) => issue.message)).toEqual(["must match two"]);
  });

  it("applies one to a derived value", () => {
    const validator = compile({ properties: { body: { parsed: { properties: { id: { type: "integer" } } } } } });
    expect(issues(validator, { body: '{"id":1}' })).toEqual([]);
    const [issue] = validator.validate({ body: '{"id":"a"}' }).errors;
    expect(issue.branches[0]).toMatchObject([{ keyword: "type", instance: "a", instanceLocation: "/body/id" }]);
  });

  it("takes a derived value in apply", () => {
    class Length extends Also {
      static appliesTo = "string";
      validate(text, scope) {
        return super.validate(text.length, scope);
      }
    }
    const schema = { type: "string", length: { type: "integer", multipleOf: 2 } };
    const validator = compile(schema, { keywords: { length: Length } });
    expect(issues(validator, "ab")).toEqual([]);
    expect(issues(validator, "abc")).toEqual(["multipleOf"]);
  });

  const layouts = {
    value: (inner) => ({ also: inner }),
    list: (inner) => ({ twoOf: [true, inner] }),
    map: (inner) => ({ byKind: { a: inner } }),
    function: (inner) => ({ rules: [{ when: true, use: inner }] }),
  };

  it.each(Object.keys(layouts))("finds $id and anchors inside a layout of kind %s", (layout) => {
    const inner = { $id: "inner", $defs: { text: { $anchor: "text", type: "string" } }, $ref: "#text" };
    for (const $ref of ["inner", "inner#text", "inner#/$defs/text"]) {
      const validator = compile({ $id: "https://example.com/s", $defs: { holder: layouts[layout](inner) }, $ref });
      expect(issues(validator, "a")).toEqual([]);
      expect(validator.validate(1).errors[0].schemaLocation).toBe("https://example.com/inner#/$defs/text/type");
    }
  });

  it.each(Object.keys(layouts))("resolves $ref against an $id inside a layout of kind %s", (layout) => {
    const schemas = { "https://example.com/nested/named": { required: ["name"] } };
    const inner = { $id: "nested/inner", $ref: "named" };
    const validator = compile({ $id: "https://example.com/s", ...layouts[layout](inner) }, { schemas });
    expect([{ kind: "a", name: 1 }, { kind: "a" }].map(validator.isValid)).toEqual([true, false]);
  });

  it("keeps the dynamic scope", () => {
    const list = { $id: "list", last: { $dynamicRef: "#item" }, $defs: { item: { $dynamicAnchor: "item" } } };
    const $defs = { list, item: { $dynamicAnchor: "item", type: "string" } };
    const validator = compile({ $id: "https://example.com/s", link: "list", $defs });
    expect(issues(validator, ["a"])).toEqual([]);
    expect(issues(validator, [1])).toEqual(["type /0"]);
  });

  it("follows references of its own", () => {
    const validator = compile({ link: "#/$defs/n", $defs: { n: { type: "number" } } });
    expect(validator.validate("a").errors[0].evaluationPath).toBe("/link/type");
    expect(() => compile({ link: "#/nowhere" })).toThrow(UnresolvedReferenceError);
  });

  it.each([true, false])("recurses through children, with descends %s", (descends) => {
    const last = Object.assign(class extends Last {}, { descends });
    const validator = compile({ type: "array", last: { $ref: "#" } }, { keywords: { last } });
    expect(issues(validator, [[[]]])).toEqual([]);
    expect(issues(validator, [[[1]]])).toEqual(["type /0/0/0"]);
    const circular = [];
    circular.push(circular);
    expect(() => validator.isValid(circular)).toThrow(LimitError);
  });

  it("names a loop that consumes no input", () => {
    expect(() => compile({ also: { $ref: "#" } }).isValid(1)).toThrow(/loop/);
  });

  it.each([
    [{ also: 5 }, "/also"],
    [{ also: { minimum: "1" } }, "/also/minimum"],
    [{ also: { minLength: -1 } }, "/also/minLength"],
    [{ rules: [{ when: true }] }, "/rules/0/use"],
  ])("reports the bad subschema in %j", (schema, location) => {
    const error = thrownBy(() => compile(schema));
    expect(error).toBeInstanceOf(SchemaError);
    expect(error.errors[0].instanceLocation).toBe(location);
  });

  it("reports a value that its layout function cannot read", () => {
    const rules = Object.assign(class extends Rules {}, { value: z.array(z.unknown()) });
    const error = thrownBy(() => compile({ rules: 5 }, { keywords: { rules } }));
    expect(error).toBeInstanceOf(SchemaError);
    expect(error.errors[0].instanceLocation).toBe("/rules");
  });

  it("may hold a resource of another dialect", () => {
    const pair = { $schema: dialects.draft7, $id: "urn:x:pair", items: [{ type: "string" }] };
    expect(issues(compile({ also: pair }), [1])).toEqual(["type /0"]);
    expect(issues(compile({ also: { allOf: [pair] } }), [1])).toEqual(["type /0"]);
  });

  it("must ask for them in its constructor", () => {
    const late = keyword(function (instance, scope) {
      return scope.apply(this.site.subschema(), instance);
    });
    const validator = compile({ late: { type: "string" } }, { keywords: { late } });
    expect(() => validator.isValid(1)).toThrow(/constructor/);
  });

  it("is told when it hands scope a plain schema", () => {
    const raw = keyword(function (instance, scope) {
      return scope.apply(this.value, instance);
    });
    expect(() => compile({ raw: { type: "string" } }, { keywords: { raw } }).isValid(1)).toThrow(/site\.subschema/);
  });
});
