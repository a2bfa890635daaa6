import { isObject, type Key, own, type SchemaFault } from "@keywright/core/minimal";
import type { LocalePhrases } from "../api/locale.js";
import type { SchemaPhrases } from "../api/schema-phrases.js";
import { isTextList } from "../util/collections.js";
import { isPlainObject, quote, show } from "../util/show.js";
import { SpellChecker } from "../util/spelling.js";
import { schemaForType, TYPE_NAMES, type TypeSchema } from "./type-names.js";

/** A value in a schema that its keyword or a meta-schema refused. */
export type RefusedValue = Omit<Extract<SchemaFault, { kind: "value" }>, "kind">;

export interface AdviceWording {
  readonly phrases: LocalePhrases;
  readonly inSchema: SchemaPhrases;
  readonly mask: string | undefined;
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const TAKES_SCHEMA = words(`items additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties
  propertyNames not if then else contentSchema extends`);
/** Those that take a list or a map of schemas. */
const TAKES_SCHEMAS = words(`properties patternProperties dependentSchemas $defs definitions allOf anyOf oneOf
  prefixItems items extends`);
/** Those that take no schema, and whose names properties often have. */
const LIKE_PROPERTIES = words(`type title description format pattern id required minimum maximum deprecated readOnly
  examples`);
const BOUNDS = { exclusiveMinimum: "minimum", exclusiveMaximum: "maximum" };
/** Room for a whole replacement, so that `show` does not cut it. */
const ROOM = 400;

const isDraft3 = (draft: string): boolean => draft.includes("/draft-03/");
const hasBoundFlags = (draft: string): boolean => /\/draft-0[34]\//.test(draft);

/** An exact number is a bigint or an instance of a class. */
function isNumber(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint" || (isObject(value) && !isPlainObject(value));
}

/** The name of the property whose schema is at this path. */
function propertyAt(path: readonly Key[]): string | undefined {
  // In `/properties/properties/items`, the second is a property's name and `items` is a keyword.
  const run = path.length - 2 - path.slice(0, -1).findLastIndex((key) => key !== "properties");
  return run > 0 && run % 2 === 1 ? `${path.at(-1)}` : undefined;
}

function adviseOnRequired(value: unknown, refused: RefusedValue, { inSchema }: AdviceWording): string | undefined {
  if (isDraft3(refused.draft)) return isTextList(value) ? inSchema.requiredAsList() : undefined;
  if (value === false) return inSchema.needless(quote("required"));
  if (value !== true) return undefined;
  const property = propertyAt(refused.schemaPath);
  return inSchema.requiredAsFlag(property === undefined ? undefined : quote(property));
}

function adviseOnBound(value: unknown, refused: RefusedValue, { inSchema, mask }: AdviceWording): string | undefined {
  const { keyword, schema, draft } = refused;
  const inclusive = own(BOUNDS, keyword) as string;
  const limit = own(schema, inclusive);
  if (hasBoundFlags(draft)) {
    if (!isNumber(value)) return undefined;
    const [lower, upper] = inclusive === "minimum" ? [value, limit] : [limit, value];
    const isOutdone = isNumber(limit) && Number(lower) < Number(upper);
    if (isOutdone) return inSchema.needless(quote(keyword));
    return inSchema.boundAsNumber(`${quote(inclusive)}: ${mask ?? show(value)}, ${quote(keyword)}: true`);
  }
  if (value === false) return inSchema.needless(quote(keyword));
  if (value !== true) return undefined;
  if (!isNumber(limit)) return inSchema.boundAsFlag(`${quote(keyword)}: …`, undefined);
  return inSchema.boundAsFlag(`${quote(keyword)}: ${mask ?? show(limit)}`, quote(inclusive));
}

/** `isMember` is whether the name is in a list of names, where nothing but another name can replace it. */
function adviseOnType(value: unknown, isMember: boolean, { phrases, inSchema }: AdviceWording): string | undefined {
  if (!isMember && typeof value === "string" && /^(any|\*)$/i.test(value)) return inSchema.needless(quote("type"));
  // A list of valid names was refused for another reason.
  if ([value].flat().every((name) => TYPE_NAMES.includes(name as string))) return undefined;
  const meant = schemaForType(value);
  if (!meant || (isMember && typeof meant.type !== "string")) return undefined;
  const isWhole = isMember || Object.keys(meant).length === 1;
  return phrases.didYouMean(inSchema.unknownType(), isWhole ? show(meant.type, ROOM) : show(meant, ROOM).slice(1, -1));
}

function schemaMeantBy(value: unknown, isItems: boolean): TypeSchema | undefined {
  if (Array.isArray(value) && value.length === 1) {
    const items = schemaForType(value[0]);
    return isItems ? items : items && { type: "array", items };
  }
  const known = schemaForType(value);
  if (known || typeof value !== "string") return known;
  const match = new SpellChecker().closest(value, TYPE_NAMES);
  return match && { type: match.value as string };
}

function adviseOnNonSchema(value: unknown, isItems: boolean, { inSchema, mask }: AdviceWording): string | undefined {
  if (typeof value === "string" && /^#\/|^\S+\.json(#|$)/.test(value)) {
    return inSchema.notSchema(`{"$ref": ${mask ?? quote(value)}}`);
  }
  const meant = schemaMeantBy(value, isItems);
  return meant && inSchema.notSchema(mask === undefined ? show(meant, ROOM) : `{"type": ${mask}}`);
}

/** Whether the value of a key in `properties` is what the keyword of that name would take. */
function isMisplacedKeyword(name: Key | undefined, value: unknown, { schema }: RefusedValue): boolean {
  if (name === "required") return isTextList(value);
  if (name === "$ref") return typeof value === "string" && /[#.]/.test(value);
  return name === "type" && value === "object" && own(schema, "type") === undefined;
}

function adviseOnKeyword(value: unknown, refused: RefusedValue, wording: AdviceWording): string | undefined {
  const { keyword, schema, draft } = refused;
  const { inSchema } = wording;
  const isSchema = schemaForType(own(value, "type")) !== undefined || typeof own(value, "$ref") === "string";
  if (isSchema && LIKE_PROPERTIES.has(keyword)) {
    const isForObjects = keyword === "type" || [undefined, "object"].includes(own(schema, "type") as string);
    return isForObjects ? inSchema.propertyAsKeyword(quote(keyword)) : undefined;
  }
  if (keyword === "required") return adviseOnRequired(value, refused, wording);
  if (keyword === "type") return adviseOnType(value, false, wording);
  if (own(BOUNDS, keyword)) return adviseOnBound(value, refused, wording);
  if (!TAKES_SCHEMA.has(keyword)) return undefined;
  if (!Array.isArray(value) || !TAKES_SCHEMAS.has(keyword)) return adviseOnNonSchema(value, false, wording);
  // Before 2020-12 a list is allowed here, so the mistake is in one of its members.
  if (!draft.includes("/2020-12/") || own(schema, "prefixItems") !== undefined) return undefined;
  if (value.length === 0) return inSchema.needless(quote(keyword));
  const forName = value.length === 1 ? adviseOnNonSchema(value, true, wording) : undefined;
  return forName ?? inSchema.itemsAsList(value.length, own(schema, "additionalItems") !== undefined);
}

/** What to write in the place of a refused value, if the mistake is a well-known one. */
export function adviseOnValue(refused: RefusedValue, wording: AdviceWording): string | undefined {
  const { keyword, schema, at, draft } = refused;
  const value = at.reduce(own, own(schema, keyword));
  if (at.length === 0) return adviseOnKeyword(value, refused, wording);
  if (at.length > 1) return undefined;
  if (keyword === "type") return adviseOnType(value, true, wording);
  if (keyword === "properties" && isMisplacedKeyword(at[0], value, refused)) {
    const { inSchema } = wording;
    return Array.isArray(value) && isDraft3(draft)
      ? inSchema.requiredAsList()
      : inSchema.keywordInProperties(quote(`${at[0]}`));
  }
  return TAKES_SCHEMAS.has(keyword) ? adviseOnNonSchema(value, false, wording) : undefined;
}
