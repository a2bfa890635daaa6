import type { Emitter, KeywordSite, Scope } from "@keywright/core/minimal";
import { asNumber, expected } from "./values.js";

/**
 * Whether one decimal literal is a multiple of another, which is not 0. The cost follows the length of the literals,
 * never the size of an exponent. Self-contained: standalone modules carry a copy.
 */
export function isMultiple(value: string, divisor: string): boolean {
  const [[digits, exponent], [divisorDigits, divisorExponent]] = [value, divisor].map((literal) => {
    const [, whole, fraction = "", power = "0"] = /^-?(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i.exec(literal) ?? [];
    if (!whole) throw new TypeError(`${JSON.stringify(literal)} is not a decimal literal.`);
    return [whole + fraction, BigInt(power) - BigInt(fraction.length)];
  }) as [[string, bigint], [string, bigint]];
  const shift = Number(exponent - divisorExponent);
  // The digits below the divisor's last place must be zeros.
  if (shift < 0 && /[1-9]/.test(digits.slice(shift))) return false;
  // Further zeros add only factors 2 and 5. The divisor has fewer than four of each per digit, so more change nothing.
  const units = shift < 0 ? digits.slice(0, shift) : digits + "0".repeat(Math.min(shift, 4 * divisorDigits.length));
  return BigInt(units) % BigInt(divisorDigits) === 0n;
}

/**
 * `isMultiple` for the decimals that two numbers print as, by integer arithmetic where that is exact. `scaled` is the
 * divisor times `scale`, a power of ten: 0.25 has the scale 100 and is scaled to 25. `scale` is 0 if there is no such
 * power. Self-contained: standalone modules carry a copy.
 */
function divides(value: number, divisor: number, scale: number, scaled: number, exact: typeof isMultiple): boolean {
  const units = Math.round(value * scale);
  // Below 10^15 no two decimals round to one double, so dividing back shows whether `units` is exact.
  if (scale !== 0 && Math.abs(units) < 1e15) return units / scale === value && units % scaled === 0;
  return exact(`${value}`, `${divisor}`);
}

export class MultipleOf {
  static readonly appliesTo = "number";
  readonly #divisor: number;
  readonly #scale: number = 0;
  readonly #scaled: number = 0;

  constructor(value: unknown, site: KeywordSite) {
    const divisor = asNumber(value, site);
    if (!(divisor > 0 && Number.isFinite(divisor))) throw expected(site, "a number greater than 0", value);
    this.#divisor = divisor;
    for (let scale = 1; scale <= 1e15 && divisor * scale < 1e15 && this.#scale === 0; scale *= 10) {
      this.#scaled = Math.round(divisor * scale);
      if (this.#scaled / scale === divisor) this.#scale = scale;
    }
  }

  validate(instance: number, scope: Scope): boolean {
    const divisor = this.#divisor;
    return divides(instance, divisor, this.#scale, this.#scaled, isMultiple) || scope.fail({ divisor });
  }

  emit(out: Emitter): void {
    const { js, instance } = out;
    const exact = js`${out.helper(divides)}(${instance}, ${this.#divisor}, ${this.#scale}, ${this.#scaled}, ${out.helper(isMultiple)})`;
    const small = js`${instance} < 1e15 && ${instance} > -1e15`;
    out.assert(this.#scale === 1 ? js`${small} ? ${instance} % ${this.#divisor} === 0 : ${exact}` : exact);
  }
}
