import { createRequire } from "node:module";

export function readVersion(): string {
  return createRequire(import.meta.url)("keywright/package.json").version;
}
