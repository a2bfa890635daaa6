import { linearRegExp } from "keywright/linear";
import { nest, times } from "../support/build.js";
import { both, type Row } from "./attack.js";

const LEVELS = 40;
const self = { $ref: "#" };
const exponential = { tooLargeToRecord: true };

/** Each definition applies the one before it twice. */
function doubling(first: object, twice: (before: object) => object, rest: object = {}): () => object {
  const reference = (index: number): object => ({ $ref: `#/$defs/${index}` });
  return () => ({
    $defs: { ...[first, ...times(LEVELS, (index) => twice(reference(index)))] },
    ...reference(LEVELS),
    ...rest,
  });
}

const allOf = (before: object): object => ({ allOf: [before, { ...before }] });
const text = { type: "string" };
const record = { properties: { a: text } };

export const doubledDefinitions: Row = {
  name: "40 definitions that double",
  attacks: [
    ...both(
      "allOf",
      doubling(text, allOf),
      () => "a",
      () => 1,
      exponential,
    ),
    ...both(
      "allOf on an object",
      doubling(record, allOf),
      () => ({ a: "" }),
      () => ({ a: 1 }),
      exponential,
    ),
    ...both(
      "anyOf",
      doubling({ minimum: 1 }, (one) => ({ anyOf: [one, one] })),
      () => 1,
      () => 0,
      exponential,
    ),
    ...both(
      "if",
      doubling(text, (one) => ({ if: one, then: one, else: one })),
      () => "a",
      () => 1,
      exponential,
    ),
    ...both(
      "allOf under unevaluatedProperties",
      doubling(record, allOf, { unevaluatedProperties: false }),
      () => ({ a: "" }),
      () => ({ a: "", b: 1 }),
      exponential,
    ),
    ...both(
      "anyOf under unevaluatedProperties",
      doubling(record, (one) => ({ anyOf: [one, { required: ["c"] }, one] }), { unevaluatedProperties: false }),
      () => ({ a: "" }),
      () => ({ a: "", b: 1 }),
      exponential,
    ),
    ...both(
      "allOf for each of 1,000 items",
      () => ({ ...doubling(text, allOf)(), $ref: undefined, items: { $ref: `#/$defs/${LEVELS}` } }),
      () => times(1000, String),
      () => [...times(1000, String), 1],
      exponential,
    ),
  ],
};

const descending = (rest: object): object => ({ type: "object", properties: { next: self }, ...rest });
const unions: Record<string, object> = {
  "alike branches": { anyOf: [descending({}), descending({ minProperties: 0 })] },
  "branches that require": { anyOf: [descending({ required: ["a"] }), descending({ required: ["b"] })] },
  "branches that differ after the descent": {
    anyOf: ["string", "number"].map((type) => ({ type: "object", properties: { next: self, a: { type } } })),
  },
  oneOf: { oneOf: [descending({ maxProperties: 3 }), descending({ not: { required: ["a"] }, required: ["c"] })] },
  unevaluatedProperties: {
    anyOf: [descending({}), descending({ required: ["a"] })],
    unevaluatedProperties: { type: "number" },
  },
};

export const recursiveUnions: Row = {
  name: "a recursive union that descends twice",
  attacks: Object.entries(unions).flatMap(([name, schema]) => {
    const chain = (end: unknown) => (): unknown => nest(LEVELS, end, (next) => ({ next, a: 1, b: 1 }));
    return both(name, () => schema, chain({ a: 1 }), chain("end"), exponential);
  }),
};

const long = "a".repeat(100_000);
const linear = { options: { regExp: linearRegExp } };

export const backtracking: Row = {
  name: "a pattern that backtracks",
  attacks: [
    ...["^(a+)+$", "^(a|aa)*$", "^(\\w+\\s?)*$", "a*a*a*a*$(?:^|\\b)"].flatMap((pattern) =>
      both(
        pattern,
        () => ({ pattern }),
        () => long,
        () => `${long}!`,
        linear,
      ),
    ),
    ...both(
      "patternProperties",
      () => ({ patternProperties: { "^(a+)+$": true }, additionalProperties: false }),
      () => ({ [long]: 1 }),
      () => ({ [`${long}!`]: 1 }),
      linear,
    ),
    {
      name: "a back-reference",
      schema: () => ({ pattern: "^(a+)+\\1$" }),
      data: () => long,
      expected: /^SchemaError: .*back-reference/,
      ...linear,
    },
  ],
};
