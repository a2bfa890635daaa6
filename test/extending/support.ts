import { createCompiler } from "keywright";
import { describe, expect } from "vitest";
import { deepFreeze } from "../../fixtures/groups.js";
import { engines } from "../support/conformance.js";
import { brief } from "../support/rule.js";

export { dialects } from "../../fixtures/groups.js";
export { thrownBy } from "../support/rule.js";

/** Declares the tests of `body` once for each engine. */
export function inBothEngines(title, body) {
  describe.each(engines)(`${title}, %s`, (engine) =>
    body((schema, options = {}) => createCompiler({ ...options, engine }).compile(deepFreeze(schema)), engine),
  );
}

/** The issues of a value as `"keyword /location"`, once every way of asking has given the same answer. */
export function issues(validator, data) {
  const found = validator.validate(data).errors.map(brief);
  const evaluation = validator.evaluate(data);
  expect(validator.isValid(data), "isValid").toBe(found.length === 0);
  expect([...validator.iterErrors(data)].map(brief), "iterErrors").toEqual(found);
  expect(evaluation.valid, "evaluate").toBe(found.length === 0);
  expect(evaluation.errors().map(brief), "evaluate").toEqual(found);
  return found;
}

/** A keyword class from its `validate` alone. */
export function keyword(validate, statics = {}) {
  class Custom {
    constructor(value, site) {
      this.value = value;
      this.site = site;
    }

    validate(instance, scope) {
      return validate.call(this, instance, scope);
    }
  }
  return Object.assign(Custom, statics);
}

/** A plugin that taps one hook. */
export function tapping(hook, tap, name = "test") {
  return { name, apply: ({ hooks }) => hooks[hook].tap(name, tap) };
}
