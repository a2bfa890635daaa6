import { times } from "../support/build.js";
import { type Attack, both, type Row } from "./attack.js";

const unique = (): object => ({ uniqueItems: true });
const items: Record<string, (index: number) => unknown> = {
  objects: (index) => ({ id: index, name: `item ${index}` }),
  "objects that differ far inside": (index) => ({ a: 1, b: { c: [true, { d: index }] } }),
  "objects that differ in their keys": (index) => ({ [`k${index}`]: 1 }),
  arrays: (index) => [index % 317, Math.floor(index / 317)],
  strings: String,
};

export const manyUniqueItems: Row = {
  name: "uniqueItems on 100,000 items",
  attacks: [
    ...Object.entries(items).flatMap(([name, item]) =>
      both(
        name,
        unique,
        () => times(100_000, item),
        () => [...times(100_000, item), item(99_998)],
      ),
    ),
    {
      name: "equal objects with their keys in another order",
      schema: unique,
      data: () => [...times(100_000, (id) => ({ id, a: 0 })), { a: -0, id: 99_998 }],
      expected: false,
    },
  ],
};

function million(name: string, schema: object, rest: Partial<Attack> = {}): Attack {
  return {
    name,
    schema: () => schema,
    data: () => times(1_000_000, Number),
    expected: false,
    manyMistakes: true,
    cutAt: 1000,
    ...rest,
  };
}

const text = { type: "string" };

export const manyBadItems: Row = {
  name: "a million bad items",
  attacks: [
    million("type", { items: text }),
    million("a union", { items: { anyOf: [text, { type: "object" }, { maximum: -1 }] } }),
    million("items that are forbidden", { items: false }),
    million("unevaluatedItems", { unevaluatedItems: text }),
    million("maxErrors of 10", { items: text }, { options: { limits: { maxErrors: 10 } }, cutAt: 10 }),
    million("objects", { items: { required: ["a", "b"] } }, { data: () => times(1_000_000, () => ({})) }),
    million("inside a union", { anyOf: [{ items: text }, text] }, { cutAt: undefined }),
    million("none that contains wants", { contains: text }, { cutAt: undefined, tooLargeToRecord: true }),
  ],
};

const WIDTH = 10_000;
const LAST = WIDTH - 1;
const name = (index: number): string => `p${index}`;
const keyed = (make: (index: number) => unknown): object =>
  Object.fromEntries(times(WIDTH, (at) => [name(at), make(at)]));
const tagged = (index: number): object => ({
  type: "object",
  required: ["kind"],
  properties: { kind: { const: name(index) }, size: { maximum: index } },
});

/** The branch for an index, then a value that only the last branch admits, and one that none does. */
const branches: Record<string, [(index: number) => object, unknown, unknown]> = {
  constants: [(index) => ({ const: index }), LAST, -1],
  ranges: [(index) => ({ minimum: index, maximum: index }), LAST, -1],
  "tagged objects": [tagged, { kind: name(LAST), size: 1 }, { kind: name(LAST), size: WIDTH }],
  "tagged objects and a wrong tag": [tagged, { kind: name(LAST) }, { kind: "q1" }],
  "required properties": [(index) => ({ required: [name(index)] }), { [name(LAST)]: 1 }, {}],
  patterns: [(index) => ({ pattern: `^[a-p]${index}$` }), name(LAST), "q"],
};

export const wideSchemas: Row = {
  name: "10,000 properties, branches or values",
  attacks: [
    ...[
      {},
      { additionalProperties: false },
      { unevaluatedProperties: false },
      { required: times(WIDTH, name) },
    ].flatMap((rest) =>
      both(
        ["properties", ...Object.keys(rest)].join(" and "),
        () => ({ properties: keyed((index) => ({ type: "integer", maximum: index })), ...rest }),
        () => keyed(Number),
        () => ({ ...keyed(Number), [name(LAST)]: WIDTH }),
      ),
    ),
    ...both(
      "properties that are objects, and a misspelt one",
      () => ({ properties: keyed(tagged), additionalProperties: false }),
      () => keyed((index) => ({ kind: name(index) })),
      () => ({ q9999: 1 }),
    ),
    ...["anyOf", "oneOf"].flatMap((keyword) =>
      Object.entries(branches).flatMap(([kind, [branch, valid, invalid]]) =>
        both(
          `${keyword} of ${kind}`,
          () => ({ [keyword]: times(WIDTH, branch) }),
          () => valid,
          () => invalid,
        ),
      ),
    ),
    ...both(
      "oneOf of references",
      () => ({ $defs: keyed(tagged), oneOf: times(WIDTH, (index) => ({ $ref: `#/$defs/${name(index)}` })) }),
      () => ({ kind: name(LAST) }),
      () => ({ kind: name(LAST), size: WIDTH }),
    ),
    ...both(
      "allOf",
      () => ({ allOf: times(WIDTH, (minimum) => ({ minimum })) }),
      () => LAST,
      () => LAST - 1,
    ),
    ...both(
      "allOf of properties",
      () => ({ allOf: times(WIDTH, (index) => ({ properties: { [name(index)]: { maximum: index } } })) }),
      () => ({ [name(LAST)]: 1 }),
      () => ({ [name(LAST)]: WIDTH }),
    ),
    ...both(
      "allOf of conditionals",
      () => ({ allOf: times(WIDTH, (index) => ({ if: tagged(index), then: { required: ["size"] } })) }),
      () => ({ kind: name(LAST), size: 1 }),
      () => ({ kind: name(LAST) }),
    ),
    ...both(
      "prefixItems",
      () => ({ prefixItems: times(WIDTH, (index) => ({ const: index })) }),
      () => times(WIDTH, Number),
      () => [...times(LAST, Number), 0],
    ),
    ...both(
      "dependentRequired",
      () => ({ dependentRequired: keyed(() => ["a"]) }),
      () => ({ [name(LAST)]: 1, a: 1 }),
      () => ({ [name(LAST)]: 1 }),
    ),
    ...[name, Number, (id: number) => ({ id })].flatMap((value) =>
      both(
        `enum of ${typeof value(0)}s`,
        () => ({ enum: times<unknown>(WIDTH, value) }),
        () => value(LAST),
        () => value(WIDTH),
      ),
    ),
  ],
};
