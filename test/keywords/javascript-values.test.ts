// What JSON cannot express: inherited and undefined properties, other prototypes, and numbers that are not finite.

import { compile } from "keywright";
import { exactNumbers } from "keywright/exact";
import { describe, expect, it } from "vitest";
import { engines } from "../support/conformance.js";
import { drafts, rule } from "../support/rule.js";

const string = { type: "string" };

describe("JavaScript values", () => {
  for (const key of ["__proto__", "constructor", "toString"]) {
    const own = (value) => ({ [key]: value });
    rule(`${key} is an ordinary key`, drafts("draft4"), {
      schema: { properties: own(string), required: [key], additionalProperties: false },
      valid: [own("")],
      invalid: [
        [{}, "required"],
        [own({}), `type /${key}`],
      ],
    });
    rule(`${key} is absent unless it is there`, drafts("draft4"), {
      schema: { properties: own(string), dependencies: own(["a"]) },
      valid: [{}],
    });
    rule(`${key} is not declared unless it is there`, drafts("draft4"), {
      schema: { properties: { a: {} }, additionalProperties: false },
      invalid: [[own(1), `additionalProperties /${key}`]],
    });
  }

  const absent = [
    ["an inherited property", (rest) => Object.assign(Object.create({ a: 1 }), rest)],
    ["a property whose value is undefined", (rest) => ({ a: undefined, ...rest })],
  ];
  for (const [title, withA] of absent) {
    const many = Object.fromEntries([..."abcdefgh"].map((key) => [key, string]));
    for (const schema of [
      { properties: { a: string } },
      { properties: many },
      { patternProperties: { a: string } },
      { additionalProperties: false },
      { unevaluatedProperties: false },
      { propertyNames: false },
      { maxProperties: 0 },
      { dependentRequired: { a: ["b"] } },
      { dependentSchemas: { a: false } },
      { const: {} },
      { enum: [{}, 1] },
    ]) {
      rule(`${title} is absent for ${JSON.stringify(schema).slice(0, 50)}`, ["draft2020-12"], {
        schema,
        valid: [withA()],
      });
    }
    const tagged = (tag) => ({ properties: { a: { const: tag } }, required: ["a"] });
    for (const [schema, data, issue] of [
      [{ required: ["a"] }, withA(), "required"],
      [{ required: ["a"], properties: { ...many, a: true } }, withA(), "required"],
      [{ minProperties: 1 }, withA(), "minProperties"],
      [{ dependentRequired: { b: ["a"] } }, withA({ b: 1 }), "dependentRequired"],
      [{ const: { a: 1 } }, withA(), "const"],
      [{ uniqueItems: true }, [{}, withA()], "uniqueItems"],
      [{ oneOf: [tagged(1), tagged(2), tagged(3)] }, withA(), "oneOf"],
    ]) {
      rule(`${title} is absent for ${JSON.stringify(schema).slice(0, 50)}`, ["draft2020-12"], {
        schema,
        invalid: [[data, issue]],
      });
    }
  }
  rule("an object without a prototype is an object", drafts("draft6"), {
    schema: { type: "object", required: ["a"], const: { a: 1 } },
    valid: [Object.assign(Object.create(null), { a: 1 })],
  });

  const withDefault = (members) =>
    new Proxy(members, { get: (own, name) => (Object.hasOwn(own, name) ? own[name] : "x") });
  const withTag = { a: 1, [Symbol.toStringTag]: "Date" };
  rule("a plain object's tag does not count in a comparison", drafts("draft6"), {
    schema: { enum: [{}, { a: 1 }] },
    valid: [withDefault({}), withDefault({ a: 1 }), withTag],
  });
  for (const others of [[], Array.from({ length: 40 }, (_, index) => index + 2)]) {
    rule(`nor among ${others.length} other unique items`, drafts("draft6"), {
      schema: { uniqueItems: true },
      invalid: [
        [[withDefault({}), ...others, {}], "uniqueItems"],
        [[withTag, ...others, { a: 1 }], "uniqueItems"],
      ],
    });
  }

  const notNumbers = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const type of ["number", "integer", ["number", "null"]]) {
    rule(`NaN and the infinities are not of type ${type}`, drafts("draft3"), {
      schema: { type },
      invalid: notNumbers.map((value) => [value, "type"]),
    });
  }

  rule("inherited names are neither present nor evaluated", drafts("draft2019-09"), {
    schema: {
      dependentRequired: { toString: ["id"], id: ["constructor"] },
      anyOf: [{ properties: { id: true } }, true],
      unevaluatedProperties: string,
    },
    valid: [{}, { id: 1, constructor: "" }],
    invalid: [
      [{ id: 1 }, "dependentRequired"],
      [{ hasOwnProperty: 1 }, "type /hasOwnProperty"],
    ],
  });
  for (const name of ["0", "length", "caller"]) {
    rule(`only an object has the property "${name}"`, ["draft2020-12"], {
      schema: { type: "object", required: [name], properties: { [name]: { not: { type: "null" } } } },
      valid: [{ [name]: 1 }, Object.assign(Object.create(null), { [name]: 1 })],
      invalid: [
        [["a"], "type"],
        ["a", "type"],
        [null, "type"],
        [undefined, "type"],
        [() => 0, "type"],
        [Object.create({ [name]: 1 }), "required"],
      ],
    });
  }
});

it.each(engines)("an object's prototype is never compared, %s", (engine) => {
  const schema = JSON.parse('{ "properties": { "__proto__": { "enum": [[], { "href": "" }] } } }');
  for (const plugins of [[], [exactNumbers()]]) {
    expect(compile(schema, { engine, plugins }).isValid(new URL("https://example.com"))).toBe(true);
  }
});

it.each(engines)("a number is finite, however large, %s", (engine) => {
  const { isValid } = compile({ type: "number" }, { engine });
  const finite = [0, -0, -1, 0.5, Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE];
  const others = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, "1", null, [1], 1n, Symbol()];
  expect([...finite, ...others].filter((value) => isValid(value))).toEqual(finite);
});
