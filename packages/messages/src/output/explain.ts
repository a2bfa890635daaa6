import { type Issue, type Key, own, toPointer, type WordingOptions } from "@keywright/core/minimal";
import { checkExplainOptions, checkIssues } from "../api/checks.js";
import type { PatchOperation } from "../api/patch.js";
import type { DataSource } from "../api/source.js";
import { type ExplainContext, MAX_BRANCHES } from "../blame/context.js";
import { findMistakes } from "../blame/find-mistakes.js";
import type { Mistake } from "../blame/mistake.js";
import { changeKey } from "../blame/mistake-keys.js";
import { advise } from "../mend/advise.js";
import { Mender } from "../mend/mender.js";
import { actsAs, isCustom } from "../schema/acts-as.js";
import { explainedParams } from "../schema/explained-params.js";
import { isUnion } from "../schema/unions.js";
import { repeatsSchemaMistake } from "../schema-mistakes/word-schema-mistake.js";
import { compareText, groupBy } from "../util/collections.js";
import { createNotes } from "../util/notes.js";
import { SpellChecker } from "../util/spelling.js";
import { type Advice, NO_ADVICE, noteAdvice } from "../wording/advice.js";
import { type FormWording, shownAt } from "../wording/field.js";
import { templateForPlace } from "../wording/find-template.js";
import { explainedNameIssues } from "../wording/property-name.js";
import { repairsOf } from "../wording/repairs.js";
import type { Wording } from "../wording/wording.js";
import { wordingOf, wordingOverrides } from "../wording/wording-of.js";

export interface ExplainOptions extends WordingOptions {
  /** By keyword; heavier issues come first. The default is 1, and 0 for `anyOf`, `oneOf` and `not`. */
  readonly weights?: { readonly [keyword: string]: number } | undefined;
  /** Negative if `a` should come before `b`. Where it returns 0, the weights decide. */
  readonly compare?: ((a: Issue, b: Issue) => number) | undefined;
  /** The text that the data was read from, so that advice and fixes suit it. */
  readonly source?: DataSource | undefined;
}

/** An issue with what `explain` may add. */
export type ExplainedIssue = Issue & {
  /**
   * A JSON Patch for the validated data that mends this mistake and adds no other, if one small edit clearly does.
   * It is worked out when it is first read, so read it before the data changes.
   */
  readonly fix?: PatchOperation[] | undefined;
  readonly params: {
    /** The property name or the value that was probably meant. */
    readonly suggestion?: unknown;
    /** The key that stands where a required property is missing. */
    readonly misspelt?: string;
    /** The values, or the property names, that would do. */
    readonly allowed?: readonly unknown[];
    /** The types that would do. */
    readonly types?: readonly string[];
    /** The patterns that a property name could match. */
    readonly patterns?: readonly string[];
    /** The properties of which one is needed. */
    readonly properties?: readonly string[];
  };
};

const DEFAULT_WEIGHTS = { anyOf: 0, oneOf: 0, not: 0 };

interface Explained {
  /** The path from the issue's place to its form field. */
  readonly field: readonly Key[];
  readonly fix: () => PatchOperation[] | undefined;
}

/** Issues that `explain` has returned. They pass through unchanged if they are given to it again. */
const explained = /* @__PURE__ */ createNotes<Explained>();

/** Not enumerable, so that copying or printing an issue starts no trial. */
const FIX = {
  __proto__: null,
  get(this: Issue) {
    return explained.get(this)?.fix();
  },
};

function weightOf(issue: Issue, weights: ExplainOptions["weights"]): number {
  const standard = actsAs(issue);
  return (own(weights, issue.keyword) ?? own(weights, standard) ?? own(DEFAULT_WEIGHTS, standard) ?? 1) as number;
}

function comparePaths(a: readonly Key[], b: readonly Key[]): number {
  if (a.length !== b.length) return a.length - b.length;
  const index = a.findIndex((key, index) => key !== b[index]);
  const [x, y] = [a[index] ?? "", b[index] ?? ""];
  return typeof x === "number" && typeof y === "number" ? x - y : compareText(`${x}`, `${y}`);
}

function toIssue(mistake: Mistake, wordingOptions: WordingOptions | undefined): Issue {
  const { issue, path } = mistake;
  const at = path.slice(issue.instancePath.length);
  const params = { ...(issue.params as object), ...mistake.params };
  const found = mistake.params && isCustom(issue) && { standard: actsAs(issue), added: mistake.params };
  // Noted twice: the mask reads it while the issue is made, and may copy the params.
  if (found) explainedParams.set(params, found);
  const shown = issue.derive({ params, at, wording: wordingOptions });
  if (found) explainedParams.set(shown.params, found);
  return shown;
}

