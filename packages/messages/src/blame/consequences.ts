import { type Key, type Subschema, toPointer } from "@keywright/core/minimal";
import { boundOf, compareBounds } from "../schema/bounds.js";
import { conflictOf } from "../schema/conflicts.js";
import { type CustomKeywords, customKeywordsOf } from "../schema/custom-keywords.js";
import { declaredBy, mayEvaluate } from "../schema/declared.js";
import { groupBy, tiedForFirst } from "../util/collections.js";
import type { ExplainContext } from "./context.js";
import type { Mistake } from "./mistake.js";
import { changeKey } from "./mistake-keys.js";

/** For each place in the data where a union failed, the branches that the data was probably meant to match. */
export type IntendedBranches = ReadonlyMap<string, readonly Subschema[]>;

/** A condition is assumed to test nothing more than this many levels below its own value. */
const MAX_TESTED_DEPTH = 3;

/**
 * Drops "unevaluated" mistakes about keys that an intended branch declares. Such a key is unevaluated only because the
 * branch failed for another reason.
 */
export function dropUnevaluated(mistakes: readonly Mistake[], intended: IntendedBranches): readonly Mistake[] {
  if (intended.size === 0) return mistakes;
  return mistakes.filter(({ unevaluated, path, issue }) =>
    unevaluated.every((depth) => {
      const branches = intended.get(toPointer(path.slice(0, depth))) ?? [];
      return !branches.some((branch) => mayEvaluate(branch, path[depth] as Key, customKeywordsOf(issue)));
    }),
  );
}

/** If a value has to be replaced or removed, drops every other mistake at it or inside it. */
export function dropSuperseded(mistakes: readonly Mistake[]): readonly Mistake[] {
  const replacedAt = new Map<string, Mistake>();
  for (const mistake of mistakes) {
    // A removal takes precedence over a replacement at the same place.
    if (mistake.unwanted || (mistake.expected && !replacedAt.has(mistake.location))) {
      replacedAt.set(mistake.location, mistake);
    }
  }
  // Only prefixes of these lengths can be keys, so a deep location is not looked up once per segment.
  const lengths = [...new Set([...replacedAt.keys()].map(({ length }) => length))];
  const isSuperseded = (mistake: Mistake): boolean =>
    lengths.some((length) => {
      const { location } = mistake;
      const endsSegment = length === location.length || location[length] === "/";
      const replacement = endsSegment ? replacedAt.get(location.slice(0, length)) : undefined;
      return replacement !== undefined && replacement !== mistake;
    });
  return mistakes.filter((mistake) => !isSuperseded(mistake));
}

/** The path of the value that has to be added (`absent`) or changed to mend a mistake. */
function targetOf({ missing, path, unwanted, params }: Mistake): { path: readonly Key[]; absent: boolean } {
  if (missing !== undefined) return { path: [...path, missing], absent: true };
  if (!unwanted || typeof params?.suggestion !== "string") return { path, absent: false };
  return { path: [...path.slice(0, -1), params.suggestion], absent: true };
}

/** Whether the subschema's verdict depends on the value at `path`. */
function dependsOn(subschema: Subschema, path: readonly Key[], absent: boolean, custom: CustomKeywords): boolean {
  let holders = [subschema];
  for (const key of path.slice(0, -1))
    holders = holders.flatMap(({ summary }) => summary.properties.get(`${key}`) ?? []);
  return holders.some((holder) => {
    const { names, described } = declaredBy(holder, custom);
    return (absent ? names : described).has(`${path.at(-1)}`);
  });
}

/** Returns a test for whether a mistake arose under a condition that reads the value of one of `causes`. */
function causedBy(causes: readonly Mistake[]): (mistake: Mistake) => boolean {
  const targets = causes.flatMap((cause) => {
    const { path, absent } = targetOf(cause);
    const depths = Array.from({ length: Math.min(path.length, MAX_TESTED_DEPTH) }, (_, up) => path.length - 1 - up);
    return depths.map((depth) => ({ cause, absent, object: toPointer(path.slice(0, depth)), rest: path.slice(depth) }));
  });
  const byObject = groupBy(targets, ({ object }) => object);
  return ({ conditions, path, issue }) =>
    conditions.some(({ test, depth }) =>
      byObject.get(toPointer(path.slice(0, depth)))?.some(({ cause, rest, absent }) => {
        const isTested = dependsOn(test, rest, absent, customKeywordsOf(issue));
        return isTested && !cause.conditions.some((condition) => condition.test === test);
      }),
    );
}

/**
 * Drops mistakes that exist only because a wrong or missing property changed the outcome of an `if` or a `oneOf`.
 * Mending that property may select another rule altogether.
 */
export function dropSideEffects(mistakes: readonly Mistake[]): readonly Mistake[] {
  if (mistakes.every(({ conditions }) => conditions.length === 0)) return mistakes;
  // Two passes: a mistake that may itself be a side effect must not count as a cause, or two could drop each other.
  const mayBeSideEffect = causedBy(mistakes);
  const isSideEffect = causedBy(mistakes.filter((mistake) => !mayBeSideEffect(mistake)));
  return mistakes.filter((mistake) => !isSideEffect(mistake));
}

/** Drops a union's mistake if mending the other mistakes already satisfies one of its branches. */
export function dropRedundantUnions(mistakes: readonly Mistake[]): readonly Mistake[] {
  if (!mistakes.some(({ repairs }) => repairs)) return mistakes;
  const known = new Set(mistakes.filter(({ repairs }) => !repairs).map(changeKey));
  return mistakes.filter(
    ({ repairs }) => !repairs?.some((repair) => repair.every((change) => known.has(changeKey(change)))),
  );
}

/** Of the bounds on one side of a value, keeps the tightest. One with a message of its own is kept too. */
export function dropLooserBounds(mistakes: readonly Mistake[], { hasOwnMessage }: ExplainContext): readonly Mistake[] {
  if (new Set(mistakes.map(({ location }) => location)).size === mistakes.length) return mistakes;
  const bounds = mistakes.flatMap((mistake) => {
    const bound = boundOf(mistake.issue);
    return bound ? { mistake, ...bound } : [];
  });
  if (bounds.length < 2) return mistakes;
  const sides = [...groupBy(bounds, ({ side, mistake }) => `${side} ${mistake.location}`).values()];
  const looser = new Set(bounds.map(({ mistake }) => mistake));
  for (const { mistake } of sides.flatMap((side) => tiedForFirst(side, (a, b) => compareBounds(b, a))))
    looser.delete(mistake);
  return mistakes.filter((mistake) => !looser.has(mistake) || hasOwnMessage(mistake.issue));
}

/** Of the rules that keep the same properties from being together, keeps one. */
export function dropRepeatedConflicts(
  mistakes: readonly Mistake[],
  choose: (alike: readonly Mistake[]) => Mistake,
): readonly Mistake[] {
  const conflicts = groupBy(mistakes, (mistake) => {
    const conflict = conflictOf(mistake.issue);
    return conflict && conflict.names.length > 1 ? JSON.stringify(conflict) : mistake;
  });
  return conflicts.size === mistakes.length ? mistakes : [...conflicts.values()].map(choose);
}
