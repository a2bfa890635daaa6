import { type Key, own, type Subschema } from "@keywright/core/minimal";
import type { Applicator, Part } from "../plan/part.js";
import type { Plan } from "../plan/plan.js";
import { Union } from "../plan/union.js";
import type { Container } from "../values/containers.js";
import type { Call } from "./call.js";
import type { Decisions } from "./decisions.js";
import { KeywordRun } from "./run-keyword.js";

/** The keys that the plan's facts apply a subschema to. */
function keysCoveredBy({ items, members }: Plan, container: Container): Key[] {
  if (!Array.isArray(container)) return Object.keys(container).filter((name) => members.get(name)?.plan.parts.length);
  const end =
    items.at(items.restIndex).parts.length > 0 ? container.length : Math.min(items.restIndex, container.length);
  return Array.from({ length: end }, (_, index) => index).filter((index) => items.at(index).parts.length > 0);
}

/** What the keywords without facts about children apply to those of one value. */
export class AppliedChildren {
  /** By key. Unlike a map, it stays quick for a million indices. */
  readonly #applied: Record<Key, readonly Part[] | undefined> = Object.create(null);
  #isEmpty = true;
  /** The subschemas of the keywords whose whole value is `false`. */
  readonly #forbidding = new Set<Part>();
  readonly #call: Call;
  readonly #decisions: Decisions;
  readonly #view: Container;
  readonly #runs = new Map<Applicator, KeywordRun | undefined>();

  private constructor(call: Call, decisions: Decisions, view: Container) {
    this.#call = call;
    this.#decisions = decisions;
    this.#view = view;
  }

  /** `undefined` if they apply nothing. */
  static of(call: Call, decisions: Decisions, view: Container): AppliedChildren | undefined {
    const { descending } = decisions.plan;
    const inPlace = decisions.applicators.filter((applicator) => decisions.runOf(applicator).children.size > 0);
    if (inPlace.length + descending.length === 0) return undefined;
    const children = new AppliedChildren(call, decisions, view);
    for (const applicator of inPlace) children.#add(applicator, decisions.runOf(applicator));
    for (const applicator of descending) children.#add(applicator, children.#runOf(applicator));
    return children.#isEmpty ? undefined : children;
  }

  /** The child's plan with what they apply to it; `undefined` if that is nothing. */
  planAt(key: Key, plan: Plan | undefined): Plan | undefined {
    const parts = this.#applied[key];
    return parts && this.#call.planner.planOf(plan?.given.length ? [...plan.given, ...parts] : parts);
  }

  forbids(name: string): boolean {
    return this.#applied[name]?.some((part) => this.#forbidding.has(part)) ?? false;
  }

  #add({ keyword, owner, subschemas }: Applicator, run: KeywordRun | undefined): void {
    for (const [subschema, keys] of run?.children ?? []) {
      if (!subschemas.has(subschema)) continue;
      const part = this.#call.planner.parts.of(subschema);
      const alone = [part];
      this.#isEmpty = false;
      if (own(owner.subschema.schema, keyword.name) === false) this.#forbidding.add(part);
      for (const key of keys) this.#applied[key] = this.#applied[key]?.concat(alone) ?? alone;
    }
  }

  /** `undefined` while it runs. */
  #runOf(applicator: Applicator): KeywordRun | undefined {
    if (!this.#runs.has(applicator)) {
      const evaluated = (): Set<Key> => this.#evaluatedBy(applicator.owner.subschema);
      this.#runs.set(applicator, undefined);
      this.#runs.set(applicator, new KeywordRun(this.#call, applicator.keyword, this.#view, evaluated));
    }
    return this.#runs.get(applicator);
  }

  /** Unlike in a verdict, an applied subschema evaluates its keys even if it fails: a wrong value is no unknown key. */
  #evaluatedBy(owner: Subschema): Set<Key> {
    const call = this.#call;
    const decisions = this.#decisions;
    const view = this.#view;
    const keys = new Set<Key>();
    const mark = (marked: readonly Key[] | undefined): void => {
      for (const key of marked ?? []) keys.add(key);
    };
    // The loop also visits what is added while it runs.
    const applied = new Set([owner]);
    for (const subschema of applied) {
      const plan = call.planner.planFor(subschema);
      mark(keysCoveredBy(plan, view));
      for (const applicator of plan.descending) mark(this.#runOf(applicator)?.marked);
      for (const choice of plan.choices) {
        for (const inner of decisions.appliedBy(choice)) applied.add(inner);
        const run = choice instanceof Union ? undefined : decisions.runOf(choice);
        mark(run?.marked);
        const tested = choice instanceof Union ? choice.candidates(view) : run?.valid ? run.tested : [];
        for (const inner of tested) mark(call.evaluated(inner, view));
      }
    }
    return keys;
  }
}
