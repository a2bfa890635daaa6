import { type KeywordUse, TO_CHILD } from "../plan/keyword-use.js";
import type { Rule, Rules } from "../plan/rule.js";
import { apply, type Check } from "../walk/node.js";
import { after, every } from "../walk/outcome.js";
import type { Place } from "../walk/place.js";
import type { Run } from "../walk/run.js";
import { SCHEMA } from "./in-place.js";

const tooMany = (use: KeywordUse, place: Place, run: Run, limit: number): false =>
  use.fail(place, run, { limit }, `must NOT have more than ${limit} items`);

/** Applies the keyword's subschema to the items from `start` on. */
function itemsFrom(use: KeywordUse, start: number, skipsEvaluated = false): Check {
  const child = use.only(TO_CHILD);
  return (place, run, evaluated) => {
    if (child.isEmpty && !evaluated) return true;
    const check = (_item: unknown, index: number): ReturnType<Check> => {
      if (skipsEvaluated && evaluated?.has(index)) return true;
      evaluated?.add(index);
      return apply(child, place.child(index), run);
    };
    return every(place.value, use.node.allErrors, check, start);
  };
}

/** The items after a tuple. */
function planRest(use: KeywordUse, { length }: readonly unknown[]): Check {
  if (use.value !== false) return itemsFrom(use, length);
  return (place, run, evaluated) => {
    for (let index = length; evaluated && index < place.value.length; index++) evaluated.add(index);
    return place.value.length <= length || tooMany(use, place, run, length);
  };
}

/** `rest` is the keyword for the items after the tuple. */
function planTuple(use: KeywordUse, rest: string): Check {
  const { schema, node, name } = use;
  const { length } = use.value;
  if (
    use.options.strictTuples &&
    (length !== schema.minItems || (length !== schema.maxItems && schema[rest] !== false))
  ) {
    use.strict(
      `"${name}" is ${length}-tuple, but minItems or maxItems/${rest} are not specified or different at path "${node.schemaPath}"`,
      use.options.strictTuples,
    );
  }
  const children = use.each(TO_CHILD);
  return (place, run, evaluated) =>
    every(children, node.allErrors, (child, index) => {
      if (index >= place.value.length) return true;
      evaluated?.add(index);
      return apply(child, place.child(index), run);
    });
}

function planAdditionalItems(use: KeywordUse): Check | undefined {
  if (Array.isArray(use.schema.items)) return planRest(use, use.schema.items);
  use.strict('"additionalItems" is ignored when "items" is not an array of schemas');
  return undefined;
}

function planContains(use: KeywordUse): Check {
  const { minContains: min = 1, maxContains: max } = use.options.next ? use.schema : ({} as typeof use.schema);
  if (min === 0 && max === undefined)
    use.strict('"minContains" == 0 without "maxContains": "contains" keyword ignored');
  if (min > max) use.strict('"minContains" > "maxContains" is always invalid');
  const child = use.only({ descends: true, composite: true, tolerant: true });
  const fail: Check = (place, run) => {
    if (max === undefined)
      return use.fail(place, run, { minContains: min }, `must contain at least ${min} valid item(s)`);
    const message = `must contain at least ${min} and no more than ${max} valid item(s)`;
    return use.fail(place, run, { minContains: min, maxContains: max }, message);
  };
  if (min > max) return fail;
  return (place, run, evaluated) => {
    const marked = use.environment.containsEvaluates ? evaluated : undefined;
    const start = run.errors.length;
    let count = 0;
    const isDecided = (): boolean => (max === undefined ? count >= min && !marked : count > max);
    const tried = every(place.value, false, (_item, index) => {
      if (isDecided()) return false;
      return after(apply(child, place.child(index), run), (valid) => {
        if (valid) marked?.add(index);
        if (valid) count++;
        return true;
      });
    });
    return after(tried, () => {
      if (count < min || count > max) return fail(place, run, evaluated);
      run.errors.length = start;
      return true;
    });
  };
}

function planUnevaluated(use: KeywordUse): Check {
  if (use.value !== false) return itemsFrom(use, 0, true);
  return (place, run, evaluated) => {
    const first = (place.value as unknown[]).findIndex((_item, index) => !evaluated?.has(index));
    for (const index of place.value.keys()) evaluated?.add(index);
    return first < 0 || tooMany(use, place, run, first);
  };
}

const forArrays = (schemaType: Rule["schemaType"], plan: Rule["plan"]): Rule => ({ type: ["array"], schemaType, plan });

/** Up to 2019-09. */
export const itemRules: Rules = {
  additionalItems: forArrays(SCHEMA, planAdditionalItems),
  items: forArrays([...SCHEMA, "array"], (use) =>
    Array.isArray(use.value) ? planTuple(use, "additionalItems") : itemsFrom(use, 0),
  ),
  contains: forArrays(SCHEMA, planContains),
};

export const draft2020ItemRules: Rules = {
  prefixItems: forArrays(["array"], (use) => planTuple(use, "items")),
  items: forArrays(SCHEMA, (use) =>
    use.schema.prefixItems ? planRest(use, use.schema.prefixItems) : itemsFrom(use, 0),
  ),
  contains: forArrays(SCHEMA, planContains),
};

export const unevaluatedItemsRule: Rule = forArrays(SCHEMA, planUnevaluated);
