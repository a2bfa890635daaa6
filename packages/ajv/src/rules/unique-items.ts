import { isObject, type Params, type Scope, type TypeSet, Types, typeOf } from "@keywright/core";
import { UniqueItems } from "@keywright/keywords";
import type { KeywordUse } from "../plan/keyword-use.js";
import type { Rule } from "../plan/rule.js";
import { typeSetOf, typesOf } from "../plan/type-step.js";
import { same } from "../same.js";
import type { Check } from "../walk/node.js";
import { withData } from "./assertion.js";

type Pair = { i: number; j: number };

/** Up to this length the pair is the one that Ajv names, which takes quadratic time to find. */
const MAX_SEARCHED = 500;

/** Among items that `items` declares to be scalars. One of another type has its own error. */
function lastScalarPair(items: readonly unknown[], types: TypeSet): Pair | undefined {
  const seen = new Map<unknown, number>();
  for (let i = items.length - 1; i >= 0; i--) {
    const j = seen.get(items[i]);
    if (j !== undefined) return { i, j };
    if (typeOf(items[i]) & types) seen.set(items[i], i);
  }
  return undefined;
}

function lastPair(items: readonly unknown[]): Pair | undefined {
  for (let i = items.length - 1; i > 0; i--) {
    for (let j = i - 1; j >= 0; j--) if (same(items[i], items[j])) return { i, j };
  }
  return undefined;
}

function anyPair(keyword: UniqueItems, items: readonly unknown[]): Pair | undefined {
  let pair: Pair | undefined;
  const fail = ({ first, second }: Params = {}): false => {
    pair = { i: second as number, j: first as number };
    return false;
  };
  keyword.validate(items, { fail } as Partial<Scope> as Scope);
  return pair;
}

function planUnique(use: KeywordUse): Check | undefined {
  const { schema, environment } = use;
  const declared = isObject(schema.items) && !schema.prefixItems ? typeSetOf(typesOf(schema.items)) : 0;
  const areScalars = declared !== 0 && !(declared & (Types.object | Types.array));
  const keyword = new UniqueItems(true, { settings: environment.compiled } as never);
  const check: Check = (place, run) => {
    const items = place.value;
    let pair = anyPair(keyword, items);
    if (pair && areScalars) pair = lastScalarPair(items, declared);
    else if (pair && items.length <= MAX_SEARCHED) pair = lastPair(items);
    if (!pair) return true;
    return use.fail(place, run, pair, `must NOT have duplicate items (items ## ${pair.j} and ${pair.i} are identical)`);
  };
  return withData(use, ["boolean"], (unique) => (unique ? check : () => true)) ?? (use.value ? check : undefined);
}

export const uniqueItemsRule: Rule = { type: ["array"], schemaType: ["boolean"], $data: true, plan: planUnique };
