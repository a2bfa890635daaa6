import {
  type Emitter,
  type Facts,
  hasProperty,
  type KeywordSite,
  type SchemaObject,
  type Scope,
} from "@keywright/core/minimal";
import { asNames } from "./values.js";

export class Required {
  static readonly appliesTo = "object";
  readonly #names: readonly string[];

  constructor(value: unknown, site: KeywordSite) {
    this.#names = asNames(value, site);
  }

  validate(instance: SchemaObject, scope: Scope): boolean {
    let valid = true;
    for (const property of this.#names) {
      if (hasProperty(instance, property)) continue;
      valid = scope.fail({ property });
      if (!scope.exhaustive) break;
    }
    return valid;
  }

  facts(): Facts {
    return { required: this.#names, complete: true };
  }

  emit(out: Emitter): void {
    for (const name of this.#names) out.requireProperty(name);
  }
}
