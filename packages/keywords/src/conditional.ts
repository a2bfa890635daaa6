import type { Emitter, KeywordSite, Scope, Subschema } from "@keywright/core/minimal";

export class Not {
  static readonly subschemas = "value";
  readonly #subschema: Subschema;

  constructor(_value: unknown, site: KeywordSite) {
    this.#subschema = site.subschema();
  }

  validate(instance: unknown, scope: Scope): boolean {
    return !scope.test(this.#subschema, instance) || scope.report({ branches: [this.#subschema] });
  }

  emit(out: Emitter): void {
    out.assert(out.js`!${out.test(this.#subschema)}`);
  }
}

/** Applies its siblings `then` and `else`. */
export class If {
  static readonly subschemas = "value";
  readonly #condition: Subschema;
  readonly #then: Subschema | undefined;
  readonly #else: Subschema | undefined;

  constructor(_value: unknown, site: KeywordSite) {
    this.#condition = site.subschema();
    this.#then = site.sibling("then")?.subschema();
    this.#else = site.sibling("else")?.subschema();
  }

  validate(instance: unknown, scope: Scope): boolean {
    if (!this.#then && !this.#else && !scope.tracking) return true;
    const consequence = scope.test(this.#condition, instance) ? this.#then : this.#else;
    return !consequence || scope.apply(consequence, instance);
  }

  emit(out: Emitter): void {
    if (!this.#then && !this.#else && !out.tracking) return;
    const [then, otherwise] = [this.#then, this.#else].map((subschema) =>
      out.block((out) => subschema && out.apply(subschema)),
    );
    out.statement(out.js`if (${out.test(this.#condition)}) {\n${then}} else {\n${otherwise}}`);
  }
}
