/**
 * The locales of `@keywright/messages`, each with its language's own name for itself. A key is a language code without
 * a region, and also names the locale's file and its export. Run `pnpm manifest` after a change.
 */
export const LOCALES = {
  en: "English",
  de: "Deutsch",
  es: "Español",
  fr: "Français",
} as const;

export type LocaleName = keyof typeof LOCALES;

export const LOCALE_NAMES = Object.keys(LOCALES) as LocaleName[];
