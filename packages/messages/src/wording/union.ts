import type { Issue, Subschema } from "@keywright/core";
import type { LocalePhrases } from "../locale.js";
import { dereference, nameOf } from "../subschemas.js";
import { onlyRequired } from "./describe.js";
import { wordExpectation } from "./expected.js";
import { wordOutline } from "./outline.js";
import { listValues, quote } from "./show.js";
import type { Voice, Word } from "./voice.js";
import { waysOf, wordWays } from "./ways.js";

interface Params {
  readonly passing?: readonly number[];
  readonly types?: readonly string[];
  readonly allowed?: readonly unknown[];
  readonly properties?: readonly string[];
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
  return ways ? wordWays(ways, voice, inner) : branches && wordOutline(branches, issue, voice);
}
