import { type Issue, isObject, own, type Subschema, type TypeSet, Types, typeOf } from "@keywright/core";
import { anyOfThese, type Expectation, expectationOf } from "../expectation.js";
import type { LocalePhrases } from "../locale.js";
import { dereference, nameOf } from "../subschemas.js";
import { onlyRequired } from "./describe.js";
import { wordExpectation } from "./expected.js";
import { listValues, quote } from "./show.js";
import type { Voice, Word } from "./voice.js";
import { waysOf, wordWays } from "./ways.js";

interface Params {
  readonly passing?: readonly number[];
  readonly types?: readonly string[];
  readonly allowed?: readonly unknown[];
  readonly properties?: readonly string[];
}

/** What the branches' summaries add up to. */
interface Outline {
  readonly expected: Expectation;
  /** The types of which some branch admits more than a list of values. */
  readonly open: TypeSet;
  readonly values: ReadonlySet<unknown>;
  /** The branches that admit objects. */
  readonly objects: readonly Subschema[];
  /** The properties that all of those limit to some values. */
  readonly tags: readonly { readonly name: string; readonly values: readonly unknown[] }[];
  readonly names: readonly string[] | undefined;
}

const outlines = /* @__PURE__ */ new WeakMap<readonly Subschema[], Outline>();

function outlineOf(branches: readonly Subschema[]): Outline {
  const known = outlines.get(branches);
  if (known) return known;
  const summaries = branches.map(({ summary }) => summary);
  const expected = anyOfThese(summaries.map(expectationOf));
  const objects = branches.filter(({ summary }) => summary.types & Types.object);
  const tags = [...(objects[0]?.summary.tags.keys() ?? [])]
    .filter((name) => objects.every(({ summary }) => summary.tags.has(name)))
    .sort()
    .map((name) => {
      const each = objects.map(({ summary }) => ({ types: [], values: [...(summary.tags.get(name) ?? [])] }));
      return { name, values: anyOfThese(each).values };
    });
  const names = branches.map(nameOf);
  const outline = {
    expected,
    open: summaries.reduce((open, { types, values }) => (values ? open : open | types), 0),
    values: new Set(expected.values),
    objects,
    tags,
    names: names.includes(undefined) ? undefined : [...new Set(names as string[])].sort(),
  };
  outlines.set(branches, outline);
  return outline;
}

/** The one property that each branch lacks, if each lacks exactly one. */
function missingOneEach(branches: readonly Subschema[], instance: unknown): string[] | undefined {
  const missing = new Set<string>();
  for (const { summary } of branches) {
    let lacks = 0;
    for (const name of summary.required) {
      if (own(instance, name) !== undefined) continue;
      if (++lacks > 1) return undefined;
      missing.add(name);
    }
    if (lacks === 0) return undefined;
  }
  return [...missing].sort();
}

/** From the summaries alone: looking into the branches would cost many times as much. */
function wordFromSummaries(branches: readonly Subschema[], issue: Issue, { phrases, sentences }: Voice): string {
  const { instance } = issue;
  const { expected, open, values, objects, tags, names } = outlineOf(branches);
  if (!(open & typeOf(instance)) && !values.has(instance)) {
    const { types } = issue.params as Params;
    return wordExpectation(types ? anyOfThese([expected, { types, values: [] }]) : expected, instance, phrases);
  }
  if (isObject(instance)) {
    for (const { name, values } of tags) {
      const tag = own(instance, name);
      if (tag === undefined || values.includes(tag)) continue;
      return phrases.inside(quote(name), wordExpectation({ types: [], values }, tag, phrases));
    }
    const missing = missingOneEach(objects, instance);
    if (missing?.length) return phrases.requiredOneOf(listValues(missing, phrases, phrases.or));
  }
  const sentence =
    sentences.get(branches) ?? phrases.noAlternative(branches.length, names && listValues(names, phrases, phrases.or));
  sentences.set(branches, sentence);
  return sentence;
}

function wordTwoMatches(passing: readonly number[], branches: readonly Subschema[], phrases: LocalePhrases): string {
  const [first, second] = passing.map((index, which) => {
    const branch = branches[index];
    const rival = branches[passing[1 - which] as number]?.summary.required;
    const required = [...(onlyRequired(branch && dereference(branch).schema) ?? branch?.summary.required ?? [])];
    const distinct = required.filter((name) => !rival?.has(name));
    const name = branch && nameOf(branch);
    const label = name
      ? quote(name)
      : distinct.length > 0 && phrases.having(listValues(distinct, phrases, phrases.and));
    return label ? `${index + 1} (${label})` : `${index + 1}`;
  });
  return phrases.twoAlternatives(first as string, second as string);
}

export function wordUnion(issue: Issue, voice: Voice, inner: Word): string | undefined {
  const { phrases } = voice;
  const { passing, types = [], allowed, properties } = issue.params as Params;
  const branches = issue.branchSchemas;
  if (allowed) return wordExpectation({ types, values: allowed }, issue.instance, phrases);
  if (properties) return phrases.requiredOneOf(listValues(properties, phrases, phrases.or));
  if (passing && passing.length > 1) return wordTwoMatches(passing, branches ?? [], phrases);
  const ways = waysOf.get(issue.params);
  return ways ? wordWays(ways, voice, inner) : branches && wordFromSummaries(branches, issue, voice);
}
