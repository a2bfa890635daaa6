import type { AddressInfo } from "node:net";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { resources, sharedSchemas } from "../fastify-app.js";

/** `ajv` is Fastify as it comes. Each of the others sets its validator on the new app. */
const validators = {
  ajv: async () => async () => {},
  async keywright() {
    const { default: keywright } = await import("keywright/fastify");
    return async (app: FastifyInstance) => void (await app.register(keywright));
  },
};

export type ServerName = keyof typeof validators;

let app: FastifyInstance;

const echo = ({ params, query, body }: FastifyRequest): object => Object.assign({}, params, query, body);

/** Milliseconds to import Fastify and the validator and make an empty app, and from there until the app is ready. */
export async function startApp(name: ServerName): Promise<{ load: number; ready: number }> {
  const [shared, all] = [sharedSchemas(), resources()];
  const start = performance.now();
  const { default: Fastify } = await import("fastify");
  const setValidator = await validators[name]();
  // This loads Ajv and the serialiser, whichever validator is used.
  app = Fastify();
  const loaded = performance.now();
  await setValidator(app);
  for (const schema of shared) app.addSchema(schema);
  for (const { prefix, routes } of all) {
    const plugin = async (scope: FastifyInstance): Promise<void> => {
      for (const { method, url, schema } of routes) scope.route({ method, url, schema, handler: echo });
    };
    app.register(plugin, { prefix });
  }
  await app.ready();
  return { load: loaded - start, ready: performance.now() - loaded };
}

/** Returns the port. */
export async function listen(): Promise<number> {
  await app.listen({ host: "127.0.0.1", port: 0 });
  process.once("disconnect", () => app.close());
  return (app.server.address() as AddressInfo).port;
}
