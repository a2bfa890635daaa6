import type { Primitive, Subschema } from "@keywright/core/minimal";
import type { DataSource } from "../api/source.js";
import type { Mistake } from "../blame/mistake.js";
import type { Replacement, Rewriting } from "../edits/edit.js";
import { rewritingsOf } from "../edits/rewritings.js";
import { admitsTypeOf } from "../schema/children.js";
import { type Expectation, meets } from "../schema/expectation.js";
import { childOf } from "../util/properties.js";
import { isSameWord } from "../util/spelling.js";
import { Place } from "./place.js";

/** Whether the value looks like an item of the array that is expected at the place. */
function looksLikeItem(place: Place): boolean {
  const { value, keys } = place;
  const item = place.child(0);
  const admits = ({ summary }: Subschema): boolean => summary.values?.has(value as Primitive) !== false;
  if (!admitsTypeOf(item.schemas, value) || (item.schemas.length > 0 && !item.schemas.some(admits))) return false;
  // An object with none of an item's keys is a map of items rather than one.
  return keys.length === 0 || item.names.size === 0 || keys.some((key) => item.declares(key));
}

function fits({ kind, value }: Rewriting, expected: Expectation, place: Place): boolean {
  return meets(value, expected) && (kind !== "wrap" || looksLikeItem(place));
}

/** `[["a", "b"]]` for a list of strings has its mistake at the inner list, but the outer one is the needless one. */
function outerList({ issue, path }: Mistake, { value, schemas }: Place): Replacement[] {
  if (path.at(-1) !== 0 || !Array.isArray(value) || value.length < 2) return [];
  const { value: old, path: outer } = Place.of(issue, path.slice(0, -1));
  const isOnlyItem = Array.isArray(old) && old.length === 1;
  return isOnlyItem && admitsTypeOf(schemas, childOf(value, 0)) ? [{ kind: "unwrap", path: outer, old, value }] : [];
}

/** The replacements that may mend a wrong value, in groups of equally likely ones, the likeliest first. */
export function replacementsFor(mistake: Mistake, source: DataSource | undefined): Replacement[][] {
  const { issue, path, expected, match } = mistake;
  if (!expected) return [];
  const place = Place.of(issue, path);
  const old = place.value;
  const rewritings = rewritingsOf(old, source?.textAt && (() => source.textAt?.(path))).filter((rewriting) =>
    fits(rewriting, expected, place),
  );
  const isNew = match?.isClear && !rewritings.some(({ value }) => value === match.value);
  // "OFF" is a listed "off" rather than `false`.
  const others = isNew && isSameWord(match) ? rewritings.filter(({ kind }) => kind !== "respell") : rewritings;
  const respelt: Rewriting[] = isNew ? [{ kind: "respell", value: match.value }] : [];
  const all = [
    ...[...others, ...respelt].map((rewriting) => ({ ...rewriting, path, old })),
    ...outerList(mistake, place),
  ];
  // Almost any value can be wrapped, so that this mends it says little.
  return [all.filter(({ kind }) => kind !== "wrap"), all.filter(({ kind }) => kind === "wrap")].filter(
    ({ length }) => length > 0,
  );
}

/** For a string that fails a pattern: the text that the pattern lists, or else the word in another case. */
export function respellingsFor({ issue, path, match }: Mistake): Replacement[][] {
  const old = issue.instance;
  if (match?.isClear) return [[{ kind: "respell", path, old, value: match.value }]];
  // In anything longer than a word, such as a path, the case may matter.
  if (typeof old !== "string" || !/^[\w-]{1,100}$/.test(old)) return [];
  const to = (value: string): Replacement[] => (value === old ? [] : [{ kind: "respell", path, old, value }]);
  const isCapitalized = /^[A-Z][^A-Z]/.test(old);
  return [
    isCapitalized ? to(old.charAt(0).toLowerCase() + old.slice(1)) : [],
    [...to(old.toLowerCase()), ...to(old.toUpperCase())],
  ];
}
