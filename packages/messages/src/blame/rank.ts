import { type Issue, isObject, type Subschema } from "@keywright/core";
import { type Context, foremost } from "./context.js";
import { declaredBy } from "./declared.js";
import type { Finding } from "./finding.js";

/** A branch of a failed union, with its mistakes. */
export interface Branch {
  readonly subschema: Subschema;
  readonly findings: readonly Finding[];
}

export function editsOf(findings: readonly Finding[]): number {
  // Several rules about one value are met by one change to it.
  const values = new Map<string, number>();
  let edits = 0;
  for (const { missing, location, edits: own } of findings) {
    if (missing === undefined) values.set(location, Math.max(values.get(location) ?? 0, own));
    else edits += own;
  }
  for (const own of values.values()) edits += own;
  return edits;
}

export function greatest(findings: readonly Finding[], measure: "depth" | "likeness"): number {
  return findings.reduce((most, finding) => Math.max(most, finding[measure]), 0);
}

/** How many of the instance's keys the branch knows by name. */
function countKnown({ subschema }: Branch, keys: ReadonlySet<string>): number {
  const { names } = declaredBy(subschema);
  const [few, many] = names.size < keys.size ? [names, keys] : [keys, names];
  let count = 0;
  for (const key of few) if (many.has(key)) count++;
  return count;
}

/** The branches that the data is closest to. */
export function closest(branches: readonly Branch[], instance: unknown, { preference }: Context): Branch[] {
  if (branches.length < 2) return [...branches];
  const keys = new Set(isObject(instance) ? Object.keys(instance) : []);
  const counts = branches.map((branch) => countKnown(branch, keys));
  const mostKnown = counts.reduce((most, count) => Math.max(most, count));
  const measured = branches.map((branch, index) => {
    const known = counts[index] as number;
    const likeness = greatest(branch.findings, "likeness");
    // A branch that lets anything through is cheap to satisfy, but it would leave the data without meaning.
    const ignored = known === 0 && likeness === 0 && !declaredBy(branch.subschema).anyName ? mostKnown : 0;
    const edits = editsOf(branch.findings) + ignored / 2;
    return { branch, edits, depth: greatest(branch.findings, "depth"), likeness, known };
  });
  const best = foremost(
    measured,
    (a, b) => a.edits - b.edits || b.depth - a.depth || b.likeness - a.likeness || b.known - a.known,
  ).map(({ branch }) => branch);
  if (!preference) return best;
  const first = ({ findings }: Branch): Issue => findings.map(({ issue }) => issue).sort(preference)[0] as Issue;
  return foremost(best, (a, b) => preference(first(a), first(b)));
}
