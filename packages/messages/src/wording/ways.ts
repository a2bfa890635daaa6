import { type Issue, type Key, own } from "@keywright/core";
import { compareText } from "../collections.js";
import type { LocalePhrases } from "../locale.js";
import { authoredTemplate } from "./authored.js";
import { join, listValues, quote, shorten, showPattern } from "./show.js";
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

/** Several sentences in one are readable only without their asides. */
function terse(voice: Voice): Voice {
  const { phrases } = voice;
  const alone = (message: string): string => message;
  const mustBe = (expected: string): string => phrases.mustBe(expected, undefined);
  return {
    ...voice,
    outlines: new WeakMap(),
    phrases: { ...phrases, mustBe, forExample: alone, knownProperties: alone, knownPatterns: alone },
  };
}

function isRemoval({ unwanted, path, issue }: Step): boolean {
  return unwanted && path.length === 1 && typeof path[0] === "string" && issue.keyword !== "propertyNames";
}

/** The shorter sentences for a choice of patterns, and for properties that exclude each other. */
function wordUniform(ways: readonly Way[], phrases: LocalePhrases): string | undefined {
  const steps = ways.flat();
  if (
    steps.length === ways.length &&
    steps.every(({ issue, path }) => issue.keyword === "pattern" && path.length === 0)
  ) {
    const patterns = steps.map(({ issue }) => String(own(issue.params, "pattern"))).sort();
    return phrases.pattern(join(shorten(patterns, showPattern, phrases), phrases.or));
  }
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

export function wordWays(ways: readonly Way[], voice: Voice, word: Word): string {
  const { phrases } = voice;
  const isAuthored = ways.some((way) => way.some(({ issue }) => authoredTemplate(issue, voice)));
  const uniform = isAuthored ? undefined : wordUniform(ways, phrases);
  if (uniform) return uniform;
  const brief = terse(voice);
  const sentences = ways.map((way) => {
    const steps = way.slice(0, MAX_STEPS).map((step) => wordStep(step, brief, word));
    if (way.length > MAX_STEPS) steps.push(`… (${phrases.more(way.length - MAX_STEPS)})`);
    return steps.join(` ${phrases.and} `);
  });
  const distinct = [...new Set(sentences)].sort((a, b) => a.length - b.length || compareText(a, b));
  return phrases.either(distinct.slice(0, MAX_WAYS), Math.max(distinct.length - MAX_WAYS, 0));
}
