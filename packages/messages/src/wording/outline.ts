import { type Issue, own, type Subschema, type TypeSet, Types } from "@keywright/core";
import type { LocalePhrases } from "../api/locale.js";
import { anyOfThese, type Expectation, expectationOf } from "../schema/expectation.js";
import { nameOf } from "../schema/subschemas.js";
import { listValues, quote } from "../util/show.js";
import { wordExpectation } from "./expected.js";

/** What a union's summaries add up to, with the sentences that follow from that alone. */
export interface Outline {
  readonly expected: Expectation;
  /** The types of which some branch admits more than a list of values. */
  readonly open: TypeSet;
  readonly values: ReadonlySet<unknown>;
  /** The properties that every branch for objects limits to some values. */
  readonly tags: readonly { readonly name: string; readonly values: ReadonlySet<unknown>; readonly sentence: string }[];
  /** Where every branch for objects requires a single property: those. */
  readonly keys: { readonly names: readonly string[]; readonly sentence: string } | undefined;
  readonly otherwise: string;
  /** The sentence for a value of each type that no branch admits. */
  readonly byType: (string | undefined)[];
}

export function outlineOf(branches: readonly Subschema[], issue: Issue, phrases: LocalePhrases): Outline {
  const summaries = branches.map(({ summary }) => summary);
  // Draft 3 lists names of types beside the schemas.
  const named = (own(issue.params, "types") as string[] | undefined) ?? [];
  const expected = anyOfThese([...summaries.map(expectationOf), { types: named, values: [] }]);
  const objects = summaries.filter(({ types }) => types & Types.object);
  const tags = [...(objects[0]?.tags.keys() ?? [])]
    .filter((name) => objects.every(({ tags }) => tags.has(name)))
    .sort()
    .map((name) => {
      const allowed = anyOfThese(objects.map(({ tags }) => ({ types: [], values: [...(tags.get(name) ?? [])] })));
      const sentence = phrases.inside(quote(name), wordExpectation(allowed, undefined, phrases));
      return { name, values: new Set(allowed.values), sentence };
    });
  const isKeyed = objects.length > 0 && objects.every(({ required }) => required.size === 1);
  const keys = isKeyed ? [...new Set(objects.flatMap(({ required }) => [...required]))].sort() : undefined;
  const names = [...new Set(branches.map(nameOf))].sort();
  const listed = names.includes(undefined) ? undefined : listValues(names, phrases, phrases.or);
  return {
    expected,
    open: summaries.reduce((open, { types, values }) => (values ? open : open | types), 0),
    values: new Set(expected.values),
    tags,
    keys: keys && { names: keys, sentence: phrases.mustHave(listValues(keys, phrases, phrases.or)) },
    otherwise: phrases.noAlternative(branches.length, listed),
    byType: [],
  };
}
