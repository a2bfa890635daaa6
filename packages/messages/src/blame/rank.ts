import { type Issue, isObject, own, type Subschema } from "@keywright/core";
import { hasValueLike } from "../schema/expectation.js";
import { foremost } from "../util/collections.js";
import type { Context } from "./context.js";
import { declaredBy, outermost } from "./declared.js";
import type { Finding } from "./finding.js";

/** A branch of a failed union, with its mistakes. */
export interface Branch {
  readonly subschema: Subschema;
  readonly findings: readonly Finding[];
}

/** Comparing each branch with every other is left to unions of up to this many. */
const MAX_RIVALS = 100;

export function editsOf(findings: readonly Finding[]): number {
  // Several rules about one value are met by one change to it.
  const values = new Map<string, number>();
  let edits = 0;
  for (const finding of findings) {
    if (finding.missing !== undefined) edits += finding.edits;
    else values.set(finding.location, Math.max(values.get(finding.location) ?? 0, finding.edits));
  }
  for (const ofValue of values.values()) edits += ofValue;
  return edits;
}

export function greatest(findings: readonly Finding[], measure: "depth" | "likeness"): number {
  return findings.reduce((most, finding) => Math.max(most, finding[measure]), 0);
}

/** How many of the instance's keys the branch knows by name. */
function countKnown({ subschema }: Branch, keys: ReadonlySet<string>): number {
  if (keys.size === 0) return 0;
  const { names } = declaredBy(subschema);
  const [few, many] = names.size < keys.size ? [names, keys] : [keys, names];
  let count = 0;
  for (const key of few) if (many.has(key)) count++;
  return count;
}

/**
 * How many properties the branch fixes to other values than the data's, though those are fine by another branch
 * or by the schema around the union. Such a value is more likely a choice against the branch than a mistake.
 */
function countDeclined(branch: Branch, branches: readonly Branch[], union: Issue): number {
  const depth = union.instancePath.length + 1;
  return branch.findings.filter(({ expected, likeness, path, location }) => {
    if (!expected || likeness > 0 || path.length !== depth) return false;
    const name = `${path.at(-1)}`;
    if (!branch.subschema.summary.tags.has(name) || !hasValueLike(expected, own(union.instance, name))) return false;
    const accepts = ({ subschema, findings }: Branch): boolean =>
      declaredBy(subschema).described.has(name) && !findings.some((finding) => finding.location === location);
    return outermost(union.application).summary.properties.has(name) || branches.some(accepts);
  }).length;
}

/** The branches that the data is closest to. */
export function closest(branches: readonly Branch[], union: Issue, { preference }: Context): Branch[] {
  if (branches.length < 2) return [...branches];
  const keys = new Set(isObject(union.instance) ? Object.keys(union.instance) : []);
  const counted = branches.map((branch) => {
    const declined = branches.length > MAX_RIVALS ? 0 : countDeclined(branch, branches, union);
    return { branch, declined, known: countKnown(branch, keys) - declined };
  });
  const mostKnown = counted.reduce((most, { known }) => Math.max(most, known), 0);
  const measured = counted.map(({ branch, declined, known }) => {
    const likeness = greatest(branch.findings, "likeness");
    // A branch that lets anything through is cheap to satisfy, but it would leave the data without meaning.
    const ignored =
      mostKnown > 0 && known === 0 && likeness === 0 && !declaredBy(branch.subschema).anyName ? mostKnown : 0;
    const edits = editsOf(branch.findings) + (ignored + declined) / 2;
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
