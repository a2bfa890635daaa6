import { isObject, own, type Subschema } from "@keywright/core";
import { IN_PLACE, type KeywordUse } from "../plan/keyword-use.js";
import type { PlannedNode } from "../plan/planned-node.js";
import type { Rule } from "../plan/rule.js";
import type { AnySchemaObject } from "../types/schema.js";
import { apply, type Check, Trust } from "../walk/node.js";

function refuse(reason: string): never {
  throw new Error(`discriminator: ${reason}`);
}

const requires = ({ required }: AnySchemaObject, name: string): boolean =>
  Array.isArray(required) && required.includes(name);

/** The schema that declares the branch's properties: the branch itself, or the end of its references. */
function declaringSchema(use: KeywordUse, branch: Subschema): AnySchemaObject {
  const passed = new Set<Subschema>();
  let subschema: Subschema | undefined = branch;
  while (subschema && !passed.has(subschema) && own(subschema.schema, "properties") === undefined) {
    passed.add(subschema);
    subschema = use.environment.compiled.keywordsOf(subschema).find(({ name }) => name === "$ref")?.subschemas[0];
  }
  return Object(subschema?.schema);
}

function branchesByTag(use: KeywordUse, tag: string, branches: readonly Subschema[]): Map<unknown, PlannedNode> {
  const byTag = new Map<unknown, PlannedNode>();
  for (const [index, branch] of branches.entries()) {
    const schema = declaringSchema(use, branch);
    const declared = own(schema.properties, tag);
    if (!isObject(declared)) refuse(`oneOf subschemas (or referenced schemas) must have "properties/${tag}"`);
    const values = declared.const === undefined ? declared.enum : [declared.const];
    if (!Array.isArray(values)) refuse(`"properties/${tag}" must have "const" or "enum"`);
    if (!requires(use.schema, tag) && !requires(schema, tag)) refuse(`"${tag}" must be required`);
    const child = use.child(branch, IN_PLACE, index, "oneOf");
    for (const value of values) {
      if (typeof value !== "string" || byTag.has(value)) refuse(`"${tag}" values must be unique strings`);
      byTag.set(value, child);
    }
  }
  return byTag;
}

function planDiscriminator(use: KeywordUse): Check {
  const tag: unknown = use.value?.propertyName;
  if (typeof tag !== "string") refuse("requires propertyName");
  if (use.value.mapping) refuse("mapping is not supported");
  const byTag = branchesByTag(use, tag, use.compiled("oneOf")?.subschemas ?? refuse("requires oneOf keyword"));
  // Keywright applies `oneOf`, which also refuses what is no object.
  use.node.distrust(Trust.ifValid);
  return (place, run, evaluated) => {
    const tagValue = place.value[tag];
    const branch = byTag.get(tagValue);
    if (branch) return apply(branch, place, run, evaluated);
    return typeof tagValue === "string"
      ? use.fail(place, run, { error: "mapping", tag, tagValue }, `value of tag "${tag}" must be in oneOf`)
      : use.fail(place, run, { error: "tag", tag, tagValue }, `tag "${tag}" must be string`);
  };
}

export const discriminatorRule: Rule = {
  type: ["object"],
  schemaType: ["object"],
  passive: true,
  plan: planDiscriminator,
};
