import type { KeywordClass, KeywordSite, Scope } from "@keywright/core";
import { isMultiple, MultipleOf } from "@keywright/keywords";

/** `precision` is how many decimal places of the quotient must be zeros, as in the option `multipleOfPrecision`. */
export function isMultipleWithin(value: number, divisor: number, precision: number | undefined): boolean {
  if (divisor === 0 || !Number.isFinite(value) || !Number.isFinite(divisor)) return false;
  const quotient = value / divisor;
  return (
    (!!precision && Math.abs(Math.round(quotient) - quotient) <= Number(`1e-${precision}`)) ||
    isMultiple(`${value}`, `${divisor}`)
  );
}

export function multipleOfWithin(precision: number): KeywordClass<unknown> {
  return class extends MultipleOf {
    readonly #divisor: number;

    constructor(value: unknown, site: KeywordSite) {
      super(value, site);
      this.#divisor = value as number;
    }

    override validate(instance: number, scope: Scope): boolean {
      return isMultipleWithin(instance, this.#divisor, precision) || scope.fail({ divisor: this.#divisor });
    }
  };
}
