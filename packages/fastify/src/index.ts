import type { FastifyInstance, FastifyPluginAsync, FastifySchemaCompiler } from "fastify";
import { type KeywrightOptions, readOptions, type Settings } from "./options.js";
import { Scope } from "./scope.js";

export type { KeywrightOptions };

/**
 * Gives the instance, and each that is made inside it, a validator compiler for its own shared schemas. One compiler for
 * all would not do: Fastify does not tell it the scope, and goes back to Ajv in a child that adds a schema.
 */
function install(root: FastifyInstance, settings: Settings): void {
  const scopes = new WeakMap<object, Scope>();
  let isServing = false;

  function serve(instance: FastifyInstance, parent?: Scope): void {
    const scope = new Scope(settings, () => instance.getSchemas(), parent);
    // As in Fastify, a schema that a handler compiles keeps the case of its names.
    const compile: FastifySchemaCompiler<unknown> = ({ schema, httpPart }) =>
      scope.compile(schema, httpPart === "headers" && !isServing);
    scopes.set(compile, scope);
    instance.setValidatorCompiler(compile);
  }

  serve(root);
  root.addHook("onRegister", (child) => {
    // A scope that has set another compiler keeps it for its children.
    const parent = child.validatorCompiler && scopes.get(child.validatorCompiler);
    if (parent) serve(child, parent);
  });
  root.addHook("onReady", async () => {
    isServing = true;
  });
}

/** Validates the requests of the scope that registers it, and of the plugins that are registered there afterwards. */
const keywright: FastifyPluginAsync<KeywrightOptions> = /* @__PURE__ */ Object.assign(
  async (app: FastifyInstance, options: KeywrightOptions): Promise<void> => install(app, readOptions(options)),
  {
    [Symbol.for("skip-override")]: true,
    [Symbol.for("fastify.display-name")]: "keywright",
    // Earlier versions do not give a validator the request.
    [Symbol.for("plugin-meta")]: { name: "keywright", fastify: "^5.12.1" },
  },
);

export default keywright;
