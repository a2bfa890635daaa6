import type { Emitter, KeywordSite, Scope } from "@keywright/core";
import { asNumber, expected } from "./values.js";

/**
 * Exact for the decimals that the two numbers print as. `scale` is a power of ten that makes the divisor
 * the integer `scaled`, or 0. Self-contained: standalone modules carry a copy.
 */
function isMultiple(value: number, divisor: number, scale: number, scaled: number): boolean {
  const units = Math.round(value * scale);
  // Below 10^15 each decimal has a double of its own, so dividing back tells whether the value is `units` exactly.
  if (scale !== 0 && Math.abs(units) < 1e15) return units / scale === value && units % scaled === 0;
  const [[digits, exponent], [divisorDigits, divisorExponent]] = [value, divisor].map((number) => {
    const [mantissa = "", power = ""] = number.toExponential().split("e");
    return [BigInt(mantissa.replace(".", "")), Number(power) - (mantissa.split(".")[1]?.length ?? 0)];
  }) as [[bigint, number], [bigint, number]];
  const shift = 10n ** BigInt(Math.abs(exponent - divisorExponent));
  return (exponent >= divisorExponent ? (digits * shift) % divisorDigits : digits % (divisorDigits * shift)) === 0n;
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
    return isMultiple(instance, this.#divisor, this.#scale, this.#scaled) || scope.fail({ divisor: this.#divisor });
  }

  emit(out: Emitter): void {
    const { js, instance } = out;
    const exact = js`${out.helper(isMultiple)}(${instance}, ${this.#divisor}, ${this.#scale}, ${this.#scaled})`;
    const small = js`${instance} < 1e15 && ${instance} > -1e15`;
    out.assert(this.#scale === 1 ? js`${small} ? ${instance} % ${this.#divisor} === 0 : ${exact}` : exact);
  }
}
