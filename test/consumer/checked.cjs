// @ts-check
const Ajv = require("keywright/ajv");
const { Ajv2019, AjvDraft04 } = require("keywright/ajv");

for (const ajv of [new Ajv(), new Ajv.default(), new Ajv2019(), new AjvDraft04()]) {
  if (ajv.validate({ type: "string" }, 1)) throw new Error("1 is no string");
}
// @ts-expect-error: the class has a type, not `any`
new Ajv().noSuchMethod?.();

require("fastify").fastify().register(require("keywright/fastify")).ready();
