import { describe } from "vitest";
import { dialects } from "../../fixtures/groups.js";
import { drafts, onlyStrings, rule } from "../support/rule.js";

const string = { type: "string" };

describe("$schema", () => {
  // Each schema refuses its value in that draft and in neither neighbour.
  const tells = {
    draft4: [{ minimum: 1, exclusiveMinimum: true }, [1, "minimum"]],
    draft6: [{ const: 0, if: true, then: false }, [1, "const"]],
    draft7: [{ if: true, then: { minItems: 1 }, items: [true], dependentRequired: 0 }, [[], "minItems"]],
    "draft2019-09": [{ items: [true], unevaluatedItems: string }, [[1, 1], "type /1"]],
    "draft2020-12": [{ prefixItems: [string] }, [[1], "type /0"]],
  };
  for (const [draft, [schema, refused]] of Object.entries(tells)) {
    const bare = dialects[draft].replace(/^https?|#$/g, "");
    for (const $schema of [`http${bare}`, `http${bare}#`, `https${bare}`, `https${bare}#`]) {
      rule($schema, [draft === "draft4" ? "draft7" : "draft4"], { schema: { $schema, ...schema }, invalid: [refused] });
    }
    for (const $schema of ["http://json-schema.org/schema#", "https://json-schema.org/schema"]) {
      rule(`${$schema} is the default dialect`, [draft], { schema: { $schema, ...schema }, invalid: [refused] });
      rule(`a reference to ${$schema} is one to the default meta-schema`, [draft], {
        schema: { properties: { a: { $ref: $schema } } },
        valid: [{ a: { minimum: 1 } }],
        invalid: [[{ a: { minimum: "1" } }, "type /a/minimum"]],
      });
    }
  }
  rule("each resource has its own dialect", drafts("draft2019-09"), {
    schema: {
      properties: { old: { $ref: "https://example.com/old" }, new: { dependentRequired: { a: ["b"] } } },
      $defs: {
        old: {
          $schema: dialects.draft7,
          $id: "https://example.com/old",
          dependentRequired: { a: ["b"] },
          maxProperties: 1,
        },
      },
    },
    valid: [{ old: { a: 1 } }],
    invalid: [[{ old: { a: 1, b: 1 }, new: { a: 1 } }, "maxProperties /old", "dependentRequired /new"]],
  });
  rule("an embedded resource is checked against its own meta-schema", ["draft2020-12"], {
    schema: {
      $ref: "https://example.com/old",
      $defs: { old: { $schema: dialects.draft7, $id: "https://example.com/old", items: [string] } },
    },
    ...onlyStrings,
  });
  rule("$schema outweighs the default dialect", drafts("draft4"), {
    schema: { $schema: dialects["draft2019-09"], prefixItems: [true], unevaluatedItems: string },
    valid: [["a"]],
    invalid: [[[1], "type /0"]],
  });
});
