import { type Issue, own } from "@keywright/core/minimal";
import { actsAs } from "../schema/acts-as.js";
import { wordSchemaMistake } from "../schema-mistakes/word-schema-mistake.js";
import { quote, show, unquoted } from "../util/show.js";
import { adviceOf } from "./advice.js";
import { builtInParams } from "./built-in-params.js";
import { describeContained, wordNot } from "./describe.js";
import { nounFor, wordExpectation } from "./expected.js";
import { wordMissingField } from "./field.js";
import { withHints, withMoves } from "./hints.js";
import { wordPattern } from "./pattern.js";
import { wordPropertyName } from "./property-name.js";
import { wordUnion } from "./union.js";
import { wordForbiddenKey, wordUnknownKey } from "./unknown-key.js";
import type { WordIssue, Wording } from "./wording.js";
import { wordWrongValue } from "./wrong-value.js";

const FORMAT_EXAMPLES: Readonly<Record<string, string>> = {
  "date-time": "2030-01-31T09:30:00Z",
  date: "2030-01-31",
  time: "09:30:00Z",
  duration: "P1DT12H",
  email: "name@example.com",
  hostname: "example.com",
  ipv4: "192.0.2.1",
  ipv6: "2001:db8::1",
  uri: "https://example.com/page",
  iri: "https://example.com/page",
  uuid: "3f2b8c1e-7a4d-4e9b-b6c0-5d1f0a9e2c47",
  "json-pointer": "/items/0",
};

function wordEnum(allowed: readonly unknown[], { phrases, enumSentences }: Wording): string {
  let sentence = enumSentences.get(allowed);
  if (sentence === undefined) {
    sentence = wordExpectation({ types: [], values: allowed }, undefined, phrases);
    enumSentences.set(allowed, sentence);
  }
  return sentence;
}

function wordLimit(
  issue: Issue,
  limit: number,
  exclusive: boolean | undefined,
  { phrases }: Wording,
): string | undefined {
  // A count may be an exact number, which is an object or a bigint.
  const count = Number(limit);
  switch (actsAs(issue)) {
    case "minimum":
    case "exclusiveMinimum":
      return exclusive ? phrases.exclusiveMinimum(show(limit)) : phrases.minimum(show(limit));
    case "maximum":
    case "exclusiveMaximum":
      return exclusive ? phrases.exclusiveMaximum(show(limit)) : phrases.maximum(show(limit));
    case "minLength":
      return phrases.minLength(count);
    case "maxLength":
      return phrases.maxLength(count);
    case "minItems":
      return phrases.minItems(count);
    case "maxItems":
      return phrases.maxItems(count);
    case "minProperties":
      return phrases.minProperties(count);
    case "maxProperties":
      return phrases.maxProperties(count);
    case "contains":
    case "minContains":
      return phrases.minContains(count, describeContained(issue, phrases));
    case "maxContains":
      return phrases.maxContains(count, describeContained(issue, phrases));
    default:
      return undefined;
  }
}

function wordProperty(issue: Issue, property: string, wording: Wording, wordInner: WordIssue): string | undefined {
  const { phrases } = wording;
  const { requiredBy, misspelt } = builtInParams(issue);
  switch (actsAs(issue)) {
    case "required":
    case "dependentRequired":
    case "dependencies": {
      const name = quote(property);
      const missing = requiredBy === undefined ? phrases.required(name) : phrases.requiredBy(name, quote(requiredBy));
      return misspelt === undefined ? missing : phrases.butHas(missing, quote(misspelt));
    }
    case "additionalProperties":
    case "unevaluatedProperties":
      return wordUnknownKey(property, issue, phrases);
    case "propertyNames":
      return wordPropertyName(issue, property, wording, wordInner);
    default:
      return undefined;
  }
}

/** `undefined` if an expected param is missing, since a plugin may register its own keyword under a built-in name. */
function wordKeyword(issue: Issue, wording: Wording, wordInner: WordIssue): string | undefined {
  const { phrases } = wording;
  const params = builtInParams(issue);
  const { types } = params;
  switch (actsAs(issue)) {
    case "type":
      if (issue.branchSchemas?.length) return wordUnion(issue, wording, wordInner);
      return types && wordWrongValue({ types, values: params.allowed ?? [] }, issue, phrases);
    case "enum":
      if (!params.allowed) return undefined;
      if (!types && !adviceOf(issue)?.nearest) return wordEnum(params.allowed, wording);
      return wordWrongValue({ types: types ?? [], values: params.allowed }, issue, phrases);
    case "const":
      if (params.expected === undefined) return undefined;
      return wordWrongValue({ types: types ?? [], values: params.allowed ?? [params.expected] }, issue, phrases);
    case "anyOf":
    case "oneOf":
      return wordUnion(issue, wording, wordInner);
    case "not":
      return wordNot(issue, phrases);
    case "false": {
      const { key } = issue.application;
      return typeof key === "string" ? wordForbiddenKey(key, issue, phrases) : phrases.notAllowed();
    }
    case "disallow":
      return types?.length ? phrases.mustNotBe(nounFor({ types, values: [] }, phrases)) : undefined;
    case "multipleOf":
    case "divisibleBy":
      return params.divisor === undefined ? undefined : phrases.multipleOf(show(params.divisor));
    case "pattern":
      return params.pattern && wordPattern(params.pattern, issue, phrases, wording.mask !== undefined);
    case "format": {
      if (params.format === undefined) return undefined;
      const example = own(FORMAT_EXAMPLES, params.format) as string | undefined;
      const message = phrases.format(quote(params.format));
      return example ? phrases.forExample(message, quote(example)) : message;
    }
    case "contentEncoding":
      return params.encoding && phrases.contentEncoding(unquoted(params.encoding));
    case "contentMediaType":
      return params.mediaType && phrases.contentMediaType(unquoted(params.mediaType));
    case "uniqueItems":
      return params.second === undefined ? undefined : phrases.uniqueItems(params.first ?? 0, params.second);
    case "items":
    case "additionalItems":
    case "unevaluatedItems":
      return params.index === undefined ? undefined : phrases.extraItem(params.index);
    default:
      if (typeof params.property === "string") return wordProperty(issue, params.property, wording, wordInner);
      return params.limit === undefined ? undefined : wordLimit(issue, params.limit, params.exclusive, wording);
  }
}

/** The locale's sentence for an issue. `wordInner` words nested issues, such as those of a union's branches. */
export function wordBuiltIn(issue: Issue, wording: Wording, wordInner: WordIssue): string {
  const { phrases } = wording;
  const forField = wordMissingField(issue, phrases);
  if (forField) return withMoves(forField, issue, phrases) ?? forField;
  const inSchema = wordSchemaMistake(issue, phrases, wording.mask);
  if (inSchema) return inSchema;
  const meant = adviceOf(issue)?.meant;
  const message = meant ? phrases.mustBe(nounFor(meant, phrases), undefined) : wordKeyword(issue, wording, wordInner);
  if (!message) {
    const value = issue.keywordValue;
    return phrases.rule(quote(issue.keyword), value === undefined || value === true ? undefined : show(value));
  }
  return withHints(message, issue, wording, wordInner);
}
