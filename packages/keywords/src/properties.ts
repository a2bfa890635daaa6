import {
  type Emitter,
  type Facts,
  isObject,
  type KeywordSite,
  type Pattern,
  propertyNames,
  readProperty,
  type SchemaObject,
  type Scope,
  type Subschema,
} from "@keywright/core/minimal";
import { asKeys } from "./values.js";

export class Properties {
  static readonly appliesTo = "object";
  static readonly subschemas = "map";
  static readonly descends = true;
  readonly #subschemas = new Map<string, Subschema>();

  constructor(value: unknown, site: KeywordSite) {
    for (const name of asKeys(value, site)) this.#subschemas.set(name, site.subschema(name));
  }

  // Real schemas declare many properties and real documents hold few, so this walks the document's.
  validate(instance: SchemaObject, scope: Scope): boolean {
    let valid = true;
    for (const name of propertyNames(instance, (name) => this.#subschemas.has(name))) {
      if (scope.applyAt(this.#subschemas.get(name) as Subschema, instance[name], name)) continue;
      if (!scope.exhaustive) return false;
      valid = false;
    }
    return valid;
  }

  facts(): Facts {
    return { properties: this.#subschemas, complete: true };
  }

  emit(out: Emitter): void {
    for (const [name, subschema] of this.#subschemas) out.property(name, subschema);
  }
}

export class PatternProperties {
  static readonly appliesTo = "object";
  static readonly subschemas = "map";
  static readonly descends = true;
  readonly #rules: readonly { readonly pattern: Pattern; readonly subschema: Subschema }[];

  constructor(value: unknown, site: KeywordSite) {
    this.#rules = asKeys(value, site).map((source) => ({
      pattern: site.pattern(source),
      subschema: site.subschema(source),
    }));
  }

  validate(instance: SchemaObject, scope: Scope): boolean {
    let valid = true;
    for (const name of propertyNames(instance)) {
      for (const { pattern, subschema } of this.#rules) {
        if (!pattern.test(name) || scope.applyAt(subschema, readProperty(instance, name), name)) continue;
        if (!scope.exhaustive) return false;
        valid = false;
      }
    }
    return valid;
  }

  facts(): Facts {
    return {
      propertyRules: this.#rules.map(({ pattern, subschema }) => ({ matching: pattern, subschema })),
      complete: true,
    };
  }

  emit(out: Emitter): void {
    for (const { pattern, subschema } of this.#rules) out.propertiesMatching(pattern, subschema);
  }
}

export class AdditionalProperties {
  static readonly appliesTo = "object";
  static readonly subschemas = "value";
  static readonly descends = true;
  readonly #subschema: Subschema;
  readonly #declared: unknown;
  readonly #patterns: readonly Pattern[];
  #knownNames: ReadonlySet<string> | undefined;

  constructor(_value: unknown, site: KeywordSite) {
    const patterns = site.sibling("patternProperties");
    this.#subschema = site.subschema();
    this.#declared = site.sibling("properties")?.value;
    this.#patterns = patterns ? asKeys(patterns.value, patterns).map((source) => patterns.pattern(source)) : [];
  }

  get #names(): ReadonlySet<string> {
    this.#knownNames ??= new Set(isObject(this.#declared) ? propertyNames(this.#declared) : []);
    return this.#knownNames;
  }

  validate(instance: SchemaObject, scope: Scope): boolean {
    if (this.#subschema.schema === true && !scope.tracking) return true;
    const isAdditional = (name: string): boolean =>
      !this.#names.has(name) && !this.#patterns.some((pattern) => pattern.test(name));
    let valid = true;
    for (const name of propertyNames(instance, isAdditional)) {
      if (scope.applyAt(this.#subschema, readProperty(instance, name), name)) continue;
      if (!scope.exhaustive) return false;
      valid = false;
    }
    return valid;
  }

  facts(): Facts {
    const rule = { subschema: this.#subschema, except: this.#names, exceptMatching: this.#patterns };
    return { propertyRules: [rule], complete: true };
  }

  emit(out: Emitter): void {
    out.propertiesExcept(this.#names, this.#patterns, this.#subschema);
  }
}

export class PropertyNames {
  static readonly appliesTo = "object";
  static readonly subschemas = "value";
  static readonly descends = true;
  readonly #subschema: Subschema;

  constructor(_value: unknown, site: KeywordSite) {
    this.#subschema = site.subschema();
  }

  validate(instance: SchemaObject, scope: Scope): boolean {
    let valid = true;
    for (const name of propertyNames(instance)) {
      if (scope.testAt(this.#subschema, name)) continue;
      valid = scope.report({ at: name, instance: name, params: { property: name }, branches: [this.#subschema] });
      if (!scope.exhaustive) break;
    }
    return valid;
  }

  emit(out: Emitter): void {
    out.keys(this.#subschema);
  }
}
