import { type Key, type Subschema, toPointer } from "@keywright/core";
import { groupBy } from "./context.js";
import { declaredBy, mayEvaluate } from "./declared.js";
import { type Finding, signatureOf } from "./finding.js";

/** The branches that were meant, by the location of the unions that failed. */
export type Meant = ReadonlyMap<string, readonly Subschema[]>;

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

/** The property that a finding is about, with the location of its object. */
function propertyOf(finding: Finding): { object: string; name: unknown; absent: boolean } {
  const { missing, location, path, unwanted, params } = finding;
  if (missing !== undefined) return { object: location, name: missing, absent: true };
  const object = location.slice(0, location.lastIndexOf("/"));
  return { object, name: unwanted ? params?.suggestion : path.at(-1), absent: unwanted === true };
}

/** Where the property that an `if` tests is itself wrong or missing, the `then` or `else` was taken by accident. */
export function dropAccidents(findings: readonly Finding[]): readonly Finding[] {
  if (findings.every(({ conditions }) => conditions.length === 0)) return findings;
  const causedBy = (causes: readonly Finding[]): ((finding: Finding) => boolean) => {
    const properties = causes.map((cause) => ({ cause, ...propertyOf(cause) }));
    const byObject = groupBy(properties, ({ object }) => object);
    return ({ conditions, path }) =>
      conditions.some(({ test, depth }) => {
        const { names, described } = declaredBy(test);
        return byObject.get(toPointer(path.slice(0, depth)))?.some(({ cause, name, absent }) => {
          return (absent ? names : described).has(name as string) && !cause.conditions.some((its) => its.test === test);
        });
      });
  };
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
