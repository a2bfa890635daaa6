import type { Subschema } from "../api/subschema.js";
import { hasProperty } from "../json/properties.js";
import { ARRAY, OBJECT, type Primitive, type SchemaObject, type TypeSet, typeIndex, typeOf } from "../json/types.js";

export type Branches = readonly Subschema[];
type ValuesOf = (branch: Subschema) => ReadonlySet<Primitive> | undefined;

/** A branch that admits any value is repeated in every case of a switch, so their number is limited. */
export const MAX_UNTAGGED = 6;

/** The branches that can pass for values of some types. */
export interface Choice {
  types: TypeSet;
  readonly branches: Branches;
  readonly switch: Switch | undefined;
}

/** Narrows branches down by the value of the property `tag` or, without one, by the instance itself. */
export interface Switch {
  readonly tag: string | undefined;
  readonly cases: ReadonlyMap<Primitive, Branches>;
  readonly otherwise: Branches;
  /** For an object that lacks the tag. */
  readonly absent: Branches;
  /** The average number of branches that are left to test in a case. */
  readonly cost: number;
}

function switchOn(tag: string | undefined, branches: Branches, valuesOf: ValuesOf): Switch | undefined {
  const otherwise = branches.filter((branch) => !valuesOf(branch));
  if (otherwise.length > MAX_UNTAGGED || branches.length - otherwise.length < 2) return undefined;
  const cases = new Map<Primitive, Subschema[]>();
  let total = 0;
  for (const branch of branches) {
    for (const value of valuesOf(branch) ?? []) {
      if (!cases.has(value)) cases.set(value, [...otherwise]);
      cases.get(value)?.push(branch);
      total++;
    }
  }
  const cost = otherwise.length + total / cases.size;
  const absent = tag === undefined ? [] : branches.filter(({ summary }) => !summary.required.has(tag));
  return cost < branches.length ? { tag, cases, otherwise, absent, cost } : undefined;
}

function bestSwitch(type: TypeSet, branches: Branches): Switch | undefined {
  if (branches.length < 2 || type === ARRAY) return undefined;
  if (type !== OBJECT)
    return branches.length > 4 ? switchOn(undefined, branches, ({ summary }) => summary.values) : undefined;
  // At most `MAX_UNTAGGED` branches may lack the tag, so it is enough to look at one more than that.
  const tags = new Set(branches.slice(0, MAX_UNTAGGED + 1).flatMap(({ summary }) => [...summary.tags.keys()]));
  let best: Switch | undefined;
  for (const tag of tags) {
    const candidate = switchOn(tag, branches, ({ summary }) => summary.tags.get(tag));
    if (candidate && candidate.cost < (best?.cost ?? Number.POSITIVE_INFINITY)) best = candidate;
  }
  return best;
}

/** Leaves out the branches of a union that cannot pass, going by the instance's type and then its tag. */
export class Dispatch {
  readonly #branches: Branches;
  /** Indexed by the position of the type's bit in a `TypeSet`. */
  #choices: (Choice | undefined)[] | undefined;

  constructor(branches: Branches) {
    this.#branches = branches;
  }

  /** The branches that may pass. Not yet known in a keyword's constructor. */
  candidates(instance: unknown): Branches {
    const choice = this.choiceFor(typeOf(instance));
    if (!choice.switch) return choice.branches;
    const { tag, cases, otherwise, absent } = choice.switch;
    if (tag === undefined) return cases.get(instance as Primitive) ?? otherwise;
    // An inherited or non-enumerable tag counts as absent. That matters only if a branch can pass without the tag.
    const value = (instance as SchemaObject)[tag];
    if (value === undefined || (absent.length > 0 && !hasProperty(instance as SchemaObject, tag))) return absent;
    return cases.get(value as Primitive) ?? otherwise;
  }

  /** @internal */
  choiceFor(type: TypeSet): Choice {
    const index = typeIndex(type);
    this.#choices ??= new Array(8).fill(undefined);
    let choice = this.#choices[index];
    if (!choice) {
      const branches = this.#branches.filter(({ summary }) => summary.types & type);
      choice = { types: type, branches, switch: bestSwitch(type, branches) };
      this.#choices[index] = choice;
    }
    return choice;
  }
}
