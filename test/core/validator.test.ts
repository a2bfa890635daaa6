import { compile, isValid, ValidationError, validate } from "keywright";
import { describe, expect, it } from "vitest";
import { brief, thrownBy } from "../support/rule.js";

const order = {
  $id: "https://example.com/order",
  properties: { lines: { items: { $ref: "line" } } },
  $defs: { line: { $id: "line", properties: { "unit/count": { minimum: 1 }, sku: { type: "string" } } } },
};

describe.each(["generated", "interpreted", "auto"])("%s", (engine) => {
  const issuesOf = (schema, data) => compile(schema, { engine }).validate(data).errors;

  describe("results", () => {
    const validator = () => compile({ items: { type: "string" } }, { engine });

    it("hold the very value when it is valid", () => {
      const data = ["a"];
      const result = validator().validate(data);
      expect(result).toMatchObject({ valid: true, errors: [] });
      expect(result.value).toBe(data);
    });

    it("are not touched by later calls", () => {
      const { validate } = validator();
      const first = validate([1]);
      validate(["a", "b", 3]);
      expect(first.errors.map(brief)).toEqual(["type /0"]);
      expect(first.value).toBeUndefined();
    });

    it("follow a value that changes between calls", () => {
      const { isValid } = compile({ anyOf: [{ type: "string" }, { type: "array", items: { $ref: "#" } }] }, { engine });
      const data = [["a"]];
      expect(isValid(data)).toBe(true);
      data[0].push(1);
      expect(isValid(data)).toBe(false);
    });

    it("stay the same as the validator warms up", () => {
      const { isValid, validate } = validator();
      const answers = Array.from({ length: 2000 }, () => `${isValid(["a"])} ${validate([1]).errors.map(brief)}`);
      expect([...new Set(answers)]).toEqual(["true type /0"]);
    });

    it("come from assert as the value or a ValidationError", () => {
      const data = ["a"];
      expect(validator().assert(data)).toBe(data);
      const error = thrownBy(() => validator().assert([1, "a", 2]));
      expect(error).toBeInstanceOf(ValidationError);
      expect(error).toBeInstanceOf(Error);
      expect(error.name).toBe("ValidationError");
      expect(error.errors.map(brief)).toEqual(["type /0", "type /2"]);
    });

    it("come from the one-off functions too", () => {
      expect([isValid({ type: "null" }, null, { engine }), isValid({ type: "null" }, 0, { engine })]).toEqual([
        true,
        false,
      ]);
      expect(validate({ format: "date" }, "soon", { engine, assertFormats: true }).errors.map(brief)).toEqual([
        "format",
      ]);
    });
  });

  describe("an issue", () => {
    it("says what failed, where in the value and where in the schema", () => {
      const [issue, ...rest] = issuesOf(order, { lines: [{}, { "unit/count": 0 }] });
      expect(rest).toEqual([]);
      expect(issue).not.toBeInstanceOf(Error);
      expect(issue.keyword).toBe("minimum");
      expect(issue.params).toEqual({ limit: 1, exclusive: false });
      expect(issue.message).toBe("must be at least 1");
      expect(issue.instance).toBe(0);
      expect(issue.instancePath).toEqual(["lines", 1, "unit/count"]);
      expect(issue.instanceLocation).toBe("/lines/1/unit~1count");
      expect(issue.jsonPath).toBe('$.lines[1]["unit/count"]');
      expect(issue.evaluationPath).toBe("/properties/lines/items/$ref/properties/unit~1count/minimum");
      expect(issue.schemaLocation).toBe("https://example.com/line#/properties/unit~1count/minimum");
      expect(issue.schema).toEqual({ minimum: 1 });
      expect(issue.keywordValue).toBe(1);
      expect([issue.parent, issue.cause]).toEqual([undefined, undefined]);
    });

    it("has empty paths at the root", () => {
      const [issue] = issuesOf({ type: "string" }, 1);
      expect([issue.instancePath, issue.instanceLocation, issue.jsonPath]).toEqual([[], "", "$"]);
      expect(issue.evaluationPath).toBe("/type");
      expect(issue.schemaLocation).toMatch(/#\/type$/);
    });

    it("tells a key of digits from an index", () => {
      const [issue] = issuesOf({ additionalProperties: { items: { type: "null" } } }, { 7: [0] });
      expect(issue.instancePath).toEqual(["7", 0]);
    });

    it("has the way taken, when two ways lead to one keyword", () => {
      const name = { $ref: "#/$defs/name" };
      const issues = issuesOf(
        { properties: { a: name, b: { allOf: [name] } }, $defs: { name: { type: "string" } } },
        { a: 1, b: 1 },
      );
      expect(issues.map((issue) => issue.evaluationPath)).toEqual([
        "/properties/a/$ref/type",
        "/properties/b/allOf/0/$ref/type",
      ]);
      for (const issue of issues) expect(issue.schemaLocation).toMatch(/#\/\$defs\/name\/type$/);
    });

    it("has its own place when one object is written at two", () => {
      const shared = { type: "string" };
      const issues = issuesOf({ properties: { a: shared, b: shared } }, { a: 1, b: 1 });
      expect(issues.map((issue) => issue.schemaLocation.split("#")[1])).toEqual([
        "/properties/a/type",
        "/properties/b/type",
      ]);
    });

    it("is made for each missing key, at the object", () => {
      const issues = issuesOf({ items: { required: ["a", "b", "c"] } }, [{ b: 1 }]);
      expect(issues.map((issue) => [brief(issue), issue.params.property])).toEqual([
        ["required /0", "a"],
        ["required /0", "c"],
      ]);
    });

    it.each(["additionalProperties", "unevaluatedProperties"])(
      "is made by %s for each extra key, at the child",
      (keyword) => {
        const issues = issuesOf({ properties: { a: true }, [keyword]: false }, { a: 1, b: 2, c: 3 });
        expect(issues.map((issue) => [brief(issue), issue.params.property, issue.instance])).toEqual([
          [`${keyword} /b`, "b", 2],
          [`${keyword} /c`, "c", 3],
        ]);
        expect(issues[0].evaluationPath).toBe(`/${keyword}`);
      },
    );

    it.each(["anyOf", "oneOf"])("of %s has a list of issues per branch, each with its parent", (keyword) => {
      const inner = { anyOf: [{ type: "string" }, { type: "null" }] };
      const [union, ...rest] = issuesOf(
        { [keyword]: [{ type: "array" }, { required: ["b"], properties: { a: inner } }] },
        { a: 1 },
      );
      expect(rest).toEqual([]);
      expect(union.branches.map((branch) => branch.map(brief).sort())).toEqual([["type"], ["anyOf /a", "required"]]);
      for (const issue of union.branches.flat()) expect(issue.parent).toBe(union);
      const nested = union.branches[1].find((issue) => issue.keyword === "anyOf");
      expect(nested.branches[1][0].parent).toBe(nested);
      expect(nested.branches[1][0].evaluationPath).toBe(`/${keyword}/1/properties/a/anyOf/1/type`);
    });

    it("leaves a long list out of its JSON form, but not out of its params", () => {
      const long = Array.from({ length: 500 }, (_, index) => `value ${index}`);
      const issues = issuesOf({ allOf: [{ enum: long }, { enum: ["a"] }] }, 1);
      expect(issues.map((issue) => issue.toJSON().params)).toEqual([{}, { allowed: ["a"] }]);
      expect(issues[0].params.allowed).toBe(long);
    });

    it("is small and flat as JSON", () => {
      const bulk = "x".repeat(10_000);
      const [issue] = issuesOf(
        { description: bulk, items: { description: bulk, anyOf: [{ type: "null" }, { required: ["a"] }] } },
        [{ bulk }],
      );
      for (const each of [issue, issue.branches[0][0]]) {
        const text = JSON.stringify(each);
        expect(text.length).toBeLessThan(1000);
        expect(JSON.parse(text)).toMatchObject({
          keyword: each.keyword,
          instanceLocation: "/0",
          message: each.message,
        });
      }
    });
  });

  describe("iterErrors", () => {
    function watched(length, item) {
      const seen = { reads: 0 };
      const items = new Proxy(new Array(length).fill(item), {
        get(target, key) {
          if (typeof key === "string" && /^\d/.test(key)) seen.reads++;
          return target[key];
        },
      });
      return [items, seen];
    }

    it("yields what validate lists", () => {
      const validator = compile(order, { engine });
      const data = { lines: Array.from({ length: 40 }, () => ({ sku: 1, "unit/count": 0 })) };
      const issues = [...validator.iterErrors(data)].map(brief);
      expect(issues).toHaveLength(80);
      expect(issues).toEqual(validator.validate(data).errors.map(brief));
      expect([...validator.iterErrors({})]).toEqual([]);
    });

    it.each([1, 10])("does not visit a million bad items for %i issues", (count) => {
      const [items, seen] = watched(1_000_000, { sku: 1 });
      const issues = [];
      for (const issue of compile(order, { engine }).iterErrors({ lines: items })) {
        if (issues.push(brief(issue)) === count) break;
      }
      expect(issues.at(-1)).toBe(`type /lines/${count - 1}/sku`);
      expect(seen.reads).toBeLessThan(500);
    });

    it("goes on past maxErrors", () => {
      const { iterErrors } = compile({ items: { type: "null" } }, { engine, limits: { maxErrors: 3 } });
      expect([...iterErrors(new Array(20).fill(1))]).toHaveLength(20);
    });

    it("keeps two iterations apart", () => {
      const { iterErrors } = compile({ items: { type: "null" } }, { engine });
      const [left, right] = [iterErrors([1, 1, 1]), iterErrors([null, null, 1, 1])];
      const next = (issues) => issues.next().value?.instanceLocation;
      expect([left, right, left, right, left, right].map(next)).toEqual(["/0", "/2", "/1", "/3", "/2", undefined]);
    });
  });

  describe("a validator", () => {
    it("has its schema", () => {
      expect(compile(order, { engine }).schema).toBe(order);
    });

    it("has methods that work unbound, also as array callbacks", () => {
      const { isValid, validate, assert, iterErrors } = compile({ type: "string" }, { engine });
      expect(["a", 1, "b"].filter(isValid)).toEqual(["a", "b"]);
      expect(["a", 1].map(validate).map((result) => result.errors.length)).toEqual([0, 1]);
      expect(["a"].map(assert)).toEqual(["a"]);
      expect([1].map(iterErrors).map((issues) => [...issues].length)).toEqual([1]);
    });

    const closed = {
      anyOf: [{ properties: { a: { type: "number" } } }, { properties: { b: true } }],
      properties: { c: { type: "string" }, next: { $ref: "#" } },
      unevaluatedProperties: false,
    };

    it("may be called again from inside a call", () => {
      const validator = compile(closed, { engine });
      const inner = new Set();
      const reentering = (rest) => ({
        get a() {
          inner.add(`${validator.isValid({ b: 1 })} ${validator.validate({ next: { z: 1 } }).errors.map(brief)}`);
          return 1;
        },
        ...rest,
      });
      expect(validator.isValid({ next: reentering({ b: 1 }) })).toBe(true);
      expect(validator.validate({ next: reentering({ c: 1, d: 1 }) }).errors.map(brief)).toEqual([
        "type /next/c",
        "unevaluatedProperties /next/d",
      ]);
      expect([...inner]).toEqual(["true unevaluatedProperties /next/z"]);
    });

    it("is as good as new after a getter has thrown", () => {
      const validator = compile(closed, { engine });
      const failure = new Error("no reading");
      const unreadable = {
        get a() {
          throw failure;
        },
      };
      for (let call = 0; call < 2000; call++)
        expect(thrownBy(() => validator.isValid({ next: unreadable }))).toBe(failure);
      expect(thrownBy(() => validator.validate({ c: 1, next: unreadable }))).toBe(failure);
      expect(validator.validate({ next: { a: 1 }, d: 1 }).errors.map(brief)).toEqual(["unevaluatedProperties /d"]);
    });
  });
});
