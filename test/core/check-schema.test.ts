import { createCompiler } from "keywright";
import { describe, expect, it } from "vitest";
import { dialects } from "../../fixtures/groups.js";
import { drafts, rule } from "../support/rule.js";

const _string = { type: "string" };

describe("meta-schema checks do not assert formats", () => {
  const schema = { $id: "https://example.com/not a uri", type: "string" };
  rule("at compile time", drafts("draft6"), {
    schema,
    options: { assertFormats: true },
    valid: [""],
    invalid: [[1, "type"]],
  });
  it("in checkSchema", () => {
    const compiler = createCompiler({ assertFormats: true });
    expect(compiler.checkSchema({ ...schema, $schema: dialects.draft7, pattern: "\\-" }).valid).toBe(true);
  });
});
