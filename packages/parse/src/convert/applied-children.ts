import { type Key, own, type Subschema } from "@keywright/core/minimal";
import type { Applicator, Part } from "../plan/part.js";
import { Union } from "../plan/union.js";
import { type Container, keysOf } from "../values/containers.js";
import type { Call } from "./call.js";
import type { Decisions } from "./decisions.js";
import { KeywordRun } from "./run-keyword.js";

/** What the keywords without facts about children apply to those of one value. */
export class AppliedChildren {
  readonly parts = new Map<Key, Part[]>();
  /** The properties that a keyword whose value is `false` rejects. */
  readonly forbidden = new Set<Key>();
  readonly #call: Call;
  readonly #decisions: Decisions;
  readonly #view: Container;
  readonly #runs = new Map<Applicator, KeywordRun | undefined>();

  constructor(call: Call, decisions: Decisions, view: Container, inPlace: readonly Applicator[]) {
    this.#call = call;
    this.#decisions = decisions;
    this.#view = view;
    for (const applicator of inPlace) this.#add(applicator, decisions.runOf(applicator));
    for (const applicator of decisions.plan.descending) this.#add(applicator, this.#runOf(applicator));
  }

  #add({ keyword, owner, subschemas }: Applicator, run: KeywordRun | undefined): void {
    const forbids = own(owner.subschema.schema, keyword.name) === false;
    for (const [key, subschema] of run?.children ?? []) {
      if (!subschemas.has(subschema)) continue;
      const part = this.#call.planner.parts.of(subschema);
      if (!this.parts.get(key)?.push(part)) this.parts.set(key, [part]);
      if (forbids) this.forbidden.add(key);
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
      mark(
        keysOf(view).filter(
          (key) => (typeof key === "number" ? plan.items.at(key) : plan.members.get(key)?.plan)?.parts.length,
        ),
      );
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
