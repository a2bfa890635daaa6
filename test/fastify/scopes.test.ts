import keywright from "keywright/fastify";
import { expect, test } from "vitest";
import { z } from "zod";
import { appFor, echo, object, plainApp, pluginApp, post } from "./apps.js";

const route = (app, url, body) => app.post(url, { schema: { body } }, echo);
const messagesAt = (app, urls, body) => Promise.all(urls.map(async (url) => (await post(app, body, { url })).message));
const OURS = "body must be an integer, not a string";

test("each scope has its own shared schemas, whenever they are added", async () => {
  const app = plainApp().addSchema({ $id: "early", type: "integer" });
  await app.register(keywright);
  route(app, "/root", { allOf: [{ $ref: "early#" }, { $ref: "late#" }] });
  const sameForBoth = { $ref: "own#" };
  for (const type of ["integer", "boolean"]) {
    await app.register(async (child) => {
      route(child, `/${type}`, sameForBoth);
      child.addSchema({ $id: "own", type });
      child.register(async (inner) => route(inner, `/${type}/inner`, sameForBoth));
    });
  }
  await app.register(async (child) => route(child, "/late", { $ref: "late#" }));
  app.addSchema({ $id: "late", type: "integer" });

  const urls = ["/root", "/late", "/integer", "/integer/inner", "/boolean", "/boolean/inner"];
  const boolean = "body must be a boolean, not a string";
  expect(await messagesAt(app, urls, "x")).toEqual([OURS, OURS, OURS, OURS, boolean, boolean]);
});

test("a child's shared schema is unknown outside it", async () => {
  const app = await pluginApp();
  app.register(async (child) => route(child.addSchema({ $id: "own" }), "/in", { $ref: "own#" }));
  route(app, "/out", { $ref: "own#" });
  await expect(app.ready()).rejects.toThrow(/POST: \/out.*cannot resolve.*own/s);
});

test("registered in a child, it serves that child alone; a further registration takes over", async () => {
  const app = route(plainApp(), "/outside", { type: "integer" });
  app.register(async (child) => {
    child.register(keywright);
    route(child, "/inside", { type: "integer" });
    child.register(async (inner) => {
      await inner.register(keywright, { messages: { templates: { type: "is odd" } } });
      inner.register(async (innermost) => route(innermost, "/again", { type: "integer" }));
    });
  });
  expect(await messagesAt(app, ["/outside", "/inside", "/again"], "x")).toEqual([
    "body must be integer",
    OURS,
    "body is odd",
  ]);
});

test("a route or a scope can still set another compiler", async () => {
  const other = () => () => ({ error: new Error("other") });
  const app = await pluginApp();
  app.post("/route", { schema: { body: {} }, validatorCompiler: other }, echo);
  app.register(async (child) => {
    child.setValidatorCompiler(other).register(async (inner) => route(inner, "/scope", {}));
  });
  expect(await messagesAt(app, ["/route", "/scope"], 1)).toEqual(["other", "other"]);
});

test("responses are serialised as before, from schemas that are left unchanged", async () => {
  const user = { $id: "user", ...object({ Name: { type: "string" }, age: { type: "integer", default: "1" } }) };
  const app = (await pluginApp()).addSchema(user);
  const schema = { headers: { $ref: "user#" }, body: { $ref: "user#" }, response: { 200: { $ref: "user#" } } };
  app.post("/", { schema }, async ({ body }) => body);
  expect(await post(app, { Name: "Ada", secret: 1 })).toEqual({ status: 200, Name: "Ada", age: 1 });
  expect(app.getSchema("user")).toEqual(user);
});

test("a bad schema fails at ready, with its route and its mistake", async () => {
  const app = await appFor({ body: object({ a: { type: "integr" } }) });
  await expect(app.ready()).rejects.toMatchObject({
    code: "FST_ERR_SCH_VALIDATION_BUILD",
    message: expect.stringMatching(/POST: \/,.*\/properties\/a\/type.*did you mean "integer"/s),
  });
});

