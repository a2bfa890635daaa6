import { propertyNames } from "@keywright/core";
import type { Unchecked } from "../types/schema.js";

/** Which properties an object has. */
export interface PropertyRule {
  has(object: Unchecked, name: string): boolean;
  names(object: object): string[];
}

const isEnumerable = Object.prototype.propertyIsEnumerable;

export const ownProperties: PropertyRule = {
  has: (object, name) => object[name] !== undefined && isEnumerable.call(object, name),
  names: (object) => propertyNames(object),
};

/** What every object inherits, such as `toString`, still does not count. */
export const inheritedProperties: PropertyRule = {
  has: (object, name) => (name in Object.prototype ? ownProperties.has(object, name) : object[name] !== undefined),
  names(object) {
    const names: string[] = [];
    for (const name in object) names.push(name);
    return names;
  },
};
