import {
  type Emitter,
  hasProperty,
  type KeywordSite,
  own,
  type SchemaObject,
  type Scope,
  type Subschema,
} from "@keywright/core/minimal";
import { asKeys, asNames } from "./values.js";

/** What an object must satisfy if it has the property `name`. */
interface Dependency {
  readonly name: string;
  readonly required: readonly string[];
  readonly subschema?: Subschema;
}

abstract class Dependent {
  static readonly appliesTo = "object";
  readonly #dependencies: readonly Dependency[];

  /** `listsNames` says whether a value lists required properties. Otherwise it is a subschema. */
  constructor(dependencies: unknown, site: KeywordSite, listsNames: (value: unknown) => boolean) {
    this.#dependencies = asKeys(dependencies, site).map((name) => {
      const value = own(dependencies, name);
      if (!listsNames(value)) return { name, required: [], subschema: site.subschema(name) };
      return { name, required: asNames(typeof value === "string" ? [value] : value, site) };
    });
  }

  validate(instance: SchemaObject, scope: Scope): boolean {
    let valid = true;
    for (const { name, required, subschema } of this.#dependencies) {
      if (!hasProperty(instance, name)) continue;
      for (const property of required) {
        if (!hasProperty(instance, property)) valid = scope.fail({ property, requiredBy: name });
      }
      if (subschema && !scope.apply(subschema, instance)) valid = false;
      if (!valid && !scope.exhaustive) break;
    }
    return valid;
  }

  emit(out: Emitter): void {
    for (const { name, required, subschema } of this.#dependencies) {
      const consequence = out.block((out) => {
        for (const property of required) out.requireProperty(property);
        if (subschema) out.apply(subschema);
      });
      out.statement(out.js`if (${out.has(name)}) {\n${consequence}}`);
    }
  }
}

export class DependentRequired extends Dependent {
  constructor(value: unknown, site: KeywordSite) {
    super(value, site, () => true);
  }
}

export class DependentSchemas extends Dependent {
  static readonly subschemas = "map";

  constructor(value: unknown, site: KeywordSite) {
    super(value, site, () => false);
  }
}

/** Each value is a list of required properties or a subschema. In draft 3 it may also be a single name. */
export class Dependencies extends Dependent {
  static readonly subschemas = "map";

  constructor(value: unknown, site: KeywordSite) {
    super(value, site, (dependency) => Array.isArray(dependency) || typeof dependency === "string");
  }
}
