import { inspect } from "node:util";
import { createCompiler as createBare } from "@keywright/core";
import { draft2020 } from "@keywright/draft2020";
import { errorTree, explain, formatIssues, humanize, messages } from "keywright";
import { de } from "keywright/locales/de";
import { en } from "keywright/locales/en";
import { es } from "keywright/locales/es";
import { fr } from "keywright/locales/fr";
import { describe, expect, test } from "vitest";
import { raw, text, thrownBy, validatorOf } from "./support.js";

describe("options", () => {
  class Even {
    validate(instance, scope) {
      return instance % 2 === 0 || scope.fail({ step: 2, actual: instance }, "must step by {step}, unlike {actual}");
    }
  }
  const keywords = { even: Even };

  test("the order of precedence", () => {
    const schema = { $id: "https://example.com/a", even: true, errorMessage: "in schema" };
    const say = (schema, templates?) => raw(schema, 1, { locale: de, templates }, { keywords })[0];
    expect(say(schema, { even: "by keyword", "https://example.com/a#/even": "by place" })).toBe("by place");
    expect(say(schema, { "#": "by place" })).toBe("by place");
    expect(say(schema, { even: "by keyword" })).toBe("in schema");
    expect(say({ even: true }, { even: "by keyword" })).toBe("by keyword");
    expect(say({ even: true })).toBe("must step by 2, unlike 1");
    expect(raw(text, 1, { locale: { tag: "xx", phrases: { mustBe: undefined } } })).toEqual([
      "must be a string, not a number",
    ]);
  });

  test("a keyword without any wording is named", () => {
    class Never {
      validate() {
        return false;
      }
    }
    expect(raw({ never: 3 }, 1, {}, { keywords: { never: Never } })).toEqual(['must satisfy the rule "never": 3']);
    expect(raw({ minimum: 3 }, 1, {}, { keywords: { minimum: Never } })).toEqual([
      'must satisfy the rule "minimum": 3',
    ]);
  });

  test("the locale is chosen per call", () => {
    const { validate } = validatorOf({ anyOf: [{ minimum: 5 }, { multipleOf: 2 }] }, { locale: fr, locales: [es] });
    const [german, standard] = [validate(1, { locale: de }), validate(1)];
    expect(explain(german.errors)[0].message).toBe("muss mindestens 5 sein, oder muss ein Vielfaches von 2 sein");
    expect(explain(standard.errors)[0].message).toMatch(/^doit valoir/);
    expect(explain(standard.errors, { locale: "es-MX" })[0].message).toMatch(/^debe ser/);
    expect(explain(standard.errors, { locale: "ja" })[0].message).toMatch(/^doit/);
    expect(formatIssues(explain(german.errors), { locale: en })).toBe(
      "(root): must be at least 5, or must be a multiple of 2 (found 1)",
    );
  });

  test("mask keeps values out of all text", () => {
    const schema = {
      properties: {
        a: { maxLength: 1, errorMessage: "{value} is long" },
        b: { enum: ["one", "two"] },
        c: { type: "null" },
        d: { anyOf: [{ maxLength: 1, errorMessage: "{value}" }, { pattern: "^x" }] },
        e: { even: true },
      },
    };
    const options = { mask: "[REDACTED]", templates: { type: (issue) => `got ${JSON.stringify(issue.instance)}` } };
    const validator = validatorOf(schema, options, { keywords });
    const data = { a: "s3cret", b: "s3cret", c: { key: "s3cret" }, d: "s3cret", e: "s3cret" };
    const { errors } = validator.validate(data);
    const shown = [errors, explain(errors), humanize(errors), formatIssues(errors), validator.evaluate(data).basic()];
    const error = thrownBy(() => validator.assert(data));
    expect(JSON.stringify(shown) + inspect(error, { depth: 9 })).not.toContain("s3cret");
    expect(errors[0].message).toBe("[REDACTED] is long");
  });

  test("bad options are refused", () => {
    expect(() => messages({ mask: true })).toThrow(/"mask" must be the text/);
    expect(() => messages({ templates: { type: 1 } })).toThrow(/template "type" must be/);
    expect(() => messages({ locale: {} })).toThrow(/A locale must be/);
    expect(() => messages({ local: de })).toThrow(/no option "local"/);
    expect(() => messages({ locales: de })).toThrow(/"locales" must be an array/);
    expect(() => messages("de")).toThrow(/must be an object/);
    for (const read of [explain, formatIssues, errorTree, humanize]) {
      expect(() => read({ valid: false })).toThrow(/`errors` of a result/);
    }
  });

  test("explain works without the plugin", () => {
    const { errors } = createBare({ plugins: [draft2020()] })
      .compile({ anyOf: [{ ...text, minLength: 2 }, { type: "null" }] })
      .validate("");
    expect(explain(errors).map(({ keyword }) => keyword)).toEqual(["minLength"]);
  });
});
