// Runs the built command for each line of its input, and then ends both outputs with the status between two NULs.
import { setMaxListeners } from "node:events";
import { createInterface } from "node:readline";

/** All that the binary does is to import this. */
const ENTRY = new URL("../../../packages/keywright/dist/cli.js", import.meta.url);

setMaxListeners(Number.POSITIVE_INFINITY, process, process.stdout, process.stderr);
const { fetch } = globalThis;
let runs = 0;
for await (const line of createInterface({ input: process.stdin })) {
  const { args, cwd, withoutFetch } = JSON.parse(line);
  Object.assign(globalThis, { fetch: withoutFetch ? undefined : fetch });
  process.chdir(cwd);
  process.argv = ["node", "keywright", ...args];
  process.exitCode = undefined;
  await import(`${ENTRY}?${runs++}`);
  for (const output of [process.stdout, process.stderr]) output.write(`\0${process.exitCode ?? 0}\0`);
}
