import { type Issue, isObject, own, type Params, type PropertyRule, readProperty } from "@keywright/core/minimal";
import { actsAs, factsOf } from "../schema/acts-as.js";
import { customKeywordsOf } from "../schema/custom-keywords.js";
import { declaredBy } from "../schema/declared.js";
import { expectedBy } from "../schema/expectation.js";
import { textsListedBy } from "../schema/simple-pattern.js";
import { keysUnder } from "../schema/subschemas.js";
import { propertyOf } from "../util/properties.js";
import type { SpellChecker, SpellingMatch } from "../util/spelling.js";

interface NameHint {
  readonly params?: Params;
  readonly match?: SpellingMatch;
  readonly similarity?: number;
  readonly depth?: number;
}

/** What `additionalProperties` leaves alone. */
interface Excepted {
  /** Sorted. They include those that a pattern such as `^(get|put)$` lists. */
  readonly names: readonly string[];
  /** The other patterns. */
  readonly patterns: readonly string[];
}

const exceptedCache = /* @__PURE__ */ new WeakMap<object, Excepted>();

/** The rule under which a keyword that acts as `additionalProperties` forbids properties, if it states one. */
function forbiddingRule(issue: Issue): PropertyRule | undefined {
  return factsOf(issue)?.propertyRules?.find(({ subschema }) => subschema.schema === false);
}

function exceptedBy(issue: Issue): Excepted {
  const rule = forbiddingRule(issue);
  const key = rule ?? issue.application.subschema;
  let excepted = exceptedCache.get(key);
  if (!excepted) {
    const isAllowedIn = (keyword: string) => (name: string) => own(own(issue.schema, keyword), name) !== false;
    const named = (rule ? [...(rule.except ?? [])] : keysUnder(issue.schema, "properties")).filter(
      isAllowedIn("properties"),
    );
    const patterns = keysUnder(issue.schema, "patternProperties").filter(isAllowedIn("patternProperties"));
    excepted = {
      names: [...new Set([...named, ...patterns.flatMap((pattern) => textsListedBy(pattern) ?? [])])].sort(),
      patterns: patterns.filter((pattern) => !textsListedBy(pattern)).sort(),
    };
    exceptedCache.set(key, excepted);
  }
  return excepted;
}

function namesAllowedBy(issue: Issue): Iterable<unknown> {
  switch (actsAs(issue)) {
    case "propertyNames":
      return new Set((issue.branches?.[0] ?? []).flatMap((reason) => expectedBy(reason)?.values ?? []));
    case "additionalProperties":
      return exceptedBy(issue).names;
    default:
      return declaredBy(issue.application.subschema, customKeywordsOf(issue)).described;
  }
}

function* absentFrom(object: unknown, names: Iterable<unknown>): Iterable<string> {
  // Much faster than `propertyOf`, which matters for wide objects.
  const isOwn = (name: string): boolean =>
    isObject(object) && Object.hasOwn(object, name) && readProperty(object, name) !== undefined;
  for (const name of names)
    if (typeof name === "string" && !isOwn(name) && propertyOf(object, name) === undefined) yield name;
}

/** For a property that is not allowed: the name that was probably intended, or else the names that are allowed. */
export function hintForName(issue: Issue, name: string, spellChecker: SpellChecker): NameHint {
  const { instance } = issue.application;
  const match = spellChecker.closest(name, absentFrom(instance, namesAllowedBy(issue)));
  if (match)
    return {
      params: { suggestion: match.value },
      match,
      similarity: match.similarity,
      depth: issue.instancePath.length,
    };
  if (actsAs(issue) !== "additionalProperties") return {};
  const rule = forbiddingRule(issue);
  // A custom rule may let other names pass than those that the schema shows.
  if (
    rule &&
    (rule.matching || (rule.exceptMatching?.length ?? 0) !== keysUnder(issue.schema, "patternProperties").length)
  )
    return {};
  const { names, patterns } = exceptedBy(issue);
  return { params: { ...(names.length > 0 && { allowed: names }), ...(patterns.length > 0 && { patterns }) } };
}
