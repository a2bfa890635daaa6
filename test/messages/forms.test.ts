// Where `~standard` and `humanize` show a missing property, and how they word it.
import { createCompiler as createKernel } from "@keywright/core/minimal";
import { compile, draft3, draft7, draft2020, explain, humanize, keywords, messages } from "keywright";
import { de } from "keywright/locales/de";
import { en } from "keywright/locales/en";
import { es } from "keywright/locales/es";
import { fr } from "keywright/locales/fr";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { keyword, tapping } from "../extending/support.js";
import { lines, object, shapes, text, thrownBy, validatorOf } from "./support.js";

const DRAFT3 = "http://json-schema.org/draft-03/schema#";
const DRAFT7 = "http://json-schema.org/draft-07/schema#";
const name = { required: ["name"] };
const card = { dependentRequired: { card: ["cvc"] } };

/** A keyword of its own class that states the fact `required`. */
const needing = (message?) =>
  class {
    static appliesTo = "object";
    constructor(private property) {}
    validate(instance, scope) {
      return this.property in instance || scope.fail({ property: this.property }, message);
    }
    facts() {
      return { required: [this.property] };
    }
  };

const custom = {
  keywords: {
    needs: needing(),
    wants: needing("cannot be left out"),
    mandatory: keywords.Required,
    along: keywords.DependentRequired,
    sameAs: keyword((_, scope) => scope.fail({ property: "shipping" }, "must equal {property}")),
  },
};

const line = (path, message) => `${path.join(".")}: ${message}`;

function flatten(shaped, path = []) {
  if (typeof shaped === "string") return [line(path.slice(0, -1), shaped)];
  return Object.entries(shaped).flatMap(([key, child]) => flatten(child, key === "_errors" ? path : [...path, key]));
}

/** The paths and messages of `~standard`, which those of `humanize` must equal. */
function shown(validator, data, options?) {
  const { issues } = validator["~standard"].validate(data, { libraryOptions: options });
  const standard = issues.map(({ path, message }) => line(path, message));
  expect(flatten(humanize(validator.validate(data).errors, options)).sort()).toEqual([...standard].sort());
  return standard;
}

