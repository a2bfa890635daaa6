import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { createCompiler, explain } from "keywright";
import { Type } from "typebox";
import { Check } from "typebox/value";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { engines } from "./support/conformance.js";

describe("in a Hono route", () => {
  const order = createCompiler().compile({
    type: "object",
    properties: {
      items: { type: "array", items: { type: "integer", minimum: 1 } },
      payment: {
        oneOf: [
          { properties: { by: { const: "card" }, number: { type: "string" } }, required: ["by", "number"] },
          { properties: { by: { const: "invoice" }, days: { type: "integer" } }, required: ["by", "days"] },
        ],
      },
    },
    required: ["items"],
  });
  const search = createCompiler().compile({ type: "object", properties: { page: { pattern: "^\\d+$" } } });
  const app = new Hono()
    .post("/orders", sValidator("json", order), (context) => context.json(context.req.valid("json"), 201))
    .get("/orders", sValidator("query", search), (context) => context.json(context.req.valid("query")));
  const post = (body) =>
    app.request("/orders", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });

  test("a valid body reaches the handler unchanged", async () => {
    const body = { items: [1, 2], payment: { by: "card", number: "4242" }, note: null };
    const response = await post(body);
    expect(response.status).toBe(201);
    expect(await response.json()).toEqual(body);
  });

  test("an invalid body is answered with explain's issues", async () => {
    const body = { items: [1, 0], payment: { by: "invoice", days: "30" } };
    const response = await post(body);
    const { error } = await response.json();
    expect(response.status).toBe(400);
    expect(error.map(({ path }) => path.join(".")).sort()).toEqual(["items.1", "payment.days"]);
    const explained = explain(order.validate(body).errors);
    expect(error).toEqual(explained.map(({ message, instancePath }) => ({ message, path: instancePath })));
  });

  test("a query is validated too", async () => {
    expect(await (await app.request("/orders?page=2")).json()).toEqual({ page: "2" });
    expect((await app.request("/orders?page=two")).status).toBe(400);
  });
});

/** Each value is tried on each schema, so most verdicts are about a near miss. */
const values = [
  ...[null, true, 0, 1, 1.5, 6, 12, -3, "", "a", "b", "ab-12", "id-7", "ada@example.com", "2024-02-29", "2023-02-29"],
  ...["2024-02-29T12:00:00Z", "3f2b8c1e-7a4d-4c9b-9e1f-0a1b2c3d4e5f", "192.0.2.1"],
  ...[[], ["a"], ["a", "a"], ["a", 1], ["a", 1, 2], ["a", 1, "b"], [1], {}, { a: 1 }, { a: "x" }, { a: 1, b: 2 }],
  ...[{ a: 1, b: "x" }, { a: 1, c: 1 }, { b: "x" }, { kind: "x", a: 1 }, { kind: "y", a: 1 }, { kind: "y" }],
  ...[{ children: [] }, { children: [{ children: [] }] }, { children: [{ children: [1] }] }],
];

function expectSameVerdicts(schema, accepts) {
  const expected = values.filter(accepts);
  expect(expected.length).toBeGreaterThan(0);
  expect(expected.length).toBeLessThan(values.length);
  for (const engine of engines) {
    expect(values.filter(createCompiler({ engine, assertFormats: true }).compile(schema).isValid)).toEqual(expected);
  }
}

describe.for(["draft-2020-12", "draft-7", "draft-4"])("Zod's toJSONSchema for %s gives Zod's verdicts", (target) => {
  const tree = z.object({
    get children() {
      return z.array(tree);
    },
  });
  const types = {
    number: z.int().gt(0).max(10).multipleOf(3),
    string: z
      .string()
      .min(2)
      .regex(/^[a-z]+-\d+$/),
    template: z.templateLiteral(["id-", z.int()]),
    email: z.email(),
    date: z.iso.date(),
    datetime: z.iso.datetime(),
    uuid: z.uuid(),
    ipv4: z.ipv4(),
    enum: z.enum(["a", "b"]).nullable(),
    array: z.array(z.string()).min(1),
    tuple: z.tuple([z.string(), z.number()]),
    rest: z.tuple([z.string()], z.number()),
    object: z.object({ a: z.number(), b: z.string().optional() }),
    strict: z.strictObject({ a: z.number(), b: z.string().default("x") }),
    record: z.record(z.string(), z.number()),
    intersection: z.object({ a: z.number() }).and(z.object({ b: z.string() })),
    tagged: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("x"), a: z.number() }),
      z.strictObject({ kind: z.literal("y") }),
    ]),
    tree,
  };
  test.for(Object.entries(types))("%s", ([, type]) => {
    expectSameVerdicts(z.toJSONSchema(type, { target, io: "input" }), (value) => type.safeParse(value).success);
  });
});

describe("TypeBox's schemas give TypeBox's verdicts", () => {
  const types = {
    number: Type.Integer({ exclusiveMinimum: 0, maximum: 10, multipleOf: 3 }),
    string: Type.String({ minLength: 2, pattern: "^[a-z]+-\\d+$" }),
    template: Type.TemplateLiteral([Type.Literal("id-"), Type.Integer()]),
    date: Type.String({ format: "date" }),
    enum: Type.Union([Type.Enum(["a", "b"]), Type.Null()]),
    array: Type.Array(Type.String(), { minItems: 1, uniqueItems: true }),
    object: Type.Object({ a: Type.Number(), b: Type.Optional(Type.String()) }),
    strict: Type.Object({ a: Type.Number() }, { additionalProperties: false }),
    record: Type.Record(Type.String(), Type.Number()),
    intersection: Type.Intersect([Type.Object({ a: Type.Number() }), Type.Object({ b: Type.String() })], {
      unevaluatedProperties: false,
    }),
    tagged: Type.Union([
      Type.Object({ kind: Type.Literal("x"), a: Type.Number() }),
      Type.Object({ kind: Type.Literal("y") }),
    ]),
    tree: Type.Cyclic({ Tree: Type.Object({ children: Type.Array(Type.Ref("Tree")) }) }, "Tree"),
  };
  test.for(Object.entries(types))("%s", ([, type]) => expectSameVerdicts(type, (value) => Check(type, value)));

  test("a tuple is spelt as in 2019-09, and needs that dialect", () => {
    const pair = Type.Tuple([Type.String(), Type.Number()]);
    expect(() => createCompiler().compile(pair)).toThrow(/items/);
    const $schema = "https://json-schema.org/draft/2019-09/schema";
    expectSameVerdicts({ $schema, ...pair }, (value) => Check(pair, value));
  });
});
