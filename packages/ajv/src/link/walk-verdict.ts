import type { Keyword, KeywordClass, KeywordSite, Scope } from "@keywright/core";
import type { Failures } from "../walk/run.js";

/**
 * Stands in Keywright's tree for a keyword that only the walk can judge. It passes, unless the call's context has the
 * failures of a walk: those it repeats, so that `explain` can weigh them with the others.
 */
export class WalkVerdict implements Keyword {
  validate(instance: unknown, scope: Scope): boolean {
    const errors = (scope.context as Failures | undefined)?.get(this)?.get(instance);
    return !errors || scope.report({ message: "{message}", params: { message: errors[0]?.message }, cause: errors });
  }
}

/** The class, but with a `WalkVerdict` for the values that `applies` picks. */
export function leftToWalk(Base: KeywordClass<unknown>, applies: (value: unknown) => boolean): KeywordClass<unknown> {
  return new Proxy(Base, {
    construct: (Class, [value, site]: [unknown, KeywordSite]) =>
      applies(value) ? new WalkVerdict() : new Class(value, site),
  });
}
