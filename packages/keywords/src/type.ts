import {
  type Emitter,
  type Facts,
  type KeywordSite,
  preview,
  type Scope,
  type TypeSet,
  Types,
  toVerdict,
  typeOf,
} from "@keywright/core/minimal";
import { asNames } from "./values.js";

export class Type {
  readonly #names: readonly string[];
  readonly #types: TypeSet = 0;
  /** The tests of the types that plugins added or redefined. */
  readonly #custom: ((value: unknown) => boolean)[] | undefined;

  constructor(value: unknown, site: KeywordSite) {
    this.#names = typeof value === "string" ? [value] : asNames(value, site);
    for (const name of this.#names) {
      const test = site.dialect.customType(name);
      if (test) this.#custom = [...(this.#custom ?? []), test];
      else if (Object.hasOwn(Types, name)) this.#types |= Types[name as keyof typeof Types];
      else throw site.error(`${preview(name)} is not a type`);
    }
  }

  validate(instance: unknown, scope: Scope): boolean {
    if (typeOf(instance) & this.#types) return true;
    return this.#custom?.some((test) => toVerdict(test(instance), "type")) || scope.fail({ types: this.#names });
  }

  facts(): Facts {
    return this.#custom ? {} : { types: this.#types, complete: true };
  }

  emit(out: Emitter): void {
    const { js, instance } = out;
    const tests = this.#custom?.map((test) => js`${out.helper(toVerdict)}(${test}(${instance}), "type")`);
    out.when(Types.any & ~this.#types, (out) => out.assert(tests ? out.join(tests, js` || `) : js`false`));
  }
}
