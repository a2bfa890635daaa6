import { isObject, type Pattern, propertyNames, type Subschema } from "@keywright/core";
import { type Application, type KeywordUse, TO_CHILD } from "../plan/keyword-use.js";
import type { PlannedNode } from "../plan/planned-node.js";
import type { Rule, Rules } from "../plan/rule.js";
import { apply, attemptQuietly, type Check, Trust } from "../walk/node.js";
import { after, every, type Outcome } from "../walk/outcome.js";
import type { Place } from "../walk/place.js";
import type { Evaluated, Run } from "../walk/run.js";
import { SCHEMA } from "./in-place.js";
import { dependenciesRule } from "./required.js";

type KeyCheck = (key: string, place: Place, run: Run) => Outcome;

const REMOVABLE: Application = { descends: true, composite: true, quiet: true };

/** Frozen data keeps the property and passes, as in Ajv. */
function remove(key: string, { value }: Place): true {
  Reflect.deleteProperty(value, key);
  return true;
}

function patternsOf(use: KeywordUse): Pattern[] {
  return use.compiled("patternProperties")?.facts?.propertyRules?.map(({ matching }) => matching as Pattern) ?? [];
}

/** Checks each property that is `wanted`, and marks it as evaluated. */
function eachKey(use: KeywordUse, wanted: (key: string, evaluated: Evaluated) => boolean, check: KeyCheck): Check {
  const { names } = use.environment.properties;
  return (place, run, evaluated) =>
    every(names(place.value), use.node.allErrors, (key) => {
      if (!wanted(key, evaluated)) return true;
      evaluated?.add(key);
      return check(key, place, run);
    });
}

function eachAdditional(use: KeywordUse, check: KeyCheck): Check {
  const declared = use.compiled("properties")?.facts?.properties;
  const patterns = patternsOf(use);
  return eachKey(use, (key) => !declared?.has(key) && !patterns.some((pattern) => pattern.test(key)), check);
}

const applyToKey =
  (child: PlannedNode): KeyCheck =>
  (key, place, run) =>
    child.isEmpty || apply(child, place.child(key), run);

function removeAll(use: KeywordUse): Check {
  use.node.distrust(Trust.never);
  return eachAdditional(use, remove);
}

function planAdditional(use: KeywordUse): Check | undefined {
  const { removeAdditional } = use.options;
  if (removeAdditional === "all") return removeAll(use);
  const removes = use.value === false ? removeAdditional : removeAdditional === "failing" && use.value !== true;
  if (removes) use.node.distrust(Trust.ifValid);
  if (use.value === false) {
    const refuse: KeyCheck = (key, place, run) =>
      use.fail(place, run, { additionalProperty: key }, "must NOT have additional properties");
    return eachAdditional(use, removes ? remove : refuse);
  }
  const child = use.only(removes ? REMOVABLE : TO_CHILD);
  if (child.isEmpty && !use.options.unevaluated) return undefined;
  const removeIfFailing: KeyCheck = (key, place, run) =>
    after(attemptQuietly(child, place.child(key), run), (valid) => valid || remove(key, place));
  return eachAdditional(use, removes ? removeIfFailing : applyToKey(child));
}

/** The indices of the declared names that the object has, in the order of their declaration. */
function indicesIn(object: object, indexOf: ReadonlyMap<string, number>): number[] {
  const indices: number[] = [];
  for (const key of Object.keys(object)) {
    const index = indexOf.get(key);
    if (index === undefined) continue;
    let at = indices.length;
    for (; at > 0 && (indices[at - 1] as number) > index; at--) indices[at] = indices[at - 1] as number;
    indices[at] = index;
  }
  return indices;
}

function planProperties(use: KeywordUse): Check {
  const { subschemas, node, environment, options } = use;
  const { has } = environment.properties;
  const names = propertyNames(use.value);
  const children = names.map((name, index) => use.child(subschemas[index] as Subschema, TO_CHILD, name));
  const prune = options.removeAdditional === "all" && use.schema.additionalProperties === undefined && removeAll(use);
  const check = (index: number, place: Place, run: Run, evaluated: Evaluated): Outcome => {
    const name = names[index] as string;
    evaluated?.add(name);
    return apply(children[index] as PlannedNode, place.child(name), run);
  };
  let indexOf: Map<string, number> | undefined;
  return (place, run, evaluated) => {
    if (prune) prune(place, run, evaluated);
    const object = place.value;
    // A keyword of the user's may add a property while the others are checked, so each name is looked up in its turn.
    if (environment.usage.callsKeywords || options.ownProperties === false) {
      return every(names, node.allErrors, (name, index) => !has(object, name) || check(index, place, run, evaluated));
    }
    // Real schemas declare many properties and real documents hold few.
    indexOf ??= new Map(names.map((name, index) => [name, index]));
    return every(
      indicesIn(object, indexOf),
      node.allErrors,
      (index) => object[names[index] as string] === undefined || check(index, place, run, evaluated),
    );
  };
}

function planPatternProperties(use: KeywordUse): Check {
  const { options, schema, subschemas } = use;
  const sources = propertyNames(use.value);
  const mustNotMatch = options.strictSchema && !options.allowMatchingProperties && isObject(schema.properties);
  const checks = patternsOf(use).map((pattern, index) => {
    const child = use.child(subschemas[index] as Subschema, TO_CHILD, sources[index]);
    for (const name of mustNotMatch && !child.isEmpty ? Object.keys(schema.properties) : []) {
      if (pattern.test(name))
        use.strict(`property ${name} matches pattern ${sources[index]} (use allowMatchingProperties)`);
    }
    return eachKey(use, (key) => pattern.test(key), applyToKey(child));
  });
  return (place, run, evaluated) => every(checks, use.node.allErrors, (check) => check(place, run, evaluated));
}

function planPropertyNames(use: KeywordUse): Check {
  const child = use.only({ descends: true, composite: true, declared: { types: ["string"], properties: [] } });
  const { names } = use.environment.properties;
  return (place, run) =>
    every(names(place.value), use.node.allErrors, (propertyName) => {
      run.propertyName = propertyName;
      return after(apply(child, place.name(propertyName), run), (valid) => {
        run.propertyName = undefined;
        return valid || use.failAfter(place, run, { propertyName }, "property name must be valid");
      });
    });
}

function planUnevaluated(use: KeywordUse): Check {
  const refuse: KeyCheck = (key, place, run) =>
    use.fail(place, run, { unevaluatedProperty: key }, "must NOT have unevaluated properties");
  const check = use.value === false ? refuse : applyToKey(use.only(TO_CHILD));
  return eachKey(use, (key, evaluated) => !evaluated?.has(key), check);
}

export const propertyRules: Rules = {
  propertyNames: { type: ["object"], schemaType: SCHEMA, plan: planPropertyNames },
  additionalProperties: { type: ["object"], schemaType: SCHEMA, plan: planAdditional },
  dependencies: dependenciesRule,
  properties: { type: ["object"], schemaType: ["object"], plan: planProperties },
  patternProperties: { type: ["object"], schemaType: ["object"], plan: planPatternProperties },
};

export const unevaluatedPropertiesRule: Rule = { type: ["object"], schemaType: SCHEMA, plan: planUnevaluated };
