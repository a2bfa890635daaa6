import type { LocalePhrases } from "../api/locale.js";
import { type Expectation, hasValueOfSameType } from "../schema/expectation.js";
import { isPlainObject, join, listValues, shorten, show, unquoted } from "../util/show.js";

type TypeName = keyof LocalePhrases["types"];

function typeNoun(name: string, phrases: LocalePhrases): string {
  return Object.hasOwn(phrases.types, name) ? phrases.types[name as TypeName] : phrases.namedType(unquoted(name));
}

/** A noun for the instance's actual type. `undefined` for an instance of a class, which may be of a custom type. */
function actualNoun(instance: unknown, expected: readonly string[], { types }: LocalePhrases): string | undefined {
  switch (typeof instance) {
    case "string":
      return types.string;
    case "boolean":
      return types.boolean;
    case "number":
      if (!Number.isFinite(instance)) return `${instance}`;
      if (!expected.includes("integer")) return types.number;
      return Number.isInteger(instance) ? undefined : types.fraction;
    case "object":
      if (instance === null) return types.null;
      if (Array.isArray(instance)) return types.array;
      return isPlainObject(instance) ? types.object : undefined;
    default:
      return instance === undefined ? "undefined" : undefined;
  }
}

/** `"auto", a number or null` */
export function nounFor({ types, values }: Expectation, phrases: LocalePhrases): string {
  if (values.length === 0 && types.length === 1) return typeNoun(types[0] as string, phrases);
  const nouns = types.map((type) => typeNoun(type, phrases));
  return join([...shorten(values, (value) => show(value), phrases), ...nouns], phrases.or);
}

export function wordExpectation(expected: Expectation, instance: unknown, phrases: LocalePhrases): string {
  const { types, values } = expected;
  if (types.length > 0) {
    const actual = hasValueOfSameType(expected, instance) ? undefined : actualNoun(instance, types, phrases);
    return phrases.mustBe(nounFor(expected, phrases), actual);
  }
  if (values.length > 1) return phrases.mustBeOneOf(listValues(values, phrases));
  return values.length === 1 ? phrases.mustBe(show(values[0]), undefined) : phrases.notAllowed();
}
