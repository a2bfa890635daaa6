import type { Code } from "../../api/code.js";
import type { Emit, Emitter } from "../../api/emitter.js";
import type { Subschema } from "../../api/subschema.js";
import { ANY, OBJECT, type Primitive, type TypeSet } from "../../json/types.js";
import { type Branches, type Choice, Dispatch, MAX_UNTAGGED, type Switch } from "../../tree/dispatch.js";
import { isOnlyTypesAndConjuncts, NO_FACTS } from "../../tree/facts.js";
import type { Site } from "../../tree/site.js";

const sameBranches = (a: Branches, b: Branches): boolean =>
  a.length === b.length && a.every((branch, index) => branch === b[index]);

/** The choice for each type, with the types that leave the same branches put together. */
function distinctChoices(branches: Branches): Choice[] {
  const dispatch = new Dispatch(branches);
  const choices: Choice[] = [];
  for (let type = 1; type <= ANY; type <<= 1) {
    const choice = dispatch.choiceFor(type);
    const alike =
      !choice.switch && choices.find((other) => !other.switch && sameBranches(other.branches, choice.branches));
    if (alike) alike.types |= type;
    else choices.push(choice);
  }
  return choices;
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
  const required = types === OBJECT ? [...branch.summary.required] : [];
  const distinctive = required.find((name) => !others.every(({ summary }) => summary.required.has(name)));
  const test = out.test(branch);
  return distinctive === undefined ? test : out.js`(${out.instance}[${distinctive}] !== undefined && ${test})`;
}

/** The verdict among the branches that dispatch has left. */
function among(branches: Branches, types: TypeSet, exactlyOne: boolean): Emit {
  return (out) => {
    const { js } = out;
    if (branches.length === 0) return out.assert(js`false`);
    if (branches.length === 1) return out.apply(branches[0] as Subschema);
    const tests = branches.map((branch) => testBranch(out, branch, branches, types));
    if (!exactlyOne) return out.assert(out.join(tests, out.tracking ? js` | ` : js` || `));
    const counts = tests.map((test) => js`(${test} ? 1 : 0)`);
    out.assert(js`${out.join(counts, js` + `)} === 1`);
  };
}

/** The generated form of `Dispatch.candidates`, and the union's verdict. */
function emitUnion(out: Emitter, all: Branches, exactlyOne: boolean): void {
  for (const choice of distinctChoices(all)) {
    const decide = (branches: Branches): Emit => among(branches, choice.types, exactlyOne);
    out.when(choice.types, (out) => {
      if (!choice.switch) return decide(choice.branches)(out);
      const { js, instance } = out;
      const { tag, otherwise, absent } = choice.switch;
      const cases = groupCases(choice.switch.cases).map(([values, branches]) => ({ values, emit: decide(branches) }));
      if (tag === undefined) return out.cases(instance, cases, decide(otherwise));
      const switched: Emit = (out) => out.cases(js`${instance}[${tag}]`, cases, decide(otherwise));
      if (absent.length === 0) return switched(out);
      out.statement(js`if (${out.has(tag)}) {\n${out.block(switched)}} else {\n${out.block(decide(absent))}}`);
    });
  }
}

/** Writes a keyword that has `emit`. One whose facts say that it is nothing but a union is written from those. */
export function emitKeyword({ facts, object }: Site, out: Emitter): void {
  const { types, all, some, one } = facts ?? NO_FACTS;
  const branches = some && one ? undefined : (some ?? one);
  const isUnion =
    facts &&
    branches &&
    types === undefined &&
    !all &&
    isOnlyTypesAndConjuncts({ ...facts, some: undefined, one: undefined });
  if (isUnion) emitUnion(out, branches, one !== undefined);
  else object.emit?.(out);
}