describe("a missing property is shown at its field", () => {
  test.each([
    ["required", { required: ["b", "a"] }, {}, ["a: is required", "b: is required"]],
    ["with an empty name", { required: [""] }, {}, [": is required"]],
    ["named __proto__", { required: ["__proto__"] }, {}, ["__proto__: is required"]],
    ["set to undefined", name, { name: undefined }, ["name: is required"]],
    ["under then", { if: { required: ["a"] }, then: name }, { a: 1 }, ["name: is required"]],
    ["required twice", { allOf: [name, name] }, {}, ["name: is required"]],
    ["dependentRequired", card, { card: 1 }, ['cvc: is required when "card" is present']],
    [
      "required by two others",
      { dependentRequired: { b: ["c"] }, anyOf: [{ dependentRequired: { a: ["c"] } }] },
      { a: 1, b: 1 },
      ['c: is required when "a" is present'],
    ],
    [
      "required by two others, the other way round",
      { dependentRequired: { a: ["c"] }, anyOf: [{ dependentRequired: { b: ["c"] } }] },
      { a: 1, b: 1 },
      ['c: is required when "a" is present'],
    ],
    ["dependentSchemas", { dependentSchemas: { a: name } }, { a: 1 }, ["name: is required"]],
    ["dependencies", { $schema: DRAFT7, dependencies: { a: ["b"] } }, { a: 1 }, ['b: is required when "a" is present']],
    ["draft 3", { $schema: DRAFT3, properties: { a: { required: true } } }, {}, ["a: is required"]],
    ["a renamed class", { mandatory: ["a"] }, {}, ["a: is required"]],
    ["a renamed dependency", { along: { a: ["b"] } }, { a: 1 }, ['b: is required when "a" is present']],
    ["a keyword with the fact", { needs: "a" }, {}, ["a: is required"]],
    ["a keyword with its own message", { wants: "a" }, {}, ["a: cannot be left out"]],
    ["a tag alone", shapes, {}, ["kind: is required"]],
    ["a tag beside a branch's keys", shapes, { side: 1 }, ["kind: is required"]],
    ["in the chosen branch", { items: shapes }, [{ kind: "square" }], ["0.side: is required"]],
    ["in nested unions", { anyOf: [text, object({ a: shapes })] }, { a: { kind: "square" } }, ["a.side: is required"]],
    ["misspelt", name, { nmae: 1 }, ['name: is required; is "nmae" a misspelling of it?']],
    [
      "misspelt, for a custom keyword",
      { needs: "name" },
      { nmae: 1 },
      ['name: is required; is "nmae" a misspelling of it?'],
    ],
  ])("%s", (_, schema, data, expected) => {
    expect(shown(compile(schema, { ...custom, plugins: [draft3()] }), data)).toEqual(expected);
  });

  test("with the path that Zod gives", () => {
    const data = { users: [{}] };
    const zod = z.object({ users: z.array(z.object({ name: z.string() })) })["~standard"].validate(data);
    const { issues } = compile(object({ users: { items: name } }))["~standard"].validate(data);
    expect(issues).toEqual([{ message: "is required", path: zod.issues[0].path }]);
  });

  test("by an asynchronous validator", async () => {
    const known = Object.assign(
      keyword(async () => true),
      { async: true },
    );
    const validator = compile({ ...shapes, known: true }, { keywords: { known } });
    expect(await validator["~standard"].validate({ kind: "square" }, { libraryOptions: { locale: de } })).toEqual({
      issues: [{ message: "ist erforderlich", path: ["side"] }],
    });
  });

  test("by humanize, of issues that are explained already", () => {
    const issues = explain(compile(name).validate({}).errors);
    expect(humanize(issues)).toEqual({ name: ["is required"] });
    expect(lines(issues)).toEqual(['is missing the required property "name"']);
  });

  test("once, if a plugin's own required reports at the property", () => {
    const Required = keyword((_, scope) =>
      scope.report({ at: "name", params: { property: "name" }, message: "is due" }),
    );
    const plugins = [tapping("keywords", (registry) => registry.replace("required", Required))];
    expect(shown(compile(name, { plugins }), {})).toEqual(["name: is due"]);
  });

  test("but not by validate, explain or assert", () => {
    const validator = compile(name);
    const sentence = 'is missing the required property "name"';
    shown(validator, {});
    const { errors } = validator.validate({});
    humanize(errors);
    expect([lines(errors), lines(explain(errors))]).toEqual([[sentence], [sentence]]);
    expect(thrownBy(() => validator.assert({})).message).toBe(`Invalid data at (root): ${sentence}`);
  });
});

test.each([
  ["a choice of properties", { anyOf: [name, { required: ["id"] }] }, {}],
  ["a choice of repairs", { anyOf: [name, { properties: { a: text } }] }, { a: 1 }],
  ["a forbidden misspelling", object({ name: text }, { additionalProperties: false }), { nmae: "" }],
  ["a required property that is forbidden", { ...name, additionalProperties: false }, { name: {} }],
  ["a keyword that names another property", { properties: { billing: { sameAs: true } } }, { billing: {} }],
])("a form shows %s as explain does", (_, schema, data) => {
  const validator = compile(schema, custom);
  const explained = explain(validator.validate(data).errors);
  expect(shown(validator, data)).toEqual(explained.map(({ instancePath, message }) => line(instancePath, message)));
});

