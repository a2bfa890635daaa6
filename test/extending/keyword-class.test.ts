import { compile as compileOnce, createCompiler, explain, SchemaError } from "keywright";
import { expect, it } from "vitest";
import { z } from "zod";
import { dialects, inBothEngines, issues, keyword, thrownBy } from "./support.js";

class DivisibleBy {
  static readonly appliesTo = "number";
  static readonly value = z.number().positive();
  constructor(private readonly divisor) {}
  validate(instance, scope) {
    return instance % this.divisor === 0 || scope.fail({ divisor: this.divisor }, "must be divisible by {divisor}");
  }
}

const samples = [null, true, 1, 1.5, "a", [], {}];

inBothEngines("a keyword class", (compile) => {
  const keywords = { divisibleBy: DivisibleBy };

  it.each(Object.entries(dialects).slice(1))("works in %s", (_, $schema) => {
    const validator = compile({ $schema, properties: { a: { divisibleBy: 3 } } }, { keywords });
    expect(issues(validator, { a: 9 })).toEqual([]);
    expect(issues(validator, { a: 10 })).toEqual(["divisibleBy /a"]);
  });

  it("reports a complete issue", () => {
    const schema = { $id: "https://example.com/s", items: { $ref: "#/$defs/n" }, $defs: { n: { divisibleBy: 3 } } };
    const { errors } = compile(schema, { keywords }).validate([3, 4]);
    expect(errors).toHaveLength(1);
    expect(errors[0]).toMatchObject({
      keyword: "divisibleBy",
      params: { divisor: 3 },
      message: "must be divisible by 3",
      instance: 4,
      instancePath: [1],
      instanceLocation: "/1",
      evaluationPath: "/items/$ref/divisibleBy",
      schemaLocation: "https://example.com/s#/$defs/n/divisibleBy",
      schema: { divisibleBy: 3 },
      keywordValue: 3,
    });
    expect(explain(errors).map((issue) => issue.message)).toEqual(["must be divisible by 3"]);
  });

  it("is ignored beside $ref up to draft 7, as any keyword is", () => {
    const schema = { $ref: "#/definitions/any", divisibleBy: 2, definitions: { any: {} } };
    expect(issues(compile({ $schema: dialects.draft7, ...schema }, { keywords }), 1)).toEqual([]);
    expect(issues(compile(schema, { keywords }), 1)).toEqual(["divisibleBy"]);
  });

  it("counts under not, if, contains, propertyNames and unions", () => {
    const even = { divisibleBy: 2 };
    expect(issues(compile({ not: even }, { keywords }), 2)).toEqual(["not"]);
    expect(issues(compile({ if: even, else: false }, { keywords }), 2)).toEqual([]);
    expect(issues(compile({ contains: even }, { keywords }), [1, 3])).toEqual(["contains"]);
    const union = compile({ oneOf: [even, { divisibleBy: 3 }] }, { keywords });
    expect([2, 3, 5, 6].map(union.isValid)).toEqual([true, true, false, false]);
    const lower = keyword((text) => text === text.toLowerCase(), { appliesTo: "string" });
    const names = compile({ propertyNames: { lower: true } }, { keywords: { lower } });
    expect(issues(names, { a: 1, B: 2 })).toEqual(["propertyNames /B"]);
  });

  it.each(["constructor", "toString", "__proto__", "a/b~c", 'x"; throw 1; //', ""])("may be named %j", (name) => {
    const options = { keywords: { [name]: DivisibleBy } };
    expect(issues(compile({ [name]: 2 }, options), 1)).toEqual([name]);
    expect(issues(compile({ type: "number" }, options), 1)).toEqual([]);
  });

  it("may have validate as a field", () => {
    class Never {
      validate = () => false;
    }
    expect(issues(compile({ never: true }, { keywords: { never: Never } }), 1)).toEqual(["never"]);
  });

  it("may call the validator that it is part of", () => {
    const nested = keyword((text) => validator.isValid(JSON.parse(text)), { appliesTo: "string" });
    const validator = compile({ nested: true, items: { $ref: "#" }, minimum: 0 }, { keywords: { nested } });
    expect(issues(validator, ["[1]", -1, "[-1]"])).toEqual(["minimum /1", "nested /2"]);
  });
});

