import Fastify from "fastify";
import keywright from "keywright/fastify";
import { onTestFinished } from "vitest";

export const object = (properties, rest = {}) => ({ type: "object", properties, ...rest });

/** Answers with what the handler sees. */
export const echo = async ({ body, query, params, headers }) => ({ body, query, params, headers });

/** An app with Fastify's default validator, which is closed after the test. */
export function plainApp(serverOptions = {}) {
  const app = Fastify(serverOptions);
  onTestFinished(() => app.close());
  return app;
}

export async function pluginApp(options = {}, serverOptions = {}) {
  const app = plainApp(serverOptions);
  await app.register(keywright, options);
  return app;
}

/** An app whose one route, `POST /`, has these schemas. */
export async function appFor(schema, options = {}, routeOptions = {}) {
  return (await pluginApp(options)).post("/", { schema, ...routeOptions }, echo);
}

/** Injects a request, with any JSON value as its body. */
export async function post(app, body, { url = "/", headers = {} } = {}) {
  const type = body === undefined ? {} : { "content-type": "application/json" };
  const response = await app.inject({
    method: "POST",
    url,
    headers: { ...type, ...headers },
    payload: JSON.stringify(body),
  });
  return { status: response.statusCode, ...response.json() };
}
