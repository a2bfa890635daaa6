import {
  type Code,
  Dispatch,
  type Emitter,
  type Facts,
  type KeywordSite,
  type Scope,
  type Subschema,
} from "@keywright/core/minimal";
import { subschemasAt } from "./values.js";

/** `evaluate` reports on every branch. The other methods need only the branches that can pass. */
function candidates(
  dispatch: Dispatch,
  branches: readonly Subschema[],
  instance: unknown,
  scope: Scope,
): readonly Subschema[] {
  return scope.exhaustive && scope.tracking ? branches : dispatch.candidates(instance);
}

/** For subclasses that state other facts. From a union's own facts, the generator writes faster code. */
function countPassing(branches: readonly Subschema[], out: Emitter): Code {
  return branches.reduce((sum, branch) => out.js`${sum} + (${out.test(branch)} ? 1 : 0)`, out.js`0`);
}

export class AnyOf {
  static readonly subschemas = "list";
  readonly #branches: readonly Subschema[];
  readonly #dispatch: Dispatch;

  constructor(_value: unknown, site: KeywordSite) {
    this.#branches = subschemasAt(site);
    this.#dispatch = new Dispatch(this.#branches);
  }

  validate(instance: unknown, scope: Scope): boolean {
    const branches = candidates(this.#dispatch, this.#branches, instance, scope);
    let valid = false;
    for (let index = 0; index < branches.length && (!valid || scope.tracking); index++) {
      if (scope.test(branches[index] as Subschema, instance)) valid = true;
    }
    return valid || scope.report({ branches: this.#branches });
  }

  facts(): Facts {
    return { some: this.#branches, complete: true };
  }

  emit(out: Emitter): void {
    out.assert(out.js`${countPassing(this.#branches, out)} > 0`);
  }
}

export class OneOf {
  static readonly subschemas = "list";
  readonly #branches: readonly Subschema[];
  readonly #dispatch: Dispatch;

  constructor(_value: unknown, site: KeywordSite) {
    this.#branches = subschemasAt(site);
    this.#dispatch = new Dispatch(this.#branches);
  }

  validate(instance: unknown, scope: Scope): boolean {
    const branches = candidates(this.#dispatch, this.#branches, instance, scope);
    let first: Subschema | undefined;
    for (let index = 0; index < branches.length; index++) {
      const branch = branches[index] as Subschema;
      if (!scope.test(branch, instance)) continue;
      if (first) return this.#fail([first, branch], scope);
      first = branch;
    }
    return first !== undefined || this.#fail([], scope);
  }

  facts(): Facts {
    return { one: this.#branches, complete: true };
  }

  emit(out: Emitter): void {
    out.assert(out.js`${countPassing(this.#branches, out)} === 1`);
  }

  #fail(passing: readonly Subschema[], scope: Scope): false {
    if (!scope.exhaustive) return false;
    const indices = passing.map((branch) => this.#branches.indexOf(branch)).sort((a, b) => a - b);
    return scope.report({ params: { passing: indices }, branches: this.#branches });
  }
}
