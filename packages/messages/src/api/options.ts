import type { Context, Issue } from "@keywright/core/minimal";
import type { Locale } from "./locale.js";

/**
 * `context` is that of the call, or `undefined` if it has none. Declared as a method, so that a function may give that
 * parameter a narrower type.
 */
type MessageFunction = { word(issue: Issue, context?: Context): string | undefined }["word"];

/** Text with `{name}` placeholders, a function, text by language, or the name of an entry in `templates`. */
export type MessageTemplate =
  | string
  | MessageFunction
  | { readonly $locales: { readonly [tag: string]: MessageTemplate } }
  | { readonly $template: string };

export interface MessagesOptions {
  /** The language of messages, unless a call names another. A tag chooses from `locales` and `$locales`. */
  readonly locale?: Locale | string | undefined;
  /** The locales that a tag can choose. */
  readonly locales?: readonly Locale[] | undefined;
  /** By keyword, by schema location, or by a name for `$template`. An entry has the shapes of `errorMessage`. */
  readonly templates?: { readonly [key: string]: MessageTemplate | TemplateMap } | undefined;
  /** The text that stands in for every data value. */
  readonly mask?: string | undefined;
}

/** Templates by keyword, with `_` as the fallback. A keyword such as `required` may have one per property name. */
interface TemplateMap {
  readonly [keyword: string]: MessageTemplate | { readonly [property: string]: MessageTemplate };
}

declare module "@keywright/core/minimal" {
  interface WordingOptions {
    /** The language of this call's messages: a locale, or the tag of one in the plugin's `locales`. */
    readonly locale?: Locale | string | undefined;
  }
}
