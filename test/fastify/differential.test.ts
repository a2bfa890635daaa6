// The plugin against Fastify's default validator: the status, and the data that the handler sees.
import S from "fluent-json-schema";
import Type from "typebox";
import { expect, test } from "vitest";
import { echo, object, plainApp, pluginApp, post } from "./apps.js";

// Only quiets Ajv's advice on how to write schemas.
const quiet = { ajv: { customOptions: { strictTypes: false, strictTuples: false } } };

/** What each app makes of each request under each route's schemas: `[default, plugin]`. */
async function outcomes(routes, requests, shared = []) {
  const both = [];
  for (const app of [plainApp(quiet), await pluginApp()]) {
    for (const schema of shared) app.addSchema(schema);
    for (const [index, schema] of routes.entries()) app.post(`/${index}/:id?`, { schema }, echo);
    const seen = {};
    for (const [index, schema] of routes.entries()) {
      for (const request of requests) {
        const { body, path = "", headers } = request;
        const {
          status,
          code,
          error: _,
          message: __,
          ...data
        } = await post(app, body, { url: `/${index}${path}`, headers });
        seen[`${JSON.stringify(schema)} on ${JSON.stringify(request)}`] = { status, code, data };
      }
    }
    both.push(seen);
  }
  return both;
}

async function expectSame(routes, requests, shared) {
  const [usual, ours] = await outcomes(routes, requests, shared);
  const differing = Object.keys(usual).filter((key) => JSON.stringify(usual[key]) !== JSON.stringify(ours[key]));
  const pick = (seen) => Object.fromEntries(differing.map((key) => [key, seen[key]]));
  expect(pick(ours)).toEqual(pick(usual));
  expect(new Set(Object.values(ours).map(({ status }) => status))).toEqual(new Set([200, 400]));
}

const bodies = (values) => values.map((body) => ({ body }));
const forBody = (schemas) => schemas.map((body) => ({ body }));
const inProperty = (schemas) => forBody(schemas.map((a) => object({ a })));

const scalars = [
  "",
  " ",
  "a",
  "0",
  "1",
  "007",
  "1.5",
  "1e3",
  "0x10",
  "true",
  "false",
  "null",
  0,
  1,
  1.5,
  true,
  false,
  null,
];
const values = [...scalars, [], ["1"], [0], [null], ["1", "2"], [[1]], {}, [{}]];
const types = ["string", "number", "integer", "boolean", "null", "array"];

test("coercion to each type, at the root and without a body", () =>
  expectSame(forBody([...types, "object"].map((type) => ({ type }))), bodies([...values, undefined])));

test("coercion under items, enum and const", () =>
  expectSame(
    inProperty([
      ...["string", "integer", "object"].map((type) => ({ type: "array", items: { type } })),
      { type: "number", enum: [0, 1] },
      { enum: [1, "true", null] },
      { const: 0 },
    ]),
    bodies(values.map((a) => ({ a }))),
  ));

// Lists of one item differ here: see below.
test("coercion under nullable and several types", () =>
  expectSame(
    inProperty([
      ...["string", "integer", "boolean", "array"].map((type) => ({ type, nullable: true })),
      ...["string number", "number string", "null integer", "boolean string", "array string", "integer array"].map(
        (names) => ({ type: names.split(" ") }),
      ),
      { type: "string", enum: ["1", "a"], nullable: true },
    ]),
    bodies([...scalars, [], ["1", "2"], {}].map((a) => ({ a }))),
  ));

test("query strings and params", () =>
  expectSame(
    [
      {
        params: object({ id: { type: "integer", minimum: 0 } }),
        querystring: object(
          {
            n: { type: "integer", default: 10 },
            on: { type: "boolean" },
            ids: { type: "array", items: { type: "integer" }, default: [] },
          },
          { additionalProperties: false },
        ),
      },
    ],
    [
      "",
      "/0",
      "/007",
      "/-1",
      "/x",
      "?n=007",
      "?n=%2B5",
      "?n=",
      "?n=1&n=2",
      "?on=false",
      "?on=1",
      "?ids=1",
      "?ids=1&ids=2&utm=ad",
    ].map((path) => ({ path })),
  ));

