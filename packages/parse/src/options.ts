import { isObject, preview } from "@keywright/core/minimal";
import type { Settings } from "./convert/call.js";
import { type Coerce, coerceWithoutLoss } from "./values/coerce.js";

/** Each is off by default. */
export interface ParserOptions {
  /** Fills in absent properties and trailing tuple items from `default`. */
  readonly defaults?: boolean | undefined;
  /** Converts a value to the type that the schema wants, without loss. A function supplies other rules. */
  readonly coerce?: boolean | Coerce | undefined;
  /** Drops the properties that the schema forbids or, with `"all"`, also those that it does not declare. */
  readonly removeUnknown?: false | "forbidden" | "all" | undefined;
  /** Treats `""` in a property as absent. */
  readonly emptyAsAbsent?: boolean | undefined;
  /** Lets `parse` change the input where that is quicker than a copy. The result's value is the same either way. */
  readonly inPlace?: boolean | undefined;
}

const EXPECTED = new Map([
  ["defaults", "true or false"],
  ["coerce", "true, false or a function"],
  ["removeUnknown", '"forbidden", "all" or false'],
  ["emptyAsAbsent", "true or false"],
  ["inPlace", "true or false"],
]);

function isRight(name: string, value: unknown): boolean {
  if (value === undefined || value === false) return true;
  if (name === "removeUnknown") return value === "forbidden" || value === "all";
  return value === true || (name === "coerce" && typeof value === "function");
}

export function readOptions(given: unknown = {}): Omit<Settings, "isJsonObject"> {
  if (!isObject(given)) throw new TypeError(`The options of createParser must be an object, not ${preview(given)}.`);
  for (const [name, value] of Object.entries(given)) {
    const expected = EXPECTED.get(name);
    if (!expected) {
      const names = [...EXPECTED.keys()].join(", ");
      throw new TypeError(`createParser has no option ${JSON.stringify(name)}. The options are ${names}.`);
    }
    if (!isRight(name, value)) throw new TypeError(`The option "${name}" must be ${expected}, not ${preview(value)}.`);
  }
  // Without a prototype, nothing that was added to `Object.prototype` counts as an option.
  const { defaults, coerce, removeUnknown, emptyAsAbsent, inPlace }: ParserOptions = Object.assign(
    Object.create(null),
    given,
  );
  return {
    defaults: defaults === true,
    coerce: coerce === true ? coerceWithoutLoss : coerce || undefined,
    removeUnknown: removeUnknown || undefined,
    emptyAsAbsent: emptyAsAbsent === true,
    inPlace: inPlace === true,
  };
}
