// A user of the core and one draft, whose program loads no other package's types.
import { createCompiler } from "@keywright/core";
import { createCompiler as createKernel, SchemaError } from "@keywright/core/minimal";
import { standalone } from "@keywright/core/standalone";
import { draft3 } from "@keywright/draft3";
import { expect, thrownBy } from "./expect.js";

declare module "@keywright/core/minimal" {
  interface KeywordParams {
    even: { remainder: number };
  }
}

const compiler = createCompiler({ plugins: [draft3()] });

for (const issue of compiler.compile({}).iterErrors(1)) {
  if (issue.keyword === "minimum") issue.params.limit satisfies number;
  if (issue.keyword === "disallow") issue.params.types satisfies readonly string[];
  if (issue.keyword === "even") issue.params.remainder satisfies number;
}

// The entry points of the core share their classes.
const broken = { $ref: "#/nowhere" };
expect(thrownBy(() => compiler.compile(broken)) instanceof SchemaError, true);
expect(thrownBy(() => createKernel({ plugins: [draft3()] }).compile(broken)) instanceof SchemaError, true);
expect(standalone(compiler.compile({ type: "string" })).includes("isValid"), true);