/** Notes a union's repairs for its sentence. A union that is itself part of a repair is worded without its own. */
function noteRepairs(shown: Issue, { path, repairs }: Mistake, wordingOptions: WordingOptions | undefined): void {
  if (!repairs) return;
  const toChange = (change: Mistake) => {
    const issue = toIssue(change, wordingOptions);
    // So that the pattern gets a sample text.
    if (actsAs(issue) === "pattern") noteAdvice(issue, NO_ADVICE);
    return { issue, path: change.path.slice(path.length), unwanted: change.unwanted === true };
  };
  const byPlace = (a: Mistake, b: Mistake): number =>
    comparePaths(a.path, b.path) || compareText(changeKey(a), changeKey(b));
  repairsOf.set(
    shown.params,
    repairs.map((repair) => [...repair].sort(byPlace).map(toChange)),
  );
}

/** If a property's name fails a union under `propertyNames`, explains that union too. */
function explainName(issue: Issue, context: ExplainContext, wordingOptions: WordingOptions | undefined): void {
  if (actsAs(issue) !== "propertyNames" || own(issue.params, "suggestion") !== undefined) return;
  const reason = issue.branches?.[0]?.[0];
  const [mistake] = reason && isUnion(reason) ? findMistakes([reason], context) : [];
  if (!mistake) return;
  const union = toIssue(mistake, wordingOptions);
  noteRepairs(union, mistake, wordingOptions);
  explainedNameIssues.set(issue.params, union);
}

/** The path from the mistake's place to its form field. */
function pathToField({ issue, missing, missingTag }: Mistake): readonly Key[] {
  const name = missing ?? missingTag;
  // A plugin's own `required` may report at the absent property already.
  return name === undefined || issue.instance === undefined ? [] : [name];
}

/** One issue per mistake, in order. Two of them may have the same place and message. */
function issuesForMistakes(errors: readonly Issue[], isForForm: boolean, options: ExplainOptions = {}): Issue[] {
  checkExplainOptions(options);
  const { weights, compare, source }: ExplainOptions = Object.assign(Object.create(null), options);
  const wordingOptions = wordingOverrides(options);
  const byPreference = (a: Issue, b: Issue): number => compare?.(a, b) || weightOf(b, weights) - weightOf(a, weights);
  const raw = errors.filter((issue) => !explained.get(issue) && !repeatsSchemaMistake(issue));
  let wording: Wording | undefined;
  const context: ExplainContext = {
    spellChecker: new SpellChecker(),
    branchesLeft: MAX_BRANCHES,
    preference: weights || compare ? byPreference : undefined,
    hasOwnMessage(issue) {
      wording ??= wordingOf(issue, wordingOptions);
      return templateForPlace(issue, wording) !== undefined;
    },
  };
  const wordingAt = (field: readonly Key[]): FormWording | undefined =>
    isForForm ? { ...wordingOptions, shownAt: field } : wordingOptions;
  const issues: Issue[] = [];
  const add = (issue: Issue, found: Explained): void => {
    if (!explained.get(issue)) explained.set(Object.defineProperty(issue, "fix", FIX), found);
    issues.push(issue);
  };
  for (const issue of errors) {
    const found = explained.get(issue);
    if (!found) continue;
    const changed = wordingAt(found.field);
    add(changed ? issue.derive({ wording: changed }) : issue, found);
  }
  const mender = new Mender(findMistakes(raw, context), context, source);
  const advice = advise(mender.mistakes, context.spellChecker, source);
  for (const [index, mistake] of mender.mistakes.entries()) {
    const field = pathToField(mistake);
    const issue = toIssue(mistake, wordingAt(field));
    noteAdvice(issue, advice[index] as Advice);
    noteRepairs(issue, mistake, wordingOptions);
    explainName(issue, context, wordingOptions);
    add(issue, { field, fix: () => (wordingOf(issue).mask === undefined ? mender.fixOf(mistake) : undefined) });
  }
  return issues.sort(
    (a, b) =>
      byPreference(a, b) ||
      comparePaths(a.instancePath, b.instancePath) ||
      compareText(actsAs(a), actsAs(b)) ||
      comparePaths(shownAt(a) ?? [], shownAt(b) ?? []) ||
      compareText(a.message, b.message),
  );
}

/** The issues as a form shows them: a missing property's is `shownAt` that property, and is worded for it. */
export function explainForForm(errors: readonly Issue[], options?: ExplainOptions): Issue[] {
  checkIssues(errors);
  return issuesForMistakes(errors, true, options);
}

/** One issue per mistake, the most relevant first. */
export function explain(errors: readonly Issue[], options?: ExplainOptions): ExplainedIssue[] {
  checkIssues(errors);
  const issues = issuesForMistakes(errors, errors.some(shownAt), options);
  const placeOf = (issue: Issue): string => issue.instanceLocation + toPointer(shownAt(issue) ?? []);
  const repeats = new Set<Issue>();
  for (const together of groupBy(issues, placeOf).values()) {
    if (together.length === 1) continue;
    for (const [, ...rest] of groupBy(together, ({ message }) => message).values()) {
      for (const issue of rest) repeats.add(issue);
    }
  }
  return issues.filter((issue) => !repeats.has(issue)) as ExplainedIssue[];
}

/** The most relevant issue; `undefined` only if there are no errors. */
export function bestMatch(errors: readonly Issue[], options?: ExplainOptions): ExplainedIssue | undefined {
  return explain(errors, options)[0];
}
