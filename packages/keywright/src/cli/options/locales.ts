import type { Locale } from "@keywright/messages";
import type { LocaleName } from "../../tables/locales.js";

export async function loadLocale(name: LocaleName): Promise<Locale> {
  const specifier = `@keywright/messages/locales/${name}`;
  return (await import(specifier))[name];
}