inBothEngines("appliesTo", (compile) => {
  it.each([
    [undefined, samples],
    ["null", [null]],
    ["boolean", [true]],
    ["integer", [1]],
    ["number", [1, 1.5]],
    ["string", ["a"]],
    ["array", [[]]],
    ["object", [{}]],
    [
      ["string", "array"],
      ["a", []],
    ],
  ])("%j lets other types pass without a call", (appliesTo, expected) => {
    const seen = [];
    const spy = keyword((instance) => !seen.push(instance), { appliesTo });
    const validator = compile({ spy: true }, { keywords: { spy } });
    expect(samples.filter((data) => !validator.isValid(data))).toEqual(expected);
    expect(seen).toEqual(expected);
    expect(samples.filter((data) => issues(validator, data).length > 0)).toEqual(expected);
  });

  it("does not take NaN or Infinity for a number", () => {
    const validator = compile({ divisibleBy: 2 }, { keywords: { divisibleBy: DivisibleBy } });
    expect([Number.NaN, Number.POSITIVE_INFINITY].flatMap((data) => issues(validator, data))).toEqual([]);
  });

  it("must name types", () => {
    const keywords = { odd: keyword(() => true, { appliesTo: "numbr" }) };
    expect(() => compile({}, { keywords })).toThrow(/"odd" applies to "numbr"/);
  });
});

inBothEngines("static value", (compile) => {
  const range = keyword(
    function (instance) {
      return instance >= this.value.from && instance <= this.value.to;
    },
    { value: z.object({ from: z.coerce.number(), to: z.number().default(10) }) },
  );

  it("gives the constructor the parsed value", () => {
    const validator = compile({ range: { from: "5" } }, { keywords: { range } });
    expect([4, 5, 10, 11].map(validator.isValid)).toEqual([false, true, true, false]);
    expect(validator.validate(4).errors[0].keywordValue).toEqual({ from: "5" });
  });

  it("reports misuse as a SchemaError at the keyword", () => {
    const schema = { properties: { a: { divisibleBy: -1 } } };
    const error = thrownBy(() => compile(schema, { keywords: { divisibleBy: DivisibleBy }, checkSchema: false }));
    expect(error).toBeInstanceOf(SchemaError);
    expect(error.message).toMatch(/\/properties\/a\/divisibleBy.*>0/);
    expect(error.errors).toMatchObject([{ instanceLocation: "/properties/a/divisibleBy", instance: -1 }]);
  });

  it("points inside the value", () => {
    const error = thrownBy(() => compile({ range: { from: 1, to: "x" } }, { keywords: { range } }));
    expect(error.errors.map((issue) => issue.instanceLocation)).toEqual(["/range/to"]);
  });

  it("names the document that holds the misuse", () => {
    const options = { keywords: { range }, schemas: { "https://example.com/other": { range: 1 } } };
    expect(() => compile({ $ref: "https://example.com/other" }, options)).toThrow("https://example.com/other#/range");
  });

  it("may be a Keywright validator", () => {
    const listed = keyword(() => true, { value: compileOnce({ type: "array", items: { type: "string" } }) });
    expect(issues(compile({ listed: ["a"] }, { keywords: { listed } }), 1)).toEqual([]);
    expect(() => compile({ listed: ["a", 1] }, { keywords: { listed } })).toThrow(/\/listed\/1: must be a string/);
  });

  it("is checked in a passive keyword too", () => {
    const unit = keyword(() => true, { passive: true, value: z.string() });
    expect(() => compile({ unit: 1 }, { keywords: { unit } })).toThrow(SchemaError);
  });

  it("is checked in a definition that nothing refers to", () => {
    const error = thrownBy(() => compile({ $defs: { unused: { range: 1 } } }, { keywords: { range } }));
    expect(error.errors.map((issue) => issue.instanceLocation)).toEqual(["/$defs/unused/range"]);
  });

  it("is checked by checkSchema", () => {
    const { errors } = createCompiler({ keywords: { range } }).checkSchema({ items: { range: 1 } });
    expect(errors.map((issue) => issue.instanceLocation)).toEqual(["/items/range"]);
  });

  it("must be synchronous", () => {
    const slow = keyword(() => true, { value: z.number().refine(async () => true) });
    expect(() => compile({ slow: 1 }, { keywords: { slow } })).toThrow(/"slow" is asynchronous/);
  });

  it("must be a Standard Schema", () => {
    const plain = keyword(() => true, { value: { type: "number" } });
    expect(() => compile({ plain: 1 }, { keywords: { plain } })).toThrow(/"plain".*Standard Schema/);
  });
});

