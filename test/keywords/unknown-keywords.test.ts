import { describe } from "vitest";
import { drafts, onlyStrings, rule } from "../support/rule.js";

const _string = { type: "string" };

describe("unknown keywords", () => {
  rule("assert nothing, whatever they hold", drafts("draft3"), {
    schema: JSON.parse(
      '{"nullable":false,"x-rule":{"type":7,"$ref":"#/nowhere"},"constructor":1,"__proto__":{"type":"null"}}',
    ),
    valid: [null, 1],
  });
  const decoy = { $id: "https://example.com/name", type: "number" };
  for (const holder of [
    { "x-sample": decoy },
    { enum: [decoy] },
    { const: decoy },
    { default: decoy },
    { examples: [decoy] },
  ]) {
    rule(`an $id inside ${Object.keys(holder)} is data`, drafts("draft6"), {
      schema: {
        definitions: { a: holder, b: { $id: decoy.$id, type: "string" }, c: holder },
        items: { $ref: decoy.$id },
      },
      ...onlyStrings,
    });
  }
});
