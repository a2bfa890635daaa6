import { type Issue, type Key, own, type WordingOptions } from "@keywright/core";
import { checkIssues } from "../api/checks.js";
import { compareText, groupBy } from "../util/collections.js";
import { authoredTemplate } from "../wording/authored.js";
import { voiceOf } from "../wording/inquiry.js";
import { reasonOf } from "../wording/property-name.js";
import type { Voice } from "../wording/voice.js";
import { waysOf } from "../wording/ways.js";
import type { Context } from "./context.js";
import { type Finding, isUnion, signatureOf } from "./finding.js";
import { investigate } from "./investigate.js";
import { Speller } from "./spelling.js";

export interface ExplainOptions extends WordingOptions {
  /** By keyword; heavier issues come first. The default is 1, and 0 for `anyOf`, `oneOf` and `not`. */
  readonly weights?: { readonly [keyword: string]: number } | undefined;
  /** Negative if `a` tells more than `b`. Where it returns 0, the weights decide. */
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

/** Issues that `explain` has given out. They are final, so explaining twice is explaining once. */
const explained = /* @__PURE__ */ new WeakSet<Issue>();

function weightOf({ keyword }: Issue, weights: ExplainOptions["weights"]): number {
  return (own(weights, keyword) ?? own(DEFAULT_WEIGHTS, keyword) ?? 1) as number;
}

function comparePaths(a: readonly Key[], b: readonly Key[]): number {
  if (a.length !== b.length) return a.length - b.length;
  const index = a.findIndex((key, index) => key !== b[index]);
  const [x, y] = [a[index] ?? "", b[index] ?? ""];
  return typeof x === "number" && typeof y === "number" ? x - y : compareText(`${x}`, `${y}`);
}

/** With `brief`, a union is worded without the ways to satisfy it, as it is itself one step of such a way. */
function toIssue(finding: Finding, wording: WordingOptions | undefined, brief = false): Issue {
  const { issue, path, ways } = finding;
  const at = path.slice(issue.instancePath.length);
  const shown = issue.derive({ params: { ...(issue.params as object), ...finding.params }, at, wording });
  if (!ways || brief) return shown;
  const toStep = (step: Finding) => ({
    issue: toIssue(step, wording, true),
    path: step.path.slice(path.length),
    unwanted: step.unwanted === true,
  });
  const byPlace = (a: Finding, b: Finding): number =>
    comparePaths(a.path, b.path) || compareText(signatureOf(a), signatureOf(b));
  waysOf.set(
    shown.params,
    ways.map((way) => [...way].sort(byPlace).map(toStep)),
  );
  return shown;
}

/** A property's name can fail a union as a value can. */
function explainName(issue: Issue, context: Context, wording: WordingOptions | undefined): void {
  if (issue.keyword !== "propertyNames" || own(issue.params, "suggestion") !== undefined) return;
  const reason = issue.branches?.[0]?.[0];
  const [finding] = reason && isUnion(reason) ? investigate([reason], context) : [];
  if (finding) reasonOf.set(issue.params, toIssue(finding, wording));
}

/** As `explain`, but it keeps issues that are worded alike: a form shows each at its own missing property. */
export function mistakesIn(errors: readonly Issue[], options: ExplainOptions = {}): Issue[] {
  checkIssues(errors);
  const { weights, compare, locale }: ExplainOptions = Object.assign(Object.create(null), options);
  const wording = locale ? { locale } : undefined;
  const byPreference = (a: Issue, b: Issue): number => compare?.(a, b) || weightOf(b, weights) - weightOf(a, weights);
  const raw = errors.filter((issue) => !explained.has(issue));
  let voice: Voice | undefined;
  const context: Context = {
    speller: new Speller(),
    branchesLeft: MAX_BRANCHES,
    preference: weights || compare ? byPreference : undefined,
    isAuthored(issue) {
      voice ??= voiceOf(issue, wording);
      return authoredTemplate(issue, voice) !== undefined;
    },
  };
  const found = investigate(raw, context).map((finding) => toIssue(finding, wording));
  for (const issue of found) explainName(issue, context, wording);
  const issues = [
    ...errors.filter((issue) => explained.has(issue)).map((issue) => (wording ? issue.derive({ wording }) : issue)),
    ...found,
  ];
  for (const issue of issues) explained.add(issue);
  return issues.sort(
    (a, b) =>
      byPreference(a, b) ||
      comparePaths(a.instancePath, b.instancePath) ||
      compareText(a.keyword, b.keyword) ||
      compareText(a.message, b.message),
  );
}

/** One issue per mistake, the most telling first. */
export function explain(errors: readonly Issue[], options?: ExplainOptions): ExplainedIssue[] {
  const issues = mistakesIn(errors, options);
  const repeats = new Set<Issue>();
  for (const together of groupBy(issues, ({ instanceLocation }) => instanceLocation).values()) {
    if (together.length === 1) continue;
    for (const [, ...rest] of groupBy(together, ({ message }) => message).values()) {
      for (const issue of rest) repeats.add(issue);
    }
  }
  return issues.filter((issue) => !repeats.has(issue)) as ExplainedIssue[];
}

/** The most telling issue; `undefined` only if there are no errors. */
export function bestMatch(errors: readonly Issue[], options?: ExplainOptions): ExplainedIssue | undefined {
  return explain(errors, options)[0];
}
