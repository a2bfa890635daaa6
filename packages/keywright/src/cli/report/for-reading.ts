// The text report is for a person who works through a file from the top.
import type { Locale } from "@keywright/messages";
import { en } from "@keywright/messages/locales/en";
import type { Diagnostic } from "./diagnostic.js";

function groupBy(diagnostics: readonly Diagnostic[], keyOf: (diagnostic: Diagnostic) => unknown): Diagnostic[][] {
  const groups = new Map<unknown, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    const key = keyOf(diagnostic);
    groups.set(key, groups.get(key) ?? []);
    groups.get(key)?.push(diagnostic);
  }
  return [...groups.values()];
}

/** By file as they come, then by line and column. Those about a whole file come last. */
export function inLineOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const lineOf = ({ region }: Diagnostic): number => region?.line ?? Number.MAX_SAFE_INTEGER;
  return groupBy(diagnostics, ({ file }) => file).flatMap((inFile) =>
    inFile.sort((a, b) => lineOf(a) - lineOf(b) || (a.region?.column ?? 0) - (b.region?.column ?? 0)),
  );
}

/** Makes one sentence of those for the properties that one object lacks, unless a template or a hint sets one apart. */
export function joinMissing(diagnostics: readonly Diagnostic[], locale: Locale = en): Diagnostic[] {
  const { required, requiredAll, and } = locale.phrases;
  if (!required || !requiredAll) return [...diagnostics];
  /** What follows the usual sentence, such as the reason why the property is required. */
  const restOf = ({ property, message }: Diagnostic): string | undefined => {
    const usual = property === undefined ? undefined : required(JSON.stringify(property));
    return usual !== undefined && message.startsWith(usual) ? message.slice(usual.length) : undefined;
  };
  const keyOf = (diagnostic: Diagnostic): unknown =>
    restOf(diagnostic) === undefined ? diagnostic : JSON.stringify([diagnostic.instanceLocation, restOf(diagnostic)]);
  return groupBy(diagnostics, keyOf).map((group) => {
    const first = group[0] as Diagnostic;
    if (group.length === 1) return first;
    const names = group.map(({ property }) => JSON.stringify(property));
    const list = `${names.slice(0, -1).join(", ")} ${and} ${names.at(-1)}`;
    return { ...first, message: requiredAll(list) + restOf(first), count: group.length };
  });
}
