import { own, toPointer } from "@keywright/core/minimal";
import type { DataSource } from "../api/source.js";
import type { Mistake } from "../blame/mistake.js";
import { changeKey } from "../blame/mistake-keys.js";
import { type Edit, placesOf, renaming } from "../edits/edit.js";
import { mayBeSeveral } from "../edits/rewritings.js";
import { en } from "../locales/en.js";
import { actsAs } from "../schema/acts-as.js";
import { wordSchemaMistake } from "../schema-mistakes/word-schema-mistake.js";
import { groupBy } from "../util/collections.js";
import { replacementsFor, respellingsFor } from "./replacements.js";
import type { Budget, Trials } from "./trials.js";

type Fix = readonly [Mistake, Edit];

/** The edits that may mend a mistake, in groups of equally likely ones, the likeliest first. */
function editsFor(mistake: Mistake, source: DataSource | undefined): (readonly Edit[])[] {
  const { path, moves, match, params, repairs, expected } = mistake;
  if (moves) return [moves];
  // Such a mistake in a schema takes more than another notation: `exclusiveMinimum: 1` is not meant as `true`.
  if (expected && !match && wordSchemaMistake(mistake.issue, en.phrases, undefined)) return [];
  if (expected) return replacementsFor(mistake, source);
  if (actsAs(mistake.issue) === "pattern") return respellingsFor(mistake);
  const [suggestion, misspelt] = [own(params, "suggestion"), own(params, "misspelt")];
  if (match?.isClear && typeof suggestion === "string") {
    return [[renaming(typeof misspelt === "string" ? [...path, misspelt] : path, suggestion)]];
  }
  const ofBranches = (repairs ?? []).flatMap(([only, ...rest]) =>
    only && rest.length === 0 ? (editsFor(only, source).at(0) ?? []) : [],
  );
  const patchOf = (edit: Edit): string =>
    `${edit.kind} ${placesOf(edit).map(toPointer)} ${edit.kind === "respell" ? edit.value : ""}`;
  return [[...groupBy(ofBranches, patchOf).values()].map(([edit]) => edit as Edit)];
}

function mendAll(fixes: readonly Fix[], trials: Trials, budget: Budget): boolean | undefined {
  const outcome = trials.try(
    fixes.map(([, edit]) => edit),
    budget,
  );
  return outcome && outcome.added.length === 0 && fixes.every(([mistake]) => outcome.mended.has(changeKey(mistake)));
}

/** The one likeliest edit that mends the mistake and adds no other. */
function fixFor(mistake: Mistake, trials: Trials, budget: Budget, source: DataSource | undefined): Edit | undefined {
  for (const edits of editsFor(mistake, source)) {
    const verdicts = edits.map((edit) => mendAll([[mistake, edit]], trials, budget));
    // An edit that could not be tried may be as good as one that works.
    if (verdicts.includes(undefined)) return undefined;
    const [edit, ...others] = edits.filter((_, index) => verdicts[index]);
    if (others.length > 0 || (edit?.kind === "wrap" && mayBeSeveral(edit.old))) return undefined;
    if (edit) return edit;
  }
  return undefined;
}

/** Drops the fixes whose place another one changes too, or lies inside such a place. The rest commute. */
function withoutOverlaps(fixes: readonly Fix[]): Fix[] {
  const changers = groupBy(
    fixes.flatMap(([, edit]) => placesOf(edit).map((path) => ({ edit, path }))),
    ({ path }) => toPointer(path),
  );
  return fixes.filter(([, edit]) =>
    placesOf(edit).every((path) => {
      let location = "";
      const locations = ["", ...path.map((key) => (location += toPointer([key])))];
      return locations.every((one) => (changers.get(one) ?? []).every((changer) => changer.edit === edit));
    }),
  );
}

/** The fixes for the mistakes in one validated value. Each works alone, and all work together. */
export function findFixes(
  mistakes: readonly Mistake[],
  trials: Trials,
  budget: Budget,
  source: DataSource | undefined,
): Map<Mistake, Edit> {
  const alone = withoutOverlaps(
    mistakes.flatMap((mistake): Fix[] => {
      const edit = budget.left > 0 ? fixFor(mistake, trials, budget, source) : undefined;
      return edit ? [[mistake, edit]] : [];
    }),
  );
  // This one trial is always affordable: without it, all the others would be wasted.
  if (alone.length < 2 || mendAll(alone, trials, { left: 1 })) return new Map(alone);
  // Two fixes that clash, as by making two items equal.
  const together = alone.slice(0, 1);
  for (const fix of alone.slice(1)) if (mendAll([...together, fix], trials, budget)) together.push(fix);
  return new Map(together);
}
