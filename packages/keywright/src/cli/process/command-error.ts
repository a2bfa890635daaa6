import { describeError } from "../../node/system-error.js";

/** Something that the user can mend. Its message is shown as it is, and the exit status is 2. */
export class Failure extends Error {}

export function describeFailure(error: unknown): string {
  return error instanceof Failure ? error.message : `unexpected error: ${describeError(error)}`;
}
