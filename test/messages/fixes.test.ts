import fc from "fast-check";
import { compile, createCompiler, explain } from "keywright";
import { describe, expect, test } from "vitest";
import { patched } from "../../fixtures/patch.js";
import { errorsOf, object, text, validatorOf } from "./support.js";

const number = { type: "number" };
const list = (items, rest = {}) => ({ type: "array", items, ...rest });
const closed = (properties, rest = {}) => ({ type: "object", properties, additionalProperties: false, ...rest });
const schedule = closed({ interval: text, day: text });
const fixesOf = (schema, data, options?, rest?) => explain(errorsOf(schema, data, options, rest)).map(({ fix }) => fix);

describe("a fix", () => {
  test.each([
    [number, "30", 30],
    [text, 30, "30"],
    [{ type: "boolean" }, "off", false],
    [list(text), "a", ["a"]],
    [text, ["a"], "a"],
    [list(text), [["a", "b"]], ["a", "b"]],
    [{ enum: ["integer", "string"] }, "int", "integer"],
    [{ const: "module" }, "Module", "module"],
    [{ pattern: "^[a-z]+$" }, "Name", "name"],
    [{ anyOf: [{ type: "boolean" }, list(text)] }, "true", true],
    [{ anyOf: [{ ...text, pattern: "^\\$" }, number], errorMessage: "no" }, "30", 30],
    [closed({ steps: list(schedule) }), { steps: [null], day: "a" }, { steps: [{ day: "a" }] }],
    [{ anyOf: [{ const: "off" }, { type: "boolean" }] }, "OFF", "off"],
    [{ type: ["number", "string"], pattern: "^\\$" }, "30", 30],
    [object({ name: text }), { Name: "a" }, { name: "a" }],
    [closed({ "a/b~": number }), { "A/B~": 1 }, { "a/b~": 1 }],
    [closed({ schedule }), { schedule: null, interval: "a", day: "b" }, { schedule: { interval: "a", day: "b" } }],
    [closed({ schedule, name: text }), { schedule: { name: "a" } }, { schedule: {}, name: "a" }],
    [
      { properties: { env: { type: "object", additionalProperties: text } } },
      { env: null, CI: "1" },
      { env: { CI: "1" } },
    ],
    [{ additionalProperties: schedule }, { a: { b: { day: "" } } }, { a: {}, b: { day: "" } }],
  ])("under %j makes %j into %j", (schema, data, mended) => {
    const [fix, ...others] = fixesOf(schema, data);
    expect([patched(data, fix), others]).toEqual([mended, []]);
  });

  test.each([
    ["the result is still wrong", { ...number, maximum: 9 }, "30"],
    [
      "it would add an issue elsewhere",
      { properties: { a: number }, if: { properties: { a: number } }, then: { required: ["b"] } },
      { a: "1" },
    ],
    ["it would invent a value", object({ a: text }), {}],
    ["it would drop a value", text, ["a", "b"]],
    ["it would drop digits", number, "0.12345678901234567891"],
    ["the key is there already", closed({ name: text }), { name: "a", Name: "b" }],
    ["two values are as near", { enum: ["alpha1", "alpha2"] }, "alpha_"],
    ["the near value is another word", { enum: ["http"] }, "https"],
    ["it would drop a word", { enum: ["read", "write"] }, "read-write"],
    ["the case of a path would change", { pattern: "^[^A-Z]*$" }, "/Users/Ada"],
    ["it is a list in quotes", list(text), '["a"]'],
    ["the digits are rounded", text, 2 ** 70],
    ["two places are as likely", closed({ a: schedule, b: schedule }), { a: {}, b: {}, day: "" }],
    ["it may be one item or two", list(text), "a, b"],
    [
      "its holder is not JSON",
      { properties: { a: number } },
      new (class {
        a = "1";
      })(),
    ],
  ])("is absent if %s", (_why, schema, data) => {
    expect(fixesOf(schema, data)).toEqual([undefined]);
  });

  test("mends a schema, unless the advice is to write something else", () => {
    const fixesFor = (schema) => explain(createCompiler().checkSchema(schema).errors).map(({ fix }) => fix?.[0].value);
    expect(fixesFor({ maxLength: "10", type: "int" })).toEqual([10, "integer"]);
    expect(fixesFor({ items: [text] })).toEqual([undefined]);
    expect(fixesFor({ $schema: "http://json-schema.org/draft-04/schema#", minimum: 0, exclusiveMinimum: 1 })).toEqual([
      undefined,
    ]);
  });

  test("is absent under a mask", () => {
    expect(fixesOf(number, "30", { mask: "***" })).toEqual([undefined]);
  });

  test("is absent if it clashes with another", () => {
    expect(fixesOf(closed({ steps: list(schedule) }), { steps: [null, null], day: "a" }).filter(Boolean)).toEqual([]);
    expect(fixesOf(closed({ name: text }), { Name: "a", NAME: "b" })).toEqual([undefined, undefined]);
    expect(fixesOf(list({ enum: ["a"] }, { uniqueItems: true }), ["A", ["a"]]).filter(Boolean)).toHaveLength(1);
  });

  test("is worked out when read, with the call's context, and only once", () => {
    const seen = [];
    class Seen {
      validate(instance, scope) {
        seen.push([instance, scope.context]);
        return true;
      }
    }
    const validator = compile({ ...number, seen: true }, { keywords: { seen: Seen } });
    const [issue] = explain(validator.validate("30", { context: "call" }).errors);
    expect([JSON.stringify(issue), { ...issue }.fix, seen.some(([value]) => value === 30)]).toEqual([
      expect.not.stringContaining("replace"),
      undefined,
      false,
    ]);
    expect(issue.fix).toEqual([{ op: "replace", path: "", value: 30 }]);
    expect(seen.splice(0)).toContainEqual([30, "call"]);
    expect([issue.fix.length, seen]).toEqual([1, []]);
  });

  test("is absent if a keyword throws on the copy", () => {
    class Fussy {
      static appliesTo = "number";
      validate() {
        throw new Error("no numbers");
      }
    }
    expect(fixesOf({ ...number, fussy: true }, "30", {}, { keywords: { fussy: Fussy } })).toEqual([undefined]);
  });

  test("is absent if an asynchronous check would have to pass the copy", async () => {
    class Free {
      static async = true;
      static appliesTo = "number";
      async validate() {
        return false;
      }
    }
    const validator = compile(
      { properties: { a: { ...number, free: true }, b: number } },
      { keywords: { free: Free } },
    );
    const issues = explain((await validator.validateAsync({ a: "1", b: "2" })).errors);
    expect(issues.map(({ fix }) => fix?.[0].value)).toEqual([undefined, 2]);
  });

  test("is found for part of a result, and for several results at once", () => {
    const validator = validatorOf(list(number), {}, { limits: { maxErrors: 1 } });
    const errors = [
      ["1", "2", "3"],
      [0, "4", true],
      [0, 0, true],
    ].flatMap((data) => validator.validate(data).errors);
    expect(explain(errors).map(({ fix }) => fix?.[0].value)).toEqual([1, 4, undefined]);
  });

  test("leaves `__proto__` an ordinary key", () => {
    const data = JSON.parse('{"__proto__": {"a": "1"}}');
    expect(fixesOf({ additionalProperties: { properties: { a: number } } }, data)).toEqual([
      [{ op: "replace", path: "/__proto__/a", value: 1 }],
    ]);
    expect([{}.a, Object.values(data)[0].a]).toEqual([undefined, "1"]);
  });

  test("is not sought for ever", () => {
    const fixes = fixesOf(list(number), Array(1000).fill("1"));
    expect([fixes[0], fixes[999]]).toEqual([[{ op: "replace", path: "/0", value: 1 }], undefined]);
  });
});

