import { explain, LimitError, SchemaError, UnresolvedReferenceError } from "keywright";
import { expect, it } from "vitest";
import { z } from "zod";
import { dialects, inBothEngines, issues, keyword, thrownBy } from "./support.js";

/** Applies its subschema to the instance itself. */
class Also {
  static subschemas = "value";
  constructor(_value, site) {
    this.subschema = site.subschema();
  }
  validate(instance, scope) {
    return scope.apply(this.subschema, instance);
  }
}

/** Applies its subschema to each property whose name starts with "x-". */
class Extensions {
  static appliesTo = "object";
  static subschemas = "value";
  static descends = true;
  constructor(_value, site) {
    this.subschema = site.subschema();
  }
  validate(instance, scope) {
    const names = Object.keys(instance).filter((name) => name.startsWith("x-"));
    return names.map((name) => scope.applyAt(this.subschema, instance[name], name)).every(Boolean);
  }
}

class Last {
  static appliesTo = "array";
  static subschemas = "value";
  static descends = true;
  constructor(_value, site) {
    this.subschema = site.subschema();
  }
  validate(items, scope) {
    return items.length === 0 || scope.applyAt(this.subschema, items.at(-1), items.length - 1);
  }
}

class TwoOf {
  static subschemas = "list";
  constructor(list, site) {
    this.branches = list.map((_, index) => site.subschema(index));
  }
  validate(instance, scope) {
    const passing = this.branches.filter((branch) => scope.test(branch, instance));
    return passing.length >= 2 || scope.report({ branches: this.branches, message: "must match two" });
  }
}

class ByKind {
  static appliesTo = "object";
  static subschemas = "map";
  constructor(map, site) {
    this.cases = new Map(Object.keys(map).map((kind) => [kind, site.subschema(kind)]));
  }
  validate(instance, scope) {
    const subschema = this.cases.get(instance.kind);
    return subschema ? scope.apply(subschema, instance) : scope.report({ at: "kind" });
  }
}

/** `[{ when, use }, …]`: the first rule whose `when` holds. */
class Rules {
  static subschemas = (rules) => rules.flatMap((_, index) => ["when", "use"].map((part) => [index, part]));
  constructor(rules, site) {
    this.rules = rules.map((_, index) => [site.subschema(index, "when"), site.subschema(index, "use")]);
  }
  validate(instance, scope) {
    const rule = this.rules.find(([when]) => scope.test(when, instance));
    return !rule || scope.apply(rule[1], instance);
  }
}

class Link {
  constructor(uri, site) {
    this.target = site.reference(uri);
  }
  validate(instance, scope) {
    return scope.apply(this.target, instance);
  }
}

/** Applies its subschema to the value that a string holds as JSON. */
class Parsed {
  static appliesTo = "string";
  static subschemas = "value";
  static descends = true;
  constructor(_value, site) {
    this.subschema = site.subschema();
  }
  validate(text, scope) {
    const instance = JSON.parse(text);
    return scope.testAt(this.subschema, instance) || scope.report({ instance, branches: [this.subschema] });
  }
}

const keywords = {
  also: Also,
  extensions: Extensions,
  last: Last,
  twoOf: TwoOf,
  byKind: ByKind,
  rules: Rules,
  link: Link,
  parsed: Parsed,
};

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

inBothEngines("reporting", (compile) => {
  const reporting = (failure, schema = { custom: true }) =>
    compile(schema, { keywords: { custom: keyword((_, scope) => scope.report(failure)) } });

  it("at a child, a descendant or a missing property", () => {
    const data = { a: [7] };
    const issueAt = (at) => reporting({ at }).validate(data).errors[0];
    expect(issueAt("a")).toMatchObject({ instanceLocation: "/a", instance: [7] });
    expect(issueAt(["a", 0])).toMatchObject({ instanceLocation: "/a/0", jsonPath: "$.a[0]", instance: 7 });
    expect(issueAt("b/c")).toMatchObject({ instanceLocation: "/b~1c", instance: undefined });
  });

  it("under a sibling keyword, with a cause", () => {
    const cause = new Error("why");
    const [issue] = reporting({ keyword: "limit", cause }, { custom: true, limit: 3 }).validate(1).errors;
    expect(issue).toMatchObject({ keyword: "limit", keywordValue: 3, evaluationPath: "/limit", cause });
  });

  it("stops at maxErrors, whether or not the keyword does", () => {
    const options = { keywords, limits: { maxErrors: 2 } };
    const result = compile({ extensions: { type: "string" } }, options).validate({ "x-a": 1, "x-b": 1, "x-c": 1 });
    expect(result).toMatchObject({ truncated: true, errors: { length: 2 } });
  });
});

