import type { Plugin } from "@keywright/core/minimal";
import type { Draft, DraftNamed } from "./drafts.js";
import type { At, OneName } from "./literal.js";

/** The names of the types and keywords whose meaning inference relies on. */
type AssumedName =
  | ("null" | "boolean" | "integer" | "number" | "string" | "array" | "object")
  | ("type" | "enum" | "const" | "$ref" | "allOf" | "anyOf" | "oneOf")
  | ("properties" | "patternProperties" | "additionalProperties" | "required")
  | ("prefixItems" | "items" | "additionalItems" | "minItems" | "maxItems");

type Keys<Table> = Table extends object ? keyof Table : never;
type PluginNames<Plugins> = Plugins extends readonly Plugin[]
  ? { [Index in keyof Plugins]: OneName<At<Plugins[Index], "name">> }[number]
  : never;

type FirstDraft<Plugins> = Plugins extends readonly [Plugin<infer Name extends Draft>, ...unknown[]] ? Name : Draft;

type Named<Uri, Otherwise> = Uri extends unknown ? (string extends Uri ? Draft : DraftNamed<Uri, Otherwise>) : never;

/** `Otherwise` is the draft where the options name none; `undefined` for that of the first plugin. */
export type DraftUnder<Options, Otherwise> = [
  Extract<Keys<At<Options, "types">>, AssumedName>,
  Extract<Keys<At<Options, "keywords">>, AssumedName>,
  Extract<PluginNames<At<Options, "plugins">>, "exactNumbers">,
] extends [never, never, never]
  ? Extract<
      Named<
        At<Options, "defaultDialect">,
        [Otherwise] extends [undefined] ? FirstDraft<At<Options, "plugins">> : Otherwise
      >,
      Draft
    >
  : never;
