// Message functions get the context of the call.
import { bestMatch, explain, formatIssues, humanize } from "keywright";
import { describe, expect, test } from "vitest";
import { text, thrownBy, validatorOf } from "./support.js";

const say = (issue, context) => `${context}=${issue.wording?.context}`;

describe.each([
  ["`templates`", { minLength: 2 }, { minLength: say }],
  ["`templates` by location", { minLength: 2 }, { "#": say }],
  ["`errorMessage`", { minLength: 2, errorMessage: say }, {}],
  ["`$locales`", { minLength: 2, errorMessage: { $locales: { en: say } } }, {}],
  ["`$template`", { enum: [1, 2], errorMessage: { $template: "named" } }, { named: say }],
  ["a union's branch", { anyOf: [{ ...text, minLength: 2 }, { type: "null" }] }, { minLength: say }],
])("a function in %s", (_, schema, templates) => {
  const { validate, assert } = validatorOf(schema, { templates });

  test.each([
    ["explain", (errors) => explain(errors)[0].message],
    ["another locale", (errors) => explain(errors, { locale: "de" })[0].message],
    ["derive", (errors) => bestMatch(errors).derive({ params: {} }).message],
    ["humanize", (errors) => humanize(errors)[0]],
    ["formatIssues", (errors) => formatIssues(explain(errors), { locale: "de" })],
  ])("gets each call's context after %s", (_, read) => {
    const contexts = ["a", 0, undefined];
    const results = contexts.map((context) => validate("", { context }));
    expect(results.map(({ errors }) => read(errors))).toEqual(
      contexts.map((context) => expect.stringContaining(`${context}=${context}`)),
    );
  });

  test("gets it in a thrown error", () => {
    expect(thrownBy(() => assert("", { context: "a" })).message).toContain("a=a");
  });
});

test.each([
  ["a choice of changes", { anyOf: [{ minProperties: 2 }, { required: ["b"] }] }],
  ["a property's name", { propertyNames: { minLength: 2 } }],
])("a context given later replaces the call's, also inside the sentence for %s", (_, schema) => {
  const { validate } = validatorOf(schema, { templates: { minProperties: say, minLength: say } });
  const { errors } = validate({ a: 1 }, { context: "first" });
  const issues = explain(errors);
  const later = { context: "later" };
  for (const told of [formatIssues(issues, later), explain(errors, later)[0].message, humanize(issues, later)]) {
    expect(JSON.stringify(told)).toContain("later=later");
  }
  expect(issues[0].message).toContain("first=first");
});
