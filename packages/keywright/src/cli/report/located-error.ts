import { CommandError } from "../process/command-error.js";
import type { Diagnostic } from "./diagnostic.js";

/** A `CommandError` that is reported as diagnostics, each with its own file and place. */
export class LocatedError extends CommandError {
  constructor(readonly diagnostics: readonly [Diagnostic, ...Diagnostic[]]) {
    super(diagnostics[0].message);
  }
}
