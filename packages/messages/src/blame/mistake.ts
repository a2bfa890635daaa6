import { type Issue, type Key, own, type Params, type Subschema } from "@keywright/core/minimal";
import type { Move } from "../edits/edit.js";
import { actsAs, appliedAs, missingProperty } from "../schema/acts-as.js";
import { customKeywordsOf } from "../schema/custom-keywords.js";
import { type Expectation, expectedBy, mergeExpectations } from "../schema/expectation.js";
import { textsListedBy } from "../schema/simple-pattern.js";
import { inPlaceUnder } from "../schema/subschemas.js";
import type { SpellChecker, SpellingMatch } from "../util/spelling.js";
import { hintForName } from "./name-hints.js";

/** Locates an issue among nested `branches`, as a linked list: an issue's index, a branch's, an issue's, and so on. */
export interface IndexPath {
  readonly index: number;
  readonly next: IndexPath | undefined;
}

/** A test whose outcome led to an issue: an `if`, or a branch of a `oneOf` that matched besides another. */
export interface Condition {
  readonly test: Subschema;
  /** How many keys of the issue's path lead to the value that was tested. */
  readonly depth: number;
}

/** One mistake in the data: an issue, with what is known about its cause and how to mend it. */
export interface Mistake {
  /** The validator's issue that will be shown, at `path` and with `params` added. */
  readonly issue: Issue;
  readonly indexPath: IndexPath | undefined;
  readonly path: readonly Key[];
  readonly location: string;
  readonly params?: Params | undefined;
  /** How many changes to the data would mend it. */
  readonly edits: number;
  /** How deep in the data the value is that has to change. */
  readonly depth: number;
  /** How close the data is to a correct spelling, up to 1; 0 if it is not close. */
  readonly similarity: number;
  /** The value or the name that was probably meant. */
  readonly match?: SpellingMatch | undefined;
  /** Set if the value has to be replaced: what would be accepted instead. */
  readonly expected?: Expectation | undefined;
  /** Set if a branch of a union has the value's type, although another was meant. */
  readonly isTypeAccepted?: boolean | undefined;
  /** For a branch's mistake: what other branches would take in place of the value. */
  readonly otherwise?: Expectation | undefined;
  /** Set if a key in the wrong place causes it: the equally likely ways to mend that. */
  readonly moves?: readonly Move[] | undefined;
  /** The property that has to be added. */
  readonly missing?: string | undefined;
  /** Set if the property or item at `path` has to be removed. */
  readonly unwanted?: boolean;
  /** Set if it comes from a union with no single best branch: the location of that union's value. */
  readonly undecidedAt?: string | undefined;
  /** For a union whose best branches tie: the mistakes of each. Mending any one list satisfies the union. */
  readonly repairs?: readonly (readonly Mistake[])[] | undefined;
  /** Set if it is a union that is reported with the template written for it. */
  readonly usesUnionMessage?: boolean;
  /** For such a union: its tag, if the template stands for nothing but the lack of that. */
  readonly missingTag?: string | undefined;
  readonly conditions: readonly Condition[];
  /** The depths of the values whose `unevaluatedProperties` or `unevaluatedItems` led to it. */
  readonly unevaluated: readonly number[];
}

const KEYWORDS_FOR_EXTRA_KEYS = new Set([
  "additionalProperties",
  "unevaluatedProperties",
  "items",
  "additionalItems",
  "unevaluatedItems",
]);
const UNEVALUATED = new Set<unknown>(["unevaluatedProperties", "unevaluatedItems"]);
const MAX_CONDITIONS = 8;

/** Collects the conditions and the `unevaluated*` keywords between the root schema and the issue. */
function enclosingKeywords(issue: Issue): Pick<Mistake, "conditions" | "unevaluated"> {
  const custom = customKeywordsOf(issue);
  const conditions: Condition[] = [];
  const unevaluated: number[] = [];
  let depth = 0;
  for (let at = issue.application; at.parent; at = at.parent) if (at.key !== undefined) depth++;
  if (UNEVALUATED.has(actsAs(issue))) unevaluated.push(depth);
  for (let at = issue.application; at.parent; at = at.parent) {
    if (at.key !== undefined) depth--;
    if (UNEVALUATED.has(appliedAs(at, custom))) unevaluated.push(depth);
    if ((at.keyword !== "then" && at.keyword !== "else") || conditions.length >= MAX_CONDITIONS) continue;
    const test = inPlaceUnder(at.parent.subschema, "if", custom);
    if (test) conditions.push({ test, depth });
  }
  return { conditions, unevaluated };
}

/** The mistake for an issue, without any analysis of its keyword. */
export function plainMistake(issue: Issue): Mistake {
  const { instancePath: path, instanceLocation: location } = issue;
  return {
    issue,
    indexPath: undefined,
    path,
    location,
    edits: 1,
    depth: path.length,
    similarity: 0,
    // Set, so that none can come from `Object.prototype`.
    match: undefined,
    expected: undefined,
    missing: undefined,
    unwanted: false,
    repairs: undefined,
    isTypeAccepted: undefined,
    otherwise: undefined,
    moves: undefined,
    ...enclosingKeywords(issue),
  };
}

/** The mistake for an issue, with what has to be added, removed or replaced, and a spelling hint if there is one. */
export function mistakeOf(issue: Issue, spellChecker: SpellChecker): Mistake {
  const mistake = plainMistake(issue);
  const keyword = actsAs(issue);
  const property = own(issue.params, "property");
  const missing = missingProperty(issue);
  if (missing !== undefined) return { ...mistake, missing };
  const forbidsChild =
    keyword === "propertyNames" ||
    KEYWORDS_FOR_EXTRA_KEYS.has(keyword) ||
    (keyword === "false" && issue.application.key !== undefined);
  if (forbidsChild && mistake.depth > 0) {
    const hint = typeof property === "string" && hintForName(issue, property, spellChecker);
    return { ...mistake, unwanted: true, depth: mistake.depth - 1, ...hint };
  }
  const expected = expectedBy(issue);
  const values = keyword === "pattern" ? textsListedBy(String(own(issue.params, "pattern"))) : expected?.values;
  if (!values) return mistake;
  const match = spellChecker.closestOrPrefix(issue.instance, values);
  // The message of `const` already names its only value.
  const params =
    match && (keyword === "enum" || (keyword === "pattern" && values.length > 1))
      ? { suggestion: match.value }
      : undefined;
  return { ...mistake, expected, match, similarity: match?.similarity ?? 0, params };
}

/** The fields of a mistake that asks for any type or value in `expectations`, in place of `value`. */
export function expectingAnyOf(
  expectations: readonly Expectation[],
  value: unknown,
  spellChecker: SpellChecker,
): Partial<Mistake> {
  const expected = mergeExpectations(expectations);
  const { types, values } = expected;
  const match = spellChecker.closestOrPrefix(value, values);
  const hasChoice = types.length + values.length > 1;
  const hint = match && hasChoice ? { suggestion: match.value } : undefined;
  const params = { ...(types.length > 0 && { types }), allowed: values, ...hint };
  return { expected, params, match, similarity: match?.similarity ?? 0 };
}

/** Adds an index to the front of each mistake's `indexPath`. */
export function prependIndex(index: number, mistakes: readonly Mistake[]): Mistake[] {
  return mistakes.map((mistake) => ({ ...mistake, indexPath: { index, next: mistake.indexPath } }));
}
