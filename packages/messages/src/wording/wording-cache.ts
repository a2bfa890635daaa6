import { isObject } from "@keywright/core/minimal";
import type { Locale } from "../api/locale.js";
import type { MessagesOptions } from "../api/options.js";
import { en } from "../locales/en.js";
import { isLocation, normalizeLocation } from "../schema/location.js";
import { phrasesOf } from "./phrases.js";
import type { Wording } from "./wording.js";

/** Language tags may come from HTTP requests, so the cache needs a bound. */
const MAX_CACHED = 100;

/** "de-CH" gives "de-ch" and "de". */
function fallbacks(tag: string): string[] {
  const subtags = tag.toLowerCase().split(/[-_]/, 8);
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join("-"));
}

function checkLocale(locale: Locale): Locale {
  if (isObject(locale) && typeof locale.tag === "string" && isObject(locale.phrases)) return locale;
  throw new TypeError('A locale must be a language tag or an object with "tag" and "phrases", such as `de`.');
}

/** Creates the `Wording` for each locale when it is first asked for. */
export class WordingCache {
  readonly #options: MessagesOptions;
  readonly #locales: readonly Locale[];
  readonly #cache = new Map<Locale | string, Wording>();
  #default: Wording | undefined;

  constructor(options: MessagesOptions) {
    const { locale = en, locales = [] } = options;
    this.#options = options;
    this.#locales = [...(typeof locale === "string" ? [] : [locale]), ...locales, en].map(checkLocale);
  }

  for(locale: Locale | string | undefined): Wording {
    if (!locale) {
      this.#default ??= this.#create(this.#options.locale ?? en);
      return this.#default;
    }
    let wording = this.#cache.get(locale);
    if (!wording) {
      if (this.#cache.size >= MAX_CACHED) this.#cache.clear();
      wording = this.#create(locale);
      this.#cache.set(locale, wording);
    }
    return wording;
  }

  #create(choice: Locale | string): Wording {
    const { locale: defaultLocale = en, mask, templates } = this.#options;
    const tagOf = (locale: Locale | string): string => (typeof locale === "string" ? locale : checkLocale(locale).tag);
    const asked = fallbacks(tagOf(choice));
    const find = (tags: string[]): Locale | undefined =>
      tags.flatMap((tag) => this.#locales.filter((known) => known.tag.toLowerCase() === tag))[0];
    const defaultTags = fallbacks(tagOf(defaultLocale));
    const locale = typeof choice === "string" ? (find(asked) ?? find(defaultTags) ?? en) : choice;
    const located = Object.entries(templates ?? {}).filter(([key]) => isLocation(key));
    return {
      languageTags: [...asked, ...defaultTags, "en"],
      phrases: phrasesOf(locale),
      context: undefined,
      mask,
      templates,
      templatesByLocation: located.length
        ? new Map(located.map(([key, entry]) => [normalizeLocation(key), entry]))
        : undefined,
      enumSentences: new WeakMap(),
      unionOverviews: new WeakMap(),
    };
  }
}
