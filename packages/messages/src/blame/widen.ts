// What else a value may be, besides what the keyword that refused it asks for.
import { own } from "@keywright/core/minimal";
import { rewritingsOf } from "../edits/rewritings.js";
import { actsAs } from "../schema/acts-as.js";
import { meets } from "../schema/expectation.js";
import { LEVELS_FOR_OTHERS, reasonsFor } from "../schema/reasons.js";
import { passes } from "../schema/revalidate.js";
import { isTextList } from "../util/collections.js";
import type { ExplainContext } from "./context.js";
import { expectingAnyOf, type Mistake } from "./mistake.js";
import { isInData, withAlternatives } from "./other-notation.js";

/** Beside a pattern, a list of types is a union too: the pattern is only for strings. */
function withOtherTypes(mistake: Mistake): Mistake {
  const { issue } = mistake;
  const listed = own(issue.schema, "type");
  if (!isTextList(listed) || mistake.match || !isInData(issue)) return mistake;
  const types = listed.filter((type) => type !== "string");
  const { subschema, parent, keyword, key } = issue.application;
  for (const { value: instance } of rewritingsOf(issue.instance)) {
    const type = types.find((one) => meets(instance, { types: [one], values: [] }));
    if (type && passes(issue, { subschema, instance, parent, keyword, key })) {
      return { ...mistake, expected: { types: [type], values: [] }, isTypeAccepted: true };
    }
  }
  return withAlternatives(mistake, [{ types, values: [] }]);
}

/** Under `else`, a value is also right if it is the one that the `if` asks for. */
function withTestedValues(mistake: Mistake, context: ExplainContext): Mistake {
  const { issue, expected, path, conditions } = mistake;
  if (!expected?.values.length || conditions.at(0)?.depth !== path.length - 1) return mistake;
  const [reason] = reasonsFor(issue, LEVELS_FOR_OTHERS);
  if (reason?.kind !== "isNot" || reason.path.length > 1 || reason.path[0] !== path.at(-1)) return mistake;
  return { ...mistake, ...expectingAnyOf([expected, reason.expected], reason.value, context.spellChecker) };
}

export function widen(mistake: Mistake, context: ExplainContext): Mistake {
  return actsAs(mistake.issue) === "pattern" ? withOtherTypes(mistake) : withTestedValues(mistake, context);
}
