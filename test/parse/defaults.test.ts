import { compile, createParser, defineKeyword, LimitError } from "keywright";
import { exactNumbers, parseExact } from "keywright/exact";
import { expect, it } from "vitest";
import { dialects } from "../../fixtures/groups.js";
import { integer, issues, parsing, text } from "./support.js";

const filling = (schema, compilerOptions?) => parsing(schema, { defaults: true }, compilerOptions);
const self = { $ref: "#" };

it("fills absent properties, and leaves present ones", () => {
  const fill = filling({
    properties: { a: { default: 1 }, b: { default: null }, c: { properties: { d: { default: 2 } } } },
  });
  expect(fill({})).toStrictEqual({ a: 1, b: null });
  expect(fill({ a: undefined, b: "" })).toStrictEqual({ a: 1, b: "" });
  expect(fill({ a: null, b: 0, c: {} })).toStrictEqual({ a: null, b: 0, c: { d: 2 } });
});

it("fills the defaults inside a default, which may need them", () => {
  const server = { default: {}, properties: { port: { default: 80 } }, required: ["port"] };
  expect(filling({ properties: { server }, required: ["server"] })({})).toEqual({ server: { port: 80 } });
});

it("copies a default for each use", () => {
  const schema = { items: { properties: { list: { default: [{ a: [] }] } } } };
  const [first, second] = createParser(compile(schema), { defaults: true }).assert([{}, {}]);
  first.list[0].a.push(1);
  expect([second.list, schema.items.properties.list.default]).toEqual([[{ a: [] }], [{ a: [] }]]);
});

it.each([
  ["draft2020-12", "prefixItems"],
  ["draft2019-09", "items"],
  ["draft7", "items"],
  ["draft3", "items"],
])("fills trailing tuple items up to the first without a default, in %s", (draft, keyword) => {
  const fill = filling({
    $schema: dialects[draft],
    [keyword]: [{}, { default: 2 }, { default: 3 }, {}, { default: 5 }],
  });
  expect([[], [1], [1, 0], [1, 0, 0, 0]].map((list) => fill(list))).toEqual([
    [],
    [1, 2, 3],
    [1, 0, 3],
    [1, 0, 0, 0, 5],
  ]);
});

it("takes the outermost default that all the subschemas accept", () => {
  const $defs = { port: { ...integer, default: 80 } };
  const port = (own) => ({ $ref: "#/$defs/port", default: own });
  const fill = filling({ $defs, properties: { a: port(undefined), b: port(443), c: port("443") } });
  expect(fill({})).toEqual({ a: 80, b: 443, c: 80 });
});

it("takes a default beside $ref in draft 7 too", () => {
  const schema = {
    $schema: dialects.draft7,
    definitions: { integer },
    properties: { a: { $ref: "#/definitions/integer", default: 1 } },
  };
  expect(filling(schema)({})).toEqual({ a: 1 });
});

it("passes over a default that its schema rejects, and does not coerce it", () => {
  const schema = { properties: { a: { ...text, default: null }, b: { ...integer, default: "1" }, c: { default: 1 } } };
  expect(parsing(schema)({})).toEqual({ c: 1 });
  expect(parsing({ ...schema, required: ["a"] })({})).toEqual(issues('(root): is missing the required property "a"'));
});

it.each([
  { maxProperties: 2 },
  { dependentRequired: { b: ["z"] } },
  { not: { required: ["b"] } },
  { oneOf: [{ required: ["n"] }, { required: ["b"] }] },
  { patternProperties: { "^b": text } },
  { allOf: [{ properties: { a: true, n: true }, additionalProperties: false }] },
  { if: { required: ["n"] }, then: { properties: { b: text } } },
])("passes over only the default that breaks %j", (rule) => {
  const parse = parsing({ items: { properties: { a: { default: 1 }, b: { default: 2 }, n: integer }, ...rule } });
  expect([parse([{ n: 5 }]), parse([{ n: "5" }])]).toEqual([[{ n: 5, a: 1 }], [{ n: 5, a: 1 }]]);
});

it("passes over a default that would make two items equal", () => {
  const fill = filling({ items: { properties: { a: { default: 1 } } }, uniqueItems: true });
  expect(fill([{ a: 1 }, {}, { b: 1 }])).toEqual([{ a: 1 }, {}, { b: 1, a: 1 }]);
});

it("blames no default for invalid data", () => {
  const schema = { properties: { a: { default: 1 }, n: integer }, dependentRequired: { a: ["b"] } };
  expect(filling(schema)({ n: "x" })).toEqual(issues("/n: must be an integer, not a string"));
  expect(() => createParser(compile(schema), { defaults: true }).assert({ n: "x" })).toThrow(/^Invalid data at \/n/);
});

it("passes over a default that would contain itself, but not one that only recurs with the data", () => {
  const fill = filling({ properties: { parent: { ...self, default: {} }, children: { items: self, default: [] } } });
  expect(fill({ children: [{}] })).toEqual({ children: [{ children: [] }] });
});

it.each(["a", "b", "c"])("passes over all the defaults of a cycle, when %s is met first", (first) => {
  const to = (name) => ({ $ref: `#/$defs/${name}`, default: {} });
  const $defs = {
    a: { properties: { b: to("b"), c: to("c") } },
    b: { properties: { a: to("a") } },
    c: { properties: { b: to("b") } },
  };
  const fill = filling({
    $defs,
    properties: Object.fromEntries(Object.keys($defs).map((name) => [name, { $ref: `#/$defs/${name}` }])),
  });
  expect(fill({ [first]: {} })).toEqual({ [first]: {} });
  expect(fill({ a: {}, b: {}, c: {} })).toEqual({ a: {}, b: {}, c: {} });
});

it("refuses a default that unfolds into too many values", () => {
  const twice = (index) => ({ $ref: `#/$defs/${index}`, default: {} });
  const $defs = {
    ...[{}, ...Array.from({ length: 40 }, (_, index) => ({ properties: { a: twice(index), b: twice(index) } }))],
  };
  expect(() => filling({ $defs, $ref: "#/$defs/40" }, { limits: { maxSubschemas: 1000 } })({})).toThrow(LimitError);
});

it("judges a default under each call's context", () => {
  const allowed = defineKeyword({ validate: (value, _, { context }) => value === context });
  const fill = filling({ properties: { a: { allowed: true, default: "x" } } }, { keywords: { allowed } });
  expect([fill({}, "x"), fill({}, "y"), fill({}, "x"), fill({})]).toEqual([{ a: "x" }, {}, { a: "x" }, {}]);
});

it("takes an exact number for no object", () => {
  const number = parseExact("0.10000000000000000001");
  const schema = { properties: { a: { default: 1 } } };
  const parse = (one) =>
    createParser(compile(one, { plugins: [exactNumbers()] }), { defaults: true, removeUnknown: "all" }).parse(number);
  expect(parse(schema).value).toBe(number);
  expect(parse({ ...schema, type: "object" }).valid).toBe(false);
});
