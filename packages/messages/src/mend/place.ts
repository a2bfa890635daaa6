import { type Issue, isObject, type Key, propertyNames, type Subschema } from "@keywright/core/minimal";
import { type Path, valueAt } from "../edits/edit.js";
import { childSchemas, rootOf, schemasAt } from "../schema/children.js";
import { type CustomKeywords, customKeywordsOf } from "../schema/custom-keywords.js";
import { declaredBy } from "../schema/declared.js";
import { childOf } from "../util/properties.js";

/** A place in the data, which may be empty, with the subschemas that may apply there. */
export class Place {
  readonly path: Path;
  readonly value: unknown;
  readonly schemas: readonly Subschema[];
  readonly custom: CustomKeywords;
  #keys: readonly string[] | undefined;

  private constructor(path: Path, value: unknown, schemas: readonly Subschema[], custom: CustomKeywords) {
    this.path = path;
    this.value = value;
    this.schemas = schemas;
    this.custom = custom;
  }

  /** `path` leads through the issue's place, or ends above it. */
  static of(issue: Issue, path: Path): Place {
    const value = valueAt(rootOf(issue.application).instance, path);
    return new Place(path, value, schemasAt(issue, path), customKeywordsOf(issue));
  }

  get keys(): readonly string[] {
    this.#keys ??= isObject(this.value) ? propertyNames(this.value) : [];
    return this.#keys;
  }

  /** The properties that its schemas describe. */
  get names(): ReadonlySet<string> {
    const sets = this.schemas.map((subschema) => declaredBy(subschema, this.custom).described);
    return sets.length === 1 ? (sets[0] as ReadonlySet<string>) : new Set(sets.flatMap((set) => [...set]));
  }

  child(key: Key): Place {
    const { path, value, schemas, custom } = this;
    return new Place([...path, key], childOf(value, key), childSchemas(schemas, key, custom), custom);
  }

  has(key: string): boolean {
    return childOf(this.value, key) !== undefined;
  }

  /** Whether its schemas describe or require the property. */
  declares(key: string): boolean {
    return this.schemas.some((subschema) => declaredBy(subschema, this.custom).names.has(key));
  }
}
