import { Types } from "keywright";
import { expect, it } from "vitest";
import { inBothEngines, issues } from "./support.js";

const has = (instance, name) => Object.hasOwn(instance, name) && instance[name] !== undefined;

/** Applies its subschema to the properties that start with `x-`, except `x-id` and those that end in `!`. */
class Extensions {
  static appliesTo = "object";
  static subschemas = "value";
  static descends = true;
  constructor(_value, site) {
    this.rule = {
      subschema: site.subschema(),
      matching: site.pattern("^x-"),
      except: new Set(["x-id"]),
      exceptMatching: [site.pattern("!$")],
    };
  }
  validate(instance, scope) {
    return Object.keys(instance)
      .filter((name) => name.startsWith("x-") && name !== "x-id" && !name.endsWith("!"))
      .map((name) => scope.applyAt(this.rule.subschema, instance[name], name))
      .every(Boolean);
  }
  facts() {
    return { propertyRules: [this.rule], complete: true };
  }
}

class ListOf {
  static subschemas = "value";
  static descends = true;
  constructor(_value, site) {
    this.subschema = site.subschema();
  }
  validate(instance, scope) {
    if (!Array.isArray(instance)) return scope.fail();
    return instance.map((item, index) => scope.applyAt(this.subschema, item, index)).every(Boolean);
  }
  facts() {
    return { types: Types.array, items: this.subschema, complete: true };
  }
}

class Either {
  static subschemas = "list";
  constructor(list, site) {
    this.branches = list.map((_, index) => site.subschema(index));
  }
  validate(instance, scope) {
    return this.branches.filter((branch) => scope.test(branch, instance)).length === 1 || scope.fail();
  }
  facts() {
    return { one: this.branches, complete: true };
  }
}

class Identified {
  static appliesTo = "object";
  static subschemas = "value";
  constructor(_value, site) {
    this.subschema = site.subschema();
  }
  validate(instance, scope) {
    return [has(instance, "id") || scope.fail(), scope.apply(this.subschema, instance)].every(Boolean);
  }
  facts() {
    return { required: ["id"], all: [this.subschema], complete: true };
  }
}

const keywords = { extensions: Extensions, listOf: ListOf, either: Either, identified: Identified };

inBothEngines("complete facts", (compile) => {
  it("propertyRules cover the names that meet every condition", () => {
    const validator = compile(
      { extensions: { type: "string" }, properties: { "x-a": { minLength: 2 } } },
      { keywords },
    );
    expect(issues(validator, { "x-a": "ab", "x-b": "", "x-id": 1, "x-c!": 1, other: 1 })).toEqual([]);
    expect(issues(validator, { "x-b": 1 })).toEqual(["type /x-b"]);
    expect(issues(validator, { "x-a": 1 })).toEqual(["type /x-a"]);
    expect(issues(validator, { "x-a": "a" })).toEqual(["minLength /x-a"]);
  });

  it("mark just the children that they cover", () => {
    const validator = compile({ extensions: true, unevaluatedProperties: false }, { keywords });
    const names = ["x-a", "x-id", "x-a!", "other"];
    expect(names.map((name) => validator.isValid({ [name]: 1 }))).toEqual([true, false, false, false]);
    expect(issues(compile({ allOf: [{ listOf: true }], unevaluatedItems: false }, { keywords }), [1, 2])).toEqual([]);
  });

  it("items hold beside those of another keyword", () => {
    const validator = compile({ listOf: { type: "integer" }, items: { minimum: 0 } }, { keywords });
    expect(issues(validator, [0, 1])).toEqual([]);
    expect(issues(validator, [0.5])).toEqual(["type /0"]);
    expect(issues(validator, [0, -1])).toEqual(["minimum /1"]);
    expect(validator.isValid({})).toBe(false);
  });

  it("one admits exactly one branch, however many the type leaves", () => {
    const either = [{ type: "string", minLength: 1 }, { type: "integer" }, { type: "number", minimum: 0 }];
    const validator = compile({ either }, { keywords });
    const passing = ["a", "", -1, 1, 0.5, -0.5, null].filter((value) => issues(validator, value).length === 0);
    expect(passing).toEqual(["a", -1, 0.5]);
  });

  it("of several kinds leave the issues to the keyword", () => {
    const validator = compile({ identified: { properties: { id: { type: "integer" } } } }, { keywords });
    expect(issues(validator, { id: 1 })).toEqual([]);
    expect(issues(validator, "no object")).toEqual([]);
    expect(issues(validator, { id: "a" })).toEqual(["type /id"]);
    expect(validator.validate({}).errors.map(({ keyword }) => keyword)).toEqual(["identified"]);
  });
});
