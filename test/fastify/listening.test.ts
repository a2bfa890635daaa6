// Real requests to a server on the loopback interface.
import { defineKeyword } from "keywright";
import { expect, test } from "vitest";
import { echo, object, pluginApp } from "./apps.js";

async function listen(app) {
  const address = await app.listen({ host: "127.0.0.1", port: 0 });
  return async (path, body, headers = {}) => {
    const response = await fetch(address + path, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    return { status: response.status, ...(await response.json()) };
  };
}

test("converts each part of a request, and words a mistake", async () => {
  const app = await pluginApp();
  app.addSchema({ $id: "item", ...object({ n: { type: "integer" } }, { additionalProperties: false }) });
  const schema = {
    params: object({ id: { type: "integer" } }),
    querystring: object({ page: { type: "integer", default: 1 }, tag: { type: "array" } }),
    headers: object({ "X-Count": { type: "integer" } }, { required: ["X-Count"] }),
    body: object({ items: { type: "array", items: { $ref: "item#" } }, note: { type: "string", nullable: true } }),
  };
  app.register(async (child) => child.post("/:id", { schema }, echo), { prefix: "/orders" });
  const send = await listen(app);

  const valid = await send("/orders/7?tag=a", { items: [{ n: "2", z: 1 }], note: null }, { "X-COUNT": "3" });
  expect(valid).toEqual({
    status: 200,
    params: { id: 7 },
    query: { tag: ["a"], page: 1 },
    headers: expect.objectContaining({ "x-count": 3 }),
    body: { items: [{ n: 2 }], note: null },
  });
  expect(await send("/orders/7", { items: [{ n: "x" }] })).toEqual({
    status: 400,
    statusCode: 400,
    code: "FST_ERR_VALIDATION",
    error: "Bad Request",
    message: "body/items/0/n must be an integer, not a string",
  });
  expect((await send("/orders/7", {})).message).toBe('headers is missing the required property "x-count"');
});

test("requests whose checks end at the same moment keep their own context, data and errors", async () => {
  const count = 20;
  const waiting = [];
  const allArrived = () =>
    new Promise((resolve) => {
      if (waiting.push(resolve) >= count) for (const release of waiting) release();
    });
  const owned = defineKeyword({
    async: true,
    async validate(owner, _value, scope) {
      await allArrived();
      const user = scope.context.headers["x-user"];
      return owner === user || scope.fail({ user }, "must be {user}");
    },
  });
  const app = await pluginApp({ keywords: { owned } });
  const body = object({ owner: { type: "string", owned: true }, size: { default: 1 } });
  app.post("/", { schema: { body, querystring: object({ n: { type: "integer" } }) } }, echo);
  const send = await listen(app);

  const users = Array.from({ length: count }, (_, user) => user);
  const answers = await Promise.all(
    users.map((n) => send(`/?n=${n}`, { owner: n % 3 ? -1 : n }, { "x-user": `${n}` })),
  );
  expect(answers).toMatchObject(
    users.map((n) =>
      n % 3
        ? { status: 400, code: "FST_ERR_VALIDATION", message: `body/owner must be ${n}` }
        : { status: 200, body: { owner: `${n}`, size: 1 }, query: { n } },
    ),
  );
});

test("data beyond a limit gets a 400, and the server goes on", async () => {
  const later = defineKeyword({ async: true, validate: async () => true });
  const app = await pluginApp({ keywords: { later } });
  const tree = { type: "array", items: { $ref: "#" } };
  app.post("/sync", { schema: { body: tree } }, echo);
  app.post("/async", { schema: { body: { ...tree, later: true } } }, echo);
  const send = await listen(app);

  for (const path of ["/sync", "/async"]) {
    expect(await send(path, "[".repeat(50_000) + "]".repeat(50_000))).toMatchObject({
      status: 400,
      code: "FST_ERR_VALIDATION",
      message: "body is nested too deeply",
    });
    expect((await send(path, [[]])).status).toBe(200);
  }
});
