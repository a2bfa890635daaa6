import { createCompiler, humanize } from "keywright";
import { de } from "keywright/locales/de";
import { es } from "keywright/locales/es";
import { fr } from "keywright/locales/fr";
import { describe, expect, test } from "vitest";
import { errorsOf, raw, tagged, text, told, validatorOf } from "./support.js";

describe("errorMessage", () => {
  test("is a template", () => {
    const schema = { properties: { age: { minimum: 18, errorMessage: "{path} is {value}, under {limit} {nothing}" } } };
    expect(raw(schema, { age: 3 })).toEqual(["/age is 3, under 18 {nothing}"]);
  });

  test("is said once about a value, and at each missing key of a form", () => {
    expect(told({ minLength: 8, pattern: "\\d", errorMessage: "too weak" }, "a")).toEqual(["too weak"]);
    const errors = errorsOf({ required: ["a", "b"], errorMessage: { required: "is needed" } }, {});
    expect(humanize(errors)).toEqual({ a: ["is needed"], b: ["is needed"] });
  });

  test("does not read data as a template", () => {
    expect(raw({ maxLength: 1, errorMessage: "{value} {limit}" }, "{limit}$&")).toEqual(['"{limit}$&" 1']);
  });

  test("is a map by keyword and by property", () => {
    const errorMessage = { required: { a: "need a" }, minProperties: "too few", _: "bad {property}" };
    expect(raw({ required: ["a", "toString"], minProperties: 1, errorMessage }, {})).toEqual([
      "need a",
      "bad toString",
      "too few",
    ]);
  });

  test("covers subschemas on the same value, but not children or branches", () => {
    const schema = { $defs: { text }, $ref: "#/$defs/text", properties: { a: text }, errorMessage: "outer" };
    expect(raw(schema, { a: 1 })).toEqual(["outer", "must be a string, not a number"]);
    expect(raw({ if: true, then: text, errorMessage: { then: "as it is on" } }, 1)).toEqual(["as it is on"]);
    const [union] = errorsOf({ anyOf: [text], errorMessage: "outer" }, 1);
    expect(union.branches[0][0].message).toBe("must be a string, not a number");
  });

  test("under propertyNames is the whole sentence", () => {
    const schema = { propertyNames: { pattern: "^[a-z]+$", errorMessage: "{value} is not in lower case" } };
    expect(told(schema, { Z: 1 })).toEqual(['/Z "Z" is not in lower case']);
  });

  test("names languages and functions", () => {
    const schema = {
      ...text,
      errorMessage: { type: { $locales: { en: "text!", de: "Text!", fr: { $template: "loud" } } } },
    };
    const { validate } = validatorOf(schema, { templates: { loud: (issue) => `${issue.message}!` }, locales: [fr] });
    const inLocale = (locale) => validate(1, { locale }).errors[0].message;
    expect([undefined, de, "de-CH", es].map(inLocale)).toEqual(["text!", "Text!", "Text!", "text!"]);
    expect(inLocale("fr")).toBe("doit être une chaîne, et non un nombre!");
  });

  test.each([
    1,
    null,
    [[]],
    "",
    { type: 1 },
    { properties: { a: "x" } },
    { $locales: 1 },
    { $template: "constructor" },
  ])("of the shape %j is ignored", (errorMessage) => {
    expect(raw({ ...text, errorMessage }, 1)).toEqual(["must be a string, not a number"]);
    expect(raw({ ...text, errorMessage }, "")).toEqual([]);
  });

  test("gives way to a plugin's keyword of that name", () => {
    class Refuse {
      validate() {
        return false;
      }
    }
    const plugin = {
      name: "own",
      apply: ({ hooks }) => hooks.keywords.tap("own", (all) => all.add("errorMessage", Refuse)),
    };
    expect(
      createCompiler({ plugins: [plugin] })
        .compile({ errorMessage: 1 })
        .isValid(1),
    ).toBe(false);
  });
});

describe("a message on a union", () => {
  const box = { type: "object", properties: { width: { type: "number" } }, required: ["width"] };
  const union = { anyOf: [{ ...text, minLength: 3 }, box], errorMessage: "{value} is no size" };

  test("replaces the issues at the union's own value", () => {
    expect(told(union, "a")).toEqual(['"a" is no size']);
    expect(told(union, 1)).toEqual(["1 is no size"]);
    expect(told(union, {})).toEqual(["{} is no size"]);
  });

  test("gives way to a deeper issue of the meant branch", () => {
    expect(told(union, { width: "" })).toEqual(["/width must be a number, not a string"]);
  });

  test("is given at an unknown tag", () => {
    const kinds = { oneOf: [tagged("a"), tagged("b")] };
    expect(told({ ...kinds, errorMessage: "no kind {value}" }, { kind: "c" })).toEqual(['/kind no kind "c"']);
    expect(told({ anyOf: [kinds, text], errorMessage: "no kind {value}" }, { kind: "c" })).toEqual([
      '/kind no kind "c"',
    ]);
  });

  test("holds through $ref and by location", () => {
    const plain = { anyOf: union.anyOf };
    expect(told({ $defs: { union }, $ref: "#/$defs/union" }, "a")).toEqual(['"a" is no size']);
    expect(told({ $defs: { plain }, $ref: "#/$defs/plain", errorMessage: "no" }, "a")).toEqual(["no"]);
    expect(told(plain, "a", { templates: { "#/anyOf": "no" } })).toEqual(["no"]);
    expect(told(plain, "a", { templates: { anyOf: "no" } })).toEqual(["must be at least 3 characters long"]);
  });

  test("is that of the nearest union that encloses the issues", () => {
    const outer = { anyOf: [union, { type: "null" }], errorMessage: "outer" };
    expect(told(outer, "a")).toEqual(['"a" is no size']);
    expect(told(outer, 1)).toEqual(["outer"]);
    expect(told({ ...outer, anyOf: [{ anyOf: union.anyOf }, { type: "null" }] }, "a")).toEqual(["outer"]);
  });
});
