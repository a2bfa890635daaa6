import type { Emitter, Facts, KeywordSite, Params, Scope } from "@keywright/core/minimal";
import { Annotation } from "./annotation.js";
import { asString } from "./values.js";

/** RFC 4648, with padding. Self-contained: standalone modules carry a copy. */
function isBase64(text: string): boolean {
  return text.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(text.replace(/==?$/, ""));
}

/** Self-contained: standalone modules carry a copy. */
function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Passes text that is not base64: `contentEncoding` reports that. Self-contained: standalone modules carry a copy. */
function isEncodedJson(text: string): boolean {
  let bytes: Uint8Array | undefined;
  try {
    bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
    JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
    return true;
  } catch {
    return bytes === undefined;
  }
}

const isBase64Name = (encoding: unknown): boolean => `${encoding}`.toLowerCase() === "base64";

/** Annotates, and under `assertContent` also checks base64 and JSON. */
abstract class Content {
  static readonly appliesTo = "string";
  readonly #value: unknown;
  readonly #params: Params;
  readonly #test: ((text: string) => boolean) | undefined;

  constructor(site: KeywordSite, params: Params, test: ((text: string) => boolean) | undefined) {
    this.#value = site.value;
    this.#params = params;
    this.#test = site.settings.assertContent ? test : undefined;
  }

  validate(instance: string, scope: Scope): boolean {
    scope.annotate(this.#value);
    return !this.#test || this.#test(instance) || scope.fail({ ...this.#params });
  }

  facts(): Facts {
    return { complete: !this.#test };
  }

  emit(out: Emitter): void {
    if (this.#test) out.assert(out.js`${out.helper(this.#test)}(${out.instance})`);
  }
}

export class ContentEncoding extends Content {
  constructor(value: unknown, site: KeywordSite) {
    const encoding = asString(value, site);
    super(site, { encoding }, isBase64Name(encoding) ? isBase64 : undefined);
  }
}

export class ContentMediaType extends Content {
  constructor(value: unknown, site: KeywordSite) {
    const mediaType = asString(value, site);
    const encoding = site.sibling("contentEncoding")?.value;
    const test = encoding === undefined ? isJson : isBase64Name(encoding) ? isEncodedJson : undefined;
    super(site, { mediaType }, /^application\/([^;]+\+)?json\s*(;|$)/i.test(mediaType) ? test : undefined);
  }
}

export class ContentSchema extends Annotation {
  static override readonly passive = true;
  static readonly appliesTo = "string";
  static readonly subschemas = "value";
  readonly #hasMediaType: boolean;

  constructor(value: unknown, site: KeywordSite) {
    super(value);
    this.#hasMediaType = site.sibling("contentMediaType") !== undefined;
  }

  override validate(instance: unknown, scope: Scope): boolean {
    return !this.#hasMediaType || super.validate(instance, scope);
  }
}
