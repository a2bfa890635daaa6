import type { Emitter, Facts, KeywordSite, Scope, Subschema } from "@keywright/core/minimal";
import { asString, subschemasAt } from "./values.js";

/** Applies subschemas in place, all of which must pass. */
export abstract class Conjunction {
  readonly #subschemas: readonly Subschema[];

  constructor(subschemas: readonly Subschema[]) {
    this.#subschemas = subschemas;
  }

  validate(instance: unknown, scope: Scope): boolean {
    let valid = true;
    for (let index = 0; index < this.#subschemas.length && (valid || scope.exhaustive); index++) {
      if (!scope.apply(this.#subschemas[index] as Subschema, instance)) valid = false;
    }
    return valid;
  }

  facts(): Facts {
    return { all: this.#subschemas, complete: true };
  }

  emit(out: Emitter): void {
    for (const subschema of this.#subschemas) out.apply(subschema);
  }
}

export class AllOf extends Conjunction {
  static readonly subschemas = "list";

  constructor(_value: unknown, site: KeywordSite) {
    super(subschemasAt(site));
  }
}

export class Ref extends Conjunction {
  constructor(value: unknown, site: KeywordSite) {
    super([site.reference(asString(value, site))]);
  }
}

/** `$dynamicRef` and `$recursiveRef`. They differ only in how their anchors are spelled. */
export class DynamicRef extends Conjunction {
  constructor(value: unknown, site: KeywordSite) {
    super([site.reference(asString(value, site), { dynamic: true })]);
  }
}
