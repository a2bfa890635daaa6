import { propertyNames, type Subschema } from "@keywright/core";
import { IN_PLACE, type KeywordUse } from "../plan/keyword-use.js";
import type { Rule } from "../plan/rule.js";
import { attempt, type Check } from "../walk/node.js";
import { every } from "../walk/outcome.js";
import { type Wording, withData } from "./assertion.js";

function requireAll(use: KeywordUse, names: readonly string[], word: (name: string) => Wording): Check {
  const { has } = use.environment.properties;
  return (place, run) => {
    let valid = true;
    for (let index = 0; index < names.length && (valid || use.node.allErrors); index++) {
      const name = names[index] as string;
      if (!has(place.value, name)) valid = use.fail(place, run, ...word(name));
    }
    return valid;
  };
}

const missing = (name: string): Wording => [{ missingProperty: name }, `must have required property '${name}'`];

function planRequired(use: KeywordUse): Check {
  const dynamic = withData(use, ["array"], (names) => requireAll(use, names, missing));
  if (dynamic) return dynamic;
  const { node, options } = use;
  for (const name of options.strictRequired ? use.value : []) {
    if (node.declared.properties.some((declared) => Object.hasOwn(declared, name))) continue;
    const where = node.context.document.baseId + node.schemaPath;
    use.strict(`required property "${name}" is not defined at "${where}" (strictRequired)`, options.strictRequired);
  }
  // A copy, since a later change of the schema must not reach the compiled function.
  return requireAll(use, [...use.value], missing);
}

function missingDependency(property: string, names: readonly string[], missingProperty: string): Wording {
  const deps = names.join(", ");
  const message = `must have ${names.length === 1 ? "property" : "properties"} ${deps} when property ${property} is present`;
  return [{ property, missingProperty, depsCount: names.length, deps }, message];
}

function planDependencies(use: KeywordUse): Check {
  const lists: [string, Check][] = [];
  const schemas: [string, Check][] = [];
  for (const property of propertyNames(use.value)) {
    const names = use.value[property];
    if (typeof names === "string") throw new Error(`${use.name} of "${property}" must be a list or a schema`);
    if (Array.isArray(names)) {
      const needed = [...names];
      lists.push([property, requireAll(use, needed, (name) => missingDependency(property, needed, name))]);
    } else {
      const child = use.child(use.subschemas[schemas.length] as Subschema, IN_PLACE, property);
      schemas.push([property, (place, run, evaluated) => attempt(child, place, run, evaluated)]);
    }
  }
  const all = [...lists, ...schemas];
  const { has } = use.environment.properties;
  return (place, run, evaluated) =>
    every(all, use.node.allErrors, ([property, check]) => !has(place.value, property) || check(place, run, evaluated));
}

export const requiredRule: Rule = { type: ["object"], schemaType: ["array"], $data: true, plan: planRequired };
export const dependenciesRule: Rule = { type: ["object"], schemaType: ["object"], plan: planDependencies };
