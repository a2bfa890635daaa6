import type { Emitter, KeywordClass, KeywordSite, Scope } from "@keywright/core/minimal";
import { asNumber } from "./values.js";

export type Side = "lower" | "upper";

class Bound {
  static readonly appliesTo = "number";
  readonly #limit: number;
  readonly #side: Side;
  readonly #exclusive: boolean;

  constructor(limit: number, side: Side, exclusive: boolean) {
    this.#limit = limit;
    this.#side = side;
    this.#exclusive = exclusive;
  }

  validate(instance: number, scope: Scope): boolean {
    const limit = this.#limit;
    const inside = this.#side === "lower" ? instance > limit : instance < limit;
    return inside || (instance === limit && !this.#exclusive) || scope.fail({ limit, exclusive: this.#exclusive });
  }

  emit(out: Emitter): void {
    const { js, instance } = out;
    const [low, high] = this.#side === "lower" ? [this.#limit, instance] : [instance, this.#limit];
    out.assert(this.#exclusive ? js`${low} < ${high}` : js`${low} <= ${high}`);
  }
}

function bound(side: Side, isExclusive: (site: KeywordSite) => boolean): KeywordClass<unknown> {
  return class extends Bound {
    constructor(value: unknown, site: KeywordSite) {
      super(asNumber(value, site), side, isExclusive(site));
    }
  };
}

export const Minimum = /* @__PURE__ */ bound("lower", () => false);
export const Maximum = /* @__PURE__ */ bound("upper", () => false);
export const ExclusiveMinimum = /* @__PURE__ */ bound("lower", () => true);
export const ExclusiveMaximum = /* @__PURE__ */ bound("upper", () => true);

/** Up to draft 4, `exclusiveMinimum` and `exclusiveMaximum` are flags beside the bound. */
export const FlaggedMinimum = /* @__PURE__ */ bound(
  "lower",
  (site) => site.sibling("exclusiveMinimum")?.value === true,
);
export const FlaggedMaximum = /* @__PURE__ */ bound(
  "upper",
  (site) => site.sibling("exclusiveMaximum")?.value === true,
);
