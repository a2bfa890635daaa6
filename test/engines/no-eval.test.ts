import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { beforeAll, describe, expect, it } from "vitest";
import { hasCorpus } from "../../fixtures/corpus/files.js";
import { expectCaseCount } from "../support/case-count.js";
import { labelledParts } from "../support/labelled-parts.js";
import { NODE_FLAGS } from "../support/node-flags.js";

describe("the built packages, where eval is forbidden", () => {
  let seen: Record<string, unknown>;
  beforeAll(async () => {
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [...NODE_FLAGS, "--disallow-code-generation-from-strings", "--import", "tsx", "test/engines/no-eval-child.ts"],
      {
        cwd: fileURLToPath(new URL("../..", import.meta.url)),
        // This configuration has no `paths`, so package names lead to dist/.
        env: { ...process.env, TSX_TSCONFIG_PATH: "tsconfig.base.json" },
        maxBuffer: 64 * 2 ** 20,
      },
    );
    seen = JSON.parse(stdout);
    expect(seen.entry).toMatch(/\/dist\/index\.js$/);
  });

  it('keep interpreting when "auto" is refused its code', () => {
    expect(seen.refusalsUnderAuto).toBeGreaterThan(0);
    expect(seen.failures).toEqual([]);
  });

  it("parse", () => {
    expect(seen.parsed).toEqual([[0], [0, { quantity: 2 }]]);
  });

  it('refuse "generated" at compile time, and name the way out', () => {
    expect(seen.generatedError).toMatch(/generated/);
    expect(seen.generatedError).toMatch(/interpreted|auto/);
  });

  for (const { title, part, cases } of labelledParts) {
    it.skipIf(!hasCorpus(part))(`give the right verdict on ${title}`, () => {
      expectCaseCount(seen.corpus[part].cases, cases);
      expect(seen.corpus[part].failures).toEqual([]);
    });
  }
});
