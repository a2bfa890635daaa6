// A keyword that holds subschemas: `byPrefix` applies each to the properties whose names start with its key.
import assert from "node:assert/strict";
import {
  createCompiler,
  type KeywordSite,
  propertyNames,
  readProperty,
  type SchemaObject,
  type Scope,
  type Subschema,
} from "keywright";
import { z } from "zod";

class ByPrefix {
  static readonly appliesTo = "object";
  static readonly value = z.record(z.string(), z.unknown());
  static readonly subschemas = "map";
  static readonly descends = true;
  readonly #rules: [prefix: string, Subschema][];

  constructor(value: SchemaObject, site: KeywordSite) {
    this.#rules = Object.keys(value).map((prefix) => [prefix, site.subschema(prefix)]);
  }

  validate(instance: SchemaObject, scope: Scope): boolean {
    let valid = true;
    for (const name of propertyNames(instance)) {
      for (const [prefix, subschema] of this.#rules) {
        if (!name.startsWith(prefix) || scope.applyAt(subschema, readProperty(instance, name), name)) continue;
        if (!scope.exhaustive) return false;
        valid = false;
      }
    }
    return valid;
  }
}

const settings = createCompiler({ keywords: { byPrefix: ByPrefix } }).compile({
  byPrefix: {
    max: { $anchor: "count", type: "integer", minimum: 0 },
    use: { type: "boolean" },
  },
  properties: { retries: { $ref: "#count" } },
  // `applyAt` marks a property as evaluated.
  unevaluatedProperties: false,
});

assert.ok(settings.isValid({ maxUsers: 10, useCache: true, retries: 3 }));

const { errors } = settings.validate({ maxUsers: -1, useCache: true, colour: "red" });
assert.deepEqual(
  errors.map((issue) => [issue.instanceLocation, issue.evaluationPath]),
  [
    ["/maxUsers", "/byPrefix/max/minimum"],
    ["/colour", "/unevaluatedProperties"],
  ],
);
