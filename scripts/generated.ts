import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "./workspace.js";

/** Writes a checked-in file or, with `--check`, fails if it is out of date. */
export function writeGenerated(path: string, text: string, command: string): void {
  const file = join(root, path);
  const before = existsSync(file) ? readFileSync(file, "utf8") : "";
  if (before === text) return;
  if (!process.argv.includes("--check")) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    return;
  }
  console.error(`${path} is out of date. If the change is meant, run \`${command}\` and commit the result.`);
  const [old, fresh] = [before.split("\n"), text.split("\n")];
  for (const line of old) if (!fresh.includes(line)) console.error(`- ${line}`);
  for (const line of fresh) if (!old.includes(line)) console.error(`+ ${line}`);
  process.exitCode = 1;
}
