// A keyword's class converts through its method `convert`. That runs before coercion, which then serves the items.
import assert from "node:assert/strict";
import { compile, createParser, type Scope } from "keywright";
import { z } from "zod";

class SplitAt {
  static readonly appliesTo = "string";
  static readonly value = z.string().min(1);

  constructor(private readonly separator: string) {}

  /** Text that is still there has not been through a parser. */
  validate(_text: string, scope: Scope): boolean {
    return scope.fail({}, "must be a list");
  }

  convert(text: string): string[] {
    return text === "" ? [] : text.split(this.separator);
  }
}

const filter = compile(
  {
    type: "object",
    properties: {
      tags: { type: "array", splitAt: ",", items: { type: "string" } },
      ids: { type: "array", splitAt: ",", items: { type: "integer" } },
    },
  },
  { keywords: { splitAt: SplitAt } },
);
const parser = createParser(filter, { coerce: true });

assert.deepEqual(parser.assert({ tags: "a,b", ids: "1,2" }), { tags: ["a", "b"], ids: [1, 2] });
assert.deepEqual(parser.assert({ tags: ["a,b"], ids: "" }), { tags: ["a,b"], ids: [] });

const { errors } = parser.parse({ ids: "1,two" });
assert.deepEqual(errors.map(String), ["/ids/1: must be an integer, not a string"]);
