import { type Keyword, type Scope, Types, typeOf } from "@keywright/core";
import type { KeywordUse } from "../plan/keyword-use.js";
import type { Rule } from "../plan/rule.js";
import { typeSetOf } from "../plan/type-step.js";
import type { JSONType, Unchecked } from "../types/schema.js";
import { dataReader, isDataReference } from "../walk/data-reference.js";
import type { Check } from "../walk/node.js";

export type Wording = readonly [params: object, message: string];

const fails = (): false => false;

/** For Keywright's keywords that have no subschemas: all they do with their scope is to report a failure. */
const VERDICT_ONLY = { exhaustive: false, tracking: false, fail: fails, report: fails } as Partial<Scope> as Scope;

export const passes = (keyword: Keyword, value: unknown): boolean => keyword.validate(value, VERDICT_ONLY);

/**
 * The check of a keyword whose value is a `$data` reference; `undefined` for any other use. Where the reference finds
 * nothing the keyword passes, and where it finds the wrong type `misfit` is the check.
 */
export function withData(
  use: KeywordUse,
  schemaType: readonly JSONType[] | undefined,
  checkFor: (value: Unchecked) => Check,
  misfit: (value: unknown) => Wording = () => [{}, `"${use.name}" keyword must be ${schemaType} ($data)`],
): Check | undefined {
  if (!use.options.$data || !isDataReference(use.value)) return undefined;
  const read = dataReader(use.value.$data, use.node.context.level, use.environment.properties);
  const allowed = schemaType?.length ? typeSetOf(schemaType) : Types.any;
  return use.judgedByWalk((place, run, evaluated) => {
    const value = read(place, run);
    if (value === undefined) return true;
    return typeOf(value) & allowed ? checkFor(value)(place, run, evaluated) : use.fail(place, run, ...misfit(value));
  });
}

interface Assertion extends Pick<Rule, "type" | "schemaType"> {
  /** The keyword's meaning for a value that `$data` found. Otherwise Keywright's own keyword decides. */
  test(data: Unchecked, value: Unchecked, use: KeywordUse): boolean;
  word(value: Unchecked, use: KeywordUse): Wording;
}

/** The rule of a keyword that has no subschemas and one error. */
export function assertion({ type, schemaType, test, word }: Assertion): Rule {
  return {
    type,
    schemaType,
    $data: true,
    plan(use) {
      const checkFor =
        (value: unknown): Check =>
        (place, run) =>
          test(place.value, value, use) || use.fail(place, run, ...word(value, use));
      const keyword = use.compiled()?.object as Keyword;
      return (
        withData(use, schemaType, checkFor, (value) => word(value, use)) ??
        ((place, run) => {
          // Keywright's keywords are never given `NaN` or an infinity, which `strictNumbers: false` lets through.
          const { value } = place;
          const valid =
            typeof value === "number" && !Number.isFinite(value) ? test(value, use.value, use) : passes(keyword, value);
          return valid || use.fail(place, run, ...word(use.value, use));
        })
      );
    },
  };
}
