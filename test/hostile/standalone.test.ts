import { compile } from "keywright";
import { standalone } from "keywright/standalone";
import { describe, expect, it } from "vitest";
import { deepData, referenceLoops } from "../../fixtures/hostile/depth.js";
import { doubledDefinitions, recursiveUnions } from "../../fixtures/hostile/exponential.js";
import { injectedText, injections, pollutedPrototype } from "../../fixtures/hostile/text.js";

async function load(schema) {
  const source = standalone(compile(schema));
  return (await import(`data:text/javascript;base64,${Buffer.from(source).toString("base64")}`)).isValid;
}

describe.each([deepData, referenceLoops, doubledDefinitions, recursiveUnions, injectedText, pollutedPrototype])(
  "a standalone module under $name",
  ({ attacks }) => {
    it.each(attacks)("$name", async ({ schema, data, expected, prepare }) => {
      const outcome = await load(schema())
        .then((isValid) => {
          const value = data();
          const undo = prepare?.();
          try {
            return isValid(value);
          } finally {
            undo?.();
          }
        })
        .catch(String);
      expect(outcome).toEqual(typeof expected === "boolean" ? expected : expect.stringMatching(expected));
    });
  },
);

it("a standalone module can stand inside a script element", () => {
  for (const [schema] of injections) expect(standalone(compile(schema))).not.toMatch(/<\/?script|<!--|[\u2028\u2029]/i);
});
