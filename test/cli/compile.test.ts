import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { folderWith } from "../support/folder.js";
import { keywright, keywrightIn, runProgram } from "./support/run.js";

const TSC = fileURLToPath(new URL("../../node_modules/typescript/bin/tsc", import.meta.url));

async function verdicts(cwd: string, module: string, values: unknown[]) {
  const script = `import { isValid } from "./${module}"; console.log(${JSON.stringify(values)}.map((v) => isValid(v)).join())`;
  const flags = ["--disallow-code-generation-from-strings", "--input-type=module", "-e", script];
  const { stdout, stderr } = await runProgram(process.execPath, flags, { cwd });
  return stdout.trim() + stderr;
}

describe("keywright compile", () => {
  it("writes a module that runs alone, and declarations that type-check", async () => {
    const cwd = folderWith({
      "s.yaml": "items: {$ref: item.json}",
      "item.json": { type: "integer" },
      "use.mts":
        'import { isValid } from "./out/list.mjs";\nexport const size = (a: unknown, b: string) => (isValid<number[]>(a) ? a.length : isValid(b) ? 0 : b.length);',
    });
    expect(await keywright("compile s.yaml -o out/list.mjs", { cwd })).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(await verdicts(cwd, "out/list.mjs", [[1], ["1"]])).toBe("true,false");
    const tsc = await runProgram(process.execPath, [TSC, "--strict", "--noEmit", "--module", "nodenext", "use.mts"], {
      cwd,
    });
    expect(tsc).toMatchObject({ status: 0, stdout: "" });
  });

  it("imports custom keywords and formats from the config", async () => {
    const cwd = folderWith({
      "s.json": { even: true, format: "upper" },
      "my #1/config.mjs": `export default {
        keywords: { even: class { static appliesTo = "number"; validate(n) { return n % 2 === 0; } } },
        formats: { upper: (text) => text === text.toUpperCase() },
      };`,
    });
    const result = await keywright(["compile", "s.json", "-o", "out/s.mjs", "--config", "my #1/config.mjs"], { cwd });
    expect(result).toMatchObject({ status: 0, stderr: "" });
    expect(await verdicts(cwd, "out/s.mjs", [2, 3, "A", "a"])).toBe("true,false,true,false");
  });

  it("says that it rounds a number which a double cannot hold", async () => {
    const cwd = folderWith({ "s.json": '{"maximum": 9223372036854775807, "minimum": 0.10000000000000000001}' });
    expect(await keywright("compile s.json -o s.mjs", { cwd })).toMatchObject({
      stdout: expect.stringContaining("rounds"),
    });
    expect(await verdicts(cwd, "s.mjs", [0, 1, 1e19])).toBe("false,true,false");
  });

  it("shows the place of a mistake beside such a number", async () => {
    const result = await keywrightIn({ "s.yaml": "maximum: 9223372036854775807\ntitle: 1" }, "compile s.yaml -o s.js");
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("s.yaml:2:8  /title") });
  });

  it("leaves the output as it was when the schema is wrong", async () => {
    const cwd = folderWith({ "s.json": '{"minimum": "1"}', "s.js": "before" });
    const result = await keywright("compile s.json -o s.js", { cwd });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("s.json:1:13") });
    expect([readFileSync(join(cwd, "s.js"), "utf8"), existsSync(join(cwd, "s.d.ts"))]).toEqual(["before", false]);
  });

  it.each([
    ["-o s.json", "must end in .js or .mjs"],
    ["-o c.mjs --config c.mjs", "is the config"],
    ["-o s.json/a.js", "cannot write"],
  ])("refuses %s", async (args, message) => {
    const result = await keywrightIn({ "s.json": true, "c.mjs": "export default {}" }, `compile s.json ${args}`);
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});
