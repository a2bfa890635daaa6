import { describeError } from "../node/system-error.js";
import { CommandError, describeCommandError } from "./process/command-error.js";
import { EXIT } from "./process/status.js";
import { runProgram } from "./program.js";
import { escapeUnsafe } from "./report/escape.js";

function abort(error: unknown): never {
  process.stderr.write(`keywright: ${escapeUnsafe(describeCommandError(error))}\n`);
  process.exit(EXIT.unchecked);
}

function endOnWriteError(error: NodeJS.ErrnoException): never {
  // If the pipe closes before anything has failed, the rest is unchecked, so the status must not be 0.
  if (error.code === "EPIPE") process.exit(process.exitCode ?? EXIT.unchecked);
  abort(new CommandError(`cannot write the output: ${describeError(error)}`));
}

/** Whatever happens, the process ends with one of the three statuses and without a stack trace. */
export async function main(args: readonly string[]): Promise<void> {
  process.stdout.on("error", endOnWriteError);
  process.stderr.on("error", endOnWriteError);
  process.on("uncaughtException", abort);
  await runProgram(args).catch(abort);
}
