import { describe } from "vitest";
import { dialects } from "../../fixtures/groups.js";
import { inEveryMethod } from "../support/every-method.js";
import { drafts, rule } from "../support/rule.js";

const _string = { type: "string" };

describe("$recursiveRef", () => {
  const tree = (outer, inner) => ({
    $id: "https://example.com/named-tree",
    $recursiveAnchor: outer,
    $ref: "tree",
    required: ["name"],
    $defs: {
      tree: { $id: "tree", $recursiveAnchor: inner, type: "object", properties: { child: { $recursiveRef: "#" } } },
    },
  });
  const unnamedChild = { name: 1, child: {} };

  rule("goes to the outermost anchor", ["draft2019-09"], {
    schema: tree(true, true),
    valid: [{ name: 1, child: { name: 2 } }],
    invalid: [[unnamedChild, "required /child"]],
  });
  for (const [title, schema] of [
    ["an outer", tree(false, true)],
    ["its own", tree(true, false)],
  ]) {
    rule(`is a $ref without ${title} anchor`, ["draft2019-09"], {
      schema,
      valid: [unnamedChild],
      invalid: [[{ name: 1, child: 1 }, "type /child"]],
    });
  }
  rule("is unknown in other drafts", ["draft7", "draft2020-12"], {
    schema: { type: "array", items: { $recursiveRef: "#" } },
    valid: [[1]],
  });
});

describe("$dynamicRef", () => {
  const lists = (reference, anchor) => ({
    $id: "https://example.com/root",
    properties: { names: { $ref: "names" }, sizes: { $ref: "sizes" }, any: { $ref: "list" } },
    $defs: {
      list: { $id: "list", items: reference, $defs: { item: { [anchor]: "item", not: { type: "null" } } } },
      names: { $id: "names", $ref: "list", $defs: { item: { $dynamicAnchor: "item", type: "string" } } },
      sizes: { $id: "sizes", $ref: "list", $defs: { item: { $dynamicAnchor: "item", type: "number" } } },
    },
  });

  rule("depends on the way taken", ["draft2020-12"], {
    schema: lists({ $dynamicRef: "#item" }, "$dynamicAnchor"),
    valid: [{ names: ["a"], sizes: [1], any: [true] }],
    invalid: [[{ names: [1], sizes: ["a"], any: [null] }, "type /names/0", "type /sizes/0", "not /any/0"]],
  });
  for (const [title, schema] of [
    ["its first target is a plain anchor", lists({ $dynamicRef: "#item" }, "$anchor")],
    ["its fragment is a pointer", lists({ $dynamicRef: "#/$defs/item" }, "$dynamicAnchor")],
    ["written as $ref", lists({ $ref: "#item" }, "$dynamicAnchor")],
  ]) {
    rule(`is static when ${title}`, ["draft2020-12"], {
      schema,
      valid: [{ names: [1] }],
      invalid: [[{ names: [null] }, "not /names/0"]],
    });
  }
  rule("takes the outermost of several anchors", ["draft2020-12"], {
    schema: {
      ...lists({ $dynamicRef: "#item" }, "$dynamicAnchor"),
      contentSchema: { $dynamicAnchor: "item", const: 0 },
    },
    valid: [{ names: [0] }],
    invalid: [[{ names: ["a"] }, "const /names/0"]],
  });
  rule("hands on what its target evaluated", ["draft2020-12"], {
    schema: {
      $id: "https://example.com/root",
      $ref: "closed",
      $defs: {
        more: { $dynamicAnchor: "more", properties: { b: true } },
        closed: {
          $id: "closed",
          $dynamicRef: "#more",
          unevaluatedProperties: false,
          $defs: { more: { $dynamicAnchor: "more", properties: { a: true } } },
        },
      },
    },
    valid: [{ b: 1 }],
    invalid: [[{ a: 1 }, "unevaluatedProperties /a"]],
  });
  rule("is unknown before 2020-12", drafts("draft3", "draft2019-09"), {
    schema: { type: "array", items: { $dynamicRef: "#" } },
    valid: [[1]],
  });
  rule("the anchor's schema is the target, not its resource", ["draft2020-12"], {
    schema: {
      type: "array",
      items: { $dynamicRef: "#cell" },
      $defs: { cell: { $dynamicAnchor: "cell", type: "string" } },
    },
    valid: [["a"]],
    invalid: [[[[]], "type /0"]],
  });
  rule("an extended meta-schema applies at every depth", ["draft2020-12"], {
    schema: {
      $id: "https://example.com/titled",
      $dynamicAnchor: "meta",
      $ref: dialects["draft2020-12"],
      required: ["title"],
    },
    valid: [{ title: "", not: { title: "", items: true } }],
    invalid: [[{ title: "", $defs: { a: { title: "", not: {} } } }, "required /$defs/a/not"]],
  });
});

// 2020-12 Core 7.1 and 8.2.3.2: a resource joins the dynamic scope wherever it is entered, and the outermost wins.
inEveryMethod("a dynamic reference leads to a resource that was entered below its root", {
  documents: {
    r0: { $ref: "r1#/$defs/d1" },
    r1: { $defs: { d1: { $ref: "r2#/$defs/d1" }, slot: { $dynamicAnchor: "slot", const: "a" } } },
    r2: { $defs: { d1: { $dynamicRef: "#slot" }, slot: { $dynamicAnchor: "slot" } } },
  },
  value: true,
  valid: false,
});
