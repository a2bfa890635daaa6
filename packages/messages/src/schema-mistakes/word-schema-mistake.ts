import { type Application, type Issue, own, type Schema } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";
import { adviseOnValue, type RefusedValue } from "./keyword-advice.js";

/** The keywords with which the meta-schemas refuse the mistakes that have advice. */
const REFUSING = new Set(["type", "enum", "anyOf"]);

/** How many applications a meta-schema can make between a keyword's entry and an issue, with room to spare. */
const MAX_STEPS = 12;

/** The location of a keyword's entry in a published meta-schema. The group is the folder of its draft. */
const ENTRY = /^(https?:\/\/json-schema\.org\/draft[-/][\d-]+\/)[\w/-]+#\/properties\/[^/]+$/;

const LATEST_FOLDER = "https://json-schema.org/draft/2020-12/";

function draftFolderOf({ subschema: { location } }: Application): string | undefined {
  return location.startsWith("http") ? ENTRY.exec(location)?.[1] : undefined;
}

/** Whether it is about `required: true` in a property's schema, inside a document such as OpenAPI's. */
function isRequiredFlag(issue: Issue): boolean {
  if (typeof issue.instance !== "boolean" || `${own(issue.params, "types")}` !== "array") return false;
  const { instancePath } = issue;
  return instancePath.at(-1) === "required" && instancePath.at(-3) === "properties";
}

/** The keyword whose value a published meta-schema has refused. */
function refusedValueOf(issue: Issue): RefusedValue | undefined {
  let entry = issue.application;
  for (let steps = 0; entry.keyword !== "properties"; steps++) {
    if (!entry.parent || steps === MAX_STEPS) return undefined;
    entry = entry.parent;
  }
  const folder = draftFolderOf(entry) ?? (isRequiredFlag(issue) ? LATEST_FOLDER : undefined);
  if (folder === undefined) return undefined;
  let depth = 0;
  for (let above = entry.parent; above; above = above.parent) if (above.key !== undefined) depth++;
  const path = issue.instancePath;
  return {
    keyword: `${entry.key}`,
    schema: entry.parent?.instance as Schema,
    schemaPath: path.slice(0, depth),
    at: path.slice(depth + 1),
    draft: `${folder}schema`,
  };
}

/** The sentence for a well-known mistake in a schema; `undefined` for any other issue. */
export function wordSchemaMistake(issue: Issue, phrases: LocalePhrases, mask: string | undefined): string | undefined {
  const { inSchema } = phrases;
  const refused = inSchema && REFUSING.has(issue.keyword) && refusedValueOf(issue);
  return refused ? adviseOnValue(refused, { phrases, inSchema, mask }) : undefined;
}

/**
 * Whether the issue only repeats another. Drafts 3 and 4 refuse a number in `exclusiveMinimum`, and then also miss the
 * `minimum` that the advice adds.
 */
export function repeatsSchemaMistake({ keyword, params, application }: Issue): boolean {
  if (keyword !== "dependencies") return false;
  if (!/^http:\/\/json-schema\.org\/draft-0[34]\/schema#$/.test(application.subschema.location)) return false;
  return typeof own(application.instance, `${own(params, "requiredBy")}`) === "number";
}
