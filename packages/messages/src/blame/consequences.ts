import { type Key, type Subschema, toPointer } from "@keywright/core";
import { groupBy } from "../util/collections.js";
import { declaredBy, mayEvaluate } from "./declared.js";
import { type Finding, signatureOf } from "./finding.js";

/** The branches that were meant, by the location of the unions that failed. */
export type Meant = ReadonlyMap<string, readonly Subschema[]>;

/** How far below its own value a condition is taken to look. */
const MAX_TESTED_DEPTH = 3;

/** A failed branch marks no key as evaluated, though it may declare them. */
export function dropUnevaluated(findings: readonly Finding[], meant: Meant): readonly Finding[] {
  if (meant.size === 0) return findings;
  return findings.filter(({ unevaluated, path }) =>
    unevaluated.every((depth) => {
      const branches = meant.get(toPointer(path.slice(0, depth))) ?? [];
      return !branches.some((branch) => mayEvaluate(branch, path[depth] as Key));
    }),
  );
}

/** Nothing else is worth saying about a value that has to be replaced or removed, or about what is in it. */
export function dropMoot(findings: readonly Finding[]): readonly Finding[] {
  const doomed = new Map<string, Finding>();
  for (const finding of findings) {
    if (finding.unwanted || (finding.expected && !doomed.has(finding.location))) doomed.set(finding.location, finding);
  }
  const lengths = [...new Set([...doomed.keys()].map(({ length }) => length))];
  return findings.filter((finding) => {
    const { location } = finding;
    return lengths.every((length) => {
      if (length !== location.length && location[length] !== "/") return true;
      return (doomed.get(location.slice(0, length)) ?? finding) === finding;
    });
  });
}

/** The place of the value that a finding wants added or changed. */
function targetOf({ missing, path, unwanted, params }: Finding): { path: readonly Key[]; absent: boolean } {
  if (missing !== undefined) return { path: [...path, missing], absent: true };
  if (!unwanted || typeof params?.suggestion !== "string") return { path, absent: false };
  return { path: [...path.slice(0, -1), params.suggestion], absent: true };
}

/** Whether the subschema's verdict hangs on the value at `path`. */
function hangsOn(subschema: Subschema, path: readonly Key[], absent: boolean): boolean {
  let holders = [subschema];
  for (const key of path.slice(0, -1))
    holders = holders.flatMap(({ summary }) => summary.properties.get(`${key}`) ?? []);
  return holders.some((holder) => declaredBy(holder)[absent ? "names" : "described"].has(`${path.at(-1)}`));
}

/** Tells the findings that came about through a condition on one of `causes`. */
function causedBy(causes: readonly Finding[]): (finding: Finding) => boolean {
  const targets = causes.flatMap((cause) => {
    const { path, absent } = targetOf(cause);
    const depths = Array.from({ length: Math.min(path.length, MAX_TESTED_DEPTH) }, (_, up) => path.length - 1 - up);
    return depths.map((depth) => ({ cause, absent, object: toPointer(path.slice(0, depth)), rest: path.slice(depth) }));
  });
  const byObject = groupBy(targets, ({ object }) => object);
  return ({ conditions, path }) =>
    conditions.some(({ test, depth }) =>
      byObject.get(toPointer(path.slice(0, depth)))?.some(({ cause, rest, absent }) => {
        return hangsOn(test, rest, absent) && !cause.conditions.some((its) => its.test === test);
      }),
    );
}

/** Where a property that is wrong or missing steers an `if` or a `oneOf`, the way that it went is an accident. */
export function dropAccidents(findings: readonly Finding[]): readonly Finding[] {
  if (findings.every(({ conditions }) => conditions.length === 0)) return findings;
  const isSuspect = causedBy(findings);
  const isAccident = causedBy(findings.filter((finding) => !isSuspect(finding)));
  return findings.filter((finding) => !isAccident(finding));
}

/** A union needs no mention if mending the other findings satisfies one of its branches. */
export function dropMended(findings: readonly Finding[]): readonly Finding[] {
  if (!findings.some(({ ways }) => ways)) return findings;
  const known = new Set(findings.filter(({ ways }) => !ways).map(signatureOf));
  return findings.filter(({ ways }) => !ways?.some((way) => way.every((step) => known.has(signatureOf(step)))));
}
