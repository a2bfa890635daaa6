import { createCompiler as createBare } from "@keywright/core";
import { draft7 } from "@keywright/draft7";
import {
  bestMatch,
  compile,
  createCompiler,
  explain,
  formatIssues,
  humanize,
  isValid,
  messages,
  validate,
} from "keywright";
import { describe, expect, test } from "vitest";
import { keywrightIn } from "../cli/support/run.js";
import { errorsOf, raw, text, thrownBy, validatorOf } from "./support.js";

const zip = { type: "string", minLength: 5, pattern: "^[0-9]+$" };
const schema = {
  $id: "https://example.com/user",
  $defs: { address: { properties: { zip } } },
  properties: {
    zip,
    home: { $ref: "#/$defs/address" },
    country: { const: "NL" },
    alt: { minimum: 0 },
    line12: { format: "email", not: { items: text } },
  },
  required: ["zip"],
};

describe("a slip in templates", () => {
  test.each([
    ["requierd", "required"],
    ["require", "required"],
    ["minlength", "minLength"],
    ["min_length", "minLength"],
    ["minimun", "minimum"],
    ["tpye", "type"],
    ["item", "items"],
    ["maxLenght", "maxLength"],
    ["#/properties/zip/patern", "#/properties/zip/pattern"],
    ["#/propertes/zip", "#/properties/zip"],
    ["#/propertes/zip/minlength", "#/properties/zip/minLength"],
    ["#/properties/zpi", "#/properties/zip"],
    ["#/properties/zip/", "#/properties/zip"],
    ["#/zip/pattern", "#/properties/zip/pattern"],
    ["#/properties/home/properties/zip/patern", "#/properties/home/properties/zip/pattern"],
    ["#/properties/home/$ref/propertys/zip", "#/properties/home/$ref/properties/zip"],
    ["#/defs/address", "#/$defs/address"],
    ["https://example.com/user#/requierd", "https://example.com/user#/required"],
    ["/properties/zip", "#/properties/zip"],
    ["/properties/other", "#/properties/other"],
    ["properties/zip", "#/properties/zip"],
    ["#properties/zip", "#/properties/zip"],
    ["/zip", "#/properties/zip"],
  ])("%s is refused for %s", (key, meant) => {
    const error = thrownBy(() => validatorOf(schema, { templates: { [key]: "x" } }));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toBe(`In the option "templates", the key "${key}" matches nothing; did you mean "${meant}"?`);
  });

  test("is found in the map for a schema", () => {
    const templates = { "#/properties/zip": { type: "x", patern: "y", _: "z" } };
    expect(() => validatorOf(schema, { templates })).toThrow(/"#\/properties\/zip" has .* "patern"; .* "pattern"/);
  });

  test.each([
    [{ required: { $locale: { en: "x" } } }, "$locales"],
    [{ required: { locales: { en: "x", "de-CH": "y" } } }, "$locales"],
    [{ "#": { required: { zip: { $Locales: { en: "x" } } } } }, "$locales"],
    [{ required: { $templates: "short" }, short: "x" }, "$template"],
    [{ required: { $template: "tooShrot" }, tooShort: "x" }, "tooShort"],
  ])("%j is refused without a schema", (templates, meant) => {
    expect(() => messages({ templates })).toThrow(`did you mean "${meant}"?`);
  });

  test("is found in a custom keyword, and in a name that the schema asks for", () => {
    const keywords = {
      divisible: class {
        validate = () => true;
      },
    };
    expect(() => validatorOf({ divisible: 2 }, { templates: { divisable: "x" } }, { keywords })).toThrow(/"divisible"/);
    const asking = { errorMessage: { $template: "tooShort" } };
    expect(() => validatorOf(asking, { templates: { tooshort: "x" } })).toThrow(/"tooShort"/);
  });

  test("is refused by compileAsync, and each time", async () => {
    const compiler = createCompiler({
      plugins: [messages({ templates: { minlength: "x" } })],
      retrieve: async () => zip,
    });
    expect(compiler.compile(text).isValid("")).toBe(true);
    await expect(compiler.compileAsync({ $ref: "urn:example:zip" })).rejects.toThrow(/"minLength"/);
    expect(() => compiler.compile(zip)).toThrow(/"minLength"/);
  });

  test.each([
    ["{ requierd: 'x' }", /"templates", the key "requierd" matches nothing; did you mean "required"\?/],
    ["{ required: { $locale: { en: 'x' } } }", /the config c\.mjs is wrong: .*did you mean "\$locales"\?/],
  ])("stops the command: %s", async (templates, message) => {
    const files = { "c.mjs": `export const templates = ${templates};`, "s.json": { required: ["a"] }, "a.json": {} };
    const { status, stdout, stderr } = await keywrightIn(files, "validate -s s.json --config c.mjs a.json");
    expect(stdout + stderr).toMatch(message);
    expect(status).toBe(2);
  });
});

