import { type Issue, type Key, own } from "@keywright/core/minimal";
import { actsAs } from "../schema/acts-as.js";
import { type Bound, boundOf, compareBounds } from "../schema/bounds.js";
import { compareText, groupBy, isTextList, tiedForFirst } from "../util/collections.js";
import { join, listValues, quote, shorten, showPattern } from "../util/show.js";
import { templateForKeyword, templateForPlace } from "./find-template.js";
import { wordChoiceOfPatterns } from "./pattern.js";
import type { WordIssue, Wording } from "./wording.js";

/** One change to the data, described by the issue that it mends. */
interface Change {
  readonly issue: Issue;
  /** Relative to the union's value. */
  readonly path: readonly Key[];
  /** Whether the property or item at `path` has to be removed. */
  readonly unwanted: boolean;
}

/** The changes that together satisfy one branch of a union. */
type Repair = readonly Change[];

/**
 * The repairs that `explain` found for a union, keyed by its issue's params. Params must be JSON, so cannot hold
 * issues.
 */
export const repairsOf = /* @__PURE__ */ new WeakMap<object, readonly Repair[]>();

const MAX_REPAIRS = 4;
const MAX_CHANGES = 3;

/** A wording without examples and other hints, which would make several sentences joined into one unreadable. */
function withoutHints(wording: Wording): Wording {
  const { phrases } = wording;
  const unchanged = (message: string): string => message;
  const mustBe = (expected: string): string => phrases.mustBe(expected, undefined);
  return {
    ...wording,
    unionOverviews: new WeakMap(),
    phrases: {
      ...phrases,
      mustBe,
      required: phrases.mustHave,
      forExample: unchanged,
      knownProperties: unchanged,
      knownPatterns: unchanged,
      nameRule: unchanged,
      otherNames: unchanged,
      namedPattern: () => "",
    },
  };
}

function isRemoval({ unwanted, path, issue }: Change): boolean {
  return unwanted && path.length === 1 && typeof path[0] === "string" && actsAs(issue) !== "propertyNames";
}

/** Whether the locale words the issue. Only then may it be merged with others: a template is shown as written. */
function isWordedByLocale({ issue }: Change, wording: Wording): boolean {
  return issue.template === undefined && !templateForPlace(issue, wording) && !templateForKeyword(issue, wording);
}

/** Of repairs that differ only in a bound, keeps the loosest: "at least 1, or at least 100" becomes "at least 1". */
function withoutStricterBounds(repairs: readonly Repair[]): Repair[] {
  const boundIn = ([change, ...rest]: Repair): Bound | undefined =>
    change && rest.length === 0 ? boundOf(change.issue) : undefined;
  const alike = groupBy(repairs, (repair) => {
    const bound = boundIn(repair);
    return bound ? `${bound.side} ${repair[0]?.issue.instanceLocation}` : repair;
  });
  return [...alike.values()].flatMap((group) =>
    tiedForFirst(group, (a, b) => compareBounds(boundIn(a) as Bound, boundIn(b) as Bound)),
  );
}

/** The shorter sentences for a choice of patterns or of formats, and for properties that exclude each other. */
function wordUniform(repairs: readonly Repair[], wording: Wording, wordInner: WordIssue): string | undefined {
  const { phrases } = wording;
  const isBarePattern = ({ issue }: Change): boolean =>
    actsAs(issue) === "pattern" &&
    wordInner(issue, wording) === phrases.pattern(showPattern(String(own(issue.params, "pattern"))));
  const changes = repairs.flat();
  const choiceOf = (keyword: string, write: (text: string) => string): string | undefined => {
    const isChoice = changes.every(
      ({ issue, path }) =>
        actsAs(issue) === keyword && path.length === 0 && typeof own(issue.params, keyword) === "string",
    );
    if (!isChoice || changes.length !== repairs.length) return undefined;
    const choices = changes.map(({ issue }) => String(own(issue.params, keyword))).sort();
    return join(shorten(choices, write, phrases), phrases.or);
  };
  const sources = changes.map(({ issue, path }) =>
    actsAs(issue) === "pattern" && path.length === 0 ? own(issue.params, "pattern") : undefined,
  );
  const text = changes[0]?.issue.instance;
  const isOneEach = changes.length === repairs.length && typeof text === "string" && phrases.startsWith;
  const inWords = isOneEach && isTextList(sources) && wordChoiceOfPatterns([...sources].sort(), text, phrases);
  if (inWords) return inWords;
  const patterns = changes.every(isBarePattern) ? choiceOf("pattern", showPattern) : undefined;
  if (patterns) return phrases.pattern(patterns);
  const formats = choiceOf("format", quote);
  if (formats) return phrases.format(formats);
  if (!changes.every(isRemoval)) return undefined;
  const names = [...new Set(changes.map(({ path }) => path[0]))].sort();
  const keepsOne = repairs.length === names.length && repairs.every(({ length }) => length === names.length - 1);
  return keepsOne ? phrases.onlyOneOf(listValues(names, phrases, phrases.and)) : undefined;
}

function wordChange(change: Change, wording: Wording, wordInner: WordIssue): string {
  const { path, issue } = change;
  if (path.length === 0) return wordInner(issue, wording);
  const segments = path.map((key, index) => {
    if (typeof key === "number") return `[${key}]`;
    return index === 0 ? key : `.${key}`;
  });
  const place = quote(segments.join(""));
  return isRemoval(change)
    ? wording.phrases.mustNotHave(place)
    : wording.phrases.inside(place, wordInner(issue, wording));
}

function isAddition({ issue, path }: Change): boolean {
  const isMissing = actsAs(issue) === "required" && typeof own(issue.params, "property") === "string";
  return isMissing && path.length === 0 && own(issue.params, "misspelt") === undefined;
}

function wordRepair(repair: Repair, wording: Wording, wordInner: WordIssue): string {
  const { phrases } = wording;
  const additions = repair.filter((change) => isAddition(change) && isWordedByLocale(change, wording));
  const merged = new Set(additions.length > 1 ? additions : []);
  const names = [...merged].map(({ issue }) => own(issue.params, "property"));
  const clauses = names.length > 0 ? [phrases.mustHaveAll(listValues(names, phrases, phrases.and))] : [];
  const others = repair.filter((change) => !merged.has(change));
  for (const change of others.slice(0, MAX_CHANGES)) clauses.push(wordChange(change, wording, wordInner));
  if (others.length > MAX_CHANGES) clauses.push(`… (${phrases.more(others.length - MAX_CHANGES)})`);
  return clauses.join(` ${phrases.and} `);
}

export function wordRepairs(repairs: readonly Repair[], wording: Wording, wordInner: WordIssue): string {
  const { phrases } = wording;
  const allWordedByLocale = repairs.every((repair) => repair.every((change) => isWordedByLocale(change, wording)));
  const brief = withoutHints(wording);
  const uniform = allWordedByLocale && wordUniform(repairs, brief, wordInner);
  if (uniform) return uniform;
  const sentences = (allWordedByLocale ? withoutStricterBounds(repairs) : repairs).map((repair) =>
    wordRepair(repair, brief, wordInner),
  );
  const distinct = [...new Set(sentences)].sort((a, b) => a.length - b.length || compareText(a, b));
  return phrases.either(distinct.slice(0, MAX_REPAIRS), Math.max(distinct.length - MAX_REPAIRS, 0));
}
