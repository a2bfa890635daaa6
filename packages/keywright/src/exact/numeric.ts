import { type Emitter, type KeywordClass, type KeywordSite, type Params, preview, type Scope } from "@keywright/core";
import { isMultiple } from "@keywright/keywords";
import { digitsOf, type ExactNumber, isBigintOrDecimal, isNumber, toParam } from "./decimal.js";
import { compareDigits } from "./digits.js";

/** A keyword that tests numbers in any form. `appliesTo: "number"` would let only doubles through. */
abstract class Numeric {
  readonly #passes: (instance: unknown) => boolean;
  readonly #params: Params;

  constructor(test: (instance: ExactNumber) => boolean, params: Params) {
    this.#passes = (instance) => !isNumber(instance) || test(instance);
    this.#params = params;
  }

  validate(instance: unknown, scope: Scope): boolean {
    return this.#passes(instance) || scope.fail({ ...this.#params });
  }

  emit(out: Emitter): void {
    out.assert(out.js`${this.#passes}(${out.instance})`);
  }
}

function numberAt(site: KeywordSite): ExactNumber {
  const { keyword, value } = site;
  if (!isNumber(value)) throw site.error(`${keyword} must be a number, not ${preview(value)}`);
  return isBigintOrDecimal(value) ? toParam(value) : value;
}

/** Up to draft 4, a sibling keyword says whether the bound is exclusive. `exclusive` is then that keyword's name. */
export function bound(side: "lower" | "upper", exclusive: boolean | string): KeywordClass {
  const direction = side === "lower" ? 1 : -1;
  return class Bound extends Numeric {
    constructor(_value: unknown, site: KeywordSite) {
      const limit = numberAt(site);
      const digits = digitsOf(limit);
      const nearest = Number(limit);
      const strict = typeof exclusive === "string" ? site.sibling(exclusive)?.value === true : exclusive;
      const within = (instance: ExactNumber): boolean => {
        // Rounding keeps the order, so the digits matter only between numbers that round alike.
        const order =
          Number(instance) - nearest || (instance === limit ? 0 : compareDigits(digitsOf(instance), digits));
        return order === 0 ? !strict : order * direction > 0;
      };
      super(within, { limit, exclusive: strict });
    }
  };
}

export class MultipleOf extends Numeric {
  constructor(_value: unknown, site: KeywordSite) {
    const divisor = numberAt(site);
    if (digitsOf(divisor).sign <= 0)
      throw site.error(`${site.keyword} must be a number greater than 0, not ${preview(divisor)}`);
    const divides = (instance: ExactNumber): boolean =>
      Number.isSafeInteger(divisor) && Number.isSafeInteger(instance)
        ? (instance as number) % (divisor as number) === 0
        : isMultiple(`${instance}`, `${divisor}`);
    super(divides, { divisor });
  }
}
