import { times } from "../support/build.js";
import { type Attack, both, type Row } from "./attack.js";

/** Each would end a literal or a comment, and then break the code or change what it returns. */
const PAYLOADS = [
  '"); throw new Error("injected"); ("',
  "'); throw new Error('injected'); ('",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: the payload
  "`${(() => { throw new Error(`injected`) })()}`",
  "*/ throw new Error(1); /*",
  "</script><!--<script>",
  "\nthrow new Error(1);\r\u2028throw new Error(2);\u2029//",
  '\\"; throw 1; //\\',
  "$& $` $' {limit} \0 \ud800",
];

const escapePattern = (text: string): string => text.replace(/[$^.*+?()[\]{}|/\\]/g, "\\$&");

/** A schema with the text wherever a string may stand, a value that it admits, and one that fails each use. */
function carrying(text: string): [schema: object, valid: object, invalid: object] {
  const pointer = encodeURIComponent(text.replace("\ud800", "").replaceAll("/", "~1"));
  const many = times(60, (index) => text + index);
  const branch = (tag: string): object => ({ required: [text], properties: { [text]: { const: tag } } });
  const uses: [schema: object, valid: unknown, invalid: unknown][] = [
    [{ const: text, default: text, examples: [text], format: text, contentMediaType: text }, text, "x"],
    [{ enum: [text, { [text]: [text] }] }, { [text]: [text] }, { [text]: [] }],
    [{ enum: many }, `${text}7`, text],
    [{ pattern: `^${escapePattern(text)}$` }, text, `${text}x`],
    [{ pattern: `(${escapePattern(text)})+` }, text, "x"],
    [{ required: [text], properties: { [text]: { type: "null" } } }, { [text]: null }, { [text]: 1 }],
    [{ properties: Object.fromEntries(many.map((name) => [name, false])) }, { [text]: 1 }, { [`${text}7`]: 1 }],
    [{ patternProperties: { [escapePattern(text)]: true }, additionalProperties: false }, { [text]: 1 }, { x: 1 }],
    [{ dependentRequired: { [text]: [`${text}!`] }, dependentSchemas: { [text]: true } }, {}, { [text]: 1 }],
    [{ oneOf: many.slice(0, 3).map(branch), unevaluatedProperties: false }, { [text]: `${text}1` }, { [text]: text }],
    [{ $ref: `#/$defs/${pointer}` }, [[]], [1]],
  ];
  const column = (index: number): object => Object.fromEntries(uses.map((use, row) => [`use${row}`, use[index]]));
  const definition = { type: "array", items: { $ref: `#/$defs/${pointer}` } };
  const schema = {
    $id: `https://example.com/${pointer}`,
    title: text,
    description: text,
    $comment: text,
    [text]: text,
    $defs: { [text.replace("\ud800", "")]: definition },
    properties: column(0),
  };
  return [schema, column(1), column(2)];
}

export const injections = PAYLOADS.map(carrying);

export const injectedText: Row = {
  name: "code in a schema's strings",
  attacks: injections.flatMap(([schema, valid, invalid], index) =>
    both(
      `payload ${index}`,
      () => schema,
      () => valid,
      () => invalid,
    ),
  ),
};

function polluting(key: string, value: unknown): NonNullable<Attack["prepare"]> {
  return () => {
    Object.defineProperty(Object.prototype, key, { value, enumerable: true, configurable: true, writable: true });
    return () => void Reflect.deleteProperty(Object.prototype, key);
  };
}

const text = { type: "string" };
const variant = (kind: string): object => ({ required: ["a"], properties: { a: { const: kind } } });

/** A schema, then values that it admits and rejects whatever `Object.prototype.a` is. */
const aboutKeys: Record<string, [object, unknown, unknown]> = {
  required: [{ required: ["a"] }, { a: 1 }, {}],
  properties: [{ properties: { a: false } }, {}, { a: 1 }],
  "many properties": [{ properties: { a: false, b: text, c: text, d: text, e: text } }, {}, { b: 1 }],
  additionalProperties: [{ additionalProperties: false }, {}, { b: 1 }],
  patternProperties: [{ patternProperties: { "^a": false } }, {}, { ab: 1 }],
  unevaluatedProperties: [{ anyOf: [{ properties: { b: true } }, true], unevaluatedProperties: false }, {}, { c: 1 }],
  propertyNames: [{ propertyNames: false }, {}, { b: 1 }],
  "a count": [{ minProperties: 1, maxProperties: 1 }, { b: 1 }, {}],
  dependentRequired: [{ dependentRequired: { a: ["c"], b: ["a"] } }, {}, { b: 1 }],
  const: [{ const: { a: "x" } }, { a: "x" }, { b: "x" }],
  uniqueItems: [{ uniqueItems: true }, [{}, { a: "x" }], [{}, {}]],
  "a tagged union": [{ oneOf: ["x", "y", "z"].map(variant) }, { a: "y" }, {}],
  "a tag that is optional": [
    { oneOf: [variant("x"), variant("y"), { properties: { a: { const: "z" } } }] },
    {},
    { a: 1 },
  ],
};

/** Keys that would be read as a keyword, an option or a field of the validator's own objects. */
const meaningful: Record<string, unknown> = {
  type: "null",
  required: ["z"],
  $ref: "#/nowhere",
  $id: "https://example.com/other",
  $schema: "https://example.com/unknown",
  $anchor: "anchor",
  additionalProperties: false,
  appliesTo: "null",
  passive: true,
  complete: true,
  types: 0,
  values: [],
  all: "x",
  value: "x",
  keyword: "x",
  limits: "x",
  then: false,
  0: "x",
  1: "x",
  some: "x",
  properties: "x",
  condition: "false",
  statement: "return false;",
  matching: "x",
  names: 1,
  document: "x",
  reason: "x",
  plugins: "x",
  locale: 1,
};

const order = {
  $defs: { name: { type: "string", minLength: 1 } },
  patternProperties: { "^x-": text },
  properties: {
    name: { $ref: "#/$defs/name" },
    lines: { items: { if: { required: ["a"] }, oneOf: [variant("x"), variant("y")] } },
  },
};

export const pollutedPrototype: Row = {
  name: "a key added to Object.prototype",
  attacks: [
    ...Object.entries(aboutKeys).flatMap(([name, [schema, valid, invalid]]) =>
      both(
        name,
        () => schema,
        () => valid,
        () => invalid,
        { prepare: polluting("a", "x") },
      ),
    ),
    ...Object.entries(meaningful).flatMap(([key, value]) =>
      both(
        `the key ${key}`,
        () => order,
        () => ({ name: "Ada", lines: [{ a: "x" }], other: 1 }),
        () => ({ name: "", lines: [{ a: "x" }] }),
        { prepare: polluting(key, value) },
      ),
    ),
  ],
};
