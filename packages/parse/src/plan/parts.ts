import { type Introspection, own, type Subschema } from "@keywright/core/minimal";
import { type Choice, converterOf, Part } from "./part.js";
import { Union } from "./union.js";

/** The parts of one compiled schema, each read when it is first needed. */
export class Parts {
  readonly #compiled: Introspection;
  readonly #fillsDefaults: boolean;
  readonly #applied = new Map<Subschema, Part>();
  readonly #declaring = new Map<Subschema, Part>();
  readonly #filling = new Set<Subschema>();
  /** Whether any keyword converts. */
  hasConverters = false;

  constructor(compiled: Introspection, fillsDefaults: boolean) {
    this.#compiled = compiled;
    this.#fillsDefaults = fillsDefaults;
    this.#findFilling();
  }

  of(subschema: Subschema, onlyDeclares = false): Part {
    const known = onlyDeclares ? this.#declaring : this.#applied;
    let part = known.get(subschema);
    if (!part) {
      part = new Part(this.#compiled, subschema, onlyDeclares);
      known.set(subschema, part);
    }
    return part;
  }

  /** `undefined` if it has none, or if defaults are not filled in. */
  defaultOf({ schema }: Subschema): unknown {
    return this.#fillsDefaults ? own(schema, "default") : undefined;
  }

  /** Whether a value that is valid against the subschema may still change: by a default inside it, or by a keyword. */
  fills(subschema: Subschema): boolean {
    return this.#filling.has(subschema);
  }

  choiceFills(choice: Choice): boolean {
    return [...(choice instanceof Union ? choice.branches : choice.subschemas)].some((one) => this.fills(one));
  }

  // Both loops also visit what is added while they run.
  #findFilling(): void {
    const filling = this.#filling;
    const appliedBy = new Map<Subschema, Subschema[]>([[this.#compiled.root, []]]);
    for (const subschema of appliedBy.keys()) {
      for (const keyword of this.#compiled.keywordsOf(subschema)) {
        if (converterOf(keyword)) {
          filling.add(subschema);
          this.hasConverters = true;
        }
        for (const child of keyword.subschemas) {
          if (!appliedBy.get(child)?.push(subschema)) appliedBy.set(child, [subschema]);
          if (this.defaultOf(child) !== undefined) filling.add(subschema);
        }
      }
    }
    for (const subschema of filling) for (const parent of appliedBy.get(subschema) ?? []) filling.add(parent);
  }
}