test("$schema and defaultDialect choose the draft, and formats assert in each", async () => {
  const $schema = "https://json-schema.org/draft/2020-12/schema";
  const pair = { prefixItems: [{ type: "string", format: "date", nullable: true }] };
  expect((await post(await appFor({ body: pair }), ["x"])).status).toBe(200);
  for (const app of [
    await appFor({ body: { $schema, ...pair } }),
    await appFor({ body: pair }, { defaultDialect: $schema }),
  ]) {
    expect([(await post(app, ["x"])).status, (await post(app, [null])).body]).toEqual([400, [null]]);
  }
  const draft4 = { $schema: "http://json-schema.org/draft-04/schema#", minimum: 0, exclusiveMinimum: true };
  expect((await post(await appFor({ body: draft4 }), 0)).message).toBe("body must be greater than 0");
});

test("each content type has its own schema", async () => {
  const content = {
    "application/json": { schema: object({ n: { type: "integer" } }) },
    "text/plain": { schema: { type: "integer" } },
    "text/csv": { schema: false },
  };
  const app = await appFor({ body: { content } });
  app.addContentTypeParser("text/csv", { parseAs: "string" }, async (_request, text) => text);
  const as = (type) => post(app, 0, { headers: { "content-type": type } });
  expect((await post(app, { n: "1" })).body).toEqual({ n: 1 });
  expect([(await as("text/plain")).body, (await as("text/csv")).status]).toEqual([0, 400]);
});

const auth = { $id: "auth", ...object({ "X-Id": { type: "integer" } }, { required: ["X-Id"] }) };

test.for([
  ["a shared schema", { $ref: "auth#" }],
  ["a copy of one", { allOf: [auth] }],
  ["a pointer through a name", object({ "x-ID": { $ref: "auth#/properties/X-Id" } }, { required: ["x-id", "X-ID"] })],
  ["an unknown keyword", { $ref: "#/Parts/Id", Parts: { Id: { ...auth, $id: undefined } } }],
  ["two spellings", object({ "X-Id": { type: "integer" }, "x-id": {} }, { required: ["X-Id"] })],
  ["a schema of another library", z.looseObject({ "X-Id": z.int() })],
])("header names have any case in %s", async ([, headers]) => {
  const app = (await appFor({ headers, body: { $ref: "auth#" } })).addSchema(auth);
  const send = (headers) => post(app, { "X-Id": 1 }, { headers });
  expect((await send({ "x-id": "5" })).headers["x-id"]).toBe(5);
  expect((await send({ "x-id": "x" })).message).toBe("headers/x-id must be an integer, not a string");
  expect((await send({})).message).toBe('headers is missing the required property "x-id"');
});

test("a name with capitals behind a reference in propertyNames fails at ready", async () => {
  const forbidding = (name) =>
    appFor({ headers: { propertyNames: { not: { $ref: "#/$defs/a" } }, $defs: { a: { enum: [name] } } } });
  await expect((await forbidding("X-Debug")).ready()).rejects.toThrow('"X-Debug" at #/$defs/a in lower case');
  expect((await post(await forbidding("x-debug"), 1, { headers: { "X-Debug": "1" } })).status).toBe(400);
});

test("headers that a hook has added are converted too", async () => {
  const preValidation = async (request) => {
    request.headers = { "x-id": "5" };
  };
  expect((await post(await appFor({ headers: auth }, {}, { preValidation }))).headers["x-id"]).toBe(5);
});

test.each([
  [{ minimum: "1" }, "minimum"],
  [{ pattern: "(" }, "pattern"],
  [{ $ref: "none#" }, "cannot resolve"],
  [{ $ref: "#/none" }, "cannot resolve"],
  [{ $ref: "broken#" }, "pattern"],
  [{ format: "date", formatMinimum: "soon" }, "formatMinimum"],
  [{ format: "none" }, "not registered", { unknownFormats: "error" }],
])("%j fails ready(), though plain schemas are compiled only when first used", async (deep, reason, options = {}) => {
  const app = await appFor({ body: object({ a: { items: { anyOf: [true, deep] } } }) }, options);
  await expect(app.addSchema({ $id: "broken", pattern: "(" }).ready()).rejects.toThrow(reason);
});
