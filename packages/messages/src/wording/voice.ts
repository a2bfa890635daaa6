import { type Issue, isObject } from "@keywright/core";
import type { Locale, LocalePhrases } from "../api/locale.js";
import type { MessagesOptions } from "../api/options.js";
import { en } from "../locales/en.js";
import type { Outline } from "./outline.js";

/** The plugin's options with the language settled: all that wording depends on besides the issue. */
export interface Voice {
  /** Lower-case language tags, the most specific first. */
  readonly tags: readonly string[];
  readonly phrases: LocalePhrases;
  readonly mask: string | undefined;
  readonly templates: MessagesOptions["templates"];
  /** The entries of `templates` whose key is a schema location. */
  readonly located: ReadonlyMap<string, unknown> | undefined;
  /** The sentence for each `enum`, by its list. */
  readonly enums: WeakMap<object, string>;
  /** What is known of each union, by its branches. */
  readonly outlines: WeakMap<object, Outline>;
}

/** Words an issue that another is made of. */
export type Word = (issue: Issue, voice: Voice) => string;

/** Tags come from requests, so the cache of them needs a bound. */
const MAX_CACHED = 100;

/** "de-CH" gives "de-ch" and "de". */
function fallbacks(tag: string): string[] {
  const subtags = tag.toLowerCase().split(/[-_]/, 8);
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join("-"));
}

/** One spelling for a location, whether or not it is percent-encoded or ends in "#". */
export function normalLocation(location: string): string {
  if (!location.includes("#")) return `${location}#`;
  try {
    return decodeURIComponent(location);
  } catch {
    return location;
  }
}

function checked(locale: Locale): Locale {
  if (isObject(locale) && typeof locale.tag === "string" && isObject(locale.phrases)) return locale;
  throw new TypeError('A locale must be a language tag or an object with "tag" and "phrases", such as `de`.');
}

export class Voices {
  readonly #options: MessagesOptions;
  readonly #locales: readonly Locale[];
  readonly #cache = new Map<Locale | string, Voice>();
  #default: Voice | undefined;

  constructor(options: MessagesOptions) {
    const { locale = en, locales = [] } = options;
    this.#options = options;
    this.#locales = [...(typeof locale === "string" ? [] : [locale]), ...locales, en].map(checked);
  }

  for(locale: Locale | string | undefined): Voice {
    if (!locale) {
      this.#default ??= this.#create(this.#options.locale ?? en);
      return this.#default;
    }
    let voice = this.#cache.get(locale);
    if (!voice) {
      if (this.#cache.size >= MAX_CACHED) this.#cache.clear();
      voice = this.#create(locale);
      this.#cache.set(locale, voice);
    }
    return voice;
  }

  #create(choice: Locale | string): Voice {
    const { locale: standard = en, mask, templates } = this.#options;
    const tagOf = (locale: Locale | string): string => (typeof locale === "string" ? locale : checked(locale).tag);
    const asked = fallbacks(tagOf(choice));
    const find = (tags: string[]): Locale | undefined =>
      tags.flatMap((tag) => this.#locales.filter((known) => known.tag.toLowerCase() === tag))[0];
    const standardTags = fallbacks(tagOf(standard));
    const locale = typeof choice === "string" ? (find(asked) ?? find(standardTags) ?? en) : choice;
    const located = Object.entries(templates ?? {}).filter(([key]) => /#|^[a-z][\w+.-]*:./i.test(key));
    const translated = Object.entries(locale.phrases).filter(([, phrase]) => phrase !== undefined);
    return {
      tags: [...asked, ...standardTags, "en"],
      phrases: { ...en.phrases, ...Object.fromEntries(translated) },
      mask,
      templates,
      located: located.length ? new Map(located.map(([key, entry]) => [normalLocation(key), entry])) : undefined,
      enums: new WeakMap(),
      outlines: new WeakMap(),
    };
  }
}
