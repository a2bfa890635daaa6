import { isObject, own } from "@keywright/core/minimal";
import { nearMiss, slipError } from "./near-miss.js";

const LANGUAGE_TAG = /^[a-z]{2,3}(?:[-_]\w+)*$/i;

/** Keyword, property, language and name, with room to spare. It also ends an entry that contains itself. */
const MAX_DEPTH = 6;

/**
 * `$locales` or `$template`, if the key was meant to be that. A property may be named "$locale" too, so the value
 * must fit as well.
 */
function meantMarker(key: string, value: unknown, templates: object): string | undefined {
  if (key === "$locales" || key === "$template") return undefined;
  if (isObject(value)) {
    const tags = Object.keys(value);
    const isByLanguage = tags.length > 0 && tags.every((tag) => LANGUAGE_TAG.test(tag));
    return isByLanguage && (key === "locale" || nearMiss(key, ["$locales"])) ? "$locales" : undefined;
  }
  const isName = typeof value === "string" && own(templates, value) !== undefined;
  return isName && key.startsWith("$") ? nearMiss(key, ["$template"]) : undefined;
}

function checkEntry(name: string, entry: unknown, templates: object, depth: number): void {
  if (!isObject(entry) || depth > MAX_DEPTH) return;
  const where = `the entry ${JSON.stringify(name)}`;
  for (const [key, value] of Object.entries(entry)) {
    const marker = meantMarker(key, value, templates);
    if (marker) throw slipError(`${where} has the unknown key ${JSON.stringify(key)}`, marker);
    if (key === "$template" && typeof value === "string" && !Object.hasOwn(templates, value)) {
      const others = Object.keys(templates).filter((other) => other !== name);
      const meant = nearMiss(value, others);
      if (meant) throw slipError(`${where} names the missing template ${JSON.stringify(value)}`, meant);
    }
    checkEntry(name, value, templates, depth + 1);
  }
}

/** Throws for the slips inside the entries of `templates` that can be told without a schema. */
export function checkEntries(templates: object): void {
  for (const [name, entry] of Object.entries(templates)) checkEntry(name, entry, templates, 0);
}
