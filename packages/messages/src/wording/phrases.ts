import type { Locale, LocalePhrases } from "../api/locale.js";
import { en } from "../locales/en.js";

type Name = keyof LocalePhrases;

/** For each basic phrase, the optional ones that extend or replace its sentence. */
const REFINEMENTS: { readonly [Basic in Name]?: readonly Name[] } = {
  required: ["fieldRequired", "requiredAll", "whichMustBe"],
  requiredBy: ["fieldRequiredBy"],
  butHas: ["fieldMisspelt"],
  mustBe: [
    "removeQuotes",
    "addQuotes",
    "write",
    "leftEmpty",
    "makeList",
    "dropList",
    "objectWith",
    "objectSuchAs",
    "eachItem",
    "eachValue",
    "inSchema",
  ],
  pattern: [
    "looksLike",
    "namedPattern",
    "startsWith",
    "endsWith",
    "contains",
    "containsOnly",
    "containsNone",
    "length",
    "noSpace",
    "notBlank",
  ],
  extraProperty: ["unknownProperty", "belongs", "under", "beside", "rename"],
  knownPatterns: ["nameRule", "otherNames"],
  given: ["because", "propertyIsSet", "propertyIs", "propertyHas"],
};

/**
 * A locale's phrases, with English ones for those that it lacks. If it has a basic phrase of its own, the English ones that
 * would refine it are left out: a plainer sentence in the locale's words serves better than an English one.
 */
export function phrasesOf(locale: Locale): LocalePhrases {
  const translated = Object.entries(locale.phrases).filter(([, phrase]) => phrase !== undefined);
  const phrases: Record<string, unknown> = { ...en.phrases, ...Object.fromEntries(translated) };
  const isEnglish = (name: string): boolean => phrases[name] === en.phrases[name as Name];
  for (const [basic, refinements] of Object.entries(REFINEMENTS)) {
    if (!isEnglish(basic)) for (const name of refinements.filter(isEnglish)) phrases[name] = undefined;
  }
  return phrases as unknown as LocalePhrases;
}
