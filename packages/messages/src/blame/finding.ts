import { type Issue, type Key, own, type Params, type Subschema, toPointer } from "@keywright/core";
import { type Expectation, expectedBy } from "../schema/expectation.js";
import { inPlaceUnder } from "../schema/subschemas.js";
import { show } from "../util/show.js";
import { adviseOnName } from "./names.js";
import type { Speller } from "./spelling.js";

/** The way from a list of issues to one inside it: an issue's index, then a branch's, then an issue's, and so on. */
export interface Route {
  readonly index: number;
  readonly next: Route | undefined;
}

/** A test whose outcome led to an issue: an `if`, or a branch of a `oneOf` that matched besides another. */
export interface Condition {
  readonly test: Subschema;
  /** How many keys of the issue's path lead to the value that was tested. */
  readonly depth: number;
}

/** A mistake, as far as it is understood. */
export interface Finding {
  /** The validator's issue that will be shown, at `path` and with `params` added. */
  readonly issue: Issue;
  readonly route: Route | undefined;
  readonly path: readonly Key[];
  readonly location: string;
  readonly params?: Params | undefined;
  /** How many changes to the data would mend it. */
  readonly edits: number;
  /** How deep in the data the value is that has to change. */
  readonly depth: number;
  /** How close the data is to a right spelling; 0 if it is not close. */
  readonly likeness: number;
  /** The value has to be replaced by this. */
  readonly expected?: Expectation | undefined;
  /** The property that has to be added. */
  readonly missing?: string | undefined;
  /** The last key of `path` has to go. */
  readonly unwanted?: boolean;
  /** The location of the union, if none of its branches stood out. */
  readonly undecidedAt?: string | undefined;
  /** What each of the closest branches needs. */
  readonly ways?: readonly (readonly Finding[])[] | undefined;
  /** It is a union that has a message of its own. */
  readonly speaks?: boolean;
  readonly conditions: readonly Condition[];
  /** The depths of the values whose `unevaluatedProperties` or `unevaluatedItems` led to it. */
  readonly unevaluated: readonly number[];
}

const REQUIRING = new Set(["required", "dependentRequired", "dependencies"]);
const CLOSING = new Set([
  "additionalProperties",
  "unevaluatedProperties",
  "items",
  "additionalItems",
  "unevaluatedItems",
]);
const UNEVALUATED = new Set<unknown>(["unevaluatedProperties", "unevaluatedItems"]);
const MAX_CONDITIONS = 8;

export function isUnion({ keyword, branchSchemas }: Issue): boolean {
  return (keyword === "anyOf" || keyword === "oneOf" || keyword === "type") && Boolean(branchSchemas?.length);
}

export function missingProperty({ keyword, params }: Issue): string | undefined {
  const property = own(params, "property");
  return REQUIRING.has(keyword) && typeof property === "string" ? property : undefined;
}

function ancestry(issue: Issue): Pick<Finding, "conditions" | "unevaluated"> {
  const conditions: Condition[] = [];
  const unevaluated: number[] = [];
  let depth = 0;
  for (let at = issue.application; at.parent; at = at.parent) if (at.key !== undefined) depth++;
  if (UNEVALUATED.has(issue.keyword)) unevaluated.push(depth);
  for (let at = issue.application; at.parent; at = at.parent) {
    if (at.key !== undefined) depth--;
    if (UNEVALUATED.has(at.keyword)) unevaluated.push(depth);
    if ((at.keyword !== "then" && at.keyword !== "else") || conditions.length >= MAX_CONDITIONS) continue;
    const test = inPlaceUnder(at.parent.subschema, "if");
    if (test) conditions.push({ test, depth });
  }
  return { conditions, unevaluated };
}

/** An issue as it is, with nothing read into it. */
export function plainFinding(issue: Issue): Finding {
  const { instancePath: path, instanceLocation: location } = issue;
  return { issue, route: undefined, path, location, edits: 1, depth: path.length, likeness: 0, ...ancestry(issue) };
}

export function findingOf(issue: Issue, speller: Speller): Finding {
  const finding = plainFinding(issue);
  const { keyword } = issue;
  const property = own(issue.params, "property");
  const missing = missingProperty(issue);
  if (missing !== undefined) return { ...finding, missing };
  const atChild = keyword === "propertyNames" || CLOSING.has(keyword);
  if (finding.depth > 0 && (atChild || (keyword === "false" && issue.application.key !== undefined))) {
    const advice = typeof property === "string" && adviseOnName(issue, property, speller);
    return { ...finding, unwanted: true, depth: finding.depth - 1, ...advice };
  }
  const expected = expectedBy(issue);
  if (!expected) return finding;
  const guess = speller.closest(issue.instance, expected.values);
  // Where one value is right, the message names it anyway.
  const params = guess && keyword === "enum" ? { suggestion: guess.value } : undefined;
  return { ...finding, expected, likeness: guess?.likeness ?? 0, params };
}

const signatures = /* @__PURE__ */ new WeakMap<Issue, string>();

/** Equal for two findings that ask for the same change. All that want a value replaced count as one. */
export function signatureOf({ issue, location, expected, missing, unwanted }: Finding): string {
  if (expected) return `value ${location}`;
  if (unwanted) return `key ${location}`;
  if (missing !== undefined) return `missing ${location}${toPointer([missing])}`;
  let rule = signatures.get(issue);
  if (rule === undefined) {
    // Params tell a bound or a pattern in full, but neither a subschema nor a custom keyword's value.
    const value = isUnion(issue)
      ? issue.schemaLocation
      : show(own(issue.schema, "contains") ?? issue.keywordValue, 400);
    rule = `${issue.keyword} ${show(issue.params, 400)} ${value} ${issue.template ?? ""}`;
    signatures.set(issue, rule);
  }
  return `rule ${rule} ${location}`;
}

/** Tells apart findings of one signature that would be worded differently. */
export function detailOf({ issue, expected, params, ways }: Finding): string {
  const steps = ways?.map((way) => way.map(({ location, issue }) => `${location} ${issue.message}`).sort()).sort();
  return `${issue.keyword} ${show([expected, params, steps], 1000)} ${issue.message}`;
}

export function isWithin(location: string, outer: string): boolean {
  return location.startsWith(outer) && (location.length === outer.length || location[outer.length] === "/");
}

/** Adds a step to the front of each finding's route. */
export function through(index: number, findings: readonly Finding[]): Finding[] {
  return findings.map((finding) => ({ ...finding, route: { index, next: finding.route } }));
}
