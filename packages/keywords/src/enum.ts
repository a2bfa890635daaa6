import {
  type Code,
  type Emitter,
  equal,
  type Facts,
  type KeywordSite,
  type Limits,
  type Params,
  type Primitive,
  type Scope,
  Types,
  typeOf,
} from "@keywright/core/minimal";
import { tooDeep } from "./depth.js";
import { asList } from "./values.js";

/** Up to this many values, comparing with each is faster than a set. */
const MAX_COMPARED = 12;

const isStructured = (value: unknown): boolean => typeof value === "object" && value !== null;

abstract class ListedValues {
  readonly #primitives: readonly Primitive[];
  readonly #structured: readonly unknown[];
  readonly #params: Params;
  readonly #limits: Limits;
  #set: ReadonlySet<unknown> | undefined;

  constructor(values: readonly unknown[], params: Params, site: KeywordSite) {
    this.#structured = values.filter(isStructured);
    this.#primitives = values.filter((value) => !isStructured(value) && !Number.isNaN(value)) as Primitive[];
    this.#params = params;
    this.#limits = site.settings.limits;
  }

  validate(instance: unknown, scope: Scope): boolean {
    return this.#includes(instance) || (scope.exhaustive && scope.fail({ ...this.#params }));
  }

  facts(): Facts {
    if (this.#structured.length === 0) return { values: this.#primitives, complete: true };
    return {
      types: this.#primitives.reduce<number>((types, value) => types | typeOf(value), Types.object | Types.array),
    };
  }

  emit(out: Emitter): void {
    const { js, instance } = out;
    const compare = (value: unknown): Code => out.equals(instance, value);
    const tests =
      this.#primitives.length > MAX_COMPARED
        ? [js`${new Set(this.#primitives)}.has(${instance})`]
        : this.#primitives.map(compare);
    if (this.#structured.length <= MAX_COMPARED) {
      tests.push(...this.#structured.map(compare));
    } else {
      const same = js`${out.helper(equal)}(${instance}, listed, ${this.#limits.maxDepth}, ${out.tooDeep})`;
      tests.push(js`${this.#structured}.some((listed) => ${same})`);
    }
    out.assert(tests.length > 0 ? out.join(tests, js` || `) : js`false`);
  }

  #includes(instance: unknown): boolean {
    if (isStructured(instance)) {
      const limits = this.#limits;
      return this.#structured.some((value) => equal(instance, value, limits.maxDepth, () => tooDeep(limits)));
    }
    if (this.#primitives.length <= MAX_COMPARED) return this.#primitives.includes(instance as Primitive);
    this.#set ??= new Set(this.#primitives);
    return this.#set.has(instance);
  }
}

export class Enum extends ListedValues {
  constructor(value: unknown, site: KeywordSite) {
    super(asList(value, site), { allowed: value }, site);
  }
}

export class Const extends ListedValues {
  constructor(value: unknown, site: KeywordSite) {
    super([value], { expected: value }, site);
  }
}
