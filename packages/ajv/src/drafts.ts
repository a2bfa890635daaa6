import { type DialectDefinition, isObject, type Vocabulary } from "@keywright/core";
import { draft4Dialect } from "@keywright/draft4";
import { draft6Dialect } from "@keywright/draft6";
import { draft7Dialect } from "@keywright/draft7";
import { draft2019Dialect } from "@keywright/draft2019";
import { draft2020Dialect } from "@keywright/draft2020";
import { Definitions, DynamicRef, FlaggedMaximum, FlaggedMinimum, Reserved } from "@keywright/keywords";
import { MetaSchemas } from "./documents/meta-schemas.js";
import {
  type BuiltInKeywords,
  draft4Keywords,
  draft7Keywords,
  draft2019Keywords,
  draft2020Keywords,
} from "./rules/tables.js";
import type { InstanceOptions } from "./types/options.js";

interface Description {
  readonly keywords: BuiltInKeywords;
  /** The draft whose keyword classes it has, and those that it has besides. */
  readonly base: DialectDefinition;
  readonly extra: Vocabulary["keywords"];
  /** The drafts whose meta-schemas it has, its own first. */
  readonly published: readonly DialectDefinition[];
}

/** What tells one of the four classes from the others. All its instances share it. */
export class Draft {
  readonly keywords: BuiltInKeywords;
  /** 2019-09 or later. */
  readonly isModern: boolean;
  readonly containsEvaluates: boolean;
  readonly #description: Description;
  readonly #vocabularies: readonly Vocabulary[];
  readonly #metaSchemas = new Map<boolean, MetaSchemas>();

  constructor(description: Description) {
    const { keywords, base, extra } = description;
    const [core, ...others] = base.vocabularies as [Vocabulary, ...Vocabulary[]];
    this.keywords = keywords;
    this.isModern = "unevaluatedItems" in keywords.rules;
    this.containsEvaluates = "prefixItems" in keywords.rules;
    this.#description = description;
    this.#vocabularies = [{ ...core, keywords: { ...core.keywords, ...extra } }, ...others];
  }

  metaSchemas($data: boolean): MetaSchemas {
    const { rules } = this.keywords;
    const metaSchemas =
      this.#metaSchemas.get($data) ??
      new MetaSchemas(
        this.#description.published,
        $data ? Object.keys(rules).filter((name) => rules[name]?.$data) : [],
      );
    this.#metaSchemas.set($data, metaSchemas);
    return metaSchemas;
  }

  /** The draft as Ajv reads it: keywords beside `$ref` count, and so do later drafts' anchors. */
  dialect({ schemaId, ignoreKeywordsWithRef }: InstanceOptions): DialectDefinition {
    const { uri, draft } = this.#description.published[0] as DialectDefinition;
    return {
      uri,
      draft,
      vocabularies: this.#vocabularies,
      // The instance's library has them.
      metaSchemas: () => [],
      identifiers: [schemaId, "$anchor", "$dynamicAnchor", "$recursiveAnchor"],
      identify: (schema) => ({
        id: schema[schemaId],
        anchor: schema.$anchor,
        dynamicAnchor: schema.$dynamicAnchor ?? (schema.$recursiveAnchor === true ? "" : undefined),
      }),
      // Ajv refuses no vocabulary, since its keywords may have been added one by one.
      declaredVocabularies: ({ $vocabulary }) =>
        this.isModern && isObject($vocabulary)
          ? Object.fromEntries(Object.keys($vocabulary).map((name) => [name, false]))
          : undefined,
      exclusiveKeyword: ignoreKeywordsWithRef ? "$ref" : undefined,
      assertsFormats: true,
    };
  }
}

/** Each is made when its class is first used. */
function once(describe: () => Description): () => Draft {
  let draft: Draft | undefined;
  return () => {
    draft ??= new Draft(describe());
    return draft;
  };
}

export const draft4 = /* @__PURE__ */ once(() => ({
  keywords: draft4Keywords(),
  base: draft7Dialect,
  extra: {
    $defs: Definitions,
    minimum: FlaggedMinimum,
    maximum: FlaggedMaximum,
    exclusiveMinimum: Reserved,
    exclusiveMaximum: Reserved,
  },
  published: [draft4Dialect],
}));

export const draft7 = /* @__PURE__ */ once(() => ({
  keywords: draft7Keywords(),
  base: draft7Dialect,
  extra: { $defs: Definitions },
  published: [draft7Dialect, draft6Dialect],
}));

export const draft2019 = /* @__PURE__ */ once(() => ({
  keywords: draft2019Keywords(),
  base: draft2019Dialect,
  extra: { $dynamicRef: DynamicRef },
  published: [draft2019Dialect, draft7Dialect, draft6Dialect],
}));

export const draft2020 = /* @__PURE__ */ once(() => ({
  keywords: draft2020Keywords(),
  base: draft2020Dialect,
  extra: { $recursiveRef: DynamicRef },
  published: [draft2020Dialect],
}));
