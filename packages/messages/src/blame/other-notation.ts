import { type Issue, isObject, propertyNames, type Subschema, typeOf } from "@keywright/core/minimal";
import { type Rewriting, valueAt } from "../edits/edit.js";
import { rewritingsOf } from "../edits/rewritings.js";
import { actsAs } from "../schema/acts-as.js";
import { childSchemas, rootOf } from "../schema/children.js";
import { customKeywordsOf } from "../schema/custom-keywords.js";
import { declaredBy } from "../schema/declared.js";
import { type Expectation, mergeExpectations, scalarsOf } from "../schema/expectation.js";
import { passes } from "../schema/revalidate.js";
import type { ExplainContext } from "./context.js";
import type { Mistake } from "./mistake.js";
import { type Branch, expectationAt } from "./rank.js";

/** How many of the object's keys the subschemas declare. */
function knownKeys(subschemas: readonly Subschema[], union: Issue): number {
  const custom = customKeywordsOf(union);
  const isKnown = (name: string): boolean => subschemas.some((one) => declaredBy(one, custom).names.has(name));
  return isObject(union.instance) ? propertyNames(union.instance, isKnown).length : 0;
}

/** Whether the rewriting, which `branch` accepts, explains the value better than the mistakes of the best branches. */
function isLikelier({ kind }: Rewriting, branch: Branch, best: readonly Branch[], union: Issue): boolean {
  const mistakes = best.flatMap(({ mistakes }) => mistakes);
  if (kind === "unquote" || kind === "unwrap") return true;
  // A number that is out of range would pass as a string, but is not meant as one.
  if (kind === "quote") return false;
  if (isObject(union.instance)) {
    const asItem = knownKeys(childSchemas([branch.subschema], 0, customKeywordsOf(union)), union);
    return best.every(({ subschema }) => knownKeys([subschema], union) <= asItem) && asItem > 0;
  }
  const isOtherWord = ({ issue, expected, similarity }: Mistake): boolean =>
    similarity === 0 && (expected !== undefined || actsAs(issue) === "pattern");
  return typeof union.instance === "string" && mistakes.every(isOtherWord);
}

/** Whether the issue's value is one of the data, and not a property's name or something that a keyword derived. */
export function isInData({ application, instancePath, instance }: Issue): boolean {
  return Object.is(valueAt(rootOf(application).instance, instancePath), instance);
}

/**
 * The mistake of a branch that refuses the value's type, but accepts the value in another notation: `30` for `"30"`.
 * That branch was meant, although others have the value's type.
 */
export function inOtherNotation(
  union: Issue,
  others: readonly Branch[],
  best: readonly Branch[],
  context: ExplainContext,
): Mistake[] | undefined {
  if (others.length === 0 || best.length === 0) return undefined;
  const { application, instance, instanceLocation, keyword } = union;
  for (const rewriting of rewritingsOf(instance)) {
    const branch = others.find((branch) => {
      const { subschema } = branch;
      if (!(subschema.summary.types & typeOf(rewriting.value)) || --context.branchesLeft < 0) return false;
      if (!isLikelier(rewriting, branch, best, union) || !isInData(union)) return false;
      return passes(union, { subschema, instance: rewriting.value, parent: application, keyword, key: undefined });
    });
    const mistake = branch && expectationAt(branch, instanceLocation);
    if (mistake) return [{ ...mistake, similarity: 1, isTypeAccepted: true }];
  }
  return undefined;
}

/** Adds the numbers, booleans and values in `accepted` to what may stand in the place of the mistake's string. */
export function withAlternatives(mistake: Mistake, accepted: readonly Expectation[]): Mistake {
  const { otherwise } = mistake;
  return { ...mistake, otherwise: scalarsOf(mergeExpectations(otherwise ? [...accepted, otherwise] : accepted)) };
}

/** For a string that fails only a branch's pattern: adds the numbers, booleans and values that other branches take. */
export function withOtherValues(
  mistakes: readonly Mistake[],
  others: readonly Branch[],
  union: Issue,
): readonly Mistake[] {
  const [only] = mistakes;
  if (mistakes.length !== 1 || only?.location !== union.instanceLocation || actsAs(only.issue) !== "pattern")
    return mistakes;
  const accepted = others.flatMap((branch) => expectationAt(branch, only.location)?.expected ?? []);
  return [withAlternatives(only, accepted)];
}
