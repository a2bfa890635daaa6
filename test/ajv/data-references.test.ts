import { Ajv } from "keywright/ajv";
import { describe, expect, it } from "vitest";
import { alike, classes, outcome, validatesAlike } from "./support.js";

describe("$data", () => {
  const up = { $data: "1/limit" };
  const LIMITS = [undefined, 2, 0, -1, "2", "^a", "(", true, false, null, ["a", 3], [], {}];

  it.each([
    ...["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf", "minLength", "maxLength"],
    ...[
      "minItems",
      "maxItems",
      "minProperties",
      "maxProperties",
      "const",
      "enum",
      "pattern",
      "required",
      "uniqueItems",
    ],
  ])("gives %s its value", (keyword) => {
    const values = [2, 3, "a", "bab", [1, 1], [1, 2, 3], {}, { a: 1, b: 2, c: 3 }];
    const data = LIMITS.flatMap((limit) => values.map((value) => ({ limit, value })));
    const schema = { properties: { value: { [keyword]: up } } };
    const { result: verdicts } = alike({ $data: true, strictTypes: false }, (ajv) => {
      const validate = ajv.compile(schema);
      return data.map((each) => outcome(validate, each));
    });
    expect(new Set(verdicts.map(({ valid }) => valid)).size).toBe(2);
  });

  it("names a format", () => {
    const formats = { a: /^a/, even: { type: "number", validate: (n) => n % 2 === 0 }, any: true };
    const data = ["a", "even", "any", "none", undefined].flatMap((limit) =>
      ["a", "b", 1].map((value) => ({ limit, value })),
    );
    for (const strictSchema of [true, false]) {
      validatesAlike({ $data: true, formats, strictSchema }, { properties: { value: { format: up } } }, data);
    }
  });

  it.each(["0#", "1#", "/a/0", "2/b", "1/length", "1/0", "2/c~1d", "2/none/deeper"])("reads %j", ($data) => {
    const schema = { properties: { a: { items: { const: { $data } } } } };
    validatesAlike({ $data: true, verbose: true }, schema, [{ a: [0, 1, "a", 4], b: 1, "c/d": 4 }]);
  });

  it.each(["1/a", "0#", "a"])("refuses %j at the root", ($data) => {
    expect(() => new Ajv({ $data: true }).compile({ const: { $data } })).toThrow(/Cannot access|Invalid JSON-pointer/);
  });

  it("is off by default, and works in the other classes", () => {
    expect(alike({}, (ajv) => ajv.compile({ type: "number", minimum: up })).thrown).toContain("must be number");
    for (const pair of Object.values(classes)) {
      validatesAlike({ $data: true }, { properties: { value: { maximum: up } } }, [{ limit: 1, value: 2 }], { pair });
    }
  });

  it("counts a property name as a level", () => {
    const schema = { properties: { value: { propertyNames: { enum: { $data: "2/limit" } } } } };
    const values = [{ a: 1 }, { b: 1 }].map((value) => ({ limit: ["a"], value }));
    expect(validatesAlike({ $data: true }, schema, values).map(({ valid }) => valid)).toEqual([true, false]);
  });

  it("finds an inherited property with ownProperties: false", () => {
    const data = Object.assign(Object.create({ limit: 1 }), { value: 2 });
    const schema = { type: "object", properties: { value: { const: up } } };
    expect(alike({ $data: true, ownProperties: false }, (ajv) => ajv.validate(schema, data)).result).toBe(false);
  });
});
