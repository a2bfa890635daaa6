import { type Issue, own, type Params, type PropertyRule } from "@keywright/core/minimal";
import { actsAs, factsOf } from "../schema/acts-as.js";
import { customKeywordsOf } from "../schema/custom-keywords.js";
import { expectedBy } from "../schema/expectation.js";
import { keysUnder } from "../schema/subschemas.js";
import { propertyOf } from "../util/properties.js";
import type { SpellChecker } from "../util/spelling.js";
import { declaredBy } from "./declared.js";

interface NameHint {
  readonly params?: Params;
  readonly similarity?: number;
  readonly depth?: number;
}

/** More names than this are no help in a sentence. */
const MAX_LISTED = 12;

const allowedCache = /* @__PURE__ */ new WeakMap<object, ReadonlySet<string>>();

/** The rule under which a keyword that acts as `additionalProperties` forbids properties, if it states one. */
function forbiddingRule(issue: Issue): PropertyRule | undefined {
  return factsOf(issue)?.propertyRules?.find(({ subschema }) => subschema.schema === false);
}

/** The names that `additionalProperties` leaves alone, without those that `properties` forbids. */
function namesExceptedBy(issue: Issue): ReadonlySet<string> {
  const rule = forbiddingRule(issue);
  const key = rule ?? issue.application.subschema;
  let names = allowedCache.get(key);
  if (!names) {
    const excepted = rule ? [...(rule.except ?? [])] : keysUnder(issue.schema, "properties");
    names = new Set(excepted.filter((name) => own(own(issue.schema, "properties"), name) !== false));
    allowedCache.set(key, names);
  }
  return names;
}

function namesAllowedBy(issue: Issue): ReadonlySet<unknown> {
  switch (actsAs(issue)) {
    case "propertyNames":
      return new Set((issue.branches?.[0] ?? []).flatMap((reason) => expectedBy(reason)?.values ?? []));
    case "additionalProperties":
      return namesExceptedBy(issue);
    default:
      return declaredBy(issue.application.subschema, customKeywordsOf(issue)).described;
  }
}

function* absentFrom(object: unknown, names: Iterable<unknown>): Iterable<string> {
  for (const name of names) if (typeof name === "string" && propertyOf(object, name) === undefined) yield name;
}

/** For a property that is not allowed: the name that was probably intended, or else the names that are allowed. */
export function hintForName(issue: Issue, name: string, spellChecker: SpellChecker): NameHint {
  const { instance } = issue.application;
  const names = namesAllowedBy(issue);
  const match = spellChecker.closest(name, absentFrom(instance, names));
  if (match)
    return { params: { suggestion: match.value }, similarity: match.similarity, depth: issue.instancePath.length };
  if (actsAs(issue) !== "additionalProperties" || names.size > MAX_LISTED) return {};
  const patterns = keysUnder(issue.schema, "patternProperties").sort();
  const rule = forbiddingRule(issue);
  // A custom rule may let other names pass than those that the schema shows.
  if (rule && (rule.matching || (rule.exceptMatching?.length ?? 0) !== patterns.length)) return {};
  if (patterns.length > 0) return names.size === 0 ? { params: { patterns } } : {};
  return names.size > 0 ? { params: { allowed: [...names].sort() } } : {};
}