test("defaults and removal", () =>
  expectSame(
    forBody([
      object(
        { a: { type: "integer", default: 0 }, b: object({ c: { default: null } }, { default: {} }) },
        { required: ["a"] },
      ),
      object({ a: { type: "integer", default: "10" }, b: { type: "boolean", default: "false" } }),
      object({ a: { type: "string", default: null }, b: { type: "string", nullable: true, default: null } }),
      object({ a: { type: "array", default: "x" }, default: { type: "string", default: 5 } }),
      object(
        { a: object({ c: { type: "integer" } }, { additionalProperties: false }) },
        { additionalProperties: false },
      ),
      object({}, { patternProperties: { "^a": { type: "string" } }, additionalProperties: false }),
      object({}, { additionalProperties: { type: "integer" } }),
      { type: "array", items: [{ type: "integer" }, { type: "string", default: "x" }] },
    ]),
    bodies([{}, { a: "1", z: "2" }, { a: { c: "1", z: 1 }, z: 1 }, { b: {} }, { a: null }, ["1"], [1, 2, 3]]),
  ));

test("references, and keywords beside them", () =>
  expectSame(
    [
      ...inProperty([
        { $ref: "count#" },
        { $ref: "count", maximum: 5 },
        { $ref: "count#", default: 3 },
        { $ref: "common#/definitions/name" },
        { $ref: "common#flag" },
        { $ref: "common#/$defs/list" },
        { $ref: "http://shop.example#/properties/id" },
        { $id: "count", type: "integer", minimum: 1 },
      ]),
      { body: { $id: "count", type: "object" } },
    ],
    bodies([{}, 2, ...["2", 0, 9, "long", "true", ["3"]].map((a) => ({ a }))]),
    [
      { $id: "count", type: "integer", minimum: 1 },
      {
        $id: "common",
        definitions: { name: { type: "string", minLength: 2 }, flag: { $id: "#flag", type: "boolean" } },
        $defs: { list: { type: "array", items: { $ref: "count#" } } },
      },
      { $id: "http://shop.example/", ...object({ id: { type: "integer" } }) },
    ],
  ));

test("headers", () => {
  const token = object({ "X-Count": { type: "integer", default: 1 } }, { required: ["X-Token"] });
  return expectSame(
    [
      token,
      { allOf: [token] },
      { $ref: "#/definitions/Token", definitions: { Token: token } },
      { $id: "token", ...token, required: ["X-Count", "X-Debug"] },
      object({ "X-Count": { type: "integer" } }, { additionalProperties: false }),
      { dependencies: { "X-Count": ["X-Token"] }, propertyNames: { not: { enum: ["X-Debug"] } } },
    ].map((headers) => ({ headers })),
    [{}, { "X-TOKEN": "t" }, { "x-token": "t", "x-count": "5" }, { "x-count": "x" }, { "x-debug": "1" }].map(
      (headers) => ({
        headers,
      }),
    ),
    [{ $id: "token", ...token }],
  );
});

test("TypeBox and fluent schemas", () => {
  const tree = Type.Cyclic(
    { Node: Type.Object({ id: Type.Integer(), next: Type.Optional(Type.Ref("Node")) }) },
    "Node",
  );
  const role = Type.Union([Type.Literal("admin"), Type.Literal("user")], { default: "user" });
  return expectSame(
    [
      { body: Type.Object({ id: Type.Integer({ minimum: 1 }), role }, { additionalProperties: false }) },
      { body: tree },
      { body: Type.Tuple([Type.Integer(), Type.String()]) },
      { headers: Type.Object({ "X-Count": Type.Integer() }) },
      { body: S.object().prop("id", S.ref("id#")).required(["id"]).prop("role", S.string().default("user")) },
      { headers: S.object().prop("X-Count", S.integer().required()) },
    ],
    [
      ...bodies([{}, { id: "1", z: 1 }, { id: 0 }, { id: 1, role: "root" }, { id: 1, next: { id: "2" } }, ["1", 2]]),
      { headers: { "x-count": "2" } },
    ],
    [S.integer().id("id").minimum(1)],
  );
});

