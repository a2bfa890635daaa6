import { describeError } from "../node/system-error.js";
import type { Finding } from "./report/finding.js";

/** Something that the user can mend. Its message is shown as it is, and the exit status is 2. */
export class Failure extends Error {}

/** A failure that has places in files. */
export class LocatedFailure extends Failure {
  constructor(readonly findings: readonly [Finding, ...Finding[]]) {
    super(findings[0].message);
  }
}

export function describeFailure(error: unknown): string {
  return error instanceof Failure ? error.message : `unexpected error: ${describeError(error)}`;
}