describe("overrides", () => {
  test("one text for several properties is shown at each, and once in a thrown error", () => {
    const validator = compile({ required: ["a", "b"], errorMessage: "fill this in" });
    expect(shown(validator, {})).toEqual(["a: fill this in", "b: fill this in"]);
    expect(thrownBy(() => validator.assert({})).message).toBe("Invalid data at (root): fill this in");
  });

  test("a text for one property leaves the others to the locale", () => {
    const validator = compile({ required: ["a", "b"], errorMessage: { required: { a: "fill this in" } } });
    expect(shown(validator, {})).toEqual(["a: fill this in", "b: is required"]);
  });

  test("a template reads the object's issue, with the mask", () => {
    const templates = { required: "{path} lacks {property} in {value}" };
    expect(shown(validatorOf({ items: name }, { templates }), [{ a: 1 }])).toEqual([
      '0.name: /0 lacks name in {"a": 1}',
    ]);
    expect(shown(validatorOf({ items: name }, { templates, mask: "*" }), [{ a: 1 }])).toEqual([
      "0.name: /0 lacks name in *",
    ]);
  });

  test("a function gets the object, the context and the field's sentence", () => {
    const required = (issue, context) => `${issue.message} for ${issue.instance.role} ${context}`;
    const validator = validatorOf(name, { templates: { required } });
    expect(shown(validator, { role: "admins" }, { context: "here" })).toEqual(["name: is required for admins here"]);
  });

  test("a union's message is shown at its missing tag, and otherwise at its value", () => {
    const validator = compile({ ...shapes, errorMessage: "pick a shape" });
    expect(shown(validator, {})).toEqual(["kind: pick a shape"]);
    expect(shown(validator, { side: 1 })).toEqual(["kind: pick a shape"]);
    expect(shown(validator, { kind: "square" })).toEqual([": pick a shape"]);
    expect(lines(explain(validator.validate({}).errors))).toEqual(["pick a shape"]);
  });

  test("other plugins' taps keep the field, and are told of it", () => {
    const plugins = [
      messages(),
      tapping("explain", (issues) => issues.slice(1).map((issue) => issue.derive({}))),
      tapping("message", (message, _, { shownAt }) => `${shownAt} ${message}`),
    ];
    const { issues } = compile({ required: ["a", "b"] }, { plugins })["~standard"].validate({});
    expect(issues).toEqual([{ message: "b is required", path: ["b"] }]);
  });
});

describe("locales", () => {
  const validator = compile({ ...name, ...card });
  const data = { nmae: 1, card: 1 };

  test.each([
    [de, 'ist erforderlich, wenn "card" angegeben ist', 'ist erforderlich; ist "nmae" ein Tippfehler?'],
    [es, 'es obligatorio si se indica "card"', 'es obligatorio; ¿es "nmae" una errata?'],
    [fr, 'est obligatoire si "card" est présent', 'est obligatoire ; "nmae" est-il une faute de frappe ?'],
  ])("$tag words the field", (locale, dependent, misspelt) => {
    const plain = shown(validator, data, { locale }).map((one) => one.replace(/\s/g, " "));
    expect(plain).toEqual([`cvc: ${dependent}`, `name: ${misspelt}`]);
  });

  const required = (property) => `mist ${property}`;

  test.each([
    ["only the object's phrase", { required }, 'name: mist "name"'],
    ["that phrase over a copy of English", { ...en.phrases, required }, 'name: mist "name"'],
    ["both phrases", { required, fieldRequired: () => "is verplicht" }, "name: is verplicht"],
    ["neither", {}, "name: is required"],
  ])("one of your own with %s", (_, phrases, expected) => {
    expect(shown(validator, {}, { locale: { tag: "nl", phrases } })).toEqual([expected]);
  });

  test("one without any phrase for fields keeps its sentences", () => {
    const { fieldRequired, fieldRequiredBy, fieldMisspelt, ...phrases } = de.phrases;
    const locale = { tag: "de", phrases };
    const [dependent, misspelt] = lines(explain(validator.validate(data).errors, { locale }));
    expect(shown(validator, data, { locale })).toEqual([`cvc: ${dependent}`, `name: ${misspelt}`]);
  });
});

test.each([
  ["required", { items: name }, [{}], [0, "name"]],
  ["dependentRequired", card, { card: 1 }, ["cvc"]],
  ["dependencies", { $schema: DRAFT7, dependencies: { a: ["b"] } }, { a: 1 }, ["b"]],
  ["draft 3", { $schema: DRAFT3, properties: { a: { required: true } } }, {}, ["a"]],
  ["a keyword with the fact", { needs: "a" }, {}, ["a"]],
  ["a required property that is forbidden", { ...name, additionalProperties: false }, { name: {} }, ["name"]],
  ["a keyword that names another property", { sameAs: true }, {}, []],
  ["a union", shapes, {}, []],
])("without the plugin, ~standard has the field's path for %s", (_, schema, data, path) => {
  const validator = createKernel({ ...custom, plugins: [draft2020(), draft7(), draft3()] }).compile(schema);
  const [{ message }] = validator.validate(data).errors;
  expect(validator["~standard"].validate(data).issues).toEqual([{ message, path }]);
});
