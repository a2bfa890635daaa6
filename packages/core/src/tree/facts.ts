import type { Facts, PropertyRule } from "../api/keyword.js";
import type { SchemaNode } from "./node.js";

/** A keyword gets its subschemas from its site, so those that it names in its facts are nodes. */
export interface NodeFacts extends Facts {
  readonly properties?: ReadonlyMap<string, SchemaNode>;
  readonly propertyRules?: readonly NodeRule[];
  readonly items?: SchemaNode;
  readonly all?: readonly SchemaNode[];
  readonly some?: readonly SchemaNode[];
  readonly one?: readonly SchemaNode[];
}

export interface NodeRule extends PropertyRule {
  readonly subschema: SchemaNode;
}

/** Has every member, so that none can come from `Object.prototype`. */
export const NO_FACTS: NodeFacts = {
  types: undefined,
  values: undefined,
  required: undefined,
  properties: undefined,
  propertyRules: undefined,
  items: undefined,
  all: undefined,
  some: undefined,
  one: undefined,
  complete: false,
};

/** Whether the keyword's whole verdict is one about types and in-place subschemas. */
export function isOnlyTypesAndConjuncts(facts: Facts): boolean {
  const { complete, values, required, properties, propertyRules, items, some, one } = facts;
  return complete === true && !(values ?? required ?? properties ?? propertyRules ?? items ?? some ?? one);
}
