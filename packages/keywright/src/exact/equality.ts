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
import { type Decimal, digitsOf, isDecimal, isNumber, isWide, toDouble, toParam } from "./decimal.js";

type Replace = (number: bigint | Decimal) => unknown;

function tooDeep({ maxDepth }: Limits): never {
  throw new LimitError("maxDepth", `The data is nested too deeply, or is circular: limits.maxDepth is ${maxDepth}.`);
}

function isStructured(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !isDecimal(value);
}

/** The value with its bigints and decimals replaced. Only the parts that hold one are copied. */
function mapWide(value: unknown, replace: Replace, limits: Limits, depth = 0): unknown {
  if (!isStructured(value)) return isWide(value) ? replace(value) : value;
  if (depth > limits.maxDepth) tooDeep(limits);
  let copy: Record<string, unknown> | undefined;
  for (const key of Array.isArray(value) ? [].keys.call(value) : Object.keys(value)) {
    const member = mapWide(value[key], replace, limits, depth + 1);
    if (Object.is(member, value[key])) continue;
    copy ??= (Array.isArray(value) ? Array.from(value) : { ...value }) as Record<string, unknown>;
    copy[key] = member;
  }
  return copy ?? value;
}

/** Gives equal numbers one stand-in that `===` compares: their double or, if they have none, a symbol. */
class StandIns {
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
  readonly #standIns = new StandIns();
  readonly #primitives = new Set<unknown>();
  readonly #structured: unknown[] = [];
  readonly #limits: Limits;
  readonly #params: Params;
  /** A number has several forms, so values that include one cannot be stated as a fact. */
  readonly #plain: boolean;

  constructor(values: readonly unknown[], param: string, { value, settings: { limits } }: KeywordSite) {
    for (const member of values) {
      const standIn = mapWide(member, this.#standIns.add, limits);
      if (isStructured(standIn)) this.#structured.push(standIn);
      else if (!Number.isNaN(standIn)) this.#primitives.add(standIn);
    }
    this.#limits = limits;
    this.#params = { [param]: mapWide(value, toParam, limits, -1) };
    this.#plain = this.#structured.length === 0 && !values.some(isNumber);
  }

  validate(instance: unknown, scope: Scope): boolean {
    return this.#includes(instance) || scope.fail({ ...this.#params });
  }

  facts(): Facts {
    return this.#plain ? { values: [...this.#primitives] as Primitive[] } : {};
  }

  emit(out: Emitter): void {
    const { js, instance } = out;
    out.assert(this.#plain ? js`${this.#primitives}.has(${instance})` : js`${this.#includes}(${instance})`);
  }

  readonly #includes = (instance: unknown): boolean => {
    const limits = this.#limits;
    if (isStructured(instance) && this.#structured.length === 0) return false;
    const standIn = mapWide(instance, this.#standIns.find, limits);
    if (!isStructured(standIn)) return this.#primitives.has(standIn);
    return this.#structured.some((value) => equal(standIn, value, limits.maxDepth, () => tooDeep(limits)));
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
    return super.validate(mapWide(instance, new StandIns().add, this.#limits, -1) as unknown[], scope);
  }
}
