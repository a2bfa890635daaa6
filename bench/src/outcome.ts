import { fileURLToPath } from "node:url";

/** What one engine did on one workload: a time in milliseconds, or why there is none. */
export interface Outcome {
  readonly time?: number;
  readonly failure?: string;
  /** The optimiser was still at work when the warm-up ran out of time. */
  readonly unsettled?: boolean;
}

/** The repository, seen from the bundle in bench/.cache/. */
export const root: string = fileURLToPath(new URL("../..", import.meta.url));

/** One short line without local paths, fit for a table. */
export function reasonOf(error: unknown): string {
  const [line = ""] = (error instanceof Error ? error.message : String(error)).replaceAll(root, "").split("\n");
  return line.length > 120 ? `${line.slice(0, 119)}…` : line;
}
