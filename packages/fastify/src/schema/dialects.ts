// The drafts, as Fastify's default validator reads schemas.
import type { DialectDefinition, KeywordSite, Plugin } from "@keywright/core";
import { draft4Dialect } from "@keywright/draft4";
import { draft6Dialect } from "@keywright/draft6";
import { draft7Dialect } from "@keywright/draft7";
import { draft2019 } from "@keywright/draft2019";
import { draft2020 } from "@keywright/draft2020";
import { Definitions } from "@keywright/keywords";

/** Keywords beside `$ref` apply, and identifiers inside `$defs` are found, as they are in later drafts. */
function modernised(name: string, { exclusiveKeyword: _, ...draft }: DialectDefinition): Plugin {
  const definitions = { uri: draft.uri, keywords: { $defs: Definitions } };
  const dialect = { ...draft, vocabularies: [...draft.vocabularies, definitions] };
  return { name, apply: ({ hooks }) => hooks.dialects.tap(name, (dialects) => dialects.add(dialect)) };
}

/** Made once, since compilers share the work on a meta-schema only if they have the same definition. */
let older: Plugin[] | undefined;

export function drafts(): Plugin[] {
  older ??= Object.entries({ draft7: draft7Dialect, draft6: draft6Dialect, draft4: draft4Dialect }).map(
    ([name, dialect]) => modernised(name, dialect),
  );
  return [...older, draft2019(), draft2020()];
}

/** `nullable: true` adds `null` to the `type` beside it. */
export function nullable(): Plugin {
  return {
    name: "nullable",
    apply({ hooks }) {
      hooks.keywords.tap("nullable", (keywords) => {
        const Type = keywords.get("type");
        if (!Type) return;
        class NullableType extends Type {
          constructor(value: unknown, site: KeywordSite) {
            super(site.schema.nullable === true ? [...new Set([value, "null"].flat())] : value, site);
          }
        }
        keywords.replace("type", NullableType);
      });
    },
  };
}
