import { createCompiler } from "keywright";
import { describe, expect, it } from "vitest";
import { engines } from "../support/conformance.js";
import { drafts, onlyStrings, rule, thrownBy } from "../support/rule.js";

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
  for (const [name, written] of [
    ["Page<User>", "Page%3cUser%3E"],
    ["a|{b}", "a%7C%7Bb%7D"],
    ["año🍋", "a%C3%B1o%F0%9F%8D%8B"],
    ["año", "año"],
    ["a+b", "a+b"],
  ]) {
    rule(`a definition named ${name}, written ${written}`, drafts("draft4"), {
      schema: { items: { $ref: `#/definitions/${written}` }, definitions: { [name]: string } },
      ...onlyStrings,
    });
  }
  for (const name of ["cell[1]", "first name", "List<a b>[]", "100%"]) {
    rule(`an unescaped ${name} in a $ref resolves`, drafts("draft4"), {
      schema: { definitions: { [name]: string }, items: { $ref: `#/definitions/${name}` } },
      ...onlyStrings,
    });
  }
  rule("documents that refer to each other, at equal pointers", drafts("draft4"), {
    schema: { items: { $ref: "https://example.com/odd#/items" } },
    options: {
      schemas: {
        "https://example.com/odd": { items: { type: "array", items: { $ref: "even#/items" } } },
        "https://example.com/even": { items: { type: "object", additionalProperties: { $ref: "odd#/items" } } },
      },
    },
    valid: [[[{ a: [{}] }]]],
    invalid: [[[[{ a: {} }]], "type /0/0/a"]],
  });
});

describe.each(engines)("a reference loop that consumes no input, %s", (engine) => {
  const schema = {
    properties: { name: string, rare: { $ref: "#/$defs/ping" } },
    $defs: { ping: { allOf: [{ $ref: "#/$defs/pong" }] }, pong: { $ref: "#/$defs/ping" } },
  };

  it("does no harm until evaluation reaches it", () => {
    const validator = createCompiler({ engine }).compile(schema);
    expect(validator.isValid({ name: "a" })).toBe(true);
    expect(validator.validate({ name: 1 }).errors).toHaveLength(1);
  });

  it.each(["isValid", "validate"])("makes %s throw an error that names it", (method) => {
    const validator = createCompiler({ engine }).compile(schema);
    const error = thrownBy(() => validator[method]({ rare: 1 }));
    expect(error.name).toBe("SchemaError");
    expect(error.message).toContain("/$defs/ping");
    expect(error.message).toContain("/$defs/pong");
    expect(validator.isValid({ name: "a" })).toBe(true);
  });

  it("is not one definition applied twice to the same value", () => {
    const twice = { allOf: [{ $ref: "#/$defs/s" }, { not: { not: { $ref: "#/$defs/s" } } }], $defs: { s: string } };
    expect(createCompiler({ engine }).compile(twice).validate("a").valid).toBe(true);
  });
});
