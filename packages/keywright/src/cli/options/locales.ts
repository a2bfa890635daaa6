import type { Locale } from "@keywright/messages";

const LOADERS = {
  en: async (): Promise<Locale> => (await import("@keywright/messages/locales/en")).en,
  de: async (): Promise<Locale> => (await import("@keywright/messages/locales/de")).de,
  es: async (): Promise<Locale> => (await import("@keywright/messages/locales/es")).es,
  fr: async (): Promise<Locale> => (await import("@keywright/messages/locales/fr")).fr,
};

export type LocaleName = keyof typeof LOADERS;

export const LOCALES = Object.keys(LOADERS) as LocaleName[];

export function loadLocale(name: LocaleName): Promise<Locale> {
  return LOADERS[name]();
}
