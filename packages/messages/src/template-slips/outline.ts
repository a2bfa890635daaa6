import { type Introspection, own, type Subschema } from "@keywright/core/minimal";
import { normalizeLocation } from "../schema/location.js";

/** The names that `$template` uses anywhere inside the values. */
export function templateNamesIn(values: Iterable<unknown>): Set<string> {
  const names = new Set<string>();
  const reached = new Set(values);
  for (const value of reached) {
    if (typeof value !== "object" || value === null) continue;
    const name = own(value, "$template");
    if (typeof name === "string") names.add(name);
    for (const child of Object.values(value)) if (typeof child === "object") reached.add(child);
  }
  return names;
}

/** What a compiled schema holds, with all that it refers to, for comparing the keys of `templates` with. */
export class Outline {
  /** The keywords that can fail. */
  readonly keywords = new Set<string>();
  /** Each schema by its normalized location. The compiled one is also at "#". */
  readonly schemas = new Map<string, unknown>();
  /** The targets of each schema's references, by their keyword. Every compiled schema is a key. */
  readonly references = new Map<unknown, Map<string, unknown>>();

  constructor({ root, keywordsOf }: Introspection) {
    const reached = new Set<Subschema>([root]);
    for (const subschema of reached) {
      const { schema, location } = subschema;
      const targets = new Map<string, unknown>();
      for (const { name, subschemas } of keywordsOf(subschema)) {
        this.keywords.add(name);
        if (typeof own(schema, name) === "string" && subschemas[0]) targets.set(name, subschemas[0].schema);
        for (const next of subschemas) reached.add(next);
      }
      this.schemas.set(normalizeLocation(location), schema);
      this.references.set(schema, targets);
    }
    this.schemas.set("#", root.schema);
  }

  /** The values and all that their references lead to. */
  withTargets(values: readonly unknown[]): unknown[] {
    const reached = new Set(values);
    for (const value of reached) for (const target of this.references.get(value)?.values() ?? []) reached.add(target);
    return [...reached];
  }

  isSchema(value: unknown): boolean {
    return typeof value === "object" && this.references.has(value);
  }
}