inBothEngines("annotations and evaluated keys", (compile) => {
  const unit = keyword(function (_, scope) {
    scope.annotate(this.value.toUpperCase());
    return true;
  });
  const known = keyword(
    function (_, scope) {
      for (const key of this.value) scope.markEvaluated(key);
      return true;
    },
    { appliesTo: ["object", "array"] },
  );
  const allRead = keyword(
    (instance, scope) =>
      Object.keys(instance).every((name) => scope.evaluated().has(name) || scope.report({ at: name })),
    { appliesTo: "object", readsEvaluated: true },
  );
  const options = { keywords: { ...keywords, unit, known, allRead } };
  const annotations = (schema, data) =>
    compile(schema, options)
      .evaluate(data)
      .annotations()
      .map(({ evaluationPath, instanceLocation, value }) => [evaluationPath, instanceLocation, value]);

  it("collects what a keyword annotates, and the keys that it marks", () => {
    expect(annotations({ extensions: { unit: "kg" } }, { "x-a": 1, b: 2 }).sort()).toEqual([
      ["/extensions", "", ["x-a"]],
      ["/extensions/unit", "/x-a", "KG"],
    ]);
  });

  it("drops the annotations of a subschema that failed", () => {
    const schema = { twoOf: [{ unit: "a" }, { unit: "b", type: "string" }, true] };
    expect(annotations(schema, 1)).toEqual([["/twoOf/0/unit", "", "A"]]);
  });

  it.each([
    ["markEvaluated", { known: ["x-a"] }],
    ["applyAt", { extensions: true }],
    ["apply", { also: { properties: { "x-a": true } } }],
    ["test", { twoOf: [true, { known: ["x-a"] }, { known: ["b"], required: ["c"] }] }],
    ["a built-in applicator", { anyOf: [true, { $ref: "#/$defs/a" }], $defs: { a: { known: ["x-a"] } } }],
  ])("unevaluatedProperties sees keys through %s", (_, schema) => {
    const validator = compile({ unevaluatedProperties: false, ...schema }, options);
    expect(issues(validator, { "x-a": 1 })).toEqual([]);
    expect(issues(validator, { "x-a": 1, b: 2 })).toEqual(["unevaluatedProperties /b"]);
  });

  it("unevaluatedItems sees indexes", () => {
    const validator = compile({ unevaluatedItems: false, known: [0], last: true }, options);
    expect(issues(validator, [1, 2])).toEqual([]);
    expect(issues(validator, [1, 2, 3])).toEqual(["unevaluatedItems /1"]);
  });

  it("keeps a child's keys apart from its parent's", () => {
    const validator = compile({ unevaluatedProperties: false, extensions: { known: ["b"] } }, options);
    expect(issues(validator, { "x-a": { b: 1 }, b: 2 })).toEqual(["unevaluatedProperties /b"]);
  });

  it("lets a keyword read the keys of its siblings, but not of its cousins", () => {
    const validator = compile({ allRead: true, properties: { a: true }, allOf: [{ known: ["b"] }] }, options);
    expect(issues(validator, { a: 1, b: 2 })).toEqual([]);
    expect(issues(validator, { a: 1, c: 2 })).toEqual(["allRead /c"]);
    const cousins = compile({ allOf: [{ known: ["a"] }, { allRead: true }], unevaluatedProperties: true }, options);
    expect(issues(cousins, { a: 1 })).toEqual(["allRead /a"]);
  });

  it("runs unevaluatedProperties after a keyword that reads and marks", () => {
    const rest = keyword((_, scope) => scope.evaluated().has("a") && !scope.markEvaluated("b"), {
      readsEvaluated: true,
    });
    const schema = { properties: { a: true }, rest: true, unevaluatedProperties: false };
    expect(issues(compile(schema, { keywords: { rest } }), { a: 1, b: 2 })).toEqual([]);
  });

  it("says that evaluated() needs readsEvaluated", () => {
    const careless = keyword((_, scope) => scope.evaluated().has("a"));
    const validator = compile({ properties: { a: true }, careless: true }, { keywords: { careless } });
    expect(() => validator.isValid({ a: 1 })).toThrow(/readsEvaluated/);
  });
});
