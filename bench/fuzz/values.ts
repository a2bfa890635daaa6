// Values that follow a schema loosely. A random value fails at the root and tests nothing below it.
import type { Random } from "./random.js";
import { ROOT, type Schemas } from "./schemas.js";
import { isObject, type Json, type JsonObject, NUMBERS, randomJson, randomName, STRINGS, TYPES } from "./vocabulary.js";

const MAX_DEPTH = 5;
const MAX_PARTS = 24;
const MAX_SIZE = 40;
const HINTS = {
  object: ["properties", "required", "patternProperties", "additionalProperties", "unevaluatedProperties"],
  array: ["items", "prefixItems", "contains", "unevaluatedItems", "uniqueItems"],
};

const listOf = (value: Json | undefined): Json[] => (value === undefined ? [] : Array.isArray(value) ? value : [value]);
const entriesOf = (value: Json | undefined): [string, Json][] => (isObject(value) ? Object.entries(value) : []);

class Sampler {
  readonly #random: Random;
  readonly #targets: Schemas["targets"];
  #size = 0;

  constructor(random: Random, targets: Schemas["targets"]) {
    this.#random = random;
    this.#targets = targets;
  }

  sample(schemas: readonly Json[], depth: number): Json {
    const random = this.#random;
    if (depth > MAX_DEPTH || ++this.#size > MAX_SIZE || random.chance(0.04)) return randomJson(random, 1);
    const parts = this.#inPlace(schemas);
    const constants = parts.flatMap((part) => ("const" in part ? [part.const as Json] : listOf(part.enum)));
    if (constants.length > 0 && random.chance(0.9)) return structuredClone(random.pick(constants));
    switch (this.#type(parts)) {
      case "object":
        return this.#object(parts, depth);
      case "array":
        return this.#array(parts, depth);
      case "string":
        return random.pick(STRINGS);
      case "integer":
        return random.pick(NUMBERS.filter(Number.isInteger));
      case "number":
        return random.pick(NUMBERS);
      case "boolean":
        return random.chance(0.5);
      default:
        return null;
    }
  }

  /** The schemas, and some of those that they apply to the same value. */
  #inPlace(schemas: readonly Json[]): JsonObject[] {
    const random = this.#random;
    const oneOf = (choices: readonly Json[] = []): Json[] => random.some(choices, 1, 1);
    const parts = schemas.filter(isObject);
    for (const part of parts) {
      if (parts.length > MAX_PARTS) break;
      const applied = [
        ...[part.allOf, part.extends].flatMap(listOf),
        ...[part.anyOf, part.oneOf, part.type].flatMap((branches) => oneOf(listOf(branches))),
        ...[part.$ref, part.$dynamicRef, part.$recursiveRef].flatMap((text) =>
          oneOf(this.#targets.get(text as string)),
        ),
        ...(random.chance(0.5) ? [part.if, part.then] : [part.else]),
        ...oneOf(entriesOf(part.dependentSchemas ?? part.dependencies).map(([, schema]) => schema)),
        random.chance(0.2) && part.not,
      ];
      parts.push(...applied.filter(isObject));
    }
    return parts;
  }

  #type(parts: readonly JsonObject[]): Json {
    const admitted = TYPES.filter((type) => parts.every((part) => !part.type || listOf(part.type).includes(type)));
    const hinted = Object.entries(HINTS).flatMap(([type, keywords]) =>
      admitted.includes(type)
        ? keywords.filter((keyword) => parts.some((part) => keyword in part)).map(() => type)
        : [],
    );
    if (hinted.length > 0 && this.#random.chance(0.9)) return this.#random.pick(hinted);
    return this.#random.pick(admitted.length > 0 ? admitted : TYPES);
  }

  #object(parts: readonly JsonObject[], depth: number): Json {
    const random = this.#random;
    const declared = parts.flatMap((part) => entriesOf(part.properties));
    const names = new Set([
      ...parts.flatMap((part) => listOf(part.required)).filter((name) => typeof name === "string"),
      ...random.some(declared, 0, 4 - Math.min(depth, 3)).map(([name]) => name),
      ...random.list(0, random.between(0, 2), () => randomName(random)),
    ]);
    const schemasOf = (name: string): Json[] =>
      parts.flatMap((part) => {
        const matching = [
          ...entriesOf(part.properties).filter(([key]) => key === name),
          ...entriesOf(part.patternProperties).filter(([pattern]) => new RegExp(pattern, "u").test(name)),
        ].map(([, schema]) => schema);
        return matching.length > 0 ? matching : listOf(part.additionalProperties ?? part.unevaluatedProperties);
      });
    return Object.fromEntries(
      random.shuffled([...names]).map((name) => [name, this.sample(schemasOf(name), depth + 1)]),
    );
  }

  #array(parts: readonly JsonObject[], depth: number): Json {
    const random = this.#random;
    return random.list(0, depth < 2 && random.chance(0.04) ? 24 : 4 - Math.min(depth, 2), (index) => {
      const schemas = parts.flatMap(({ items, prefixItems, additionalItems, unevaluatedItems, contains }) => {
        const [first, rest] = Array.isArray(items) ? [items, additionalItems] : [listOf(prefixItems), items];
        return [...listOf(first[index] ?? rest ?? unevaluatedItems), ...(random.chance(0.5) ? listOf(contains) : [])];
      });
      return this.sample(schemas, depth + 1);
    });
  }
}

/** A copy with one change, somewhere inside. */
function mutate(random: Random, value: Json): Json {
  if (typeof value !== "object" || value === null || random.chance(0.05)) return randomJson(random, 1);
  const entries = Object.entries(value);
  const at = random.between(0, entries.length - 1);
  const [key, member] = entries[at] ?? [];
  if (key === undefined || random.chance(0.2)) entries.push([randomName(random), randomJson(random, 1)]);
  else if (random.chance(0.25)) entries.splice(at, 1);
  else entries[at] = [key, mutate(random, member as Json)];
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** Once `isValid` has accepted a value, many of the later ones are a single change away from it. */
export function* randomValues(
  random: Random,
  { documents, targets }: Schemas,
  count: number,
  isValid: (value: Json) => unknown,
): Generator<Json> {
  const valid: Json[] = [];
  for (let made = 0; made < count; made++) {
    const near = valid.length > 0 && random.chance(0.5);
    const value = near
      ? mutate(random, random.pick(valid))
      : new Sampler(random, targets).sample([documents[ROOT] as Json], 0);
    yield value;
    if (typeof value === "object" && value !== null && isValid(value)) valid.push(value);
  }
}
