import { compile, createCompiler, explain, UnresolvedReferenceError } from "keywright";
import { describe, expect, it, vi } from "vitest";
import { dialects } from "../../fixtures/groups.js";
import { thrownBy } from "../support/rule.js";

const schemas = [
  { $id: "https://example.com/v1/common.json", $defs: { id: {} } },
  { $id: "urn:example:invoice" },
  { $id: "https://example.com/meta" },
];

const referring = ($ref) => ({
  $id: "https://example.com/v1/main.json",
  properties: { a: { $ref } },
  $defs: {
    address: { properties: { city: {} }, $defs: { street: {} } },
    "a/b": {},
    "first name": {},
    human: { $anchor: "person" },
  },
});

function suggestionFor(schema, options = {}) {
  const { message, errors } = thrownBy(() => compile(schema, { schemas, ...options }));
  const [issue] = explain(errors);
  expect(message).toContain(issue.message);
  const [, quoted] = /; did you mean (".*")\?$/.exec(issue.message) ?? [];
  return quoted && JSON.parse(quoted);
}

describe("a near miss in a reference", () => {
  it.each([
    ["#/definitions/address", "#/$defs/address"],
    ["#/components/schemas/address", "#/$defs/address"],
    ["#$defs/address", "#/$defs/address"],
    ["$defs/address", "#/$defs/address"],
    ["/$defs/address", "#/$defs/address"],
    ["address", "#/$defs/address"],
    ["#address", "#/$defs/address"],
    ["#/defs/Address/", "#/$defs/address"],
    ["#/$defs/adress", "#/$defs/address"],
    ["#/$defs/address/city", "#/$defs/address/properties/city"],
    ["#/$defs/street", "#/$defs/address/$defs/street"],
    ["#/$defs/a/b", "#/$defs/a~1b"],
    ["#/$defs/firstName", "#/$defs/first%20name"],
    ["#/", "#"],
    ["#persn", "#person"],
    ["#/person", "#person"],
    ["common.json#/definitions/id", "common.json#/$defs/id"],
    ["common.json/$defs/id", "common.json#/$defs/id"],
    ["comon.json#/$defs/ID", "common.json#/$defs/id"],
    ["common.json#/$defs/address", "main.json#/$defs/address"],
    ["../common", "common.json"],
    ["http://example.com/v1/common.json", "https://example.com/v1/common.json"],
    ["urn:example:invoce", "urn:example:invoice"],
    ["http://json-schema.org/draft-7/schema", dialects.draft7],
  ])("%s gets %s, which resolves", (written, meant) => {
    expect(suggestionFor(referring(written))).toBe(meant);
    expect(() => compile(referring(meant), { schemas })).not.toThrow();
  });

  it.each([
    "#/$defs/none",
    "#/definitions",
    "#nowhere",
    "other.json",
    "https://example.com/v2/common.json",
    "https://elsewhere.test/v1/common.json",
  ])("%s resembles nothing", (written) => {
    expect(suggestionFor(referring(written))).toBeUndefined();
  });

  it("is looked for from the resource that it is in", () => {
    const nested = ($ref) => ({ ...referring("inner"), items: { $id: "inner", not: { $ref }, $defs: { own: {} } } });
    expect(suggestionFor(nested("#/definitions/own"))).toBe("#/$defs/own");
    expect(suggestionFor(nested("#/$defs/address"))).toBe("main.json#/$defs/address");
    expect(() => compile(nested("main.json#/$defs/address"))).not.toThrow();
  });

  it("is found in a document that another refers to", () => {
    const known = { "a.json": { $schema: dialects.draft4, not: { $ref: "#/$defs/b" }, definitions: { b: {} } } };
    expect(thrownBy(() => compile({ $ref: "a.json" }, { schemas: known })).message).toBe(
      'Invalid schema at a.json#/not/$ref: cannot resolve "#/$defs/b"; did you mean "#/definitions/b"?',
    );
  });

  it("leaves an ambiguous identifier its own message", () => {
    const holding = (type) => ({ $id: `urn:${type}`, $defs: { a: { $id: "urn:shared", type } } });
    const error = thrownBy(() => compile({ $ref: "urn:shared#" }, { schemas: [holding("null"), holding("array")] }));
    expect(error.message).toContain("identifies different schemas");
  });

  it("changes nothing of the error but its message, and retrieves nothing more", async () => {
    const cause = new Error("offline");
    const retrieve = vi.fn(() => Promise.reject(cause));
    const error = await createCompiler({ schemas, retrieve })
      .compileAsync(referring("comon.json"))
      .catch((error) => error);
    const reason = 'cannot resolve "comon.json": retrieving https://example.com/v1/comon.json failed: offline';
    expect(error).toBeInstanceOf(UnresolvedReferenceError);
    expect([error.cause, error.errors[0].cause]).toEqual([cause, cause]);
    expect(error.errors.map((issue) => issue.toJSON())).toEqual([
      {
        keyword: "$ref",
        message: `${reason}; did you mean "common.json"?`,
        params: { reason },
        instanceLocation: "/properties/a/$ref",
        evaluationPath: "/$ref",
        schemaLocation: "#/properties/a/$ref",
      },
    ]);
    expect(retrieve).toHaveBeenCalledTimes(1);
  });

  it("is not looked for while documents are on their way", async () => {
    const compiler = createCompiler({ retrieve: async () => ({}) });
    const advise = vi.fn();
    compiler.hooks.advice.tap("test", advise);
    await compiler.compileAsync(referring("comon.json"));
    expect(advise).not.toHaveBeenCalled();
  });

  it("is looked for in a circular or very wide schema without harm", () => {
    const circle = { $defs: {} };
    Object.assign(circle.$defs, { circle });
    const $defs = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`name${index}`, true]));
    expect(suggestionFor({ $ref: `#${"/$defs/circle".repeat(15)}/none`, circle, $defs })).toBeUndefined();
    expect(suggestionFor({ $ref: "#/definitions/Name2999", circle, $defs })).toBe("#/$defs/name2999");
  });
});

describe("a near miss in $schema", () => {
  it.each([
    ["https://json-schema.org/draft-2020-12/schema", dialects["draft2020-12"]],
    ["https://json-schema.org/draft/2020-12", dialects["draft2020-12"]],
    ["https://json-schema.org/draft/2019-12/schema", dialects["draft2019-09"]],
    ["https://www.jsonschema.org/draft/07/schema.json", dialects.draft7],
    ["http://json-schema.org/draft-05/schema#", dialects.draft4],
    ["draft6", dialects.draft6],
    ["https://example.com/mtea", "https://example.com/meta"],
  ])("%s gets %s", ($schema, meant) => {
    expect(suggestionFor({ $schema })).toBe(meant);
    expect(thrownBy(() => createCompiler({ schemas }).compile({ items: { $id: "a", $schema } })).message).toContain(
      meant,
    );
  });

  it("is named by checkSchema too", () => {
    expect(() => createCompiler().checkSchema({ $schema: "2020-12" })).toThrow(/did you mean/);
  });

  it.each(["http://json-schema.org/draft-07/hyper-schema#", "https://example.com/draft-07/schema", dialects.draft3])(
    "%s is not taken for another",
    ($schema) => {
      expect(suggestionFor({ $schema })).toBeUndefined();
    },
  );
});
