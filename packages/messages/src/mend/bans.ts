// Why a key is refused that the schema does know.
import { type Application, type Issue, isObject, type Subschema } from "@keywright/core/minimal";
import type { Mistake } from "../blame/mistake.js";
import { actsAs } from "../schema/acts-as.js";
import { applicationsByDepth, childSchemas } from "../schema/children.js";
import { customKeywordsOf } from "../schema/custom-keywords.js";
import { declaredBy } from "../schema/declared.js";
import { mergeExpectations } from "../schema/expectation.js";
import { LEVELS_FOR_BANS, type Reason, reasonsFor } from "../schema/reasons.js";
import { propertyOf } from "../util/properties.js";

const MAX_BRANCHES = 100;

/** Whether a schema for the key's object, under whatever condition, describes the key. */
function isKnownKey({ issue, path, conditions }: Mistake): boolean {
  const custom = customKeywordsOf(issue);
  const depth = conditions.at(0)?.depth ?? 0;
  const { subschema } = applicationsByDepth(issue.application)[depth] as Application;
  const holders = path.slice(depth, -1).reduce((found, key) => childSchemas(found, key, custom), [subschema]);
  return holders.some((holder) => declaredBy(holder, custom).described.has(`${path.at(-1)}`));
}

/** The tag that keeps an object out of all the branches which would take the key, if one tag does. */
function excludingTag(union: Issue, branches: readonly Subschema[]): Reason[] {
  const names = [...(branches.at(0)?.summary.tags.keys() ?? [])].sort();
  for (const name of names) {
    const value = propertyOf(union.instance, name);
    const lists = branches.map(({ summary }) => [...(summary.tags.get(name) ?? [value])]);
    if (value === undefined || lists.some((values) => values.includes(value))) continue;
    const expected = mergeExpectations(lists.map((values) => ({ types: [], values })));
    return [{ kind: "isNot", path: [name], expected, value }];
  }
  return [];
}

function inOtherBranches({ issue, path, unwanted }: Mistake): Reason[] {
  const union = issue.parent;
  const depth = unwanted ? path.length - 1 : path.length;
  const branches = union?.branchSchemas ?? [];
  if (!union || !isObject(union.instance) || union.instancePath.length !== depth || branches.length > MAX_BRANCHES)
    return [];
  const applied = new Set<Subschema>();
  for (let at: Application | undefined = issue.application; at && at !== union.application; at = at.parent)
    applied.add(at.subschema);
  const takesKey = (branch: Subschema): boolean =>
    declaredBy(branch, customKeywordsOf(issue)).described.has(`${path.at(-1)}`);
  // A `not` names no one key, so only a union of two tells which branch is without it.
  return excludingTag(
    union,
    branches.filter((branch) => !applied.has(branch) && (unwanted ? takesKey(branch) : branches.length === 2)),
  );
}

/** For a key or a value that is ruled out: the facts in the data without which it could stay. */
export function reasonsForBan(mistake: Mistake): readonly Reason[] {
  const { issue, unwanted, conditions } = mistake;
  if (!unwanted && actsAs(issue) !== "not") return [];
  const isConditional = conditions.length > 0 && unwanted && isKnownKey(mistake);
  const reasons = isConditional ? reasonsFor(issue, LEVELS_FOR_BANS) : [];
  return reasons.length > 0 ? reasons : inOtherBranches(mistake);
}
