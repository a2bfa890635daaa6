import { type Issue, type Key, own, type WordingOptions } from "@keywright/core/minimal";
import { checkIssues } from "../api/checks.js";
import { actsAs, isCustom } from "../schema/acts-as.js";
import { explainedParams } from "../schema/explained-params.js";
import { isUnion } from "../schema/unions.js";
import { compareText, groupBy } from "../util/collections.js";
import { templateForPlace } from "../wording/find-template.js";
import { explainedNameIssues } from "../wording/property-name.js";
import { repairsOf } from "../wording/repairs.js";
import type { Wording } from "../wording/wording.js";
import { wordingOf, wordingOverrides } from "../wording/wording-of.js";
import type { ExplainContext } from "./context.js";
import { findMistakes } from "./find-mistakes.js";
import type { Mistake } from "./mistake.js";
import { changeKey } from "./mistake-keys.js";
import { SpellChecker } from "./spelling.js";

export interface ExplainOptions extends WordingOptions {
  /** By keyword; heavier issues come first. The default is 1, and 0 for `anyOf`, `oneOf` and `not`. */
  readonly weights?: { readonly [keyword: string]: number } | undefined;
  /** Negative if `a` should come before `b`. Where it returns 0, the weights decide. */
  readonly compare?: ((a: Issue, b: Issue) => number) | undefined;
}

/** An issue with the params that `explain` may add. */
export type ExplainedIssue = Issue & {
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

const MAX_BRANCHES = 30_000;
const DEFAULT_WEIGHTS = { anyOf: 0, oneOf: 0, not: 0 };

/** Issues that `explain` has returned. They pass through unchanged if they are given to it again. */
const explained = /* @__PURE__ */ new WeakSet<Issue>();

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

/** `brief` leaves out a union's repairs. It is set for a union that is itself part of another's repair. */
function toIssue(mistake: Mistake, wordingOptions: WordingOptions | undefined, brief = false): Issue {
  const { issue, path, repairs } = mistake;
  const at = path.slice(issue.instancePath.length);
  const params = { ...(issue.params as object), ...mistake.params };
  const found = mistake.params && isCustom(issue) && { standard: actsAs(issue), added: mistake.params };
  // Noted twice: the mask reads it while the issue is made, and may copy the params.
  if (found) explainedParams.set(params, found);
  const shown = issue.derive({ params, at, wording: wordingOptions });
  if (found) explainedParams.set(shown.params, found);
  if (!repairs || brief) return shown;
  const toChange = (change: Mistake) => ({
    issue: toIssue(change, wordingOptions, true),
    path: change.path.slice(path.length),
    unwanted: change.unwanted === true,
  });
  const byPlace = (a: Mistake, b: Mistake): number =>
    comparePaths(a.path, b.path) || compareText(changeKey(a), changeKey(b));
  repairsOf.set(
    shown.params,
    repairs.map((repair) => [...repair].sort(byPlace).map(toChange)),
  );
  return shown;
}

/** If a property's name fails a union under `propertyNames`, explains that union too. */
function explainName(issue: Issue, context: ExplainContext, wordingOptions: WordingOptions | undefined): void {
  if (actsAs(issue) !== "propertyNames" || own(issue.params, "suggestion") !== undefined) return;
  const reason = issue.branches?.[0]?.[0];
  const [mistake] = reason && isUnion(reason) ? findMistakes([reason], context) : [];
  if (mistake) explainedNameIssues.set(issue.params, toIssue(mistake, wordingOptions));
}

/** Like `explain`, but keeps issues with the same place and message: a form shows each at its own missing property. */
export function explainWithDuplicates(errors: readonly Issue[], options: ExplainOptions = {}): Issue[] {
  checkIssues(errors);
  const { weights, compare }: ExplainOptions = Object.assign(Object.create(null), options);
  const wordingOptions = wordingOverrides(options);
  const byPreference = (a: Issue, b: Issue): number => compare?.(a, b) || weightOf(b, weights) - weightOf(a, weights);
  const raw = errors.filter((issue) => !explained.has(issue));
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
  const found = findMistakes(raw, context).map((mistake) => toIssue(mistake, wordingOptions));
  for (const issue of found) explainName(issue, context, wordingOptions);
  const issues = [
    ...errors
      .filter((issue) => explained.has(issue))
      .map((issue) => (wordingOptions ? issue.derive({ wording: wordingOptions }) : issue)),
    ...found,
  ];
  for (const issue of issues) explained.add(issue);
  return issues.sort(
    (a, b) =>
      byPreference(a, b) ||
      comparePaths(a.instancePath, b.instancePath) ||
      compareText(actsAs(a), actsAs(b)) ||
      compareText(a.message, b.message),
  );
}

/** One issue per mistake, the most relevant first. */
export function explain(errors: readonly Issue[], options?: ExplainOptions): ExplainedIssue[] {
  const issues = explainWithDuplicates(errors, options);
  const repeats = new Set<Issue>();
  for (const together of groupBy(issues, ({ instanceLocation }) => instanceLocation).values()) {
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
