import { type Issue, LimitError, own, SchemaError } from "@keywright/core/minimal";
import { isTextList } from "../util/collections.js";
import { actsAs, factsOf, isCustom } from "./acts-as.js";

const NONE: readonly never[] = [];

export function isUnion(issue: Issue): boolean {
  if (!issue.branchSchemas?.length) return false;
  const keyword = actsAs(issue);
  return keyword === "anyOf" || keyword === "oneOf" || keyword === "type";
}

/** Collecting all of a branch's issues visits more than its verdict did, so it may hit a limit or a reference loop. */
export function branchesOf(union: Issue): Issue["branches"] {
  try {
    return union.branches;
  } catch (error) {
    if (error instanceof LimitError || error instanceof SchemaError) return undefined;
    throw error;
  }
}

/** The param `passing`, if it is what `oneOf` reports under that name: the indices of branches. */
export function reportedPassing({ params, branchSchemas }: Issue): readonly number[] | undefined {
  const passing = own(params, "passing");
  const isIndex = (index: unknown): boolean => typeof index === "number" && (!branchSchemas || index in branchSchemas);
  return Array.isArray(passing) && passing.every(isIndex) ? passing : undefined;
}

/** The indices of branches that the value matches. The branches are evaluated only if the keyword does not tell. */
export function passingOf(union: Issue): readonly number[] {
  const reported = reportedPassing(union);
  if (reported) return reported;
  if (!isCustom(union)) return NONE;
  const facts = factsOf(union);
  if ((facts?.some && facts.complete && !facts.one) || actsAs(union) === "type") return NONE;
  return branchesOf(union)?.flatMap(({ length }, index) => (length === 0 ? [index] : [])) ?? NONE;
}

/** The names of types that draft 3 lists beside the schemas. */
export function namedTypes({ keyword, params }: Issue): readonly string[] | undefined {
  const types = own(params, "types");
  return keyword === "type" && isTextList(types) ? types : undefined;
}
