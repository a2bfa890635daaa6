import { type Application, type Issue, own, type Subschema } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";
import { passes } from "../schema/revalidate.js";
import { sampleText } from "../schema/sample-text.js";
import { breaks, type PatternRule, readPattern } from "../schema/simple-pattern.js";
import { groupBy } from "../util/collections.js";
import { join, listValues, quote, shorten, showPattern } from "../util/show.js";
import { normalize } from "../util/spelling.js";
import { adviceOf } from "./advice.js";

/** What a subschema offers to make its pattern clear. */
interface Illustration {
  readonly example: string | undefined;
  /** Its title and its description, if they are short. */
  readonly names: readonly string[];
}

const MAX_EXAMPLES = 5;
const MAX_TEXT = 60;

const illustrations = /* @__PURE__ */ new WeakMap<Subschema, Illustration>();
const rulesBySchema = /* @__PURE__ */ new WeakMap<object, readonly PatternRule[] | undefined>();

function isShort(text: unknown): text is string {
  return typeof text === "string" && text.trim() !== "" && text.length <= MAX_TEXT && !text.includes("\n");
}

function illustrationAt(application: Application, issue: Issue): Illustration {
  const { subschema, parent, keyword, key } = application;
  let found = illustrations.get(subschema);
  if (!found) {
    const { schema } = subschema;
    const samples = [own(schema, "examples"), own(schema, "example"), own(schema, "default")].flat().filter(isShort);
    const example = samples
      .slice(0, MAX_EXAMPLES)
      .find((instance) => passes(issue, { subschema, instance, parent, keyword, key }));
    found = { example, names: [own(schema, "title"), own(schema, "description")].filter(isShort) };
    illustrations.set(subschema, found);
  }
  return found;
}

/** Searches the issue's schema, then those that apply it to the same value. */
function illustrationOf(issue: Issue): Illustration {
  let example: string | undefined;
  const names: string[] = [];
  for (let at: Application | undefined = issue.application; at && example === undefined; at = at.parent) {
    if (at.instance !== issue.instance) break;
    const found = illustrationAt(at, issue);
    example = found.example;
    names.push(...found.names);
    if (at.key !== undefined) break;
  }
  return { example, names };
}

function listCharacters(characters: readonly string[], phrases: LocalePhrases, conjunction: string): string {
  return join(
    shorten(characters, (member) => (member.length === 3 ? member : quote(member)), phrases),
    conjunction,
  );
}

function wordRule(rule: PatternRule, text: string, phrases: LocalePhrases): string | undefined {
  switch (rule.kind) {
    case "equals":
      return rule.texts.length > 1
        ? phrases.mustBeOneOf(listValues(rule.texts, phrases))
        : phrases.mustBe(quote(rule.texts[0] as string), undefined);
    case "startsWith":
    case "endsWith":
    case "contains":
      return phrases[rule.kind]?.(listValues(rule.texts, phrases, phrases.or));
    case "firstOf":
      return phrases.startsWith?.(listCharacters(rule.characters, phrases, phrases.or));
    case "onlyOf":
      return phrases.containsOnly?.(listCharacters(rule.characters, phrases, phrases.and));
    case "noneOf":
      return phrases.containsNone?.(listCharacters(rule.characters, phrases, phrases.or));
    case "length":
      if (rule.min === rule.max) return phrases.length?.(rule.min);
      return text.length <= 2 * rule.min && [...text].length < rule.min
        ? phrases.minLength(rule.min)
        : phrases.maxLength(rule.max);
    case "noSpace":
    case "notBlank":
      return phrases[rule.kind]?.();
  }
}

/** For patterns of which the text matches none: `must end with ".js" or ".ts"`, if one rule of each is broken. */
export function wordChoiceOfPatterns(
  patterns: readonly string[],
  text: string,
  phrases: LocalePhrases,
): string | undefined {
  const rules = patterns.map((pattern) => readPattern(pattern)?.filter(({ kind }) => kind !== "length") ?? []);
  if (!rules.every(([rule, ...rest]) => rule && rest.length === 0 && breaks(text, rule))) return undefined;
  const clauses = [...groupBy(rules.flat(), (rule) => ("texts" in rule ? rule.kind : rule)).values()].map((alike) => {
    const texts = [...new Set(alike.flatMap((rule) => ("texts" in rule ? rule.texts : [])))];
    return wordRule({ ...alike[0], texts } as PatternRule, text, phrases);
  });
  return clauses.includes(undefined) ? undefined : phrases.either(clauses as string[], 0);
}

/** The pattern in words, if it is simple. Under a mask the words must not tell which part of it the text breaks. */
function inWords(pattern: string, issue: Issue, phrases: LocalePhrases, isMasked: boolean): string | undefined {
  const { instance, application } = issue;
  const { subschema } = application;
  if (typeof instance !== "string" || !phrases.startsWith) return undefined;
  const isOwn = own(subschema.schema, "pattern") === pattern;
  if (isOwn && !rulesBySchema.has(subschema)) rulesBySchema.set(subschema, readPattern(pattern));
  const rules = (isOwn ? rulesBySchema.get(subschema) : readPattern(pattern)) ?? [];
  const broken = rules.filter((rule) => breaks(instance, rule));
  if (broken.length === 0 || (isMasked && rules.length > 1)) return undefined;
  const clauses = broken.filter(({ kind }) => kind !== "firstOf" || !broken.some((other) => other.kind === "onlyOf"));
  return clauses.map((rule) => wordRule(rule, instance, phrases)).join(` ${phrases.and} `);
}

/** A pattern by the plainest means that the schema offers: words, an example, or else its source with a name or a sample. */
export function wordPattern(pattern: string, issue: Issue, phrases: LocalePhrases, isMasked: boolean): string {
  const words = inWords(pattern, issue, phrases, isMasked);
  const { example, names } = illustrationOf(issue);
  if (words) return example === undefined ? words : phrases.forExample(words, quote(example));
  const source = showPattern(pattern);
  if (example !== undefined) return phrases.looksLike?.(quote(example), undefined) ?? phrases.pattern(source);
  // A title that repeats the key tells nothing new.
  const key = normalize(String(issue.instancePath.at(-1)));
  const name = names
    .find((name) => normalize(name) !== key)
    ?.trim()
    .replace(/\.$/, "");
  const named = name && phrases.namedPattern?.(quote(name), source);
  const sample = adviceOf(issue) && sampleText(pattern);
  if (named) return sample ? phrases.forExample(named, quote(sample)) : named;
  return (sample && phrases.looksLike?.(quote(sample), source)) || phrases.pattern(source);
}
