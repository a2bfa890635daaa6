import {
  type Emitter,
  type KeywordSite,
  propertyNames,
  readProperty,
  type SchemaObject,
  type Scope,
  type Subschema,
} from "@keywright/core/minimal";

abstract class Unevaluated {
  static readonly subschemas = "value";
  static readonly descends = true;
  static readonly readsEvaluated = true;
  readonly #subschema: Subschema;

  constructor(_value: unknown, site: KeywordSite) {
    this.#subschema = site.subschema();
  }

  validate(instance: SchemaObject | unknown[], scope: Scope): boolean {
    const evaluated = scope.evaluated();
    let valid = true;
    for (const key of Array.isArray(instance) ? [].keys.call(instance) : propertyNames(instance)) {
      if (evaluated.has(key)) continue;
      if (typeof key === "number") scope.annotate(true);
      if (scope.applyAt(this.#subschema, readProperty(instance, key), key)) continue;
      if (!scope.exhaustive) return false;
      valid = false;
    }
    return valid;
  }

  emit(out: Emitter): void {
    out.unevaluated(this.#subschema);
  }
}

export class UnevaluatedProperties extends Unevaluated {
  static readonly appliesTo = "object";
}

export class UnevaluatedItems extends Unevaluated {
  static readonly appliesTo = "array";
}
