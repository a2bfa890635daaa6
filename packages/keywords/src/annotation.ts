import type { Scope } from "@keywright/core/minimal";

/** A keyword whose value is its annotation, such as `title`. */
export class Annotation {
  static readonly passive = true;
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value;
  }

  validate(_instance: unknown, scope: Scope): boolean {
    scope.annotate(this.#value);
    return true;
  }
}

/** A keyword that does nothing by itself: the core or a sibling reads it. */
export class Reserved {
  static readonly passive = true;

  validate(): boolean {
    return true;
  }
}

/** `then` and `else`. */
export class ReservedSchema extends Reserved {
  static readonly subschemas = "value";
}

/** `$defs` and `definitions`. */
export class Definitions extends Reserved {
  static readonly subschemas = "map";
}
