import type { Emitter, KeywordClass, KeywordSite, Scope } from "@keywright/core";
import { asNumber } from "./values.js";

class Bound {
  static readonly appliesTo = "number";
  readonly #limit: number;
  readonly #lower: boolean;
  readonly #exclusive: boolean;

  constructor(limit: number, lower: boolean, exclusive: boolean) {
    this.#limit = limit;
    this.#lower = lower;
    this.#exclusive = exclusive;
  }

  validate(instance: number, scope: Scope): boolean {
    const limit = this.#limit;
    const within = instance === limit ? !this.#exclusive : instance > limit === this.#lower;
    return within || scope.fail({ limit, exclusive: this.#exclusive });
  }

  emit(out: Emitter): void {
    const { js, instance } = out;
    const [low, high] = this.#lower ? [this.#limit, instance] : [instance, this.#limit];
    out.assert(this.#exclusive ? js`${low} < ${high}` : js`${low} <= ${high}`);
  }
}

function bound(lower: boolean, isExclusive: (site: KeywordSite) => boolean): KeywordClass<unknown> {
  return class extends Bound {
    constructor(value: unknown, site: KeywordSite) {
      super(asNumber(value, site), lower, isExclusive(site));
    }
  };
}

export const Minimum = /* @__PURE__ */ bound(true, () => false);
export const Maximum = /* @__PURE__ */ bound(false, () => false);
export const ExclusiveMinimum = /* @__PURE__ */ bound(true, () => true);
export const ExclusiveMaximum = /* @__PURE__ */ bound(false, () => true);

/** Up to draft 4, `exclusiveMinimum` and `exclusiveMaximum` are flags beside the bound. */
export const FlaggedMinimum = /* @__PURE__ */ bound(true, (site) => site.sibling("exclusiveMinimum")?.value === true);
export const FlaggedMaximum = /* @__PURE__ */ bound(false, (site) => site.sibling("exclusiveMaximum")?.value === true);
