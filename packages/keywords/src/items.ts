import type { Emitter, Facts, KeywordSite, Scope, Subschema } from "@keywright/core/minimal";
import { subschemasAt } from "./values.js";

/** Applies a subschema to each leading item, then one to all the items from `start` on. */
export abstract class ItemsApplicator {
  static readonly appliesTo = "array";
  static readonly subschemas = "value";
  static readonly descends = true;
  readonly #leading: readonly Subschema[];
  readonly #rest: Subschema | undefined;
  readonly #start: number;

  constructor(leading: readonly Subschema[], rest?: Subschema, start = 0) {
    this.#leading = leading;
    this.#rest = rest;
    this.#start = start;
  }

  validate(instance: readonly unknown[], scope: Scope): boolean {
    const rest = this.#rest;
    const start = this.#start;
    const end = rest ? instance.length : Math.min(instance.length, this.#leading.length);
    let valid = true;
    for (let index = start; index < end; index++) {
      if (scope.applyAt(rest ?? (this.#leading[index] as Subschema), instance[index], index)) continue;
      valid = false;
      if (!scope.exhaustive) break;
    }
    if (end > start) scope.annotate(end === instance.length || end - 1);
    return valid;
  }

  facts(): Facts {
    if (this.#start === 0 && this.#leading.length === 0) return { items: this.#rest, complete: true };
    return { prefixItems: this.#leading, itemsFrom: this.#rest && { index: this.#start, subschema: this.#rest } };
  }

  emit(out: Emitter): void {
    for (const [index, subschema] of this.#leading.entries()) out.item(index, subschema);
    if (this.#rest) out.itemsFrom(this.#start, this.#rest);
  }
}

/** `items` up to 2019-09: one subschema for all items, or a list with one for each. */
export class Items extends ItemsApplicator {
  constructor(value: unknown, site: KeywordSite) {
    super(Array.isArray(value) ? subschemasAt(site) : [], Array.isArray(value) ? undefined : site.subschema());
  }
}

export class AdditionalItems extends ItemsApplicator {
  constructor(_value: unknown, site: KeywordSite) {
    const items = site.sibling("items")?.value;
    super([], Array.isArray(items) ? site.subschema() : undefined, Array.isArray(items) ? items.length : 0);
  }
}
