// Why a conditional rule applies: the facts in the data that decided an `if`, or the key that has a dependent schema.
import { type Application, type Issue, isObject, own, type Subschema } from "@keywright/core/minimal";
import { compareText } from "../util/collections.js";
import { propertyOf } from "../util/properties.js";
import { show } from "../util/show.js";
import { appliedAs } from "./acts-as.js";
import { asExpectation, constraints, hasOnly } from "./constraints.js";
import { type CustomKeywords, customKeywordsOf } from "./custom-keywords.js";
import { type Expectation, meets } from "./expectation.js";
import { deepStandardForm } from "./standard-form.js";
import { inPlaceUnder, keysUnder, requiredIn } from "./subschemas.js";

/** A fact about a property, which `path` leads to from the value that was tested. */
export type Reason =
  | { readonly kind: "isSet"; readonly path: readonly string[] }
  | { readonly kind: "isNotSet"; readonly path: readonly string[] }
  | {
      readonly kind: "is" | "isNot" | "has" | "hasNot";
      readonly path: readonly string[];
      readonly expected: Expectation;
      readonly value: unknown;
    };

/** The facts that make a value pass a test, or one that makes it fail. */
interface Verdict {
  readonly holds: boolean;
  readonly reasons: readonly Reason[];
}

/** How far above a value a condition may be and still be named. A ban is a riddle without it; other rules are not. */
export const LEVELS_FOR_BANS = 4;
export const LEVELS_FOR_OTHERS = 1;

const MAX_STEPS = 50;
const READ = ["properties", "required", "type", "not", "allOf", "anyOf", "oneOf", "$ref"];

/** Sorting by this keeps the order of a schema's keys and branches out of the sentence. */
export function compareReasons(a: readonly Reason[], b: readonly Reason[]): number {
  return a.length - b.length || compareText(keyOfReasons(a), keyOfReasons(b));
}

function keyOfReasons(reasons: readonly Reason[]): string {
  return reasons.map((reason) => show([reason.path, reason.kind, own(reason, "expected")], 400)).join();
}

/** All that hold, or one that does not. A part that is not understood may be the one that fails. */
function allOf(parts: readonly (Verdict | undefined)[]): Verdict | undefined {
  const failed = parts.filter((part): part is Verdict => part?.holds === false);
  if (failed.length > 0 || parts.includes(undefined))
    return failed.sort((a, b) => compareReasons(a.reasons, b.reasons)).at(0);
  return {
    holds: true,
    reasons: parts.flatMap((part) => part?.reasons ?? []).sort((a, b) => compareReasons([a], [b])),
  };
}

function negate(verdict: Verdict | undefined): Verdict | undefined {
  return verdict && { ...verdict, holds: !verdict.holds };
}

/** Follows a test as far as it is about the presence and the values of properties. */
class TestReader {
  readonly #custom: CustomKeywords;
  #stepsLeft = MAX_STEPS;

  constructor(custom: CustomKeywords) {
    this.#custom = custom;
  }

  read(test: Subschema, value: unknown, path: readonly string[]): Verdict | undefined {
    if (--this.#stepsLeft < 0 || test.schema === false) return undefined;
    const schema = deepStandardForm(test, this.#custom);
    if (hasOnly(schema)) return { holds: true, reasons: [] };
    const isAboutObject = isObject(value) && hasOnly(schema, "type");
    const expected = path.length > 0 && !isAboutObject ? asExpectation(schema) : undefined;
    if (expected)
      return {
        holds: meets(value, expected),
        reasons: [{ kind: meets(value, expected) ? "is" : "isNot", path, expected, value }],
      };
    const item = Array.isArray(value) && hasOnly(schema, "contains", "type") && asExpectation(own(schema, "contains"));
    if (item && path.length > 0) {
      const holds = value.some((member) => meets(member, item));
      return { holds, reasons: [{ kind: holds ? "has" : "hasNot", path, expected: item, value }] };
    }
    const type = asExpectation({ type: own(schema, "type") });
    const isUnderstood =
      constraints(schema).every((keyword) => READ.includes(keyword)) && (!type || meets(value, type));
    return allOf([
      ...this.#properties(test, schema, value, path),
      ...this.#inPlace(test, schema, value, path),
      ...(isUnderstood ? [] : [undefined]),
    ]);
  }

  #properties(test: Subschema, schema: unknown, value: unknown, path: readonly string[]): (Verdict | undefined)[] {
    if (!isObject(value)) return [];
    const required = requiredIn(schema);
    return [...new Set([...required, ...keysUnder(schema, "properties")])].sort().map((name) => {
      const [child, at] = [propertyOf(value, name), [...path, name]];
      const isDescribed = !hasOnly(own(own(schema, "properties"), name));
      if (child === undefined)
        return {
          holds: !required.includes(name),
          reasons: isDescribed || required.includes(name) ? [{ kind: "isNotSet", path: at }] : [],
        };
      const rule = test.summary.properties.get(name)?.at(0);
      if (rule?.schema === false) return { holds: false, reasons: [{ kind: "isSet", path: at }] };
      const inner = isDescribed ? rule && this.read(rule, child, at) : { holds: true, reasons: [] };
      return inner?.reasons.length === 0 && required.includes(name)
        ? { holds: true, reasons: [{ kind: "isSet", path: at }] }
        : inner;
    });
  }

  #inPlace(test: Subschema, schema: unknown, value: unknown, path: readonly string[]): (Verdict | undefined)[] {
    const inPlace = test.inPlace ?? [];
    const under = (keyword: string): Subschema[] =>
      inPlace.filter((one) => [own(schema, keyword)].flat().includes(one.schema));
    const read = (one: Subschema): Verdict | undefined => this.read(one, value, path);
    const [negated, choices] = [under("not"), [...under("anyOf"), ...under("oneOf")]];
    return [
      ...inPlace.filter((one) => !negated.includes(one) && !choices.includes(one)).map(read),
      ...negated.map((one) => negate(read(one))),
      ...(choices.length > 0 ? [negate(allOf(choices.map((one) => negate(read(one)))))] : []),
    ];
  }
}

function dependentOn({ keyword, subschema, parent }: Application): Reason[] {
  const { schema } = (parent as Application).subschema;
  const rules = own(schema, keyword as string);
  const name = keysUnder(schema, keyword as string)
    .sort()
    .find((name) => own(rules, name) === subschema.schema && propertyOf(parent?.instance, name) !== undefined);
  return name === undefined ? [] : [{ kind: "isSet", path: [name] }];
}

/** The reasons for the nearest condition that the issue is under, if that tests a value at most `levels` above it. */
export function reasonsFor(issue: Issue, levels: number): readonly Reason[] {
  const custom = customKeywordsOf(issue);
  for (let at = issue.application, level = 0; at.parent && level <= levels; at = at.parent) {
    const { subschema, instance } = at.parent;
    if (at.key !== undefined) level++;
    const keyword = appliedAs(at, custom);
    if (keyword === "dependentSchemas" || keyword === "dependencies") return dependentOn(at);
    if (at.keyword !== "then" && at.keyword !== "else") continue;
    const test = inPlaceUnder(subschema, "if", custom);
    const verdict = test && new TestReader(custom).read(test, instance, []);
    return verdict?.holds === (at.keyword === "then") ? verdict.reasons : [];
  }
  return [];
}
