import { removeUriSchemePlugin } from "@hyperjump/browser";
import "@hyperjump/json-schema/draft-04";
import "@hyperjump/json-schema/draft-06";
import "@hyperjump/json-schema/draft-07";
import "@hyperjump/json-schema/draft-2019-09";
import { registerSchema, type SchemaObject, unregisterSchema, validate } from "@hyperjump/json-schema/draft-2020-12";
import { dialects } from "../../test/support/groups.js";
import type { Judges } from "./judges.js";
import { BASE, ROOT } from "./schemas.js";
import type { JsonObject } from "./vocabulary.js";

// It would fetch a document that it does not know.
for (const scheme of ["http", "https", "file"]) removeUriSchemePlugin(scheme);

/** `@hyperjump/json-schema`, or no judge for a schema that it cannot compile. It has no draft 3. */
export async function peerJudges(documents: JsonObject): Promise<Judges> {
  const entries = Object.entries(documents as Record<string, SchemaObject>);
  if (entries.some(([, schema]) => schema.$schema === dialects.draft3)) return {};
  try {
    for (const [name, schema] of entries) registerSchema(schema, BASE + name, dialects["draft2020-12"]);
    const validator = await validate(BASE + ROOT);
    return { hyperjump: (value) => validator(value).valid };
  } catch {
    return {};
  } finally {
    for (const [name] of entries) unregisterSchema(BASE + name);
  }
}
