import { describeError } from "../../node/system-error.js";

/** An error that the user can mend. Its message is shown as it is, and the exit status is 2. */
export class CommandError extends Error {}

export function describeCommandError(error: unknown): string {
  return error instanceof CommandError ? error.message : `unexpected error: ${describeError(error)}`;
}
