import { compile, defineKeyword, introspect, Types } from "keywright";
import { expect, it } from "vitest";

const subschemaOf = (compiled, keyword) =>
  compiled.keywordsOf(compiled.root).find(({ name }) => name === keyword).subschemas[0];

it("lists a subschema's keywords, without the passive ones", () => {
  const compiled = introspect(
    compile({ title: "Pair", unevaluatedItems: false, prefixItems: [{}], items: { type: "string" } }),
  );
  const [prefix, items, unevaluated] = compiled.keywordsOf(compiled.root);
  expect([prefix.name, items.name, unevaluated.name, unevaluated.readsEvaluated]).toEqual([
    "prefixItems",
    "items",
    "unevaluatedItems",
    true,
  ]);
  expect([items.types, items.appliesTo([]), items.appliesTo({})]).toEqual([Types.array, true, false]);
  expect(prefix.facts.prefixItems[0]).toBe(prefix.subschemas[0]);
  expect([items.facts.itemsFrom.index, items.facts.itemsFrom.subschema.location]).toEqual([1, "#/items"]);
  expect([compiled.async, compiled.needsPlace, compiled.size]).toEqual([false, false, 4]);
});

it("gives any subschema's verdict and evaluated keys, under the context", () => {
  const mine = defineKeyword({ validate: (value, _, { context }) => value === context });
  const compiled = introspect(compile({ not: { properties: { a: { mine: true } } } }, { keywords: { mine } }));
  const inner = subschemaOf(compiled, "not");
  const ask = (tester) => [
    tester.test(inner, { a: 1 }),
    tester.evaluated(inner, { a: 1, b: 1 }),
    tester.validate({ a: 1 }).valid,
  ];
  expect(compiled.run(ask, { context: 1 })).toEqual([true, ["a"], false]);
  expect(compiled.run(ask, { context: 2 })).toEqual([false, undefined, true]);
  expect(() => compiled.run((tester) => tester.test({}, 1))).toThrow("Expected a compiled subschema");
});

it("tells a keyword the place that it is given", () => {
  const seen = [];
  const spy = defineKeyword({
    readsPlace: true,
    validate: (value, _, { path, parent, root }) => seen.push([value, path, parent, root]) > 0,
  });
  const compiled = introspect(compile({ items: { spy: true } }, { keywords: { spy } }));
  const root = { list: ["old"] };
  compiled.run((tester) => tester.test(subschemaOf(compiled, "items"), "new", { root, path: ["list", 0] }));
  expect([compiled.needsPlace, seen]).toEqual([true, [["new", ["list", 0], root.list, root]]]);
});

it("runs an action again until no check is left", async () => {
  const asked = [];
  const even = defineKeyword({ async: true, validate: async (number) => asked.push(number) > 0 && number % 2 === 0 });
  const compiled = introspect(compile({ even: true }, { keywords: { even } }));
  const firstEven = (tester) => [1, 3, 4, 6].find((number) => tester.test(compiled.root, number));
  expect([await compiled.runAsync(firstEven), asked]).toEqual([4, [1, 3, 4]]);
  expect(() => compiled.run(firstEven)).toThrow("asynchronous");
  let next = 0;
  await expect(compiled.runAsync((tester) => tester.test(compiled.root, next++))).rejects.toThrow("do not end");
});

it("counts runs that test only subschemas towards generating code", () => {
  const compiled = introspect(compile({ items: { type: "string" } }));
  const [items] = compiled.keywordsOf(compiled.root)[0].subschemas;
  const test = () => compiled.run((tester) => tester.test(items, "a"));
  expect([test(), compiled.generatesCode()]).toEqual([true, false]);
  for (let run = 0; run < 100; run++) test();
  expect([test(), compiled.generatesCode()]).toEqual([true, true]);
});
