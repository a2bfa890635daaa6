// Loading the command takes longer than most of its runs in the tests, so one process serves many of them.

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import type { Socket } from "node:net";
import type { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { NODE_FLAGS } from "../../support/node-flags.js";

const LOOP = fileURLToPath(new URL("command-loop.js", import.meta.url));

const idle: ChildProcessWithoutNullStreams[] = [];

/** What one run wrote. There is no status if the command ended the process. */
function readRun(output: Readable): Promise<{ text: string; status?: number }> {
  return new Promise((resolve) => {
    let text = "";
    const finish = (status?: number): void => {
      output.off("data", add).off("end", finish);
      resolve({ text, status });
    };
    const add = (chunk: string): void => {
      text += chunk;
      const parts = text.endsWith("\0") ? text.split("\0") : [];
      if (parts.length < 3) return;
      text = parts.slice(0, -2).join("\0");
      finish(Number(parts.at(-2)));
    };
    output.setEncoding("utf8").on("data", add).on("end", finish);
  });
}

/** An idle process must not keep the tests from ending. It ends when they do, since its input closes. */
function setBusy(child: ChildProcessWithoutNullStreams, busy: boolean): void {
  for (const handle of [child, ...([child.stdin, child.stdout, child.stderr] as Socket[])]) {
    handle[busy ? "ref" : "unref"]();
  }
  if (!busy) idle.push(child);
}

/** For a run that reads no standard input, needs no environment and runs none of the user's code. */
export async function runInReusedProcess(args: string[], cwd: string, { withoutFetch = false } = {}) {
  const child = idle.pop() ?? spawn(process.execPath, [...NODE_FLAGS, LOOP], { env: {} });
  setBusy(child, true);
  child.stdin.write(`${JSON.stringify({ args, cwd, withoutFetch })}\n`);
  const [stdout, stderr] = await Promise.all([readRun(child.stdout), readRun(child.stderr)]);
  if (stdout.status !== undefined) setBusy(child, false);
  else if (child.exitCode === null && child.signalCode === null) await once(child, "exit");
  return { status: (stdout.status ?? child.exitCode) as number, stdout: stdout.text, stderr: stderr.text };
}
