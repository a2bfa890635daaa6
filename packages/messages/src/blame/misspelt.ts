import { isObject, own, toPointer } from "@keywright/core";
import { compareText, groupBy } from "../util/collections.js";
import { declaredBy, outermost } from "./declared.js";
import { type Finding, isWithin } from "./finding.js";
import type { Speller } from "./spelling.js";

interface Slip {
  readonly finding: Finding;
  readonly key: string;
  readonly likeness: number;
}

/** Pairs the properties that one object lacks with keys that it has and should not, or that nothing declares. */
function slipsIn(lacking: readonly Finding[], unwanted: ReadonlyMap<string, Finding>, speller: Speller): Slip[] {
  const { issue, location } = lacking[0] as Finding;
  const { instance } = issue;
  if (!isObject(instance)) return [];
  const { names } = declaredBy(outermost(issue.application));
  const strays = Object.keys(instance).filter(
    (key) => own(instance, key) !== undefined && (!names.has(key) || unwanted.has(location + toPointer([key]))),
  );
  const slips = lacking.flatMap((finding) => {
    const guess = speller.closest(finding.missing, strays);
    return guess ? [{ finding, key: guess.value as string, likeness: guess.likeness }] : [];
  });
  slips.sort((a, b) => b.likeness - a.likeness || compareText(a.finding.missing ?? "", b.finding.missing ?? ""));
  return [...groupBy(slips, ({ key }) => key).values()].map(([best]) => best as Slip);
}

/** Makes one finding of a missing property and the key that is its misspelling, with all that was said about that key. */
export function joinMisspelt(findings: readonly Finding[], speller: Speller): readonly Finding[] {
  const lacking = findings.filter(({ missing }) => missing !== undefined);
  if (lacking.length === 0) return findings;
  const unwanted = new Map(findings.filter((one) => one.unwanted).map((one) => [one.location, one]));
  let joined = findings;
  for (const group of groupBy(lacking, ({ location }) => location).values()) {
    for (const { finding, key, likeness } of slipsIn(group, unwanted, speller)) {
      const location = finding.location + toPointer([key]);
      const extra = unwanted.get(location);
      const suggestion = finding.missing;
      // The mistake is in the key, which is as deep as a mistake in its value.
      const rank = { likeness, depth: finding.path.length + 1 };
      const one = extra
        ? { ...extra, params: { suggestion }, ...rank }
        : { ...finding, params: { misspelt: key, suggestion }, ...rank };
      joined = [...joined.filter((other) => other !== finding && !isWithin(other.location, location)), one];
    }
  }
  return joined;
}
