import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { root, tsc } from "../../scripts/workspace.js";

/** A new folder inside the project, where the packages' names resolve. */
export function scratchFolder(): string {
  mkdirSync(join(root, ".cache"), { recursive: true });
  return mkdtempSync(join(root, ".cache", "test-"));
}

/** Checks files of a scratch folder in one run, and returns what the type checker prints. */
export function typeCheck(folder: string, files: readonly string[], flags: readonly string[] = []): string {
  // Without `paths`, the packages' names lead to their declarations, which are not checked again.
  const built = process.env.MODE === "built" && !files.some(isAbsolute);
  const config = {
    extends: join(root, built ? "tsconfig.base.json" : "tsconfig.json"),
    compilerOptions: { noUnusedLocals: false, moduleDetection: "force" },
    files,
    include: built ? [] : [join(root, "packages/*/src/**/*.d.ts")],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  // The checker is a Go program that keeps nearly all that it allocates, so collecting early only costs time.
  const env = { ...process.env, GOGC: "off", GOMEMLIMIT: "2GiB" };
  const options = { cwd: folder, encoding: "utf8", env } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, "--pretty", "false", ...flags], options);
  if (status !== 0 && !stdout.includes("error TS")) throw new Error(`The type checker failed: ${stdout}${stderr}`);
  return stdout;
}
