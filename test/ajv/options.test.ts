import { Ajv } from "keywright/ajv";
import { describe, expect, it } from "vitest";
import { alike, validatesAlike } from "./support.js";

describe("options", () => {
  const refs = {
    properties: { a: { $ref: "#/definitions/a", minimum: 5 }, b: { $ref: "#/definitions/b" }, c: false },
    definitions: { a: { type: "integer", maximum: 3 }, b: { items: { $ref: "#/definitions/a" }, maxItems: 1 } },
  };

  it.each([{}, { verbose: true }, { messages: false }, { inlineRefs: false }, { inlineRefs: 1 }, { inlineRefs: 2 }])(
    "shapes errors with %j",
    (options) => void validatesAlike(options, refs, [{ a: 4, b: [4, 4], c: 1 }, { b: [4] }, { c: 1 }]),
  );

  it("ignoreKeywordsWithRef", () => {
    const options = { ignoreKeywordsWithRef: true, logger: false };
    expect(validatesAlike(options, refs, [{ a: 2 }])[0].valid).toBe(true);
  });

  it("nullable", () => {
    for (const type of ["string", ["string", "number"]]) {
      validatesAlike({}, { type, nullable: true, enum: ["a", null] }, [null, "a", "b", true]);
      validatesAlike({}, { type, nullable: false }, [null]);
    }
    expect(alike({}, (ajv) => ajv.compile({ type: "string", nullable: "true" })).thrown).toContain("nullable value");
  });

  it("multipleOfPrecision", () => {
    const verdicts = validatesAlike({ multipleOfPrecision: 8 }, { multipleOf: 0.1 }, [0.1 + 0.2, 0.35, 1e30]);
    expect(verdicts.map(({ valid }) => valid)).toEqual([true, false, true]);
  });

  it("unicodeRegExp and code.regExp", () => {
    for (const unicodeRegExp of [true, false]) validatesAlike({ unicodeRegExp }, { pattern: "^.$" }, ["😀"]);
    const regExp = Object.assign((source, flags) => new RegExp(source, `${flags}i`), { code: "" });
    expect(validatesAlike({ code: { regExp } }, { pattern: "^a" }, ["A"])[0].valid).toBe(true);
  });

  it("$comment", () => {
    const schema = { $comment: "root", type: "array", items: { $comment: "item" } };
    expect(alike({ $comment: true }, (ajv) => ajv.validate(schema, [1])).logged).toEqual(["log: root", "log: item"]);
    const heard = [];
    new Ajv({ $comment: (...args) => heard.push(args) }).validate(schema, [1]);
    expect(heard[1]).toEqual(["item", "#/items/$comment", schema]);
  });

  it("counts inherited properties only with ownProperties: false", () => {
    const schema = { type: "object", required: ["a"], additionalProperties: { type: "null" } };
    const errorsWith = (options) => (ajv) =>
      ajv.validate(schema, Object.create({ a: 1 })) || ajv.errorsText(...options);
    for (const ownProperties of [true, false]) alike({ ownProperties }, errorsWith([]));
    expect(errorsWith([])(new Ajv())).toBe("data must have required property 'a'");
  });

  it("accepts what only tunes Ajv's code, and ignores what it does not know", () => {
    const code = { es5: true, esm: true, lines: true, optimize: 0, source: true, process: (text) => text };
    expect(new Ajv({ code, loopEnum: 1, loopRequired: 1, other: 1 }).validate({ enum: [1, 2] }, 3)).toBe(false);
  });

  it.each([{ jtd: true }, { jsPropertySyntax: true }, { unicode: false }, { next: true }])("refuses %j", (options) => {
    expect(() => new Ajv(options)).toThrow(`The option "${Object.keys(options)}`);
  });

  it("logs an option of Ajv 6, and checks the logger", () => {
    const errors = [];
    new Ajv({ jsonPointers: true, logger: { ...console, error: (message) => errors.push(message) } });
    expect(errors).toEqual([expect.stringContaining("NOT SUPPORTED: option jsonPointers")]);
    expect(() => new Ajv({ logger: { log() {} } })).toThrow("logger must implement");
  });
});
