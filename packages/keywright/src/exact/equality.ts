import {
  type Emitter,
  equal,
  type Facts,
  type KeywordSite,
  LimitError,
  type Limits,
  type Params,
  type Primitive,
  preview,
  type Scope,
} from "@keywright/core";
import * as shared from "@keywright/keywords";
import { type Decimal, digitsOf, isBigintOrDecimal, isDecimal, isNumber, toDouble, toParam } from "./decimal.js";

type Replace = (number: bigint | Decimal) => unknown;

function tooDeep({ maxDepth }: Limits): never {
  throw new LimitError("maxDepth", `The data is nested too deeply, or is circular: limits.maxDepth is ${maxDepth}.`);
}

function isStructured(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !isDecimal(value);
}

/** The value with its bigints and decimals replaced. Only the parts that hold one are copied. */
function replaceNumbers(value: unknown, replace: Replace, limits: Limits, depth = 0): unknown {
  if (!isStructured(value)) return isBigintOrDecimal(value) ? replace(value) : value;
  if (depth > limits.maxDepth) tooDeep(limits);
  let copy: Record<string, unknown> | undefined;
  for (const key of Array.isArray(value) ? [].keys.call(value) : Object.keys(value)) {
    const member = replaceNumbers(value[key], replace, limits, depth + 1);
    if (Object.is(member, value[key])) continue;
    copy ??= (Array.isArray(value) ? Array.from(value) : { ...value }) as Record<string, unknown>;
    copy[key] = member;
  }
  return copy ?? value;
}

/** Gives equal numbers one key that `===` compares: their double or, if they have none, a symbol. */
class NumberKeys {
  readonly #symbols = new Map<string, symbol>();

  readonly add: Replace = (number) => toDouble(number) ?? this.#symbol(number, true);
  /** Remembers nothing, so a number that was never added equals no other. */
  readonly find: Replace = (number) => toDouble(number) ?? this.#symbol(number, false);

  #symbol(number: bigint | Decimal, remember: boolean): symbol {
    const { sign, digits, exponent } = digitsOf(number);
    const name = `${sign < 0 ? "-" : ""}${digits}e${exponent}`;
    const symbol = this.#symbols.get(name) ?? Symbol(name);
    if (remember) this.#symbols.set(name, symbol);
    return symbol;
  }
}

abstract class ListedValues {
  readonly #numberKeys = new NumberKeys();
  readonly #primitives = new Set<unknown>();
  readonly #structured: unknown[] = [];
  readonly #limits: Limits;
  readonly #params: Params;
  /** Whether `===` can compare all the values. It cannot compare objects, nor numbers, which have several forms. */
  readonly #onlyPlainValues: boolean;

  constructor(values: readonly unknown[], param: string, { value, settings: { limits } }: KeywordSite) {
    for (const member of values) {
      const comparable = replaceNumbers(member, this.#numberKeys.add, limits);
      if (isStructured(comparable)) this.#structured.push(comparable);
      else if (!Number.isNaN(comparable)) this.#primitives.add(comparable);
    }
    this.#limits = limits;
    this.#params = { [param]: replaceNumbers(value, toParam, limits, -1) };
    this.#onlyPlainValues = this.#structured.length === 0 && !values.some(isNumber);
  }

  validate(instance: unknown, scope: Scope): boolean {
    return this.#includes(instance) || scope.fail({ ...this.#params });
  }

  facts(): Facts {
    return this.#onlyPlainValues ? { values: [...this.#primitives] as Primitive[] } : {};
  }

  emit(out: Emitter): void {
    const { js, instance } = out;
    out.assert(this.#onlyPlainValues ? js`${this.#primitives}.has(${instance})` : js`${this.#includes}(${instance})`);
  }

  readonly #includes = (instance: unknown): boolean => {
    const limits = this.#limits;
    if (isStructured(instance) && this.#structured.length === 0) return false;
    const comparable = replaceNumbers(instance, this.#numberKeys.find, limits);
    if (!isStructured(comparable)) return this.#primitives.has(comparable);
    return this.#structured.some((value) => equal(comparable, value, limits.maxDepth, () => tooDeep(limits)));
  };
}

export class Enum extends ListedValues {
  constructor(value: unknown, site: KeywordSite) {
    if (!Array.isArray(value)) throw site.error(`${site.keyword} must be an array, not ${preview(value)}`);
    super(value, "allowed", site);
  }
}

export class Const extends ListedValues {
  constructor(value: unknown, site: KeywordSite) {
    super([value], "expected", site);
  }
}

export class UniqueItems extends shared.UniqueItems {
  readonly #unique: boolean;
  readonly #limits: Limits;

  constructor(value: unknown, site: KeywordSite) {
    super(value, site);
    this.#unique = value === true;
    this.#limits = site.settings.limits;
  }

  override validate(instance: readonly unknown[], scope: Scope): boolean {
    if (!this.#unique || instance.length < 2) return true;
    if (![].some.call(instance, (item: unknown) => typeof item === "object" || typeof item === "bigint"))
      return super.validate(instance, scope);
    return super.validate(replaceNumbers(instance, new NumberKeys().add, this.#limits, -1) as unknown[], scope);
  }
}