const samples = {
  "date-time iso-date-time": [
    "2024-02-29T10:00:00Z",
    "2024-02-29 10:00:00+0100",
    "2024-02-29t10:00:00.5+01",
    "2024-02-29T10:00:00",
    "2023-02-29T10:00:00Z",
  ],
  "time iso-time": ["10:00:00", "10:00:00z", "10:00:00-0130", "24:00:00Z", "23:59:60Z", "10:00"],
  email: ["ada@example.com", "ada@localhost", "ada"],
  uuid: ["urn:uuid:123e4567-e89b-12d3-a456-426614174000", "123e4567-e89b-12d3-a456-426614174000", "123"],
  hostname: ["example.com.", "example.com", "a..b", "."],
  url: [
    "https://u:p@bücher.example:8080/a?b#c",
    "ftp://192.0.2.1/a",
    "http://10.0.0.1",
    "http://localhost",
    "file:///a",
    "http://a.example/ b",
    "http://-a.example",
  ],
  "byte binary password": ["", "YQ==", "YQ=", "YWJj\nYWJj", "a b!"],
  "json-pointer-uri-fragment": ["#", "#/a%20b/~0", "/a", "#a", "#/a b", "#/~2"],
  "int32 int64 float double": [1, 1.5, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), 1e39],
};

test.for(Object.entries(samples))("the formats %s", ([names, texts]) =>
  expectSame(forBody(names.split(" ").map((format) => ({ format }))), bodies(texts)),
);

test("bounds on dates and times", () =>
  expectSame(
    forBody([
      { type: "string", format: "date", formatMinimum: "2024-01-01", formatExclusiveMaximum: "2024-02-01" },
      { type: "string", format: "date-time", formatExclusiveMinimum: "2024-01-01T00:00:00Z" },
      { type: "string", format: "time", formatMaximum: "12:00:00Z" },
    ]),
    bodies([
      ...["2023-12-31", "2024-01-01", "2024-02-01", "12:00:00Z", "12:30:00+01:00", "12:00:01Z", "soon"],
      ...["00:00:00Z", "00:00:01Z", "00:30:00+01:00"].map((time) => `2024-01-01T${time}`),
    ]),
  ));

const closed = (properties) => object(properties, { additionalProperties: false });

// These are in the table of differences in docs/integrations.md.
test.for([
  [
    "a union takes a value as it is",
    { anyOf: [{ type: "string" }, { type: "null" }] },
    { a: null },
    { a: "" },
    { a: null },
  ],
  [
    "a losing branch removes nothing",
    { anyOf: [closed({ kind: { const: 1 } }), closed({ kind: { const: 2 }, size: {} })] },
    { a: { kind: 2, size: 5 } },
    { a: { kind: 2 } },
    { a: { kind: 2, size: 5 } },
  ],
  ["a default behind allOf", { allOf: [{ default: 1 }] }, {}, {}, { a: 1 }],
  ["a default that its schema rejects", { type: "integer", minimum: 1, default: 0 }, {}, undefined, {}],
  ["a number that is not finite", { type: "number" }, { a: "Infinity" }, { a: null }, undefined],
  ["a list of one item", { type: "integer", nullable: true }, { a: [0] }, { a: null }, { a: 0 }],
  ["a list in a list", { type: "array", items: { type: "array" } }, { a: 1 }, { a: [[1]] }, undefined],
])("a difference: %s", async ([, schema, body, usual, ours]) => {
  const both = await outcomes(inProperty([schema]), [{ body }]);
  expect(both.map((seen) => Object.values(seen)[0].data.body)).toEqual([usual, ours]);
});
