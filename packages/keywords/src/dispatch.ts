import {
  type Code,
  type Emitter,
  hasProperty,
  type Primitive,
  type SchemaObject,
  type Subschema,
  type TypeSet,
  Types,
  typeOf,
} from "@keywright/core/minimal";

type Branches = readonly Subschema[];
type ValuesOf = (branch: Subschema) => ReadonlySet<Primitive> | undefined;

/** A branch that admits any value is repeated in every case of a switch, so their number is limited. */
const MAX_UNTAGGED = 6;

/** The branches that can pass for values of some types. */
interface Choice {
  types: TypeSet;
  readonly branches: Branches;
  readonly switch: Switch | undefined;
}

/** Narrows branches down by the value of the property `tag` or, without one, by the instance itself. */
interface Switch {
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
  if (branches.length < 2 || type === Types.array) return undefined;
  if (type !== Types.object)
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

const sameBranches = (a: Branches, b: Branches): boolean =>
  a.length === b.length && a.every((branch, index) => branch === b[index]);

/** Leaves out the branches of a union that cannot pass, going by the instance's type and then its tag. */
export class Dispatch {
  readonly #branches: Branches;
  /** Indexed by the position of the type's bit in a `TypeSet`. */
  #choices: (Choice | undefined)[] | undefined;

  constructor(branches: Branches) {
    this.#branches = branches;
  }

  candidates(instance: unknown): Branches {
    const choice = this.#choice(typeOf(instance));
    if (!choice.switch) return choice.branches;
    const { tag, cases, otherwise, absent } = choice.switch;
    if (tag === undefined) return cases.get(instance as Primitive) ?? otherwise;
    // An inherited or non-enumerable tag counts as absent. That matters only if a branch can pass without the tag.
    const value = (instance as SchemaObject)[tag];
    if (value === undefined || (absent.length > 0 && !hasProperty(instance as SchemaObject, tag))) return absent;
    return cases.get(value as Primitive) ?? otherwise;
  }

  /** The generated form of `candidates`. `combine` writes the verdict from the tests of two or more candidates. */
  emit(out: Emitter, combine: (out: Emitter, tests: readonly Code[]) => void): void {
    const among = (branches: Branches, types: TypeSet) => (out: Emitter) => {
      if (branches.length > 1)
        combine(
          out,
          branches.map((branch) => testBranch(out, branch, branches, types)),
        );
      else if (branches.length === 1) out.apply(branches[0] as Subschema);
      else out.assert(out.js`false`);
    };
    for (const choice of this.#distinctChoices()) {
      out.when(choice.types, (out) => {
        if (!choice.switch) return among(choice.branches, choice.types)(out);
        const { js, instance } = out;
        const { tag, otherwise, absent } = choice.switch;
        const cases = groupCases(choice.switch.cases).map(([values, branches]) => ({
          values,
          emit: among(branches, choice.types),
        }));
        if (tag === undefined) return out.cases(instance, cases, among(otherwise, choice.types));
        const switched = (out: Emitter): void =>
          out.cases(js`${instance}[${tag}]`, cases, among(otherwise, choice.types));
        if (absent.length === 0) return switched(out);
        out.statement(
          js`if (${out.has(tag)}) {\n${out.block(switched)}} else {\n${out.block(among(absent, choice.types))}}`,
        );
      });
    }
  }

  #choice(type: TypeSet): Choice {
    const index = 31 - Math.clz32(type);
    this.#choices ??= new Array(8).fill(undefined);
    let choice = this.#choices[index];
    if (!choice) {
      const branches = this.#branches.filter(({ summary }) => summary.types & type);
      choice = { types: type, branches, switch: bestSwitch(type, branches) };
      this.#choices[index] = choice;
    }
    return choice;
  }

  #distinctChoices(): Choice[] {
    const choices: Choice[] = [];
    for (let type = 1; type <= Types.any; type <<= 1) {
      const choice = this.#choice(type);
      const alike =
        !choice.switch && choices.find((other) => !other.switch && sameBranches(other.branches, choice.branches));
      if (alike) alike.types |= type;
      else choices.push({ ...choice });
    }
    return choices;
  }
}

/** Groups the values that select the same branches. */
function groupCases(cases: Switch["cases"]): [Primitive[], Branches][] {
  const byLast = new Map<Subschema | undefined, [Primitive[], Branches][]>();
  for (const [value, branches] of cases) {
    const groups = byLast.get(branches.at(-1)) ?? [];
    const group = groups.find(([, other]) => sameBranches(other, branches));
    if (group) group[0].push(value);
    else byLast.set(branches.at(-1), [...groups, [[value], branches]]);
  }
  return [...byLast.values()].flat();
}

/** First looks up a property that this branch requires and others do not. That rejects most objects cheaply. */
function testBranch(out: Emitter, branch: Subschema, branches: Branches, types: TypeSet): Code {
  const others = branches.slice(0, MAX_UNTAGGED).filter((other) => other !== branch);
  const required = types === Types.object ? [...branch.summary.required] : [];
  const distinctive = required.find((name) => !others.every(({ summary }) => summary.required.has(name)));
  const test = out.test(branch);
  return distinctive === undefined ? test : out.js`(${out.instance}[${distinctive}] !== undefined && ${test})`;
}
