import type { Issue } from "@keywright/core";

/** Params that come from the schema, or are names of properties: they can equal the value only by chance. */
const HARMLESS = /^(expected|limit|exclusive|divisor|pattern|format|encoding|mediaType|property|index|suggestion)$/;

/**
 * A custom keyword may put the value among its params, from where it would reach the message and the JSON form.
 * Both read the message first, so this is the moment to take it out.
 */
export function maskParams(issue: Issue, mask: string): void {
  const { instance } = issue;
  const entries = Object.entries(issue.params as object);
  const leaks = ([name, param]: [string, unknown]): boolean =>
    !HARMLESS.test(name) &&
    (param === instance ||
      (typeof param === "string" && typeof instance === "string" && instance.length > 3 && param.includes(instance)));
  if (!entries.some(leaks)) return;
  Object.assign(issue, {
    params: Object.fromEntries(entries.map((entry) => (leaks(entry) ? [entry[0], mask] : entry))),
  });
}
