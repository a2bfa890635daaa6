import { describe, expect, it } from "vitest";
import { ownJudges } from "../fixtures/fuzz/judges.js";
import { dialects } from "../fixtures/groups.js";

// Each difference that `pnpm fuzz` has shown, shrunk and settled by the specification. `r0` is the schema.
const findings = [
  {
    // 2019-09 Core 9.3.1.3: it depends on the annotations of items, additionalItems and unevaluatedItems alone.
    rule: "in 2019-09, contains evaluates no item for unevaluatedItems",
    documents: { r0: { $schema: dialects["draft2019-09"], unevaluatedItems: false, contains: true } },
    value: [[]],
    valid: false,
  },
  {
    // Draft 7 Validation 4.3 and 6.5.6: patterns are not anchored, and a name that matches one is not additional.
    rule: "the empty pattern matches every name, so none is additional",
    documents: { r0: { $schema: dialects.draft7, additionalProperties: false, patternProperties: { "": {} } } },
    value: { c: 10 },
    valid: true,
  },
  {
    // Draft 7 Validation 6.6.2: once `if` passes, the instance must be valid against the subschema of `then`.
    rule: "then applies when it is a reference to a document of another draft",
    documents: {
      r0: { $schema: dialects.draft7, if: {}, then: { $ref: "r1#" } },
      r1: { $schema: dialects.draft6, multipleOf: 3 },
    },
    value: 10,
    valid: false,
  },
  {
    // 2020-12 Core 7.1 and 8.2.3.2: a resource joins the dynamic scope wherever it is entered, and the outermost wins.
    rule: "a dynamic reference leads to a resource that was entered below its root",
    documents: {
      r0: { $ref: "r1#/$defs/d1" },
      r1: { $defs: { d1: { $ref: "r2#/$defs/d1" }, slot: { $dynamicAnchor: "slot", const: "a" } } },
      r2: { $defs: { d1: { $dynamicRef: "#slot" }, slot: { $dynamicAnchor: "slot" } } },
    },
    value: true,
    valid: false,
  },
  {
    rule: "a result that is cut lists the first issues of iterErrors",
    documents: { r0: { type: "array", items: { allOf: [{ $ref: "#" }, { $ref: "#" }] } } },
    value: [[[[[[[[[[1]]]]]]]]]],
    valid: false,
  },
];

describe.each(findings)("$rule", ({ documents, value, valid }) => {
  it.each(Object.entries(ownJudges(documents)))("%s", (_, judge) => expect(judge(value)).toBe(valid));
});
