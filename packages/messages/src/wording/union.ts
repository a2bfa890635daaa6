import { type Issue, own, type Subschema, Types, typeOf } from "@keywright/core";
import type { LocalePhrases } from "../api/locale.js";
import { dereference, nameOf } from "../schema/subschemas.js";
import { listValues, quote } from "../util/show.js";
import { exactly, onlyRequired } from "./describe.js";
import { nounFor, wordExpectation } from "./expected.js";
import { outlineOf } from "./outline.js";
import type { Voice, Word } from "./voice.js";
import { waysOf, wordWays } from "./ways.js";

interface Params {
  readonly passing?: readonly number[];
  readonly types?: readonly string[];
  readonly allowed?: readonly unknown[];
  readonly properties?: readonly string[];
}

/** What tells a branch from its rival: its name, the properties that it alone requires, or what it admits. */
function labelOf(branch: Subschema, rival: Subschema | undefined, phrases: LocalePhrases): string | undefined {
  const name = nameOf(branch);
  if (name) return quote(name);
  const { schema } = dereference(branch);
  const required = [...(onlyRequired(schema) ?? branch.summary.required)];
  const distinct = required.filter((property) => !rival?.summary.required.has(property));
  if (distinct.length > 0) return phrases.having(listValues(distinct, phrases, phrases.and));
  const expected = exactly(schema);
  return expected && nounFor(expected, phrases);
}

function wordTwoMatches(passing: readonly number[], branches: readonly Subschema[], phrases: LocalePhrases): string {
  const [first, second] = passing.map((index, which) => {
    const branch = branches[index];
    const label = branch && labelOf(branch, branches[passing[1 - which] as number], phrases);
    return label ? `${index + 1} (${label})` : `${index + 1}`;
  });
  return phrases.twoAlternatives(first as string, second as string);
}

/** Words a union from its summaries alone: looking into the branches would cost many times as much. */
function wordOutline(branches: readonly Subschema[], issue: Issue, { phrases, outlines }: Voice): string {
  let outline = outlines.get(branches);
  if (!outline) {
    outline = outlineOf(branches, issue, phrases);
    outlines.set(branches, outline);
  }
  const { instance } = issue;
  const type = typeOf(instance);
  if (!(outline.open & type) && !outline.values.has(instance)) {
    // What objects, and values outside JSON, are called depends on more than their type.
    if (type >= Types.object) return wordExpectation(outline.expected, instance, phrases);
    outline.byType[type] ??= wordExpectation(outline.expected, instance, phrases);
    return outline.byType[type];
  }
  if (type !== Types.object) return outline.otherwise;
  for (const { name, values, sentence } of outline.tags) {
    const tag = own(instance, name);
    if (tag !== undefined && !values.has(tag)) return sentence;
  }
  const { keys } = outline;
  return keys?.names.every((name) => own(instance, name) === undefined) ? keys.sentence : outline.otherwise;
}

export function wordUnion(issue: Issue, voice: Voice, inner: Word): string | undefined {
  const { phrases } = voice;
  const { passing, types = [], allowed, properties } = issue.params as Params;
  const branches = issue.branchSchemas;
  if (allowed) return wordExpectation({ types, values: allowed }, issue.instance, phrases);
  if (properties) return phrases.mustHave(listValues(properties, phrases, phrases.or));
  if (passing && passing.length > 1) return wordTwoMatches(passing, branches ?? [], phrases);
  const ways = waysOf.get(issue.params);
  return ways ? wordWays(ways, voice, inner) : branches && wordOutline(branches, issue, voice);
}
