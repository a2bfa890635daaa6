import { describe } from "vitest";
import { drafts, onlyStrings, rule } from "../support/rule.js";

const string = { type: "string" };

describe("$ref", () => {
  rule("to the root", drafts("draft3"), {
    schema: { type: "object", properties: { next: { $ref: "#" } } },
    valid: [{ next: { next: {} } }],
    invalid: [[{ next: { next: 1 } }, "type /next/next"]],
  });
  rule("through a chain of pointers", drafts("draft3"), {
    schema: {
      items: { $ref: "#/definitions/a" },
      definitions: { a: { $ref: "#/properties/b" } },
      properties: { b: string },
    },
    ...onlyStrings,
  });
  rule("into a list", drafts("draft4"), {
    schema: { items: { $ref: "#/anyOf/1" }, anyOf: [{}, string] },
    ...onlyStrings,
  });
  rule("with escapes and empty names", drafts("draft3"), {
    schema: {
      items: { $ref: "#/definitions/a~1b~01%25/definitions/" },
      definitions: { "a/b~1%": { definitions: { "": string } } },
    },
    ...onlyStrings,
  });
  rule("into an unknown keyword", drafts("draft3"), {
    schema: { items: { $ref: "#/components/schemas/name" }, components: { schemas: { name: string } } },
    ...onlyStrings,
  });
  rule("to false", drafts("draft6"), {
    schema: { items: { $ref: "#/definitions/no" }, definitions: { no: false } },
    valid: [[]],
    invalid: [[[1], "false /0"]],
  });
  const withSibling = { items: { $ref: "#/definitions/s", maxLength: 1 }, definitions: { s: string } };
  rule("hides its siblings", drafts("draft3", "draft7"), { schema: withSibling, ...onlyStrings, valid: [["ab"]] });
  rule("applies beside its siblings", drafts("draft2019-09"), {
    schema: withSibling,
    valid: [["a"]],
    invalid: [[["ab", 1], "maxLength /0", "type /1"]],
  });
  rule("at the root still finds the definitions beside it", drafts("draft3"), {
    schema: { $ref: "#/definitions/list", definitions: { list: { items: string } } },
    ...onlyStrings,
  });
  rule("definitions assert nothing", drafts("draft3"), {
    schema: { definitions: { a: string }, $defs: { a: string } },
    valid: [{ a: 1 }],
  });
});

describe("identifiers", () => {
  for (const [id, inDrafts] of [
    ["id", ["draft4"]],
    ["$id", drafts("draft6")],
  ]) {
    rule(`${id} sets the base for what is inside`, inDrafts, {
      schema: {
        [id]: "https://example.com/a/root",
        items: { $ref: "../b/middle" },
        definitions: {
          middle: { [id]: "/b/middle", allOf: [{ $ref: "leaf" }] },
          right: { [id]: "/b/leaf", type: "string" },
          wrong: { [id]: "leaf", type: "number" },
        },
      },
      ...onlyStrings,
    });
    rule(`${id} may be a URN`, inDrafts, {
      schema: {
        [id]: "urn:example:list",
        items: { $ref: "urn:example:list#/definitions/s" },
        definitions: { s: string },
      },
      ...onlyStrings,
    });
  }
  for (const [anchor, inDrafts] of [
    [{ id: "#name" }, ["draft4"]],
    [{ $id: "#name" }, drafts("draft6", "draft7")],
    [{ $anchor: "name" }, drafts("draft2019-09")],
    [{ $dynamicAnchor: "name" }, ["draft2020-12"]],
  ]) {
    rule(`${JSON.stringify(anchor)} names a place`, inDrafts, {
      schema: { items: { $ref: "#name" }, properties: { deep: { not: { ...anchor, type: "string" } } } },
      ...onlyStrings,
    });
  }
  rule("an anchor belongs to its resource", drafts("draft2019-09"), {
    schema: {
      $id: "https://example.com/root",
      items: { $ref: "inner#name" },
      $defs: {
        wrong: { $anchor: "name", type: "number" },
        inner: { $id: "inner", $defs: { right: { $anchor: "name", type: "string" } } },
      },
    },
    ...onlyStrings,
  });
  rule("$id beside $ref does not move the base", drafts("draft6", "draft7"), {
    schema: {
      $id: "https://example.com/a/root",
      items: { $id: "/b/", $ref: "leaf" },
      definitions: { right: { $id: "/a/leaf", type: "string" }, wrong: { $id: "/b/leaf", type: "number" } },
    },
    ...onlyStrings,
  });
});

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
});
