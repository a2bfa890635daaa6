import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { type Files, folderWith } from "../../support/folder.js";
import { runInReusedProcess } from "./reused-process.js";

export const BINARY = fileURLToPath(new URL("../../../packages/keywright/bin/keywright.js", import.meta.url));

export interface RunOptions {
  readonly cwd?: string;
  readonly input?: string | Uint8Array;
  readonly env?: Record<string, string>;
}

export async function runProgram(program: string, args: string[], { cwd, input, env }: RunOptions = {}) {
  const child = spawn(program, args, { cwd, env: { PATH: process.env.PATH, ...env } });
  child.stdin.on("error", () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status: status as number, stdout, stderr };
}

/** Runs the built binary. A string of arguments is split at spaces. */
export function keywright(args: string | string[], options?: RunOptions) {
  return runProgram(process.execPath, [BINARY, ...(typeof args === "string" ? args.split(" ") : args)], options);
}

/** Runs the command in a new folder that holds `files`. Without options or a config file, it shares a process. */
export function keywrightIn(files: Files, args: string | string[], options?: RunOptions) {
  const list = typeof args === "string" ? args.split(" ") : args;
  const cwd = folderWith(files);
  const isPlain = !options && !list.some((arg) => arg === "-" || arg.startsWith("--config"));
  return isPlain ? runInReusedProcess(list, cwd) : keywright(list, { cwd, ...options });
}

export interface JsonIssue {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  readonly severity: string;
  readonly keyword: string;
  readonly instanceLocation?: string;
  readonly message: string;
}

export function parseReport(stdout: string) {
  const report: { issues: JsonIssue[]; files: { file: string; status: string }[] } = JSON.parse(stdout);
  return {
    issues: report.issues,
    statuses: Object.fromEntries(report.files.map(({ file, status }) => [file, status])),
    /** Each issue as `file:line:column keyword`. */
    places: report.issues.map(
      ({ file, line, column, keyword }) => `${file}${line ? `:${line}:${column}` : ""} ${keyword}`,
    ),
  };
}

/** Runs it with `--output json`. */
export async function reportIn(files: Files, args: string, options?: RunOptions) {
  const result = await keywrightIn(files, `${args} --output json`, options);
  if (result.stdout === "") throw new Error(result.stderr);
  return { ...result, ...parseReport(result.stdout) };
}

/** Runs a shell command line, in which `keywright` is the binary. */
export function shellIn(files: Files, line: string, env?: Record<string, string>) {
  const script = `keywright() { "$NODE" "$BINARY" "$@"; }; ${line}`;
  return runProgram("bash", ["--norc", "-c", script], {
    cwd: folderWith(files),
    env: { NODE: process.execPath, BINARY, ...env },
  });
}
