import { type Issue, isObject, type Result, type Validator, type WordingOptions } from "@keywright/core/minimal";
import type { Settings } from "../convert/call.js";
import type { Planner } from "../plan/planner.js";
import { convertFields, fieldsOf } from "./fields.js";
import { fill, fillingOf } from "./fill.js";
import { type Change, undo } from "./undo.js";

type Parse = (data: unknown, options?: WordingOptions) => Result;

export const NO_ISSUES: readonly Issue[] = Object.freeze([]);

/**
 * For `inPlace`: makes the changes that most data needs right in that data, and asks for one verdict. If that is
 * "invalid", it takes them back and leaves the data to `parseCopy`. Where many small schemas take turns, as in a server,
 * the time goes into reaching each schema's objects in memory, so all that a call reads is in this one closure.
 */
export function withShortcut(
  { isValid }: Validator,
  { root, parts }: Planner,
  settings: Settings,
  parseCopy: Parse,
): Parse {
  const isUsual = !settings.emptyAsAbsent && settings.removeUnknown !== "all" && !settings.isJsonObject;
  const filling = isUsual ? fillingOf(root, parts) : undefined;
  // The schema and the options must leave valid data with no other change than its filling.
  if (!isUsual || (root.fills && !filling)) return parseCopy;
  const fields = fieldsOf(root, settings);
  /** Whether the last data had fields to convert. A JSON body seldom has, and a query string nearly always. */
  let convertsFirst = false;

  return (data, options) => {
    let converts = convertsFirst;
    for (let isRetry = false; ; isRetry = converts = true) {
      let last: Change | undefined;
      if (converts) {
        // Before the defaults, which are never converted.
        last = fields && isObject(data) ? convertFields(fields, data) : undefined;
        convertsFirst = last !== undefined;
        if (isRetry && !convertsFirst) break;
      }
      if (filling) last = fill(filling, data, last);
      if (isValid(data, options)) return { valid: true, value: data, errors: NO_ISSUES };
      undo(last);
      if (converts) break;
    }
    return parseCopy(data, options);
  };
}
