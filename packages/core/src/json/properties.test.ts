import { hasProperty, propertyNames, readProperty } from "@keywright/core/minimal";
import { expect, it } from "vitest";

const throwing = {
  get broken() {
    throw new Error("from a getter");
  },
  a: 1,
};

it.each([
  ["undefined", { a: null, b: undefined }],
  ["inherited", Object.assign(Object.create({ b: 1 }), { a: 1 })],
  ["not enumerable", Object.defineProperty({ a: 1 }, "b", { value: 1 })],
  ["left out by a Proxy", new Proxy({ a: 1, b: 1 }, { ownKeys: () => ["a"] })],
  ["invented by a Proxy", new Proxy({ a: 1 }, { get: () => 1, has: () => true })],
])("what is %s is no property", (_, object) => {
  expect(["a", "b", "toString"].map((name) => hasProperty(object, name))).toEqual([true, false, false]);
  expect(propertyNames(object)).toEqual(["a"]);
});

it("hasProperty follows the changes to a wide object", () => {
  const wide = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`p${index}`, index]));
  expect([hasProperty(wide, "p1"), hasProperty(wide, "new")]).toEqual([true, false]);
  wide.new = 1;
  Object.defineProperty(wide, "p1", { enumerable: false });
  expect([hasProperty(wide, "p1"), hasProperty(wide, "new")]).toEqual([false, true]);
});

it("only hasProperty lets a getter's exception out", () => {
  expect(() => hasProperty(throwing, "broken")).toThrow("from a getter");
  expect(propertyNames(throwing)).toEqual(["broken", "a"]);
  expect([readProperty(throwing, "broken"), readProperty(throwing, "a")]).toEqual([expect.any(Symbol), 1]);
});

it("propertyNames does not read what is not wanted", () => {
  const read = [];
  const watched = new Proxy({ a: 1, b: 1 }, { get: (_, name) => read.push(name) });
  expect(propertyNames(watched, (name) => name === "b")).toEqual(["b"]);
  expect(read).toEqual(["b"]);
});
