import type { KeywordClass, Plugin } from "@keywright/core";
import * as shared from "@keywright/keywords";
import { isInteger, isNumber } from "./decimal.js";
import { Const, Enum, UniqueItems } from "./equality.js";
import { bound, MultipleOf } from "./numeric.js";
import {
  forJsonObjects,
  isJsonObject,
  typesAppliedTo,
  withRounding,
  withTypeFacts,
  withWrittenIntegers,
} from "./wrappers.js";

const DRAFTS_3_AND_4 = ["http://json-schema.org/draft-03/schema#", "http://json-schema.org/draft-04/schema#"];

/** Looked up by class rather than by name, so that another plugin's keyword under a built-in name keeps its meaning. */
function exactReplacements(): ReadonlyMap<KeywordClass, KeywordClass> {
  const { Properties, PatternProperties, AdditionalProperties, Required } = shared;
  return new Map<KeywordClass, KeywordClass>([
    [shared.Type, withTypeFacts(shared.Type)],
    [shared.Minimum, bound("lower", false)],
    [shared.Maximum, bound("upper", false)],
    [shared.ExclusiveMinimum, bound("lower", true)],
    [shared.ExclusiveMaximum, bound("upper", true)],
    [shared.FlaggedMinimum, bound("lower", "exclusiveMinimum")],
    [shared.FlaggedMaximum, bound("upper", "exclusiveMaximum")],
    [shared.MultipleOf, MultipleOf],
    [shared.Const, Const],
    [shared.Enum, Enum],
    [shared.UniqueItems, UniqueItems],
    ...[Properties, PatternProperties, AdditionalProperties, Required].map(
      (Class) => [Class, forJsonObjects(Class)] as const,
    ),
  ]);
}

function takesNumbers(name: string, Class: KeywordClass): boolean {
  return name === "format" || typesAppliedTo(Class).some((type) => type === "number" || type === "integer");
}

/** Makes `type`, the bounds, `multipleOf`, `const`, `enum` and `uniqueItems` exact for bigints and decimals. */
export function exactNumbers(): Plugin<"exactNumbers"> {
  const name = "exactNumbers";
  const exact = exactReplacements();
  return {
    name,
    apply({ hooks }) {
      hooks.types.tap(name, (types) => {
        types.add("number", isNumber);
        types.add("integer", isInteger);
        types.add("object", isJsonObject);
      });
      // Last of all, to see the keywords of other plugins and of the `keywords` option.
      hooks.keywords.tap({ name, stage: Number.POSITIVE_INFINITY }, (keywords, { draft }) => {
        for (const keyword of keywords.names()) {
          const Class = keywords.get(keyword) as KeywordClass;
          let Exact = exact.get(Class) ?? (takesNumbers(keyword, Class) ? withRounding(Class) : Class);
          if (DRAFTS_3_AND_4.includes(draft) && (keyword === "type" || keyword === "disallow"))
            Exact = withWrittenIntegers(Exact);
          if (Exact !== Class) keywords.replace(keyword, Exact);
        }
      });
    },
  };
}
