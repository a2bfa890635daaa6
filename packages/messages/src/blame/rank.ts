import { type Issue, isObject, propertyNames, type Subschema } from "@keywright/core/minimal";
import { type CustomKeywords, customKeywordsOf } from "../schema/custom-keywords.js";
import { declaredBy, outermost } from "../schema/declared.js";
import { hasValueOfSameType } from "../schema/expectation.js";
import { tiedForFirst } from "../util/collections.js";
import { propertyOf } from "../util/properties.js";
import type { ExplainContext } from "./context.js";
import type { Mistake } from "./mistake.js";

/** A branch of a failed union, with its mistakes. */
export interface Branch {
  readonly subschema: Subschema;
  readonly mistakes: readonly Mistake[];
}

/** `countContradictedTags` is quadratic in the number of branches, so it is skipped for unions with more than this. */
const MAX_COMPARED_BRANCHES = 100;

/** The branch's mistake that asks for another type or value at `location`, if it has one. */
export function expectationAt({ mistakes }: Branch, location: string): Mistake | undefined {
  return mistakes.find((mistake) => mistake.expected && mistake.location === location);
}

/** How many changes to the data would mend all these mistakes. */
export function editsOf(mistakes: readonly Mistake[]): number {
  // Several rules about one value are met by one change to it.
  const values = new Map<string, number>();
  let edits = 0;
  for (const mistake of mistakes) {
    if (mistake.missing !== undefined) edits += mistake.edits;
    else values.set(mistake.location, Math.max(values.get(mistake.location) ?? 0, mistake.edits));
  }
  for (const ofValue of values.values()) edits += ofValue;
  return edits;
}

export function greatest(mistakes: readonly Mistake[], measure: "depth" | "similarity"): number {
  return mistakes.reduce((most, mistake) => Math.max(most, mistake[measure]), 0);
}

/** How many of the instance's keys the branch declares or requires. */
function countKnownKeys({ subschema }: Branch, keys: ReadonlySet<string>, custom: CustomKeywords): number {
  if (keys.size === 0) return 0;
  const { names } = declaredBy(subschema, custom);
  const [few, many] = names.size < keys.size ? [names, keys] : [keys, names];
  let count = 0;
  for (const key of few) if (many.has(key)) count++;
  return count;
}

/**
 * Counts the branch's tags for which the data has another value that a different branch, or the schema around the
 * union, accepts. Such a value is more likely a deliberate choice of another branch than a mistake.
 */
function countContradictedTags(branch: Branch, branches: readonly Branch[], union: Issue): number {
  const custom = customKeywordsOf(union);
  const depth = union.instancePath.length + 1;
  return branch.mistakes.filter(({ expected, similarity, path, location }) => {
    if (!expected || similarity > 0 || path.length !== depth) return false;
    const name = `${path.at(-1)}`;
    if (!branch.subschema.summary.tags.has(name) || !hasValueOfSameType(expected, propertyOf(union.instance, name)))
      return false;
    const accepts = ({ subschema, mistakes }: Branch): boolean =>
      declaredBy(subschema, custom).described.has(name) && !mistakes.some((mistake) => mistake.location === location);
    return outermost(union.application).summary.properties.has(name) || branches.some(accepts);
  }).length;
}

/** The branches that the data is closest to: by fewest edits, then deepest mistake, then spelling, then known keys. */
export function closestBranches(branches: readonly Branch[], union: Issue, { preference }: ExplainContext): Branch[] {
  if (branches.length < 2) return [...branches];
  const custom = customKeywordsOf(union);
  const keys = new Set(isObject(union.instance) ? propertyNames(union.instance) : []);
  const counted = branches.map((branch) => {
    const contradicted = branches.length > MAX_COMPARED_BRANCHES ? 0 : countContradictedTags(branch, branches, union);
    return { branch, contradicted, known: countKnownKeys(branch, keys, custom) - contradicted };
  });
  const mostKnown = counted.reduce((most, { known }) => Math.max(most, known), 0);
  // A key that one of the branches describes is spelt as it was meant.
  const isSpeltRight = ({ unwanted, similarity, path }: Mistake): boolean =>
    unwanted === true &&
    similarity > 0 &&
    path.length === union.instancePath.length + 1 &&
    branches.length <= MAX_COMPARED_BRANCHES &&
    branches.some(({ subschema }) => declaredBy(subschema, custom).described.has(`${path.at(-1)}`));
  const measured = counted.map(({ branch, contradicted, known }) => {
    const similarity = greatest(
      branch.mistakes.filter((mistake) => !isSpeltRight(mistake)),
      "similarity",
    );
    // A branch that declares none of the data's keys needs few edits, but is unlikely to be the intended one.
    const ignoresAllKeys =
      mostKnown > 0 && known === 0 && similarity === 0 && !declaredBy(branch.subschema, custom).anyName;
    const ignored = ignoresAllKeys ? mostKnown : 0;
    const edits = editsOf(branch.mistakes) + (ignored + contradicted) / 2;
    return { branch, edits, depth: greatest(branch.mistakes, "depth"), similarity, known };
  });
  const best = tiedForFirst(
    measured,
    (a, b) => a.edits - b.edits || b.depth - a.depth || b.similarity - a.similarity || b.known - a.known,
  ).map(({ branch }) => branch);
  if (!preference) return best;
  const first = ({ mistakes }: Branch): Issue => mistakes.map(({ issue }) => issue).sort(preference)[0] as Issue;
  return tiedForFirst(best, (a, b) => preference(first(a), first(b)));
}
