import type { LocalePhrases } from "../api/locale.js";
import type { Reason } from "../schema/reasons.js";
import { join, quote, show } from "../util/show.js";
import { nounFor } from "./expected.js";
import type { Wording } from "./wording.js";

/** More reasons than this make the sentence harder than the schema. */
const MAX_REASONS = 3;

function wordReason(reason: Reason, { phrases, mask }: Wording): string | undefined {
  const name = quote(reason.path.join("."));
  if (reason.kind === "isSet" || reason.kind === "isNotSet")
    return phrases.propertyIsSet?.(name, reason.kind === "isSet");
  const { kind, expected, value } = reason;
  const isListed = kind === "is" && mask === undefined && expected.values.includes(value);
  const what = isListed ? show(value) : nounFor(expected, phrases);
  return kind === "is" || kind === "isNot"
    ? phrases.propertyIs?.(name, what, kind === "is")
    : phrases.propertyHas?.(name, what, kind === "has");
}

/** For a locale without `because`. `given` takes only properties that are there. */
function wordSetting(reason: Reason, phrases: LocalePhrases): string | undefined {
  const name = quote(reason.path.join("."));
  if (reason.kind === "is") return phrases.setTo(name, nounFor(reason.expected, phrases));
  if (reason.kind === "has") return phrases.containing(name, nounFor(reason.expected, phrases));
  return reason.kind === "isSet" ? name : undefined;
}

/** Adds the facts in the data that make a rule apply. */
export function withCondition(message: string, all: readonly Reason[], wording: Wording): string {
  const { phrases } = wording;
  // An absent property passes any rule for its value. That is the cause only if nothing else is.
  const present = all.filter(({ kind }) => kind !== "isNotSet");
  const reasons = all.length > 2 && present.length > 0 ? present : all;
  const clauses = [
    ...new Set(reasons.map((reason) => (phrases.because ? wordReason(reason, wording) : wordSetting(reason, phrases)))),
  ];
  if (clauses.length === 0 || clauses.length > MAX_REASONS || clauses.includes(undefined)) return message;
  return (phrases.because ?? phrases.given)(message, join(clauses as string[], phrases.and));
}
