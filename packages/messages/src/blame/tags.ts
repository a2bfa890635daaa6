import { isObject, type Subschema } from "@keywright/core/minimal";
import { propertyOf } from "../util/properties.js";

type Values = ReadonlySet<unknown>;

const MAX_NESTED = 2000;

const tagCache = /* @__PURE__ */ new WeakMap<Subschema, Map<string, Values[]>>();

/** For each property that a branch limits to a list of values: that list, and those of the branches nested in it. */
export function tagsOf(branch: Subschema): ReadonlyMap<string, readonly Values[]> {
  let tags = tagCache.get(branch);
  if (tags) return tags;
  tags = new Map();
  const variants = new Set([branch]);
  for (const { summary } of variants) {
    for (const [name, values] of summary.tags) {
      const sets = tags.get(name) ?? [];
      sets.push(values);
      tags.set(name, sets);
    }
    for (const nested of summary.unions.flat()) if (variants.size < MAX_NESTED) variants.add(nested);
  }
  tagCache.set(branch, tags);
  return tags;
}

export function areDisjoint(a: Iterable<unknown>, b: Values): boolean {
  for (const value of a) if (b.has(value)) return false;
  return true;
}

/**
 * The branches that the instance's tags point to. A tag is a property that a branch fixes to one value,
 * or to a few that another branch does not admit.
 */
export function selectByTags<T extends { readonly subschema: Subschema }>(
  branches: readonly T[],
  instance: unknown,
): readonly T[] {
  if (!isObject(instance) || branches.length < 2) return branches;
  const rulesByProperty = new Map<string, { branch: T; admitting: Values[]; sets: readonly Values[] }[]>();
  for (const branch of branches) {
    for (const [name, sets] of tagsOf(branch.subschema)) {
      const value = propertyOf(instance, name);
      if (value === undefined) continue;
      const all = rulesByProperty.get(name) ?? [];
      all.push({ branch, sets, admitting: sets.filter((set) => set.has(value)) });
      rulesByProperty.set(name, all);
    }
  }
  const scores = new Map<T, number>();
  for (const all of rulesByProperty.values()) {
    const [narrowest] = all.flatMap(({ admitting }) => admitting).sort((a, b) => a.size - b.size);
    if (!narrowest) continue;
    const isTag = narrowest.size === 1 || all.some(({ sets }) => sets.some((set) => areDisjoint(narrowest, set)));
    if (!isTag) continue;
    for (const { branch, admitting } of all) {
      const point = admitting.length > 0 ? 1 : -1;
      scores.set(branch, (scores.get(branch) ?? 0) + point);
    }
  }
  const best = branches.reduce((best, branch) => Math.max(best, scores.get(branch) ?? 0), -Infinity);
  return branches.filter((branch) => (scores.get(branch) ?? 0) === best);
}