describe("what may be meant is accepted", () => {
  const works = (templates, rest?) => expect(validatorOf(schema, { templates }, rest).isValid({})).toBe(false);

  test.each([
    ...[
      "tooShort",
      "requiredMsg",
      "required2",
      "patternA",
      "minimumAge",
      "cost",
      "note",
      "typo",
      "when",
      "ref",
      "comment",
    ],
    ...["false", "maximum", "dependencies", "divisibleBy", "errors/zip", "#1", "app:required", "__proto__"],
    ...["#/properties/city", "#/properties/county", "#/properties/lat", "#/properties/line21", "#/properties/zips"],
    ...["#/properties/zip/maxLength", "#/definitions/address", "#/items", "https://example.com/other#/patterns"],
  ])("the key %s", (key) => works({ [key]: "x" }));

  test("a property's name in the map for a keyword", () => {
    works({ required: { patern: "x", $locale: "y", locale: { $locales: { en: "z" } } }, "#/required": { tpye: "x" } });
  });

  test("a near miss beside the right spelling", () => works({ minlength: "x", minLength: undefined }));

  test("a custom keyword, also of another compiler", () => {
    const plugin = messages({ templates: { requires: "x" } });
    createCompiler({
      plugins: [plugin],
      keywords: {
        requires: class {
          validate = () => true;
        },
      },
    });
    expect(compile(schema, { plugins: [plugin] }).isValid({})).toBe(false);
  });

  test("a keyword of a draft that is not plugged in", () => {
    const templates = { minContains: "x", prefixItems: "x", dependentRequired: "x", unevaluatedItems: "x" };
    const compiler = createBare({ plugins: [draft7(), messages({ templates })] });
    expect(compiler.compile({ contains: zip, items: zip, required: [] }).isValid([])).toBe(false);
  });

  test("a name that $template uses, wherever that is", () => {
    const templates = { minlength: "short" };
    const asking = { ...zip, errorMessage: { minLength: { $template: "minlength" } } };
    expect(raw(asking, "1", { templates })).toEqual(["short"]);
    expect(raw({ $ref: "urn:a:b" }, "1", { templates }, { schemas: { "urn:a:b": asking } })).toEqual(["short"]);
    expect(raw({ ...zip, $defs: { asking } }, "12345", { templates })).toEqual([]);
    expect(raw(zip, "1", { templates: { ...templates, "#": { $template: "minlength" } } })).toEqual(["short"]);
  });

  test("a key for which an earlier schema had a use", () => {
    const plugins = [messages({ templates: { minlength: "x", "#/properties/zpi": "y" } })];
    compile({ properties: { zpi: { errorMessage: { $template: "minlength" } } } }, { plugins });
    expect(compile(schema, { plugins }).isValid({})).toBe(false);
  });

  test("an entry that contains itself", () => {
    const entry = {};
    works({ name: Object.assign(entry, { $locales: { en: entry } }) });
  });
});

describe("an option of messages() in the wrong place", () => {
  const errors = errorsOf(text, 1);

  test.each([
    ["templates", {}],
    ["mask", "*"],
    ["locales", []],
  ])("%s is refused by what reads issues", (name, value) => {
    for (const read of [explain, bestMatch, humanize, formatIssues]) {
      expect(() => read(errors, { [name]: value })).toThrow(`messages({ ${name} })`);
      expect(read(errors, { [name]: undefined, other: 1 })).toBeDefined();
    }
  });

  test.each(["templates", "mask", "locale", "locales"])("%s is refused by what compiles", (name) => {
    const options = { [name]: {} };
    const advice = `plugins: [messages({ ${name} })]`;
    expect(() => createCompiler(options)).toThrow(advice);
    expect(() => compile(text, options)).toThrow(advice);
    expect(() => validate(text, 1, options)).toThrow(advice);
    expect(() => isValid(text, 1, options)).toThrow(advice);
  });
});
