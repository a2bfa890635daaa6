import { type Facts, isObject, own, type Schema, type Subschema } from "@keywright/core/minimal";
import type { CustomKeywords } from "./custom-keywords.js";
import { typeNames } from "./expectation.js";

type Entry = readonly [keyword: string, value: unknown];

/** Stands for constraints that no standard keyword expresses, so that the rest is not taken for the whole schema. */
const OTHER: Entry = ["(other)", true];

/** How many levels of `properties` and `contains` a description reads. */
const DESCRIBED_DEPTH = 2;

function schemasOf(subschemas: readonly Subschema[]): Schema[] {
  return subschemas.map(({ schema }) => schema);
}

/** The standard keywords that say what the facts do. */
function entriesFor(facts: Facts, written: unknown, { summary }: Subschema): Entry[] {
  const { types, values, required, properties, propertyRules = [], items, all, some, one } = facts;
  const entries: Entry[] = [];
  // The summary tells whether these hold for every value, or only for the types in `appliesTo`.
  if (types !== undefined) entries.push(summary.types & ~types ? OTHER : ["type", typeNames(types)]);
  if (values) entries.push(summary.values ? ["enum", values] : OTHER);
  if (required) entries.push(["required", required]);
  if (properties) {
    entries.push(["properties", Object.fromEntries([...properties].map(([name, { schema }]) => [name, schema]))]);
  }
  for (const { matching, subschema } of propertyRules) {
    entries.push(matching ? ["patternProperties", {}] : ["additionalProperties", subschema.schema]);
  }
  if (items) entries.push(["items", items.schema]);
  if (all)
    entries.push(all.length === 1 && typeof written === "string" ? ["$ref", written] : ["allOf", schemasOf(all)]);
  if (some) entries.push(["anyOf", schemasOf(some)]);
  if (one) entries.push(["oneOf", schemasOf(one)]);
  return entries;
}

function translate(entry: Entry, subschema: Subschema | undefined, custom: CustomKeywords): Entry[] {
  const [keyword, value] = entry;
  if (custom?.has(keyword) === false) return [entry];
  const registered = custom?.get(keyword);
  const standard = registered?.standard;
  if (standard && registered.isSameClass) return [[standard, value]];
  const facts = subschema?.factsOf?.(keyword);
  const entries = facts && subschema ? entriesFor(facts, value, subschema) : [];
  if (entries.length === 0) return standard ? [OTHER] : [entry, OTHER];
  // A union is described by the branches that the value matches, which is right even if it checks more.
  return facts?.complete || facts?.some || facts?.one ? entries : [...entries, OTHER];
}

/** Where two keywords act as the same one, their names add up, and of any other value the first is kept. */
function add(form: Map<string, unknown>, [keyword, value]: Entry): void {
  const known = form.get(keyword);
  if (known === undefined) {
    form.set(keyword, value);
  } else if (keyword === "required" && Array.isArray(known) && Array.isArray(value)) {
    form.set(keyword, [...new Set([...known, ...value])]);
  } else {
    if (keyword === "properties" && isObject(known) && isObject(value)) form.set(keyword, { ...value, ...known });
    form.set(...OTHER);
  }
}

function rewrite(schema: unknown, subschema: Subschema | undefined, custom: CustomKeywords, depth: number): unknown {
  if (custom?.size === 0 || !isObject(schema)) return schema;
  const form = new Map<string, unknown>();
  for (const entry of Object.entries(schema)) {
    for (const translated of translate(entry, subschema, custom)) add(form, translated);
  }
  if (depth === 0) return Object.fromEntries(form);
  const properties = form.get("properties");
  if (isObject(properties)) {
    const rules = Object.entries(properties).map(([name, rule]) => {
      const compiled = subschema?.summary.properties.get(name)?.find((one) => one.schema === rule);
      return [name, rewrite(rule, compiled, custom, depth - 1)];
    });
    form.set("properties", Object.fromEntries(rules));
  }
  if (form.has("contains")) form.set("contains", rewrite(form.get("contains"), undefined, custom, depth - 1));
  return Object.fromEntries(form);
}

/** The schema as JSON, with its own custom keywords rewritten as the standard ones that they act as. */
export function standardForm(subschema: Subschema, custom: CustomKeywords): Schema {
  return rewrite(subschema.schema, subschema, custom, 0) as Schema;
}

/** Like `standardForm`, but also rewrites the subschemas of properties and of `contains`. */
export function deepStandardForm(subschema: Subschema, custom: CustomKeywords): Schema {
  return rewrite(subschema.schema, subschema, custom, DESCRIBED_DEPTH) as Schema;
}

/** Like `deepStandardForm`, where the compiled subschema is out of reach. It goes by classes alone. */
export function deepStandardFormOfJson(schema: unknown, custom: CustomKeywords): unknown {
  return rewrite(schema, undefined, custom, DESCRIBED_DEPTH);
}

/** The value of a standard keyword, or of the custom one that acts as it. */
export function standardValue(subschema: Subschema, keyword: string, custom: CustomKeywords): unknown {
  return own(standardForm(subschema, custom), keyword);
}
