// A keyword's meaning is the `validate` that its objects have, wherever that is declared.
import { compile, keywords } from "keywright";
import { exactNumbers } from "keywright/exact";
import { describe, expect, it } from "vitest";
import { expectEverywhere, validatorsOf } from "../support/every-engine.js";
import { tapping } from "./support.js";

/** Ways to derive a class whose `validate` is the given function. */
const overrides = {
  "a method": (Base, validate) =>
    class extends Base {
      validate(instance) {
        return validate(instance);
      }
    },
  "a field": (Base, validate) =>
    class extends Base {
      validate = (instance) => validate(instance);
    },
  "an assignment in the constructor": (Base, validate) =>
    class extends Base {
      constructor(value, site) {
        super(value, site);
        this.validate = validate;
      }
    },
};
const subclass = (Base) => class extends Base {};

describe.each(Object.entries(overrides))("validate as %s", (_, override) => {
  it.each([
    ["Annotation", "a"],
    ["Definitions", { a: false }],
    ["Type", "string"],
    ["AllOf", [false]],
  ])("is called in the place of that of %s", (name, value) => {
    const isOne = (instance) => instance === 1;
    for (const Class of [override(keywords[name], isOne), subclass(override(subclass(keywords[name]), isOne))]) {
      const options = { keywords: { one: Class } };
      expectEverywhere({ items: { anyOf: [{ one: value }, false] } }, { options, valid: [[1]], invalid: [[1, 7]] });
    }
  });

  it("is called once for each value by evaluate", () => {
    let calls = 0;
    const counted = subclass(override(keywords.Annotation, () => ++calls > 0));
    expect(compile({ counted: true }, { keywords: { counted } }).evaluate(1).valid).toBe(true);
    expect(calls).toBe(1);
  });

  it.each([
    ["number", [1, 1.5, 3]],
    [
      ["number", "null"],
      [1, 1.5, 3, null],
    ],
    ["integer", [1, 3]],
  ])("gets only the values of %j under exactNumbers()", (appliesTo, expected) => {
    const seen = new Set();
    const Base = Object.assign(class {}, { appliesTo });
    const watch = subclass(override(Base, (instance) => Boolean(seen.add(instance))));
    const plugin = tapping("keywords", (registry) => registry.add("watch", watch));
    for (const options of [{ keywords: { watch }, plugins: [exactNumbers()] }, { plugins: [exactNumbers(), plugin] }]) {
      for (const [engine, validator] of Object.entries(validatorsOf({ items: { watch: true } }, options))) {
        for (const method of ["isValid", "evaluate"]) {
          seen.clear();
          validator[method]([1, 1.5, 3n, "a", null, true, [], {}]);
          expect([...seen], `${engine} ${method}`).toEqual(expected);
        }
      }
    }
  });
});

it("a subclass of Annotation that overrides nothing still only annotates", () => {
  const options = { keywords: { note: subclass(keywords.Annotation) } };
  for (const { evaluate } of Object.values(validatorsOf({ note: "a" }, options))) {
    expect(evaluate(1).basic().annotations).toMatchObject([{ keywordLocation: "/note", annotation: "a" }]);
  }
});
