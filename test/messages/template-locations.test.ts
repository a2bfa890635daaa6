import { describe, expect, test } from "vitest";
import { raw, told } from "./support.js";

const zip = { pattern: "^[0-9]+$" };
const to = (name) => ({ $ref: `#/$defs/${name}` });
const schema = {
  $defs: { zip, alias: to("zip"), address: { properties: { zip: to("alias") } } },
  properties: { zip: to("zip"), address: to("address"), "a/b é": to("zip") },
};
/** The keys that word the data's issues; `undefined` for an issue that none does. */
const matched = (schema, data, keys, rest?) =>
  raw(schema, data, { templates: Object.fromEntries(keys.map((key) => [key, key])) }, rest).map((message) =>
    keys.find((key) => key === message),
  );

describe("a location through references", () => {
  test.each(["#/properties/zip/pattern", "#/properties/zip/$ref/pattern", "#/properties/zip/$ref"])(
    "%s is for one use of a definition",
    (key) => expect(matched(schema, { zip: "x", address: { zip: "x" } }, [key])).toEqual([key, undefined]),
  );

  test.each([
    "#/properties/address/properties/zip",
    "#/properties/address/properties/zip/pattern",
    "#/properties/address/$ref/properties/zip/$ref/$ref/pattern",
    "#/properties/address/$ref/properties/zip/pattern",
    "#/$defs/address/properties/zip/pattern",
    "#/$defs/alias/pattern",
  ])("%s follows a chain", (key) => {
    expect(matched(schema, { zip: "x", address: { zip: "x" } }, [key])).toEqual([undefined, key]);
  });

  test.each(["#/properties/a~1b é/pattern", "#/properties/a~1b%20%C3%A9/pattern"])("%s is unescaped", (key) => {
    expect(matched(schema, { "a/b é": "x" }, [key])).toEqual([key]);
  });

  test.each(["#/items/properties/zip/pattern", "urn:a:user#/properties/zip/pattern"])(
    "%s leads into another document",
    (key) => {
      const rest = { schemas: { "urn:a:user": schema } };
      expect(matched({ items: { $ref: "urn:a:user" } }, [{ zip: "x" }], [key], rest)).toEqual([key]);
    },
  );

  test("leads into a subschema with an identifier, a branch and the schema false", () => {
    const key = "#/properties/zip/pattern";
    expect(matched({ properties: { zip: { $id: "urn:a:zip", ...zip } } }, { zip: "x" }, [key])).toEqual([key]);
    const union = { $defs: { zip }, anyOf: [to("zip"), { type: "null" }] };
    expect(told(union, "x", { templates: { "#/anyOf/0/pattern": "no zip" } })).toEqual(["no zip"]);
    const closed = { $defs: { a: { properties: { b: false } } }, items: to("a") };
    expect(matched(closed, [{ b: 1 }], ["#/items/properties/b"])).toEqual(["#/items/properties/b"]);
  });

  test("a keyword comes before a schema, and where it is written before the references to it", () => {
    const keys = [
      "#/$defs/zip/pattern",
      "#/$defs/alias/pattern",
      "#/$defs/address/properties/zip/pattern",
      "#/properties/address/properties/zip/pattern",
      "#/$defs/zip",
      "#/$defs/address/properties/zip",
      "#/properties/address/properties/zip",
    ];
    const winners = keys.flatMap((_, index) => matched(schema, { address: { zip: "x" } }, keys.slice(index).reverse()));
    expect(winners).toEqual(keys);
  });

  test("a map without the keyword gives way to the next location", () => {
    const templates = { "#/$defs/address/properties/zip": { type: "a" }, "#/properties/address/properties/zip": "b" };
    expect(raw(schema, { address: { zip: "x" } }, { templates })).toEqual(["b"]);
  });

  test("a keyword beside the reference keeps its location to itself", () => {
    const both = { $defs: { zip }, pattern: "^1", ...to("zip") };
    expect(matched(both, "x", ["#/pattern"])).toEqual(["#/pattern", undefined]);
    expect(matched(both, "x", ["#/$ref/pattern"])).toEqual([undefined, "#/$ref/pattern"]);
  });

  test("names one level of a recursive schema", () => {
    const list = { type: "array", items: { $ref: "#" } };
    const key = "#/items/items/type";
    expect(matched({ $defs: { list: { ...list, items: to("list") } }, ...to("list") }, [1, [1, [1]]], [key])).toEqual([
      undefined,
      key,
      undefined,
    ]);
    const deep = Array.from({ length: 200 }).reduce((inner) => [inner], 1);
    expect(matched(list, deep, [key])).toEqual([key]);
  });
});

describe.each(["anyOf", "oneOf"])("a message for %s alone", (keyword) => {
  const union = { [keyword]: [{ required: ["email"] }, { required: ["phone"] }] };
  const other = { [keyword]: [{ required: ["city"] }, { required: ["zip"] }] };
  const scalar = { [keyword]: [{ type: "string", minLength: 3 }, { type: "number" }] };

  describe.each([
    ["errorMessage", (schema) => [{ ...schema, errorMessage: { [keyword]: "mine" } }, {}]],
    ["a location", (schema) => [schema, { templates: { [`#/${keyword}`]: "mine" } }]],
    ["a map at a location", (schema) => [schema, { templates: { "#": { [keyword]: "mine" } } }]],
  ])("in %s", (_, worded) => {
    test.each([
      [union, { required: ["name"] }, {}],
      [union, { minProperties: 1 }, {}],
      [union, { allOf: [{ required: ["name"] }] }, {}],
      [union, { allOf: [other] }, {}],
      [union, { $defs: { other }, $ref: "#/$defs/other" }, {}],
      [union, { if: true, then: other }, {}],
      [union, { properties: { a: other } }, { a: {} }],
      [scalar, { pattern: "^a" }, "x"],
      [scalar, { type: ["string", "number"], maxLength: 0 }, "x"],
    ])("%j leaves %j as it is", (union, siblings, data) => {
      const [schema, options] = worded({ ...union, ...siblings });
      expect(raw(schema, data, options)).toEqual(["mine", ...raw(siblings, data)]);
      expect(told(schema, data, options).sort()).toEqual(["mine", ...told(siblings, data)].sort());
    });

    test("is merged by explain with a sibling that asks for the same change", () => {
      const [typed, options] = worded({ ...scalar, type: ["string", "number"] });
      expect(raw(typed, true, options)).toEqual(["mine", ...raw({ type: typed.type }, true)]);
      expect(told(typed, true, options)).toEqual(["mine"]);
      const [needing] = worded({ ...union, required: ["email"] });
      expect(told(needing, {}, options)).toEqual(told({ required: ["email"] }, {}));
    });
  });

  test("is for the union behind a reference, if the schema has none", () => {
    const schema = { $defs: { union }, $ref: "#/$defs/union", required: ["name"] };
    const expected = [...told({ required: ["name"] }, {}), "mine"];
    expect(told({ ...schema, errorMessage: { [keyword]: "mine" } }, {})).toEqual(expected);
    expect(told(schema, {}, { templates: { [`#/${keyword}`]: "mine" } })).toEqual(expected);
  });
});
