import { removeUriSchemePlugin } from "@hyperjump/browser";
import "@hyperjump/json-schema/draft-04";
import "@hyperjump/json-schema/draft-06";
import "@hyperjump/json-schema/draft-07";
import "@hyperjump/json-schema/draft-2019-09";
import {
  registerSchema,
  type SchemaObject,
  unregisterSchema,
  type Validator,
  validate,
} from "@hyperjump/json-schema/draft-2020-12";
import type { Judges } from "../../fixtures/fuzz/judges.js";
import { BASE, ROOT } from "../../fixtures/fuzz/schemas.js";
import { isObject, type Json, type JsonObject } from "../../fixtures/fuzz/vocabulary.js";
import { dialects } from "../../fixtures/groups.js";

// It would fetch a document that it does not know.
for (const scheme of ["http", "https", "file"]) removeUriSchemePlugin(scheme);

/** It remembers no verdicts, so its work can grow exponentially. */
const MAX_APPLICATIONS = 20_000;

function ask(validator: Validator, value: Json): boolean | undefined {
  let applications = 0;
  const beforeSchema = (): void => {
    if (++applications > MAX_APPLICATIONS) throw new Error("too much work");
  };
  try {
    return validator(value, { plugins: [{ beforeSchema }] }).valid;
  } catch (error) {
    // The second is how it fails on a dynamic anchor that it has not compiled.
    if (applications > MAX_APPLICATIONS || `${error}`.includes("schemaAst is not iterable")) return undefined;
    throw error;
  }
}

/** The same schema in words that avoid the peer's known faults. test/keywords has a case of each. */
function reworded(document: SchemaObject): SchemaObject {
  return JSON.parse(JSON.stringify(document), (key, value: Json) => {
    if (!isObject(value)) return value;
    if (key === "patternProperties") {
      return Object.fromEntries(Object.entries(value).map(([pattern, schema]) => [pattern || "(?:)", schema]));
    }
    const { contains, minContains, maxContains, ...rest } = value;
    if (contains !== undefined && document.$schema === dialects["draft2019-09"]) {
      const unmarked = { not: { not: JSON.parse(JSON.stringify({ contains, minContains, maxContains })) } };
      return { ...rest, allOf: [rest.allOf ?? [], unmarked].flat() };
    }
    return (key === "then" || key === "else") && "$ref" in value ? { allOf: [value] } : value;
  });
}

/** `@hyperjump/json-schema`, or no judge for a schema that it cannot compile. It has no draft 3. */
export async function peerJudges(documents: JsonObject): Promise<Judges> {
  const entries = Object.entries(documents as Record<string, SchemaObject>);
  if (entries.some(([, schema]) => schema.$schema === dialects.draft3)) return {};
  try {
    for (const [name, schema] of entries) registerSchema(reworded(schema), BASE + name, dialects["draft2020-12"]);
    const validator = await validate(BASE + ROOT);
    return { hyperjump: (value) => ask(validator, value as Json) };
  } catch {
    return {};
  } finally {
    for (const [name] of entries) unregisterSchema(BASE + name);
  }
}
