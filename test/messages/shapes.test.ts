import { errorTree, formatIssues, humanize } from "keywright";
import { describe, expect, test } from "vitest";
import { errorsOf, text } from "./support.js";

describe("shapes", () => {
  const schema = { properties: { tags: { items: text, minItems: 3 }, user: { required: ["name"] } } };
  const wrongType = "must be a string, not a number";

  test("formatIssues gives the path and the value", () => {
    expect(formatIssues(errorsOf(schema, { tags: ["", "", 7], user: {} }))).toBe(
      `/tags/2: ${wrongType} (found 7)\n/user: is missing the required property "name" (found {})`,
    );
  });

  test("errorTree is looked up by key and index", () => {
    const tree = errorTree(errorsOf(schema, { tags: ["", 1], user: {} }));
    expect([tree.total, tree.errors.length, [...tree.children.keys()]]).toEqual([3, 0, ["tags", "user"]]);
    expect(tree.get("tags").errors.map(({ keyword }) => keyword)).toEqual(["minItems"]);
    expect([tree.get("tags", 1).total, tree.get("tags").get("1").total, tree.get("__proto__", 0).total]).toEqual([
      1, 1, 0,
    ]);
  });

  test("humanize has the shape of the data", () => {
    expect(humanize(errorsOf(schema, { tags: ["", "", 1], user: {} }))).toEqual({
      tags: [undefined, undefined, [`${wrongType}: put 1 in quotes`]],
      user: { name: ["is required"] },
    });
    expect(humanize(errorsOf(schema, { tags: [1] }))).toEqual({
      tags: { _errors: ["must have at least 3 items"], 0: [`${wrongType}: put 1 in quotes`] },
    });
    expect(humanize(errorsOf(text, 1))).toEqual([`${wrongType}: put 1 in quotes`]);
    expect(humanize([])).toBeUndefined();
  });

  test("humanize takes any key", () => {
    const data = JSON.parse('{"__proto__": {"polluted": 1}, "_errors": {"a": 1}}');
    const shaped = humanize(errorsOf({ maxProperties: 1, additionalProperties: { additionalProperties: text } }, data));
    expect(Object.keys(shaped).sort()).toEqual(["__errors", "__proto__", "_errors"]);
    expect(Object.getPrototypeOf(shaped)).toBe(Object.prototype);
    expect({}.polluted).toBeUndefined();
  });
});
