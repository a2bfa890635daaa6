export function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return "an array";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/**
 * Checks the options, and copies them without a prototype so that nothing is inherited from `Object.prototype`.
 * `caller` starts each error message, as in "formats(): unknown option".
 */
export function readOptions<Options extends object>(
  caller: string,
  options: Options,
  known: readonly string[],
): Options {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(`${caller}: the options must be an object, not ${describeValue(options)}.`);
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`${caller}: unknown option ${describeValue(unknown)}. The options are ${known.join(", ")}.`);
  }
  return Object.assign(Object.create(null), options);
}

/** The names in `only`, or all of the table's. */
export function selectFormats<Name extends string>(
  caller: string,
  table: Readonly<Record<Name, unknown>>,
  only: readonly Name[] | undefined,
): Name[] {
  const names = Object.keys(table) as Name[];
  if (only === undefined) return names;
  if (!Array.isArray(only)) {
    throw new TypeError(`${caller}: "only" must be an array of format names, not ${describeValue(only)}.`);
  }
  for (const name of only) {
    if (!names.includes(name)) {
      throw new TypeError(
        `${caller}: unknown format ${describeValue(name)} in "only". The formats are ${names.join(", ")}.`,
      );
    }
  }
  return names.filter((name) => only.includes(name));
}
