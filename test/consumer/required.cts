// The class and the plugin are what `require` gives, and have the other exports as properties.
import Ajv = require("keywright/ajv");
import Fastify = require("fastify");
import keywright = require("keywright/fastify");

const options: Ajv.Options = { allErrors: true };
export const instances: Ajv[] = [new Ajv(options), new Ajv.default(), new Ajv.Ajv()];
export const isCount: Ajv.ValidateFunction<number> = new Ajv.Ajv2020().compile<number>({ type: "integer" });
// @ts-expect-error: the class has a type, not `any`
new Ajv() satisfies string;

Fastify().register(keywright).ready();
Fastify().register(keywright.default).ready();
