import {
  type Emitter,
  type Facts,
  type KeywordSite,
  preview,
  type ResolvedFormat,
  type Scope,
  Types,
  toVerdict,
  typeOf,
} from "@keywright/core/minimal";
import { asString } from "./values.js";

/** Lets an exception through unless it means "invalid". Self-contained: standalone modules carry a copy. */
function rethrowBug(cause: unknown, { throws }: ResolvedFormat): void {
  if (throws?.every((Class) => !(cause instanceof Class))) throw cause;
}

export class Format {
  readonly #name: string;
  /** `undefined` where the keyword only annotates. */
  readonly #format: ResolvedFormat | undefined;

  /** `declared` means that the meta-schema declares the format-assertion vocabulary. */
  constructor(value: unknown, site: KeywordSite, declared = false) {
    const { dialect, settings } = site;
    this.#name = asString(value, site);
    const format = dialect.format(this.#name);
    if (!format && (declared || settings.unknownFormats === "error")) {
      throw site.error(`the format ${preview(this.#name)} is not registered`);
    }
    const asserts = declared || (settings.assertFormats ?? (dialect.assertsFormats || format?.asserts));
    if (asserts) this.#format = format?.async ? site.awaitFormat(format) : format;
  }

  validate(instance: unknown, scope: Scope): boolean {
    const format = this.#format;
    scope.annotate(this.#name);
    if (!format || !(typeOf(instance) & Types[format.type])) return true;
    let result: unknown;
    try {
      const context = format.readsContext ? scope.context : undefined;
      result = context === undefined ? format.test(instance as never) : format.test(instance as never, context);
    } catch (cause) {
      rethrowBug(cause, format);
      return scope.report({ params: { format: this.#name }, cause });
    }
    return result === true || toVerdict(result, this.#name) || scope.fail({ format: this.#name });
  }

  facts(): Facts {
    return { complete: !this.#format };
  }

  emit(out: Emitter): void {
    const format = this.#format;
    if (!format) return;
    // Written out for each use, so that each call has one target and V8 can inline it.
    out.when(Types[format.type], (out) => {
      const { js, instance } = out;
      const plain = js`(0, ${format}.test)(${instance})`;
      const withContext = js`${out.context} === undefined ? ${plain} : (0, ${format}.test)(${instance}, ${out.context})`;
      out.statement(js`let result = false;
try { result = ${format.readsContext ? withContext : plain}; } catch (cause) { ${out.helper(rethrowBug)}(cause, ${format}); }
if (result !== true && !${out.helper(toVerdict)}(result, ${this.#name})) return false;`);
    });
  }
}
