import type { Signal } from "../../api/context.js";
import type { Failure, Scope } from "../../api/keyword.js";
import type { Subschema } from "../../api/subschema.js";
import type { Key } from "../../json/types.js";
import { PlaceScope, type Visit } from "../place/place-scope.js";

/** Does in a run's scope what an asynchronous keyword did in its own, and gives its verdict. */
export type Replay = (scope: Scope) => boolean;

/**
 * The scope of an asynchronous keyword, which outlives the run that came to it. It asks the keyword for all that a
 * later run could want, and records what it does.
 */
export class RecordingScope extends PlaceScope {
  signal: Signal | undefined;
  readonly #steps: ((scope: Scope) => unknown)[] = [];

  override get exhaustive(): boolean {
    return true;
  }

  override get tracking(): boolean {
    return true;
  }

  override report(failure: Failure): false {
    this.#steps.push((scope) => scope.report(failure));
    return false;
  }

  override markEvaluated(key: Key): void {
    this.#steps.push((scope) => scope.markEvaluated(key));
    super.markEvaluated(key);
  }

  protected override visit(method: Visit, subschema: Subschema, value: unknown, key: Key | undefined): boolean {
    this.#steps.push((scope) => scope[method](subschema, value, key as Key));
    return super.visit(method, subschema, value, key);
  }

  replayWith(valid: boolean): Replay {
    const steps = [...this.#steps];
    return (scope) => {
      for (const step of steps) step(scope);
      return valid;
    };
  }
}
