import { type Issue, type Key, own } from "@keywright/core";
import type { LocalePhrases } from "../api/locale.js";
import { compareText, foremost, groupBy } from "../util/collections.js";
import { join, listValues, quote, shorten, showPattern } from "../util/show.js";
import { authoredTemplate, keywordTemplate } from "./authored.js";
import type { Voice, Word } from "./voice.js";

interface Step {
  readonly issue: Issue;
  /** From the union's value. */
  readonly path: readonly Key[];
  /** The last key of the path has to go. */
  readonly unwanted: boolean;
}

/** One way to satisfy a union: the issues to mend. */
type Way = readonly Step[];

/** Issues do not belong in params, which are JSON, so `explain` files them here under the params. */
export const waysOf = /* @__PURE__ */ new WeakMap<object, readonly Way[]>();

const MAX_WAYS = 4;
const MAX_STEPS = 3;
const BOUND = /^(?:exclusive)?(?:min|max)(?:imum|Length|Items|Properties)$/i;

/** Several sentences in one are readable only without their asides. */
function terse(voice: Voice): Voice {
  const { phrases } = voice;
  const alone = (message: string): string => message;
  const mustBe = (expected: string): string => phrases.mustBe(expected, undefined);
  return {
    ...voice,
    outlines: new WeakMap(),
    phrases: {
      ...phrases,
      mustBe,
      required: phrases.mustHave,
      forExample: alone,
      knownProperties: alone,
      knownPatterns: alone,
    },
  };
}

function isRemoval({ unwanted, path, issue }: Step): boolean {
  return unwanted && path.length === 1 && typeof path[0] === "string" && issue.keyword !== "propertyNames";
}

/** Only the locale's own sentences may be merged: any other has to be shown as it was written. */
function isPlain({ issue }: Step, voice: Voice): boolean {
  return issue.template === undefined && !authoredTemplate(issue, voice) && !keywordTemplate(issue, voice);
}

/** "At least 1, or at least 100" is "at least 1". */
function withoutStricterBounds(ways: readonly Way[]): Way[] {
  const alike = groupBy(ways, (way) => {
    const { issue } = way[0] as Step;
    return way.length === 1 && BOUND.test(issue.keyword) ? `${issue.keyword} ${issue.instanceLocation}` : way;
  });
  const strictness = (way: Way): number => {
    const { keyword, params } = (way[0] as Step).issue;
    return Number(own(params, "limit")) * (/min/i.test(keyword) ? 1 : -1);
  };
  return [...alike.values()].flatMap((group) => foremost(group, (a, b) => strictness(a) - strictness(b) || 0));
}

/** The shorter sentences for a choice of patterns or of formats, and for properties that exclude each other. */
function wordUniform(ways: readonly Way[], phrases: LocalePhrases): string | undefined {
  const steps = ways.flat();
  const choiceOf = (keyword: string, write: (text: string) => string): string | undefined => {
    const isChoice = steps.every(({ issue, path }) => issue.keyword === keyword && path.length === 0);
    if (!isChoice || steps.length !== ways.length) return undefined;
    const choices = steps.map(({ issue }) => String(own(issue.params, keyword))).sort();
    return join(shorten(choices, write, phrases), phrases.or);
  };
  const patterns = choiceOf("pattern", showPattern);
  if (patterns) return phrases.pattern(patterns);
  const formats = choiceOf("format", quote);
  if (formats) return phrases.format(formats);
  if (!steps.every(isRemoval)) return undefined;
  const names = [...new Set(steps.map(({ path }) => path[0]))].sort();
  const keepsOne = ways.length === names.length && ways.every(({ length }) => length === names.length - 1);
  return keepsOne ? phrases.onlyOneOf(listValues(names, phrases, phrases.and)) : undefined;
}

function wordStep(step: Step, voice: Voice, word: Word): string {
  const { path, issue } = step;
  if (path.length === 0) return word(issue, voice);
  const place = quote(
    path.map((key, index) => (typeof key === "number" ? `[${key}]` : index ? `.${key}` : key)).join(""),
  );
  return isRemoval(step) ? voice.phrases.mustNotHave(place) : voice.phrases.inside(place, word(issue, voice));
}

function isAddition({ issue, path }: Step): boolean {
  return issue.keyword === "required" && path.length === 0 && own(issue.params, "misspelt") === undefined;
}

function wordWay(way: Way, voice: Voice, word: Word): string {
  const { phrases } = voice;
  const additions = way.filter((step) => isAddition(step) && isPlain(step, voice));
  const merged = new Set(additions.length > 1 ? additions : []);
  const names = [...merged].map(({ issue }) => own(issue.params, "property"));
  const clauses = names.length > 0 ? [phrases.mustHaveAll(listValues(names, phrases, phrases.and))] : [];
  const others = way.filter((step) => !merged.has(step));
  for (const step of others.slice(0, MAX_STEPS)) clauses.push(wordStep(step, voice, word));
  if (others.length > MAX_STEPS) clauses.push(`… (${phrases.more(others.length - MAX_STEPS)})`);
  return clauses.join(` ${phrases.and} `);
}

export function wordWays(ways: readonly Way[], voice: Voice, word: Word): string {
  const { phrases } = voice;
  const arePlain = ways.every((way) => way.every((step) => isPlain(step, voice)));
  const uniform = arePlain && wordUniform(ways, phrases);
  if (uniform) return uniform;
  const brief = terse(voice);
  const sentences = (arePlain ? withoutStricterBounds(ways) : ways).map((way) => wordWay(way, brief, word));
  const distinct = [...new Set(sentences)].sort((a, b) => a.length - b.length || compareText(a, b));
  return phrases.either(distinct.slice(0, MAX_WAYS), Math.max(distinct.length - MAX_WAYS, 0));
}
