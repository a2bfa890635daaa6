import {
  type Emitter,
  type Facts,
  hasProperty,
  type KeywordSite,
  own,
  type SchemaObject,
  type Scope,
} from "@keywright/core/minimal";
import * as shared from "@keywright/keywords";

export class Extends extends shared.Conjunction {
  static readonly subschemas = "value";

  constructor(value: unknown, site: KeywordSite) {
    super(Array.isArray(value) ? shared.subschemasAt(site) : [site.subschema()]);
  }
}

/** In this draft a property's own subschema says that it is required. */
export class Properties extends shared.Properties {
  readonly #required: readonly string[];

  constructor(value: SchemaObject, site: KeywordSite) {
    super(value, site);
    this.#required = Object.keys(value).filter((name) => own(value[name], "required") === true);
  }

  override validate(instance: SchemaObject, scope: Scope): boolean {
    const missing = this.#required.filter((name) => !hasProperty(instance, name));
    for (const property of missing) scope.report({ keyword: "required", params: { property } });
    return (missing.length === 0 || scope.exhaustive) && super.validate(instance, scope) && missing.length === 0;
  }

  override facts(): Facts {
    return { ...super.facts(), required: this.#required };
  }

  override emit(out: Emitter): void {
    for (const name of this.#required) out.requireProperty(name);
    super.emit(out);
  }
}
