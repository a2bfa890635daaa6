// Makers of a few keywords that belong together. A schema is the merger of some of them.
import type { Random } from "./random.js";
import {
  isObject,
  type Json,
  type JsonObject,
  MANY_NAMES,
  NAMES,
  NUMBERS,
  PATTERNS,
  randomJson,
  randomName,
  randomPrimitive,
  STRINGS,
  TYPES,
} from "./vocabulary.js";

export type Version = 3 | 4 | 6 | 7 | 2019 | 2020;

export interface Site {
  readonly random: Random;
  readonly version: Version;
  /** A subschema for the same value. */
  inPlace(): Json;
  /** A subschema for a child. */
  child(): Json;
  /** A subschema without subschemas. */
  leaf(): Json;
  reference(): JsonObject;
}

export interface Maker {
  readonly weight: number;
  readonly from?: Version;
  readonly to?: Version;
  make(site: Site): JsonObject;
}

const names = (random: Random, max = 3): string[] => [...new Set(random.list(1, max, () => randomName(random)))];
const mapOf = (keys: readonly string[], make: () => Json): JsonObject =>
  Object.fromEntries(keys.map((key) => [key, make()]));
const orFalse = ({ random, child }: Site): Json => (random.chance(0.55) ? false : random.chance(0.1) || child());
const constant = ({ version }: Site, value: Json): JsonObject => (version < 6 ? { enum: [value] } : { const: value });
const count = (...keywords: string[]): Maker["make"] => {
  return ({ random }) => ({ [random.pick(keywords)]: random.between(0, 3) });
};

function enumeration({ random }: Site): JsonObject {
  const values = random.chance(0.15)
    ? random.some<Json>([...STRINGS, ...NUMBERS, null, false], 10, 25)
    : random.list(1, 4, () => (random.chance(0.85) ? randomPrimitive(random) : randomJson(random, 1)));
  const text = (value: Json): string => JSON.stringify(isObject(value) ? [0, Object.entries(value).sort()] : value);
  return { enum: [...new Map(values.map((value) => [text(value), value])).values()] };
}

function bound({ random, version }: Site): JsonObject {
  const [plain, exclusive] = random.pick([
    ["minimum", "exclusiveMinimum"],
    ["maximum", "exclusiveMaximum"],
  ] as const);
  const limit = random.pick(NUMBERS);
  if (random.chance(0.5)) return { [plain]: limit };
  return version < 6 ? { [plain]: limit, [exclusive]: random.chance(0.8) } : { [exclusive]: limit };
}

function record(site: Site): JsonObject {
  const { random, version } = site;
  const declared = names(random, 5);
  const many = random.chance(0.1) ? random.some(MANY_NAMES, 8, 90) : [];
  const properties = { ...mapOf(declared, site.child), ...mapOf(many, site.leaf) };
  const required = version > 3 && random.chance(0.45) ? { required: random.some([...declared], 1, 3) } : undefined;
  return { ...(random.chance(0.4) && { type: "object" }), properties, ...required };
}

/** Most branches fix the tag; some share a value, leave the tag optional, or hide it behind `allOf`. */
function taggedUnion(site: Site): JsonObject {
  const { random } = site;
  const tag = random.chance(0.7) ? "kind" : randomName(random);
  const size = random.chance(0.1) ? 16 : 4;
  const branches = random.list(2, size, (index): Json => {
    if (random.chance(0.12)) return site.inPlace();
    const value = random.chance(0.75) ? (STRINGS[index] ?? index) : randomPrimitive(random);
    const fixed = random.chance(0.8) ? constant(site, value) : enumeration(site);
    const branch = {
      ...(random.chance(0.6) && { type: "object" }),
      properties: { ...mapOf(names(random, 2), size > 4 ? site.leaf : site.child), [tag]: fixed },
      ...(random.chance(0.7) && { required: [...new Set([tag, ...random.some(NAMES, 0, 1)])] }),
      ...(random.chance(0.2) && { additionalProperties: false }),
    };
    return random.chance(0.15) ? { [random.pick(["allOf", "anyOf"])]: [branch, site.inPlace()] } : branch;
  });
  return { [random.pick(["oneOf", "anyOf"])]: branches };
}

