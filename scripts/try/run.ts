import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { promisify } from "node:util";

// A user's shell has none of the variables with which pnpm points a script at the workspace.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_PATH|INIT_CWD|npm_(package|lifecycle|command)|pnpm_config)/.test(name),
  ),
);

let freeCores = availableParallelism();
const waiting: (() => void)[] = [];

/** Gives the command's output. No more commands run at once than there are cores. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  if (freeCores-- <= 0) await new Promise<void>((start) => waiting.push(start));
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: Number.POSITIVE_INFINITY })).stdout;
  } catch (error) {
    const { stdout = "", stderr = "" } = error as { stdout?: string; stderr?: string };
    throw new Error(`${[command, ...args].join(" ")} failed in ${cwd}\n${stdout}${stderr}`);
  } finally {
    freeCores++;
    waiting.shift()?.();
  }
}

/** Unlike `Promise.all`, this lets all tasks end before it fails, and reports every failure. */
export async function all(tasks: readonly Promise<unknown>[]): Promise<void> {
  const results = await Promise.allSettled(tasks);
  const failures = results.flatMap((result) => (result.status === "rejected" ? (result.reason as Error).message : []));
  if (failures.length > 0) throw new Error([...new Set(failures)].join("\n"));
}
