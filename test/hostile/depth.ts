import { nest, times } from "../support/build.js";
import { dialects } from "../support/groups.js";
import { type Attack, both, type Row } from "./attack.js";

const LIMIT = /^LimitError: /;
const self = { $ref: "#" };
const inArray = (inner: unknown): unknown => [inner];
const inObject = (inner: unknown): unknown => ({ a: inner });

function circular(wrap: (inner: unknown) => unknown): unknown {
  const value = {};
  const outer = wrap(value) as object;
  return Array.isArray(outer) ? Object.assign(outer, [outer]) : Object.assign(value, outer);
}

/** Schemas that follow the data down, each with the wrapper of one level. Only a string at the bottom is invalid. */
const recursive: [string, object, (inner: unknown) => unknown][] = [
  ["items", { type: ["array", "null"], items: self }, inArray],
  ["properties", { type: ["object", "null"], properties: { a: self } }, inObject],
  ["anyOf", { anyOf: [{ type: "null" }, { type: "object", additionalProperties: self }] }, inObject],
  [
    "oneOf behind definitions",
    {
      $ref: "#/$defs/node",
      $defs: {
        node: { oneOf: [{ type: "null" }, { $ref: "#/$defs/list" }] },
        list: { allOf: [{ type: "array" }, { items: { $ref: "#/$defs/node" } }] },
      },
    },
    inArray,
  ],
  ["if", { if: { type: "array" }, then: { contains: self }, else: { type: "null" } }, inArray],
  [
    "$dynamicRef and unevaluatedProperties",
    {
      $dynamicAnchor: "node",
      type: ["object", "null"],
      anyOf: [{ properties: { a: { $dynamicRef: "#node" } } }, { required: ["b"] }],
      unevaluatedProperties: false,
    },
    inObject,
  ],
];

function comparing(name: string, make: () => unknown, expected?: RegExp): Attack[] {
  const many = (): unknown[] => [make(), ...times(20, inArray), make()];
  return [
    { name: `${name} under const`, schema: () => ({ const: make() }), data: make, expected: expected ?? true },
    { name: `${name} under enum`, schema: () => ({ enum: [1, make()] }), data: make, expected: expected ?? true },
    ...[() => [make(), make()], many].map((data, index) => ({
      name: `${name} under uniqueItems, among ${index === 0 ? "few" : "many"}`,
      schema: () => ({ uniqueItems: true }),
      data,
      expected: expected ?? false,
    })),
  ];
}

export const deepData: Row = {
  name: "deep or circular data",
  attacks: [
    ...recursive.flatMap(([name, written, wrap]) => {
      const schema = (): object => written;
      return [
        { name: `100,000 deep under ${name}`, schema, data: () => nest(100_000, null, wrap), expected: LIMIT },
        { name: `circular under ${name}`, schema, data: () => circular(wrap), expected: LIMIT },
        ...both(
          `500 deep under ${name}`,
          schema,
          () => nest(500, null, wrap),
          () => nest(500, "", wrap),
        ),
      ];
    }),
    ...[inArray, inObject].flatMap((wrap) => [
      ...comparing(`100,000 deep ${wrap.name}`, () => nest(100_000, null, wrap), LIMIT),
      ...comparing(`circular ${wrap.name}`, () => circular(wrap), LIMIT),
      ...comparing(`500 deep ${wrap.name}`, () => nest(500, null, wrap)),
    ]),
    {
      name: "100,000 deep, and only shown in a message",
      schema: () => ({ enum: [1, 2], type: "string" }),
      data: () => nest(100_000, null, inArray),
      expected: false,
    },
  ],
};

const schemaWrappers: Record<string, (inner: unknown) => unknown> = {
  not: (inner) => ({ not: inner }),
  properties: (inner) => ({ properties: { a: inner } }),
  allOf: (inner) => ({ allOf: [inner] }),
  $defs: (inner) => ({ $defs: { a: inner } }),
};

const REFUSED = /^(Limit|Schema)Error: /;
const nothing = (): null => null;

export const deepSchema: Row = {
  name: "a deep or circular schema",
  attacks: [
    ...Object.entries(schemaWrappers).flatMap(([keyword, wrap]) =>
      [true, false].flatMap((checkSchema) => {
        const common = { data: nothing, options: { checkSchema }, expected: REFUSED };
        const name = `${keyword}${checkSchema ? "" : ", unchecked"}`;
        return [
          { name: `100,000 deep in ${name}`, schema: () => nest(100_000, {}, wrap), ...common },
          { name: `circular in ${name}`, schema: () => circular(wrap), ...common },
        ];
      }),
    ),
    {
      name: "100,000 deep in an unknown keyword that is referred to",
      schema: () => ({ $ref: "#/x", x: nest(100_000, {}, (inner) => ({ items: inner })) }),
      data: nothing,
      expected: REFUSED,
    },
    {
      name: "100,000 deep in a value that should be flat",
      schema: () => ({ type: nest(100_000, [], inArray) }),
      data: nothing,
      expected: REFUSED,
    },
    ...both(
      "200 deep",
      () => nest(200, { type: "null" }, (inner) => ({ properties: { a: inner } })),
      () => nest(200, null, inObject),
      () => nest(200, "", inObject),
    ),
  ],
};

const loops: Record<string, [schema: object, names: string]> = {
  "the root": [self, "# -> #"],
  "two definitions": [
    { $ref: "#/$defs/a", $defs: { a: { $ref: "#/$defs/b" }, b: { $ref: "#/$defs/a" } } },
    "#/\\$defs/a -> #/\\$defs/b",
  ],
  allOf: [{ allOf: [self] }, "#/allOf/0"],
  anyOf: [{ anyOf: [{ type: "string" }, self] }, "#/anyOf/1"],
  not: [{ not: self }, "#/not"],
  if: [{ if: self, then: false }, "#/if"],
  dependentSchemas: [{ dependentSchemas: { a: self } }, "#/dependentSchemas/a"],
  "a property": [{ properties: { a: { $ref: "#/properties/a" } } }, "#/properties/a"],
  unevaluatedProperties: [{ ...self, unevaluatedProperties: false }, "# -> #"],
  $dynamicRef: [{ $dynamicAnchor: "x", $dynamicRef: "#x" }, "# -> #"],
  $recursiveRef: [{ $schema: dialects["draft2019-09"], $recursiveAnchor: true, $recursiveRef: "#" }, "# -> #"],
};

export const referenceLoops: Row = {
  name: "references that loop",
  attacks: [
    ...Object.entries(loops).map(([name, [schema, names]]) => ({
      name: `through ${name}`,
      schema: () => schema,
      data: () => ({ a: 1 }),
      expected: new RegExp(`^SchemaError: .*loop.*${names}`),
    })),
    {
      name: "in a part that the data does not reach",
      schema: () => ({ properties: { a: { $ref: "#/properties/a" } } }),
      data: () => ({ b: 1 }),
      expected: true,
    },
  ],
};
