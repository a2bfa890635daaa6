import { type Issue, isObject, type Subschema, Types, typeOf } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";
import { actsAs, isCustom } from "../schema/acts-as.js";
import { rivalProperties } from "../schema/conflicts.js";
import { asExpectation, onlyRequired } from "../schema/constraints.js";
import { type CustomKeywords, customKeywordsOf } from "../schema/custom-keywords.js";
import { explainedParams } from "../schema/explained-params.js";
import { deepStandardForm } from "../schema/standard-form.js";
import { followReferences, nameOf } from "../schema/subschemas.js";
import { passingOf } from "../schema/unions.js";
import { propertyOf } from "../util/properties.js";
import { listValues, quote } from "../util/show.js";
import type { BuiltInParams } from "./built-in-params.js";
import { nounFor, wordExpectation } from "./expected.js";
import { repairsOf, wordRepairs } from "./repairs.js";
import { overviewOf } from "./union-overview.js";
import type { WordIssue, Wording } from "./wording.js";
import { wordWrongValue } from "./wrong-value.js";

/** A label that tells a branch from the other that matched: its name, the properties only it requires, or its type. */
function labelOf(
  branch: Subschema,
  other: Subschema | undefined,
  custom: CustomKeywords,
  phrases: LocalePhrases,
): string | undefined {
  const name = nameOf(branch, custom);
  if (name) return quote(name);
  const schema = deepStandardForm(followReferences(branch, custom), custom);
  const required = [...(onlyRequired(schema) ?? branch.summary.required)];
  const distinct = required.filter((property) => !other?.summary.required.has(property));
  if (distinct.length > 0) return phrases.having(listValues(distinct, phrases, phrases.and));
  const expected = asExpectation(schema);
  return expected && nounFor(expected, phrases);
}

function wordTwoMatches(passing: readonly number[], issue: Issue, phrases: LocalePhrases): string {
  const rivals = rivalProperties(issue, passing);
  const names = rivals?.flat().sort() ?? [];
  const isOneEach = rivals?.every(({ length }) => length === 1);
  if (rivals && isObject(issue.instance)) {
    const listed = listValues(names, phrases, phrases.and);
    return isOneEach ? phrases.onlyOneOf(listed) : phrases.mustNotHaveTogether(listed);
  }
  // `required` lets any other type pass, so such a value matches every branch.
  const object = isOneEach && phrases.objectWith?.(listValues(names, phrases, phrases.or));
  if (object) return phrases.mustBe(object, undefined);
  const branches = issue.branchSchemas ?? [];
  const [first, second] = passing as [number, number];
  const describe = (index: number, otherIndex: number): string => {
    const branch = branches[index];
    const label = branch && labelOf(branch, branches[otherIndex], customKeywordsOf(issue), phrases);
    return label ? `${index + 1} (${label})` : `${index + 1}`;
  };
  return phrases.twoAlternatives(describe(first, second), describe(second, first));
}

/** Words a union from its branches' summaries. Collecting the branches' issues would cost many times as much. */
function wordOverview(branches: readonly Subschema[], issue: Issue, { phrases, unionOverviews }: Wording): string {
  let overview = unionOverviews.get(branches);
  if (!overview) {
    overview = overviewOf(branches, issue, phrases);
    unionOverviews.set(branches, overview);
  }
  const { instance } = issue;
  const type = typeOf(instance);
  if (!(overview.unlistedTypes & type) && !overview.values.has(instance)) {
    // The noun for an object or a non-JSON value depends on more than its type, so the sentence is not cached.
    if (type >= Types.object) return wordExpectation(overview.expected, instance, phrases);
    overview.sentenceByType[type] ??= wordExpectation(overview.expected, instance, phrases);
    return overview.sentenceByType[type];
  }
  if (type !== Types.object) return overview.fallbackSentence;
  for (const { name, values, sentence } of overview.tags) {
    const tag = propertyOf(instance, name);
    if (tag !== undefined && !values.has(tag)) return sentence;
  }
  const { keys } = overview;
  return keys?.names.every((name) => propertyOf(instance, name) === undefined)
    ? keys.sentence
    : overview.fallbackSentence;
}

export function wordUnion(issue: Issue, wording: Wording, wordInner: WordIssue): string | undefined {
  const { phrases } = wording;
  const found = isCustom(issue) ? (explainedParams.get(issue.params)?.added ?? {}) : issue.params;
  const { types = [], allowed, properties } = found as BuiltInParams;
  const branches = issue.branchSchemas;
  const repairs = repairsOf.get(issue.params);
  if (allowed && !repairs) return wordWrongValue({ types, values: allowed }, issue, phrases);
  if (properties) return phrases.mustHave(listValues(properties, phrases, phrases.or));
  const passing = passingOf(issue);
  if (passing.length > 1 && actsAs(issue) === "oneOf") return wordTwoMatches(passing, issue, phrases);
  // A custom union may fail although a branch matches, for a reason that only it knows.
  if (passing.length > 0) return undefined;
  return repairs ? wordRepairs(repairs, wording, wordInner) : branches && wordOverview(branches, issue, wording);
}
