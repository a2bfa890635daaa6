import { readPattern } from "../../patterns/read-pattern.js";
import type { Construct } from "../../patterns/scanner.js";

const MOST_SHOWN = 3;

function constructsOf(pattern: string): readonly Construct[] {
  try {
    return readPattern(pattern).constructs;
  } catch {
    // Compiling the schema reports it.
    return [];
  }
}

/** Says what other validators may refuse or misread in a pattern that Keywright translates. */
export function describeUnportable(pattern: string): string | undefined {
  const constructs = constructsOf(pattern);
  if (constructs.length === 0) return undefined;
  const shown = constructs
    .slice(0, MOST_SHOWN)
    .map(({ name, portable }) => (portable === undefined ? name : `${name} (write ${portable})`));
  if (constructs.length > MOST_SHOWN) shown.push(`and ${constructs.length - MOST_SHOWN} more`);
  return `is not portable: it has ${shown.join(", ")}`;
}
