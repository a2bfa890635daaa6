import type { Emitter, KeywordSite, Pattern as RegularExpression, Scope } from "@keywright/core/minimal";
import { asString } from "./values.js";

export class Pattern {
  static readonly appliesTo = "string";
  readonly #source: string;
  readonly #pattern: RegularExpression;

  constructor(value: unknown, site: KeywordSite) {
    this.#source = asString(value, site);
    this.#pattern = site.pattern(this.#source);
  }

  validate(instance: string, scope: Scope): boolean {
    return this.#pattern.test(instance) || scope.fail({ pattern: this.#source });
  }

  emit(out: Emitter): void {
    out.assert(out.matches(this.#pattern, out.instance));
  }
}