test("fixes work alone and together in either order, and leave the data alone", () => {
  const name = fc.constantFrom("name", "Name", "size", "SIZE", "kind");
  const scalar = fc.constantFrom(1, "1", true, "yes", "auto", "Auto", null);
  const map = (value) => fc.dictionary(name, value, { maxKeys: 3, noNullPrototype: true });
  const { schema, value } = fc.letrec((tie) => ({
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(number, text, { type: "boolean" }, { enum: ["auto", 1] }),
      tie("schema").map((items) => list(items, { uniqueItems: true })),
      map(tie("schema")).map(closed),
      map(tie("schema")).map(object),
      fc
        .array(tie("schema"), { minLength: 2, maxLength: 2 })
        .chain((branches) => fc.constantFrom({ anyOf: branches }, { oneOf: branches })),
    ),
    value: fc.oneof({ maxDepth: 3 }, scalar, map(tie("value")), fc.array(tie("value"), { maxLength: 2 })),
  }));
  const freeze = (data) => {
    if (typeof data === "object" && data !== null) Object.values(Object.freeze(data)).forEach(freeze);
    return data;
  };
  const leaves = (data) =>
    typeof data === "object" && data !== null ? Object.values(data).flatMap(leaves) : data === null ? [] : [data];
  let [single, several] = [0, 0];
  fc.assert(
    fc.property(fc.record({ name: schema, size: schema, kind: schema }), map(value), (properties, data) => {
      const { validate } = validatorOf(closed(properties));
      const count = (one) => explain(validate(one).errors).length;
      const fixes = explain(validate(freeze(data)).errors).flatMap(({ fix }) => (fix ? [fix] : []));
      for (const fix of fixes) expect(count(patched(data, fix))).toBeLessThan(count(data));
      const mended = patched(data, fixes.flat());
      expect(patched(data, fixes.toReversed().flat())).toEqual(mended);
      expect(count(mended)).toBeLessThanOrEqual(count(data) - fixes.length);
      expect(leaves(mended)).toHaveLength(leaves(data).length);
      if (fixes.length > 0) single++;
      if (fixes.length > 1) several++;
    }),
    { seed: 16, numRuns: 2000 },
  );
  expect([single > 100, several > 3]).toEqual([true, true]);
});
