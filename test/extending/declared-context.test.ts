import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder, typeCheck } from "../support/type-check.js";

// In a run of its own, since the declaration holds for a whole program.
const PROGRAM = `import { compile, defineKeyword, messages } from "keywright";
declare module "keywright" {
  interface CallTypes { context: { seats: number } }
}
const within = defineKeyword({ appliesTo: "number", validate: (count, _, scope) => count <= scope.context.seats });
const { isValid } = compile({}, {
  keywords: { within },
  formats: { few: { type: "number", validate: (count, context) => count <= context.seats } },
  plugins: [messages({ templates: { within: (_, context) => context?.seats.toFixed() } })],
});
isValid(1, { context: { seats: 1 } });
isValid(1, { context: { seats: "1" } });
`;

it("a program that declares its context has keywords, formats, messages and callers checked", () => {
  const folder = scratchFolder();
  try {
    writeFileSync(join(folder, "program.ts"), PROGRAM);
    expect(typeCheck(folder, ["program.ts"]).match(/^\S+\(\d+/gm)).toEqual(["program.ts(12"]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
