import type { SchemaFault } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";
import { quote, unquoted } from "../util/show.js";
import { regExpForGlob } from "./glob.js";
import { adviseOnValue } from "./keyword-advice.js";
import { nearReference } from "./near-reference.js";

/** Two URIs often differ only at their ends, so they get more room than other values. */
const MAX_LENGTH = 300;

const quoteLong = (text: string): string => unquoted(JSON.stringify(text), MAX_LENGTH);

/** For the `advice` hook: what to write, if compiling met a well-known mistake. `message` is the wording so far. */
export function wordFault(
  message: string,
  fault: SchemaFault,
  { phrases, mask }: { readonly phrases: LocalePhrases; readonly mask: string | undefined },
): string {
  const { inSchema } = phrases;
  if (!inSchema) return message;
  if (fault.kind === "value") return adviseOnValue(fault, { phrases, inSchema, mask }) ?? message;
  if (fault.kind === "pattern") {
    const source = regExpForGlob(fault.written);
    return source === undefined ? message : inSchema.glob(quote(fault.written), quoteLong(source));
  }
  const near = nearReference(fault);
  if (!near) return message;
  // If the written document does exist, its author needs to know why it could not be had.
  const keepsReason = near.isOtherDocument && fault.retrievalFailed;
  const complaint = keepsReason ? message : inSchema.unresolved(quoteLong(fault.written));
  return phrases.didYouMean(complaint, quoteLong(near.reference));
}
