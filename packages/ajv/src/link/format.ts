import {
  type Emitter,
  type Facts,
  type KeywordClass,
  type KeywordSite,
  type Scope,
  type TypeSet,
  Types,
  typeOf,
} from "@keywright/core";
import type { AddedFormat, AsyncFormatDefinition } from "../types/format.js";
import type { AjvInstance } from "../types/instance.js";
import { leftToWalk } from "./walk-verdict.js";

type Tested = Exclude<AddedFormat, true>;
type Test = (value: never) => unknown;

export const typeOfFormat = (format: Tested): "string" | "number" => ("validate" in format && format.type) || "string";

export const isAsync = (format: AddedFormat | undefined): boolean =>
  (format as AsyncFormatDefinition<string> | undefined)?.async === true;

export function testOf(format: Tested): (value: unknown) => unknown {
  if (typeof format === "function") return format as (value: unknown) => unknown;
  const validate = "validate" in format ? format.validate : format;
  if (typeof validate === "function") return (value) => (validate as Test).call(format, value as never);
  // A value may be tested twice, so the expression must not remember where it last matched.
  const pattern = typeof validate === "string" ? new RegExp(validate) : validate;
  return (text) => {
    pattern.lastIndex = 0;
    return pattern.test(text as string);
  };
}

class Format {
  readonly #name: string;
  readonly #test: ((value: unknown) => unknown) | undefined;
  readonly #types: TypeSet = 0;

  constructor(name: string, format: AddedFormat | undefined) {
    this.#name = name;
    if (!format || format === true) return;
    this.#test = testOf(format);
    this.#types = Types[typeOfFormat(format)];
  }

  validate(instance: unknown, scope: Scope): boolean {
    return !(typeOf(instance) & this.#types) || !!this.#test?.(instance) || scope.fail({ format: this.#name });
  }

  facts(): Facts {
    return { complete: !this.#test };
  }

  emit(out: Emitter): void {
    const test = this.#test;
    if (test) out.when(this.#types, (out) => out.assert(out.js`${test}(${out.instance})`));
  }
}

/** `format`, with the formats that the instance has when a schema is compiled. */
export function formatKeyword(ajv: AjvInstance): KeywordClass<unknown> {
  const formatNamed = (name: unknown): AddedFormat | undefined =>
    ajv.opts.validateFormats ? ajv.formats[name as string] : undefined;
  class OfInstance extends Format {
    constructor(name: unknown, site: KeywordSite) {
      if (typeof name !== "string") throw site.error("format must be a string");
      super(name, formatNamed(name));
    }
  }
  return leftToWalk(OfInstance, (name) => typeof name === "string" && isAsync(formatNamed(name)));
}