function conditional(site: Site): JsonObject {
  const { random, inPlace } = site;
  const tagged = { properties: { kind: constant(site, random.pick(["a", "b", 1])) } };
  return {
    ...(random.chance(0.95) && {
      if: random.chance(0.6) ? inPlace() : { ...tagged, ...(random.chance(0.5) && { required: ["kind"] }) },
    }),
    ...(random.chance(0.8) && { then: inPlace() }),
    ...(random.chance(0.6) && { else: random.chance(0.25) ? conditional(site) : inPlace() }),
  };
}

function tuple(site: Site): JsonObject {
  const [first, rest] = site.version < 2020 ? ["items", "additionalItems"] : ["prefixItems", "items"];
  return { [first]: site.random.list(1, 3, site.child), ...(site.random.chance(0.4) && { [rest]: orFalse(site) }) };
}

function contains({ random, child }: Site): JsonObject {
  return { contains: child(), ...mapOf(random.some(["minContains", "maxContains"], 0, 2), () => random.between(0, 2)) };
}

function dependencies({ random, version, inPlace }: Site): JsonObject {
  const keys = names(random, 2);
  if (version < 2019) return { dependencies: mapOf(keys, () => (random.chance(0.5) ? names(random) : inPlace())) };
  if (random.chance(0.4)) return { dependentRequired: mapOf(keys, () => names(random)) };
  return { dependentSchemas: mapOf(keys, inPlace) };
}

function typeUnion({ random, inPlace }: Site): JsonObject {
  return { [random.pick(["type", "disallow"])]: [...random.some([...TYPES, "any"], 0, 2), inPlace()] };
}

export const assertions: readonly Maker[] = [
  { weight: 8, make: ({ random }) => ({ type: random.chance(0.7) ? random.pick(TYPES) : random.some(TYPES, 1, 4) }) },
  { weight: 2, make: enumeration },
  { weight: 2, make: (site) => constant(site, randomJson(site.random)) },
  { weight: 3, make: bound },
  {
    weight: 1,
    make: ({ random, version }) => ({ [version < 4 ? "divisibleBy" : "multipleOf"]: random.pick([1, 2, 3, 0.5]) }),
  },
  { weight: 3, make: count("minLength", "maxLength", "minItems", "maxItems") },
  { weight: 1, from: 4, make: count("minProperties", "maxProperties") },
  { weight: 2, make: ({ random }) => ({ pattern: random.pick(PATTERNS) }) },
  { weight: 1, make: ({ random }) => ({ uniqueItems: random.chance(0.9) }) },
  { weight: 2, from: 4, make: ({ random }) => ({ required: names(random, 2) }) },
  { weight: 2, to: 3, make: () => ({ required: true }) },
  { weight: 1, make: ({ random }) => ({ [random.pick(["title", "x-note"])]: "note" }) },
];

export const applicators: readonly Maker[] = [
  { weight: 10, make: record },
  { weight: 3, make: ({ random, child }) => ({ patternProperties: mapOf(random.some(PATTERNS, 1, 2), child) }) },
  { weight: 3, make: (site) => ({ additionalProperties: orFalse(site) }) },
  { weight: 1, from: 6, make: ({ child }) => ({ propertyNames: child() }) },
  { weight: 2, make: dependencies },
  { weight: 3, make: ({ child }) => ({ items: child() }) },
  { weight: 3, make: tuple },
  { weight: 2, from: 6, make: contains },
  {
    weight: 8,
    from: 4,
    make: ({ random, inPlace }) => ({ [random.pick(["allOf", "anyOf", "oneOf"])]: random.list(1, 3, inPlace) }),
  },
  {
    weight: 1,
    from: 4,
    make: (site) => {
      const branch = (): Json => (site.random.chance(0.8) ? constant(site, randomPrimitive(site.random)) : site.leaf());
      return { [site.random.pick(["anyOf", "oneOf"])]: site.random.list(5, 18, branch) };
    },
  },
  { weight: 3, from: 4, make: taggedUnion },
  { weight: 2, from: 4, make: ({ inPlace }) => ({ not: inPlace() }) },
  { weight: 4, from: 7, make: conditional },
  { weight: 5, from: 2019, make: (site) => ({ unevaluatedProperties: orFalse(site) }) },
  { weight: 3, from: 2019, make: (site) => ({ unevaluatedItems: orFalse(site) }) },
  { weight: 6, make: ({ reference }) => reference() },
  { weight: 3, to: 3, make: typeUnion },
  {
    weight: 4,
    to: 3,
    make: ({ random, inPlace }) => ({ extends: random.chance(0.5) ? inPlace() : [inPlace(), inPlace()] }),
  },
];
