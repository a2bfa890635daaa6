import { describeError } from "../node/system-error.js";
import { describeFailure, Failure } from "./process/command-error.js";
import { EXIT } from "./process/status.js";
import { runProgram } from "./program.js";
import { inert } from "./report/escape.js";

function abort(error: unknown): never {
  process.stderr.write(`keywright: ${inert(describeFailure(error))}\n`);
  process.exit(EXIT.unchecked);
}

function endOnWriteError(error: NodeJS.ErrnoException): never {
  // A run that is cut short before it has a verdict has not shown that all is valid.
  if (error.code === "EPIPE") process.exit(process.exitCode ?? EXIT.unchecked);
  abort(new Failure(`cannot write the output: ${describeError(error)}`));
}

/** Whatever happens, the process ends with one of the three statuses and without a stack trace. */
export async function main(args: readonly string[]): Promise<void> {
  process.stdout.on("error", endOnWriteError);
  process.stderr.on("error", endOnWriteError);
  process.on("uncaughtException", abort);
  await runProgram(args).catch(abort);
}
