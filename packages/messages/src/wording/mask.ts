import type { Params } from "@keywright/core/minimal";

/** Params that come from the schema, or are names of properties: they can equal the value only by chance. */
const HARMLESS = /^(expected|limit|exclusive|divisor|pattern|format|encoding|mediaType|property|index|suggestion)$/;

/** A custom keyword may put the value among its params, from where it would reach the message and the JSON form. */
export function maskParams(params: Params, instance: unknown, mask: string): Params {
  const entries = Object.entries(params);
  const leaks = ([name, param]: [string, unknown]): boolean =>
    !HARMLESS.test(name) &&
    (param === instance ||
      (typeof param === "string" && typeof instance === "string" && instance.length > 3 && param.includes(instance)));
  if (!entries.some(leaks)) return params;
  return Object.fromEntries(entries.map((entry) => (leaks(entry) ? [entry[0], mask] : entry)));
}
