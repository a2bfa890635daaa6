// Plugins and clients are typed against Ajv's class, which has private members, so no other declaration can match it.
// Where Ajv 8 is installed, a few types are therefore its own. Elsewhere these imports find nothing, and only a
// documentation comment can silence that, as the declarations keep no other kind. Ajv 6 has neither file.
// biome-ignore-all lint/suspicious/noTsIgnore: the error is there only in a project without Ajv.

/** @ts-ignore */
import type * as core from "ajv/dist/core.js";
/** @ts-ignore */
import type * as schemas from "ajv/dist/types/json-schema.js";

export type { core as realCore, schemas as realSchemas };

/** An unresolved type turns any condition on it into `any`, unless it is wrapped. Ajv 7 has no `instancePath`. */
type IsInstalled = [unknown] extends [core.ErrorObject]
  ? false
  : "instancePath" extends keyof core.ErrorObject
    ? true
    : false;

/** `Real` where Ajv 8 is installed. By default it adds nothing to an intersection elsewhere. */
export type WhereInstalled<Real, Otherwise = unknown> = IsInstalled extends true ? Real : Otherwise;
