import Fastify from "fastify";
import keywright from "keywright/fastify";
import { expect } from "./expect.js";

async function main(): Promise<void> {
  const app = Fastify();
  await app.register(keywright);
  const body = { type: "object", properties: { n: { type: "integer" } } };
  app.post("/", { schema: { body } }, async () => "ok");
  // Not `inject`, whose own dependencies need require(esm).
  const url = await app.listen({ host: "127.0.0.1", port: 0 });
  const headers = { "content-type": "application/json" };
  const response = await fetch(url, { method: "POST", headers, body: '{ "n": "one" }' });
  expect((await response.json()).message, "body/n must be an integer, not a string");
  await app.close();
}
main();

// @ts-expect-error: the plugin has a type, not `any`
keywright satisfies string;
