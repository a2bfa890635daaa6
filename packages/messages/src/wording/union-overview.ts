import { type Issue, type Subschema, type TypeSet, Types } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";
import { customKeywordsOf } from "../schema/custom-keywords.js";
import { type Expectation, expectationOf, mergeExpectations } from "../schema/expectation.js";
import { nameOf } from "../schema/subschemas.js";
import { namedTypes } from "../schema/unions.js";
import { listValues, quote } from "../util/show.js";
import { wordExpectation } from "./expected.js";

/** What a union's branches accept according to their summaries, with the sentences that depend on nothing else. */
export interface UnionOverview {
  readonly expected: Expectation;
  /** The types that some branch accepts without limiting them to a list of values. */
  readonly unlistedTypes: TypeSet;
  readonly values: ReadonlySet<unknown>;
  /** The properties that every branch for objects limits to some values. */
  readonly tags: readonly { readonly name: string; readonly values: ReadonlySet<unknown>; readonly sentence: string }[];
  /** Set if every branch for objects requires exactly one property: the names of those properties. */
  readonly keys: { readonly names: readonly string[]; readonly sentence: string } | undefined;
  /** The sentence for when no more specific one applies. */
  readonly fallbackSentence: string;
  /** Caches the sentence for a value that no branch accepts, by the value's type. */
  readonly sentenceByType: (string | undefined)[];
}

export function overviewOf(branches: readonly Subschema[], issue: Issue, phrases: LocalePhrases): UnionOverview {
  const summaries = branches.map(({ summary }) => summary);
  const named = namedTypes(issue) ?? [];
  const expected = mergeExpectations([...summaries.map(expectationOf), { types: named, values: [] }]);
  const objects = summaries.filter(({ types }) => types & Types.object);
  const tags = [...(objects[0]?.tags.keys() ?? [])]
    .filter((name) => objects.every(({ tags }) => tags.has(name)))
    .sort()
    .map((name) => {
      const allowed = mergeExpectations(
        objects.map(({ tags }) => ({ types: [], values: [...(tags.get(name) ?? [])] })),
      );
      const sentence = phrases.inside(quote(name), wordExpectation(allowed, undefined, phrases));
      return { name, values: new Set(allowed.values), sentence };
    });
  const isKeyed = objects.length > 0 && objects.every(({ required }) => required.size === 1);
  const keys = isKeyed ? [...new Set(objects.flatMap(({ required }) => [...required]))].sort() : undefined;
  const names = [...new Set(branches.map((branch) => nameOf(branch, customKeywordsOf(issue))))].sort();
  const listed = names.includes(undefined) ? undefined : listValues(names, phrases, phrases.or);
  return {
    expected,
    unlistedTypes: summaries.reduce(
      (unlistedTypes, { types, values }) => (values ? unlistedTypes : unlistedTypes | types),
      0,
    ),
    values: new Set(expected.values),
    tags,
    keys: keys && { names: keys, sentence: phrases.mustHave(listValues(keys, phrases, phrases.or)) },
    fallbackSentence: phrases.noAlternative(branches.length, listed),
    sentenceByType: [],
  };
}
