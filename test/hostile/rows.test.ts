// These take as long as all other tests together, so `pnpm test` leaves them to `pnpm test:hostile`.
import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { deepData } from "../../fixtures/hostile/depth.js";
import { rows } from "../../fixtures/hostile/rows.js";
import { pollutedPrototype } from "../../fixtures/hostile/text.js";

// In a process of its own, for the bound on the heap and because vitest's module getters swallow a stack overflow.
async function expectWithstood({ name, attacks }, ...flags) {
  const child = fileURLToPath(new URL("child.ts", import.meta.url));
  const args = ["--max-old-space-size=512", "--import=tsx", child, name, ...flags];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 290_000 });
  expect(JSON.parse(stdout)).toEqual({ withstood: attacks.length, failures: [] });
}

// These assert results. `pnpm hostile` times the same calls.
it.concurrent.each(rows)("withstands $name", (row) => expectWithstood(row), 300_000);

it.concurrent.each([deepData, pollutedPrototype])(
  "withstands $name with exact numbers",
  (row) => expectWithstood(row, "exact"),
  300_000,
);
