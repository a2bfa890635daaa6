import type { DataSource } from "../api/source.js";
import type { Mistake } from "../blame/mistake.js";
import type { Replacement, Rewriting } from "../edits/edit.js";
import { rewritingsOf } from "../edits/rewritings.js";
import { admitsTypeOf } from "../schema/children.js";
import { type Expectation, meets } from "../schema/expectation.js";
import { childOf } from "../util/properties.js";
import { Place } from "./place.js";

function fits({ kind, value }: Rewriting, expected: Expectation, place: Place): boolean {
  return meets(value, expected) && (kind !== "wrap" || admitsTypeOf(place.child(0).schemas, place.value));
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
  if (match?.isClear && !rewritings.some(({ value }) => value === match.value))
    rewritings.push({ kind: "respell", value: match.value });
  const all = [...rewritings.map((rewriting) => ({ ...rewriting, path, old })), ...outerList(mistake, place)];
  // Almost any value can be wrapped, so that this mends it says little.
  return [all.filter(({ kind }) => kind !== "wrap"), all.filter(({ kind }) => kind === "wrap")].filter(
    ({ length }) => length > 0,
  );
}

/** For a string that fails a pattern: the text that the pattern lists, or else the string in another case. */
export function respellingsFor({ issue, path, match }: Mistake): Replacement[][] {
  const old = issue.instance;
  if (typeof old !== "string") return [];
  const values = match?.isClear
    ? [match.value]
    : [old.charAt(0).toLowerCase() + old.slice(1), old.toLowerCase(), old.toUpperCase()];
  const [first = [], ...others] = [...new Set(values)]
    .filter((value) => value !== old)
    .map((value): Replacement[] => [{ kind: "respell", path, old, value }]);
  // The edit that changes least comes first. All small and all capital letters are as likely as each other.
  return [first, others.flat()];
}
