import type { Emitter, KeywordSite, Scope, Subschema } from "@keywright/core/minimal";
import { asNumber } from "./values.js";

/** Reads `minContains` and `maxContains` where the dialect has them. */
export class Contains {
  static readonly appliesTo = "array";
  static readonly subschemas = "value";
  static readonly descends = true;
  readonly #subschema: Subschema;
  readonly #min: number | undefined;
  readonly #max: number;
  readonly #marksEvaluated: boolean;

  /** `marksEvaluated` means that the matching items count as evaluated. */
  constructor(_value: unknown, site: KeywordSite, marksEvaluated = false) {
    const [min, max] = [site.sibling("minContains"), site.sibling("maxContains")];
    this.#subschema = site.subschema();
    this.#min = min && asNumber(min.value, min);
    this.#max = max ? asNumber(max.value, max) : Number.POSITIVE_INFINITY;
    this.#marksEvaluated = marksEvaluated;
  }

  validate(instance: readonly unknown[], scope: Scope): boolean {
    const min = this.#min ?? 1;
    const needed = this.#matchesNeeded(scope.tracking);
    let count = 0;
    for (let index = 0; index < instance.length && count < needed; index++) {
      if (!scope.testAt(this.#subschema, instance[index], index)) continue;
      if (this.#marksEvaluated) scope.markEvaluated(index);
      count++;
    }
    if (this.#marksEvaluated && count === 0) scope.annotate([]);
    if (count > this.#max) return scope.report({ keyword: "maxContains", params: { limit: this.#max, count } });
    if (count >= min) return true;
    return this.#min === undefined
      ? scope.fail({ limit: 1 })
      : scope.report({ keyword: "minContains", params: { limit: min, count } });
  }

  emit(out: Emitter): void {
    const { js, instance } = out;
    const [count, index, item] = [out.variable(), out.variable(), out.variable()];
    out.statement(js`let ${count} = 0;
for (let ${index} = 0; ${index} < ${instance}.length && ${count} < ${this.#matchesNeeded(out.tracking)}; ${index}++) {
const ${item} = ${instance}[${index}];
if (!${out.testAt(this.#subschema, item)}) continue;
${this.#marksEvaluated ? out.markEvaluated(index) : js``}${count}++;
}
if (${count} < ${this.#min ?? 1} || ${count} > ${this.#max}) return false;`);
  }

  /** The number of matches after which the other items need not be looked at. */
  #matchesNeeded(tracking: boolean): number {
    return tracking || Number.isFinite(this.#max) ? Number.POSITIVE_INFINITY : (this.#min ?? 1);
  }
}
