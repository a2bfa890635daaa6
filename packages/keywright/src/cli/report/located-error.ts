import { Failure } from "../process/command-error.js";
import type { Finding } from "./finding.js";

/** A failure that has places in files. */
export class LocatedFailure extends Failure {
  constructor(readonly findings: readonly [Finding, ...Finding[]]) {
    super(findings[0].message);
  }
}
