import type { Subschema } from "@keywright/core/minimal";
import type { Applicator, Choice, Part } from "../plan/part.js";
import type { Plan } from "../plan/plan.js";
import { Union } from "../plan/union.js";
import { isContainer } from "../values/containers.js";
import { chooseBranch, type Winner } from "./choose-branch.js";
import type { Pass } from "./pass.js";
import { KeywordRun } from "./run-keyword.js";

/** How often conditions are decided anew, before they stay as they are. */
const MAX_REVISIONS = 32;

/** A short cut for the most common choice: a scalar under one union of plain branches. Otherwise `undefined`. */
export function convertScalar(pass: Pass, plan: Plan, value: unknown): unknown {
  const union = plan.scalarUnion;
  if (!union || !Object.is(pass.convertItself(plan, value), value)) return undefined;
  const winner = chooseBranch(pass, plan, union, value, value);
  if (!winner) return value;
  const { passes, result } = winner;
  return passes && !isContainer(result) && Object.is(pass.convertItself(plan, result), result) ? result : undefined;
}

/**
 * Finds the subschemas that the unions and conditions of a plan apply to one value. They are decided on the converted
 * value, which in turn depends on them. So the input is converted anew under each larger plan, until the two agree; a
 * decision that is revised leaves no trace.
 */
export class Decisions {
  /** All that applies to the value. */
  plan: Plan;
  /** The value as `plan` converts it. In the removal of undeclared keys it stays the input, until all is decided. */
  view: unknown;
  readonly #pass: Pass;
  readonly #entry: Plan;
  readonly #value: unknown;
  readonly #everyDefault: boolean;
  readonly #winners = new Map<Union, Winner | undefined>();
  readonly #runs = new Map<Applicator, KeywordRun>();

  constructor(pass: Pass, plan: Plan, value: unknown, everyDefault: boolean) {
    this.#pass = pass;
    this.#entry = plan;
    this.#value = value;
    this.#everyDefault = everyDefault;
    this.plan = plan;
    this.view = this.#convert();
    // A union is decided once, so it waits until the conditions beside it are.
    do this.#decideConditions();
    while (this.#decideUnions() || this.#withdrawGuesses());
  }

  /** The keywords other than unions that apply subschemas in place. */
  get applicators(): Applicator[] {
    return this.#pass.choicesOf(this.plan).filter((choice): choice is Applicator => !(choice instanceof Union));
  }

  /** What a keyword that applies subschemas in place does with the value. */
  runOf(applicator: Applicator): KeywordRun {
    let run = this.#runs.get(applicator);
    if (!run) {
      run = new KeywordRun(this.#pass.call, applicator.keyword, this.view);
      this.#runs.set(applicator, run);
    }
    return run;
  }

  /** The subschemas that a choice applies. */
  appliedBy(choice: Choice): readonly Subschema[] {
    if (!(choice instanceof Union)) return this.runOf(choice).applied.filter((one) => choice.subschemas.has(one));
    const winner = this.#winners.get(choice);
    // Keys are not to be removed on a guess.
    return winner && (winner.passes || !this.#pass.removesUndeclared) ? [winner.branch] : [];
  }

  #convert(): unknown {
    const pass = this.#pass;
    return pass.removesUndeclared ? this.#value : pass.apply(this.plan, this.#value, this.#everyDefault);
  }

  #decideConditions(): void {
    // Unions alone add nothing until one is decided.
    if (this.#winners.size === 0 && this.applicators.length === 0) return;
    const tried: Plan[] = [];
    // A default can undo the condition that it came from. Then the first decision stands.
    let revises = true;
    for (let plan = this.#decidedPlan(); plan !== this.plan; plan = this.#decidedPlan()) {
      revises &&= !tried.includes(plan) && tried.push(plan) < MAX_REVISIONS;
      const { view } = this;
      this.plan = plan;
      this.view = this.#convert();
      if (!revises || this.view === view || this.#runs.size === 0) return;
      this.#runs.clear();
    }
  }

  /** Returns whether there were any left to decide. */
  #decideUnions(): boolean {
    const winners = this.#winners;
    const { size } = winners;
    for (const choice of this.#pass.choicesOf(this.plan)) {
      if (!(choice instanceof Union) || winners.has(choice)) continue;
      const winner = chooseBranch(this.#pass, this.plan, choice, this.#value, this.view);
      winners.set(choice, winner);
      if (winner?.passes === false && this.#pass.extent !== "needed") this.#pass.call.guessed = true;
    }
    return winners.size > size;
  }

  /** A branch that fails must not make another pass, as by removing the key that is wrong. Returns whether one did. */
  #withdrawGuesses(): boolean {
    const passes = (branch: Subschema): boolean => this.#pass.call.test(branch, this.view);
    let withdrawn = false;
    for (const [union, winner] of this.#winners) {
      if (!winner || winner.passes || passes(winner.branch) || !union.candidates(this.view).some(passes)) continue;
      this.#winners.set(union, undefined);
      withdrawn = true;
    }
    return withdrawn;
  }

  #decidedPlan(): Plan {
    const pass = this.#pass;
    const { planner } = pass.call;
    const parts: Part[] = [...this.#entry.given];
    // The loop also visits what is added while it runs.
    const choices = new Set(pass.choicesOf(this.#entry));
    for (const choice of choices) {
      for (const subschema of this.appliedBy(choice)) {
        parts.push(planner.parts.of(subschema));
        for (const inner of pass.choicesOf(planner.planFor(subschema))) choices.add(inner);
      }
      if (!pass.removesUndeclared) continue;
      for (const subschema of this.#alsoDeclaring(choice)) parts.push(planner.parts.of(subschema, true));
    }
    return planner.planOf(parts);
  }

  /** The subschemas that convert nothing, but whose names are not unknown: other branches that pass, and `if`. */
  #alsoDeclaring(choice: Choice): readonly Subschema[] {
    if (!(choice instanceof Union)) return choice.subschemas.size > 1 ? this.runOf(choice).tested : [];
    if (!this.#winners.has(choice)) return [];
    const winner = this.#winners.get(choice);
    if (!winner?.passes) return choice.branches;
    const { view } = this;
    return choice.candidates(view).filter((branch) => branch !== winner.branch && this.#pass.call.test(branch, view));
  }
}
