export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return "an array";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/**
 * A copy without a prototype, so that a key added to `Object.prototype` is no option.
 * `place` names the options in an error, as the caller wrote them.
 */
export function readOptions<Options extends object>(
  place: string,
  options: Options,
  known: readonly string[],
): Options {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(`${place}: the options must be an object, not ${describe(options)}.`);
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`${place}: unknown option ${describe(unknown)}. The options are ${known.join(", ")}.`);
  }
  return Object.assign(Object.create(null), options);
}

/** The names in `only`, or all of the table's. */
export function selectFormats<Name extends string>(
  place: string,
  table: Readonly<Record<Name, unknown>>,
  only: readonly Name[] | undefined,
): Name[] {
  const names = Object.keys(table) as Name[];
  if (only === undefined) return names;
  if (!Array.isArray(only)) {
    throw new TypeError(`${place}: "only" must be an array of format names, not ${describe(only)}.`);
  }
  for (const name of only) {
    if (!names.includes(name)) {
      throw new TypeError(`${place}: unknown format ${describe(name)} in "only". The formats are ${names.join(", ")}.`);
    }
  }
  return names.filter((name) => only.includes(name));
}
