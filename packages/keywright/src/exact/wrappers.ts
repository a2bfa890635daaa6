// Keywords that keep their meaning, adapted to numbers that JavaScript holds as bigints and objects.
import {
  type Emitter,
  type Facts,
  isObject,
  type Keyword,
  type KeywordClass,
  type KeywordSite,
  own,
  type Scope,
  Types,
  typeOf,
} from "@keywright/core";
import { isDecimal, isWrittenAsInteger, rounded } from "./decimal.js";

export const isJsonObject = (value: unknown): boolean => isObject(value) && !isDecimal(value);

/** A member that may be inherited, but not from `Object.prototype`, to which anyone can add. */
function memberOf<T extends object, Name extends keyof T>(target: T, name: Name): T[Name] | undefined {
  for (let holder = target; holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    if (Object.hasOwn(holder, name)) return target[name];
  }
  return undefined;
}

export const typesAppliedTo = (Class: KeywordClass): string[] => [memberOf(Class, "appliesTo") ?? "any"].flat();

/** A view of `target` with one member changed. */
function overriding<T extends object, Name extends keyof T>(target: T, name: Name, value: T[Name]): T {
  return new Proxy(target, {
    get(_, key) {
      const member = key === name ? value : target[key as keyof T];
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}

/** The site, with the `integer` of drafts 3 and 4. */
function siteWithWrittenIntegers(site: KeywordSite): KeywordSite {
  const { dialect } = site;
  const customType: typeof dialect.customType = (name) =>
    name === "integer" ? isWrittenAsInteger : dialect.customType(name);
  return overriding(site, "dialect", overriding(dialect, "customType", customType));
}

/** The JSON types that a value of `type` names, unless it may admit a number. */
function typesWithoutNumbers(names: unknown, site: KeywordSite): number | undefined {
  let types = 0;
  for (const name of [names].flat()) {
    if (typeof name !== "string") return undefined;
    const named = own(Types, name) as number | undefined;
    const test = site.dialect.customType(name);
    if (named === undefined || named & Types.number || (test && test !== isJsonObject)) return undefined;
    types |= named;
  }
  return types;
}

/** `type` or `disallow`, for which `1.0` is not an integer. */
export function withWrittenIntegers(Class: KeywordClass): KeywordClass {
  return class extends Class {
    constructor(value: never, site: KeywordSite) {
      super(value, siteWithWrittenIntegers(site));
    }
  };
}

/** `type` states no facts about a redefined type. `object` is redefined only to exclude decimals, so restore them. */
export function withTypeFacts(Class: KeywordClass): KeywordClass {
  return class extends Class {
    readonly #types: number | undefined;

    constructor(value: never, site: KeywordSite) {
      super(value, site);
      this.#types = typesWithoutNumbers(value, site);
    }

    override facts(): Facts {
      const types = this.#types;
      return types === undefined ? {} : { types, complete: !(types & Types.object) };
    }
  };
}

/**
 * A keyword for objects that passes every decimal. The core could skip them by `appliesTo`, but it ignores the facts
 * of a keyword for a redefined type, and the dispatch of unions and `explain` need those.
 */
export function forJsonObjects(Class: KeywordClass): KeywordClass {
  return class {
    static readonly subschemas = memberOf(Class, "subschemas");
    static readonly descends = memberOf(Class, "descends");
    readonly #inner: Keyword;
    /** Whether the sibling `type` rejects decimals, so that this keyword's verdict on one does not matter. */
    readonly #rejectsDecimals: boolean;

    constructor(value: never, site: KeywordSite) {
      this.#inner = new Class(value, site);
      this.#rejectsDecimals = typesWithoutNumbers(site.sibling("type")?.value, site) !== undefined;
    }

    validate(instance: never, scope: Scope): boolean {
      return !isJsonObject(instance) || this.#inner.validate(instance, scope);
    }

    facts(): Facts {
      const facts = memberOf(this.#inner, "facts")?.call(this.#inner) ?? {};
      if (this.#rejectsDecimals) return facts;
      const properties = memberOf(facts, "properties");
      // A union's dispatch would take a decimal's `literal` property for a tag.
      return properties?.has("literal") ? {} : { properties };
    }

    emit(out: Emitter): void {
      const emit = (out: Emitter): void => this.#inner.emit?.(out);
      out.when(Types.object, (out) => {
        if (this.#rejectsDecimals) emit(out);
        else out.statement(out.js`if (!${isDecimal}(${out.instance})) {\n${out.block(emit)}}`);
      });
    }
  };
}

/** A keyword may have this method, for a parser. */
type Converting = { convert?(instance: unknown, context: unknown): unknown };

/** Gives a keyword that knows only doubles the nearest one. It would otherwise skip bigints and decimals. */
export function withRounding(Class: KeywordClass): KeywordClass {
  const names = typesAppliedTo(Class);
  return class extends Class {
    static override readonly appliesTo = undefined;
    readonly #tests: readonly ((value: unknown) => unknown)[];
    readonly #validate: Keyword["validate"];

    constructor(value: never, site: KeywordSite) {
      super(value, site);
      // Methods that are fields would hide the override below, and get values of every type.
      this.#validate = Object.hasOwn(this, "validate") ? this.validate : super.validate;
      for (const field of ["validate", "emit", "facts"]) Reflect.deleteProperty(this, field);
      this.#tests = names.map(
        (name) => site.dialect.customType(name) ?? ((value) => typeOf(value) & Types[name as keyof typeof Types]),
      );
      const convert = memberOf(this as Converting, "convert")?.bind?.(this);
      if (!convert) return;
      // A bigint or a decimal is not converted, since the keyword would get it rounded.
      (this as Converting).convert = (instance, context) =>
        rounded(instance) === instance && this.#tests.some((test) => test(instance))
          ? convert(instance, context)
          : instance;
    }

    override validate(instance: unknown, scope: Scope): boolean {
      return !this.#tests.some((test) => test(instance)) || this.#validate(rounded(instance), scope);
    }
  };
}
