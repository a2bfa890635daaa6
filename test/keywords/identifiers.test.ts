import { createCompiler, SchemaError } from "keywright";
import { describe, expect, it } from "vitest";
import { drafts, onlyStrings, rule, thrownBy } from "../support/rule.js";

const string = { type: "string" };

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
  rule("a base URI without a hierarchy", drafts("draft6"), {
    schema: { $id: "tag:example.com,2030:names", items: { $ref: "#/definitions/s" }, definitions: { s: string } },
    ...onlyStrings,
  });
  rule("# is the nearest resource", drafts("draft6"), {
    schema: {
      type: "object",
      properties: { nest: { $id: "https://example.com/nest", type: "array", items: { $ref: "#" } } },
    },
    valid: [{ nest: [[[]]] }],
    invalid: [[{ nest: [{}] }, "type /nest/0"]],
  });
  rule("relative identifiers without an absolute base", drafts("draft6"), {
    schema: { $id: "book", items: { $id: "chapter", type: "array", items: { $ref: "chapter" } } },
    valid: [[[[[]]]]],
    invalid: [[[[1]], "type /0/0"]],
  });
  rule("a root identifier with a path and a fragment", drafts("draft6", "draft7"), {
    schema: { $id: "https://example.com/v2/list#top", items: { $ref: "name" } },
    options: { schemas: { "https://example.com/v2/name": string } },
    ...onlyStrings,
  });
  rule("id identifies nothing after draft 4", drafts("draft6"), {
    schema: {
      items: { id: "https://example.com/elsewhere", allOf: [{ $ref: "#/definitions/s" }] },
      definitions: { s: string },
    },
    valid: [["a"]],
    invalid: [[[1], "type /0"]],
  });
  const $id = "https://example.com/name";
  rule("the same $id twice is fine for equal schemas", drafts("draft6"), {
    schema: { definitions: { a: { $id, type: "string" }, b: { type: "string", $id } }, items: { $ref: $id } },
    ...onlyStrings,
  });
  it("the same $id twice is an error for different schemas", () => {
    const error = thrownBy(() => createCompiler().compile({ $defs: { a: { $id, type: "string" }, b: { $id } } }));
    expect(error).toBeInstanceOf(SchemaError);
    expect(error.message).toContain($id);
  });
});