inBothEngines("the site", (compile) => {
  function siteIn(schema) {
    const sites = [];
    class Probe {
      constructor(_value, site) {
        sites.push(site);
      }
      validate() {
        return true;
      }
    }
    compile(schema, { keywords: { probe: Probe } });
    return sites[0];
  }

  it("has the parent schema, the location and the dialect", () => {
    const parent = { probe: 1, maximum: 5 };
    const site = siteIn({ $schema: dialects.draft7, $id: "https://example.com/s", properties: { "a b": parent } });
    expect(site.schema).toBe(parent);
    expect(site).toMatchObject({ keyword: "probe", value: 1 });
    expect(site.location).toBe("https://example.com/s#/properties/a%20b/probe");
    expect(site.dialect.uri).toBe(dialects.draft7);
  });

  it("has the siblings that the dialect knows", () => {
    const site = siteIn({ probe: 1, maximum: 5, unknown: 2 });
    expect(site.sibling("maximum")).toMatchObject({ keyword: "maximum", value: 5 });
    expect(["minimum", "unknown", "toString"].map((name) => site.sibling(name))).toEqual(Array(3).fill(undefined));
    expect(site.schema.unknown).toBe(2);
  });

  it("makes a SchemaError at a place inside the value", () => {
    const error = siteIn({ items: { probe: [1, 2] } }).error("must come first", 1);
    expect(error).toBeInstanceOf(SchemaError);
    expect(error.errors).toMatchObject([{ instanceLocation: "/items/probe/1", message: "must come first" }]);
  });

  it("compiles patterns with the regExp option", () => {
    class NotPattern {
      constructor(source, site) {
        this.pattern = site.pattern(source);
      }
      validate(text) {
        return !this.pattern.test(text);
      }
    }
    const keywords = { notPattern: NotPattern };
    const regExp = (source) => new RegExp(source, "i");
    expect(issues(compile({ notPattern: "^a" }, { keywords }), "A")).toEqual([]);
    expect(issues(compile({ notPattern: "^a" }, { keywords, regExp }), "A")).toEqual(["notPattern"]);
    expect(() => compile({ notPattern: "(" }, { keywords })).toThrow(SchemaError);
  });
});

inBothEngines("what validate returns", (compile) => {
  const using = (validate, schema = { custom: true }) => compile(schema, { keywords: { custom: keyword(validate) } });

  it("false alone yields an issue that names the keyword", () => {
    const [issue, ...others] = using(() => false).validate(1).errors;
    expect(others).toEqual([]);
    expect(issue).toMatchObject({ keyword: "custom", params: {}, message: expect.stringContaining("custom") });
  });

  it("each call of fail yields an issue", () => {
    const validator = using((_, scope) => scope.fail({ n: 1 }, "first") || scope.fail({ n: 2 }, "no. {n}"));
    expect(issues(validator, 1)).toEqual(["custom", "custom"]);
    expect(validator.validate(1).errors.map((issue) => issue.message)).toEqual(["first", "no. 2"]);
  });

  it("a param is not read as a template", () => {
    const validator = using((text, scope) => scope.fail({ text, secret: "s" }, "got {text}"));
    expect(validator.validate("{secret}").errors[0].message).toContain("{secret}");
  });

  it("true withdraws what was reported", () => {
    const validator = using((_, scope) => !scope.fail(), { custom: true, type: "string" });
    expect(issues(validator, "a")).toEqual([]);
    expect(issues(validator, 1)).toEqual(["type"]);
  });

  it("a forgotten return is no pass", () => {
    const forgetful = using(() => {});
    expect(issues(forgetful, 1)).toEqual(["custom"]);
  });

  it.each(["isValid", "validate", "assert", "evaluate"])("an exception propagates from %s", (method) => {
    const failure = new Error("broken");
    const fragile = (instance) => {
      if (instance === 0) throw failure;
      return instance > 0;
    };
    const validator = using(fragile, { items: { $ref: "#" }, anyOf: [{ type: "array" }, { custom: true }] });
    expect(thrownBy(() => validator[method]([[0]]))).toBe(failure);
    expect(issues(validator, [[1], -1])).toEqual(["anyOf /1"]);
  });

  it.each([
    ["resolves", async () => true],
    ["rejects", () => Promise.reject(new Error("late"))],
  ])("a promise that %s is an error", (_, validate) => {
    for (const schema of [{ custom: true }, { not: { custom: true } }]) {
      const validator = using(validate, schema);
      for (const method of ["isValid", "validate", "evaluate"]) {
        expect(() => validator[method](1)).toThrow(/"custom" returned a promise/);
      }
    }
  });
});
