import { defineKeyword } from "keywright";
import { boundedRegExp } from "keywright/linear";
import { describe, expect, test } from "vitest";
import { appFor, echo, object, pluginApp, post } from "./apps.js";

const later = defineKeyword({ async: true, validate: async () => true });
const options = { keywords: { later } };

describe.for([
  ["synchronous", {}],
  ["asynchronous", { later: true }],
])("with a %s schema", ([, mark]) => {
  const body = object({ n: { type: "integer" } }, { required: ["id"], ...mark });

  test("attachValidation hands the handler plain errors", async () => {
    const app = await pluginApp(options);
    let error: unknown;
    app.post("/", { schema: { body }, attachValidation: true }, async (request) => {
      error = request.validationError;
      return {};
    });
    expect((await post(app, { n: "x" })).status).toBe(200);
    expect(error).toMatchObject({ code: "FST_ERR_VALIDATION", statusCode: 400, validationContext: "body" });
    expect(error.validation).toStrictEqual([
      {
        keyword: "required",
        instancePath: "",
        schemaPath: "#/required",
        params: { property: "id", missingProperty: "id" },
        message: 'is missing the required property "id"',
      },
      {
        keyword: "type",
        instancePath: "/n",
        schemaPath: "#/properties/n/type",
        params: { types: ["integer"], type: "integer" },
        message: "must be an integer, not a string",
      },
    ]);
    await post(app, { id: 1 });
    expect(error).toBeUndefined();
  });

  test("the server, a scope and a route can each have a schemaErrorFormatter", async () => {
    const formatter = (name) => (errors, part) => new Error(`${name} ${part} ${errors.map(({ keyword }) => keyword)}`);
    const app = await pluginApp(options, { schemaErrorFormatter: formatter("server") });
    app.post("/server", { schema: { body } }, echo);
    app.post("/route", { schema: { body }, schemaErrorFormatter: formatter("route") }, echo);
    app.register(async (child) => {
      child.setSchemaErrorFormatter(formatter("scope")).post("/scope", { schema: { body } }, echo);
    });
    for (const name of ["server", "route", "scope"]) {
      expect(await post(app, {}, { url: `/${name}` })).toMatchObject({ status: 400, message: `${name} body required` });
    }
  });

  test.for([
    ["integer", "0", 0],
    ["boolean", "false", false],
    ["string", null, ""],
    ["null", "", null],
    ["object", { value: 1, error: "no" }, { value: 1, error: "no" }],
  ])("a body of the type %s reaches the handler", async ([type, sent, seen]) => {
    const app = await appFor({ body: { type, ...mark } }, options);
    expect(await post(app, sent)).toMatchObject({ status: 200, body: seen });
  });

  test("every part is converted, and is still checked after another", async () => {
    const part = object({ n: { type: "integer" } }, mark);
    const app = await pluginApp(options);
    app.post("/:n", { schema: { params: part, body: part, querystring: part, headers: part } }, echo);
    const send = ([a, b, c, d]) => post(app, { n: b }, { url: `/${a}?n=${c}`, headers: { n: d } });
    expect(await send("1234")).toMatchObject({ params: { n: 1 }, body: { n: 2 }, query: { n: 3 }, headers: { n: 4 } });
    const answers = await Promise.all(["x234", "1x34", "12x4", "123x"].map(send));
    expect(answers.map(({ message }) => message.split("/")[0])).toEqual(["params", "body", "querystring", "headers"]);
  });

  test.for([
    ["an error", new Error("down"), 500],
    ["a frozen error", Object.freeze(new Error("down")), 500],
    ["an error with a status", Object.assign(new Error("no"), { statusCode: 403 }), 403],
    ["a text", "down", 500],
    ["nothing", undefined, 500],
  ])("a keyword that throws %s fails the request", async ([, thrown, status]) => {
    const fail = () => {
      throw thrown;
    };
    const broken = defineKeyword(mark.later ? { async: true, validate: async () => fail() } : { validate: fail });
    expect((await post(await appFor({ body: { broken: true } }, { keywords: { broken } }), 1)).status).toBe(status);
  });
});

test("errors have the params that Fastify's users read", async () => {
  const body = object(
    { a: { enum: [1, 2] }, b: { const: 1 } },
    { dependencies: { a: ["c"] }, additionalProperties: false },
  );
  const schemaErrorFormatter = (errors) =>
    new Error(JSON.stringify(Object.assign({}, ...errors.map(({ params }) => params))));
  const app = await appFor({ body }, { removeUnknown: false }, { schemaErrorFormatter });
  expect(JSON.parse((await post(app, { a: 0, b: 0, other: 0 })).message)).toMatchObject({
    allowedValues: [1, 2],
    allowedValue: 1,
    missingProperty: "c",
    additionalProperty: "other",
  });
});

test("a response lists few of many mistakes", async () => {
  const body = { items: { type: "integer" } };
  const count = async (options) =>
    (await post(await appFor({ body }, options), Array(500).fill("x"))).message.split("body/").length - 1;
  expect([await count({}), await count({ limits: { maxErrors: 1 } })]).toEqual([20, 1]);
});

test("a pattern that runs out of steps is the client's mistake", async () => {
  const app = await appFor({ body: { pattern: "^(a+)+\\1$" } }, { regExp: boundedRegExp({ steps: 1000 }) });
  expect(await post(app, `${"a".repeat(40)}!`)).toMatchObject({ status: 400, message: "body is too complex to check" });
});
