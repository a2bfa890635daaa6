// Keywords are blamed and worded by what they are, whatever their names.
import { createCompiler as createBareCompiler } from "@keywright/core";
import { bestMatch, draft2020, explain, humanize, keywords, Types } from "keywright";
import { exactNumbers } from "keywright/exact";
import { describe, expect, test } from "vitest";
import { dialects } from "../../fixtures/groups.js";
import { tapping } from "../extending/support.js";
import { renamed, stateFacts, stateNone, underNewNames, withOldNames } from "./renaming.js";
import { errorsOf, lines, object, shapes, size, tagged, text } from "./support.js";

const toldWith = (classes, schema, data, options?) =>
  lines(explain(errorsOf(schema, data, options, { keywords: classes })));

/** A class that behaves like the given one, but is known only by its facts. */
const imitating = (Class) =>
  class {
    static appliesTo = Class.appliesTo;
    static subschemas = Class.subschemas;
    static descends = Class.descends;
    #inner;
    constructor(value, site) {
      this.#inner = new Class(value, site);
    }
    validate(instance, scope) {
      return this.#inner.validate(instance, scope);
    }
    facts() {
      return this.#inner.facts();
    }
  };

/** A union whose branches are the values of an object. It reports no `passing`. */
const union = (fact, accepts, failure = {}) =>
  class {
    static subschemas = "map";
    #branches;
    constructor(value, site) {
      this.#branches = Object.keys(value).map((name) => site.subschema(name));
    }
    validate(instance, scope) {
      const count = this.#branches.filter((branch) => scope.test(branch, instance)).length;
      return accepts(count) || scope.report({ ...failure, branches: this.#branches });
    }
    facts() {
      return { [fact]: this.#branches };
    }
  };

const stating = (facts, report) =>
  class {
    validate(instance, scope) {
      return scope.report(report(instance));
    }
    facts() {
      return facts;
    }
  };

const mapClasses = (classes, change) =>
  Object.fromEntries(Object.entries(classes).map(([name, Class]) => [name, change(Class)]));
const keyed = [{ required: ["run"] }, { required: ["uses"] }];
const closed = { properties: { name: text, port: size }, additionalProperties: false };
const defined = { $defs: { shape: shapes, name: { title: "Name", ...text } } };

const byFacts = [
  [shapes, { kind: "circle", radius: -1 }],
  [shapes, { kind: "sqaure", side: 1 }],
  [shapes, { kind: "circle", raduis: 1 }],
  [shapes, 7],
  [{ oneOf: keyed }, {}],
  [{ oneOf: keyed }, { run: 1, uses: 1 }],
  [{ oneOf: [{ $ref: "#/$defs/name" }, { enum: ["a", "b"] }], ...defined }, "a"],
  [{ anyOf: [{ type: "null" }, { allOf: [{ $ref: "#/$defs/shape" }] }], ...defined }, { kind: "square" }],
  [{ anyOf: [{ required: ["a", "b"] }, { required: ["c", "d"] }] }, {}],
  [{ anyOf: [{ const: "auto" }, size] }, "atuo"],
  [{ anyOf: [{ enum: ["auto"] }, { enum: ["none"] }] }, "atuo"],
  [{ anyOf: [text, size], errorMessage: "is no size" }, -1],
  [{ anyOf: [text, size], errorMessage: { anyOf: "is no size" } }, true],
  [{ allOf: [size], errorMessage: { allOf: "is no size" } }, -1],
  [{ required: ["a", "b"], errorMessage: { required: { a: "needs a" } } }, {}],
  [
    { oneOf: keyed, maxProperties: 1 },
    { a: 1, b: 1 },
  ],
  [{ not: { anyOf: keyed } }, { run: 1 }],
  [{ not: { type: "string" } }, "a"],
  [{ not: { ...tagged("a"), required: ["kind"] } }, { kind: "a" }],
  [
    { if: tagged("a"), then: { properties: { b: false } } },
    { kind: "a", b: 1 },
  ],
  [{ required: ["kind"], if: tagged("a"), then: { required: ["b"] } }, {}],
  [{ propertyNames: { anyOf: [{ const: "a" }, { const: "b" }] } }, { c: 1 }],
  [
    { ...shapes, unevaluatedProperties: false },
    { kind: "circle", radius: -1 },
  ],
  [closed, { nmae: "a" }],
  [closed, { other: "a" }],
  [{ enum: ["red", "green"] }, "geren"],
];

const byClass = [
  [{ anyOf: [{ minimum: 1 }, { minimum: 100 }] }, 0],
  [{ anyOf: [{ pattern: "^a" }, { pattern: "^b" }] }, "c"],
  [{ anyOf: [{ format: "ipv4" }, { format: "ipv6" }] }, "c"],
  [{ not: { pattern: "^a" }, minLength: 2 }, "a"],
  [{ contains: object({ kind: { const: "a" } }), uniqueItems: true }, [1, 1]],
  [{ contains: text, minContains: 2 }, ["a"]],
  [{ dependencies: { a: ["b"], c: { properties: { d: false } } } }, { a: 1, c: 1, d: 1 }],
  [{ enum: [[1], { a: 1 }] }, 1],
];

describe.each([
  ["the built-in classes", { ...stateFacts, ...stateNone, $ref: keywords.Ref }, [...byFacts, ...byClass]],
  ["their subclasses", mapClasses(stateFacts, (Class) => class extends Class {}), byFacts],
  ["classes that state the same facts", mapClasses({ ...stateFacts, $ref: keywords.Ref }, imitating), byFacts],
])("under other names, %s", (_, classes, cases) => {
  const rest = { keywords: underNewNames(classes) };
  const everything = (errors) => JSON.stringify([lines(errors), lines(explain(errors)), humanize(errors)]);

  test.each(cases)("are told as the standard ones: %j for %j", (schema, data) => {
    const errors = errorsOf(renamed(schema, classes), data, undefined, rest);
    expect(errors).not.toEqual([]);
    expect(withOldNames(everything(errors), classes)).toBe(everything(errorsOf(schema, data)));
  });
});

describe("a union under another name", () => {
  const either = { either: keywords.OneOf };
  const sized = { either: [text, size] };

  test("keeps its name and locations", () => {
    const errors = errorsOf({ either: shapes.oneOf }, { kind: "oval" }, undefined, { keywords: either });
    const place = { keyword: "either", evaluationPath: "/either", schemaLocation: "#/either" };
    expect(errors[0].toJSON()).toMatchObject(place);
    expect(bestMatch(errors).toJSON()).toMatchObject({ ...place, instanceLocation: "/kind" });
  });

  test("weighs what the standard one does, unless it has a weight of its own", () => {
    const errors = errorsOf({ either: keyed, minProperties: 1 }, {}, undefined, { keywords: either });
    const best = (weights) => bestMatch(errors, { weights }).keyword;
    expect([{}, { oneOf: 2 }, { oneOf: 2, either: 0 }].map(best)).toEqual(["minProperties", "either", "minProperties"]);
  });

  test.each([
    [{ ...sized, errorMessage: { oneOf: "no", either: "yes" } }, {}],
    [sized, { oneOf: "no", either: "yes" }],
    [sized, { oneOf: "yes" }],
    [sized, { "#/either": "yes" }],
    [sized, { "#": { either: "yes" } }],
  ])("takes a template: %j %j", (schema, templates) => {
    expect(toldWith(either, schema, true, { templates })).toEqual(["yes"]);
  });

  test("leaves the standard name's message to a standard union beside it", () => {
    const schema = { either: keyed, oneOf: [{ required: ["a"] }, { required: ["b"] }], errorMessage: { oneOf: "x" } };
    expect(toldWith(either, schema, {})).toEqual(['must have the property "run" or "uses"', "x"]);
  });

  test("is blamed without the plugin too", () => {
    const { validate } = createBareCompiler({ plugins: [draft2020()], keywords: either }).compile({
      either: shapes.oneOf,
    });
    expect(bestMatch(validate({ kind: "circle", radius: -1 }).errors).instanceLocation).toBe("/radius");
  });
});

describe("a union of one's own", () => {
  const [run, uses] = keyed;
  const exactlyOne = (failure?) => ({ cases: union("one", (count) => count === 1, failure) });

  test.each([[undefined], [{ passing: 2, allowed: ["run"], properties: 1, types: "x" }]])(
    "needs no list and no standard params: %j",
    (params) => {
      for (const data of [{}, { run: 1, uses: 1 }]) {
        expect(toldWith(exactlyOne({ params }), { cases: { run, uses } }, data)).toEqual(
          toldWith({}, { oneOf: keyed }, data),
        );
      }
      const negated = { not: { cases: { run, uses } } };
      expect(toldWith(exactlyOne({ params }), negated, { run: 1 })).toEqual(toldWith({}, { not: run }, { run: 1 }));
    },
  );

  test("keeps its own message, also against a template for the standard name", () => {
    const told = toldWith(exactlyOne({ message: "own" }), { cases: { run, uses } }, {}, { templates: { oneOf: "x" } });
    expect(told).toEqual(["own"]);
  });

  test("is not worded as one if it fails although a branch matches", () => {
    const classes = { two: union("some", (count) => count >= 2) };
    expect(toldWith(classes, { two: { run, uses } }, { run: 1 })[0]).toMatch(/^must satisfy the rule "two"/);
  });

  test("has the value masked in its own params only", () => {
    const classes = exactlyOne({ params: { passing: [0, 1], seen: [1] } });
    const [issue] = errorsOf({ cases: { a: {}, b: {} } }, 1, { mask: "*" }, { keywords: classes });
    expect(issue.params).toEqual({ passing: [0, 1], seen: ["*"] });
    const listing = { cases: { a: { const: "password" }, b: { const: "token" } } };
    expect(toldWith(exactlyOne(), listing, "pass", { mask: "*" })[0]).toMatch(/^must be one of "password", "token"/);
  });
});

describe("other facts", () => {
  test("`properties` declares names", () => {
    const schema = { fields: { name: text }, unevaluatedProperties: false };
    expect(toldWith({ fields: imitating(keywords.Properties) }, schema, { nmae: 1 })[0]).toMatch(/did you mean "name"/);
    // `additionalProperties` knows only `properties`, so it would refuse that name too.
    const strict = { fields: { name: text }, additionalProperties: false };
    expect(toldWith({ fields: keywords.Properties }, strict, { nmae: 1 })[0]).not.toMatch(/"name"/);
  });

  test.each([
    [{ required: ["a"] }, { property: "a" }, { a: 1 }],
    [{ types: Types.string }, { types: ["png"] }, "a.gif"],
    [{ values: ["a", "b"] }, { allowed: ["admin"] }, "c"],
    [{ values: ["a", "b"] }, {}, "c"],
  ])("%j with the params %j does not explain the failure of %j", (facts, params, data) => {
    const classes = { own: stating(facts, () => ({ params })) };
    expect(toldWith(classes, { own: true }, data)).toEqual(['must satisfy the rule "own"']);
  });

  test("incomplete facts do not describe a negated schema", () => {
    const word = class {
      validate = (value) => /^\w+$/.test(value);
      facts() {
        return { types: Types.string };
      }
    };
    expect(toldWith({ word }, { not: { word: true } }, "a")).toEqual(['must not match {"word": true}']);
  });
});

describe("classes", () => {
  const wrapping = (Class) =>
    class extends Class {
      validate(instance, scope) {
        return super.validate(instance, scope);
      }
    };

  test("a wrapper is standard under the standard name, and a custom rule under another", () => {
    const data = { kind: "circle", radius: -1 };
    expect(toldWith({ oneOf: wrapping(keywords.OneOf) }, shapes, data)).toEqual(["/radius must be at least 0"]);
    expect(toldWith({ low: wrapping(keywords.Minimum) }, { low: 1 }, 0)[0]).toMatch(/^must satisfy the rule "low"/);
  });

  test("a subclass has the standard sentence, but its value is not read as the standard one's", () => {
    class Prefix extends keywords.Pattern {
      constructor(value, site) {
        super(`^${value}`, site);
      }
    }
    expect(toldWith({ prefix: Prefix }, { prefix: "a" }, "b")).toEqual(toldWith({}, { pattern: "^a" }, "b"));
    expect(toldWith({ prefix: Prefix }, { not: { prefix: "a" } }, "a")).toEqual(['must not match {"prefix": "a"}']);
  });

  test("count only if the dialects in use agree on them", () => {
    const bound = tapping("keywords", (registry, { draft }) =>
      registry.add("bound", draft === dialects.draft7 ? keywords.Minimum : keywords.Maximum),
    );
    const [issue] = errorsOf({ $schema: dialects.draft7, bound: 1 }, 0, undefined, { plugins: [bound] });
    expect(issue.message).toMatch(/^must satisfy the rule "bound"/);
  });

  test("are known under a plugin that wraps them all", () => {
    const rest = { keywords: { atLeast: keywords.Minimum }, plugins: [exactNumbers()] };
    expect(lines(errorsOf({ atLeast: 1 }, 0n, undefined, rest))).toEqual(["must be at least 1"]);
  });
});

describe("a standard name that holds something else", () => {
  test("goes by what that is", () => {
    expect(toldWith({ maximum: keywords.Minimum }, { maximum: 1 }, 0)).toEqual(["must be at least 1"]);
    const conjunction = { anyOf: keywords.AllOf };
    expect(toldWith(conjunction, { anyOf: keyed, errorMessage: { required: "x" } }, {})).toEqual(["x"]);
    expect(toldWith(conjunction, { not: { anyOf: keyed } }, { run: 1, uses: 1 })[0]).toMatch(/^must not match/);
  });

  const names = ["type", "enum", "const", "oneOf", "pattern", "format", "required", "additionalProperties", "items"];
  test.each(names)("%s may report params of other types", (name) => {
    const params = { types: "a", allowed: 1, passing: "ab", pattern: 1, format: 1, property: 1, index: "a" };
    const rest = { keywords: { [name]: stating({}, () => ({ params })) }, checkSchema: false };
    const errors = errorsOf({ anyOf: [{ [name]: true }, { [name]: true, title: "b" }] }, {}, undefined, rest);
    expect(lines(explain(errors))).toEqual([`must satisfy the rule "${name}"`]);
  });
});
