import type { KeywordClass, KeywordStatics, SubschemaLayout } from "../api/keyword.js";
import { isStandardSchema } from "../api/standard-schema.js";
import { ANY, type TypeSet, typeOf, typesNamed } from "../json/types.js";

export type TypeTest = (value: unknown) => boolean;

/** A keyword class's declarations, read once. */
export interface KeywordInfo {
  readonly Class: KeywordClass;
  /** The JSON types that it applies to. */
  readonly types: TypeSet;
  /** Where `appliesTo` names a custom type: what a value must pass as well. */
  readonly typeTests: readonly { readonly types: TypeSet; readonly test: TypeTest | undefined }[] | undefined;
  readonly valueType: KeywordClass["value"];
  readonly subschemas: SubschemaLayout | undefined;
  readonly descends: boolean;
  readonly readsEvaluated: boolean;
  readonly readsPlace: boolean;
  readonly async: boolean;
  /** "inherited" holds only if the keyword object has no `validate` field, which shows once it is constructed. */
  readonly passive: boolean | "inherited";
  readonly emits: boolean;
  readonly statesFacts: boolean;
  /** A plugin added it outside any vocabulary, so no meta-schema knows it. */
  readonly fromPlugin: boolean;
}

const STATICS = [
  "appliesTo",
  "value",
  "subschemas",
  "descends",
  "readsEvaluated",
  "readsPlace",
  "async",
  "passive",
] as const;

/** A subclass that overrides `validate` has changed the meaning, so what it inherits no longer describes it. */
function describesValidate(Class: KeywordClass, method: "emit" | "facts"): boolean {
  for (
    let prototype = Class.prototype;
    prototype && prototype !== Object.prototype;
    prototype = Object.getPrototypeOf(prototype)
  ) {
    if (Object.hasOwn(prototype, method)) return true;
    if (Object.hasOwn(prototype, "validate")) break;
  }
  return false;
}

/** `static passive` likewise describes the `validate` of the class that declares it, and no override of that. */
function declaresPassive(Class: KeywordClass): KeywordInfo["passive"] {
  for (let owner = Class; !Object.hasOwn(owner, "passive"); owner = Object.getPrototypeOf(owner)) {
    if (Object.hasOwn(owner.prototype, "validate")) return false;
  }
  return Object.hasOwn(Class, "passive") || "inherited";
}

/** A class's own and inherited static members, but none from `Object.prototype`. */
function staticsOf(Class: KeywordClass): KeywordStatics & { readonly async?: boolean } {
  const statics = Object.create(null);
  for (let owner = Class; owner && owner !== Function.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of STATICS) if (Object.hasOwn(owner, name)) statics[name] = Class[name as keyof KeywordStatics];
  }
  return statics;
}

export function notKeyword(name: string): TypeError {
  return new TypeError(`The keyword "${name}" must be a class with a validate method.`);
}

export function describeKeyword(name: string, Class: KeywordClass, custom: ReadonlyMap<string, TypeTest>): KeywordInfo {
  if (typeof Class !== "function" || !Class.prototype) throw notKeyword(name);
  const { appliesTo = [], value, subschemas, descends, readsEvaluated, readsPlace, async, passive } = staticsOf(Class);
  if (value !== undefined && !isStandardSchema(value)) {
    throw new TypeError(`The static value of the keyword "${name}" must be a Standard Schema, such as a Zod type.`);
  }
  if (typeof subschemas !== "function" && ![undefined, "value", "list", "map"].includes(subschemas)) {
    throw new TypeError(`The keyword "${name}" must declare its subschemas as "value", "list", "map" or a function.`);
  }
  const typeTests = [appliesTo].flat().map((type) => {
    const test = custom.get(type);
    const types = typesNamed(type) ?? (test && ANY);
    if (!types) throw new TypeError(`The keyword "${name}" applies to "${type}", which is not a type.`);
    return { types, test };
  });
  const hasCustomType = typeTests.some(({ test }) => test);
  return {
    Class,
    types: typeTests.reduce((all, { types }) => all | types, 0) || ANY,
    typeTests: hasCustomType ? typeTests : undefined,
    valueType: value,
    subschemas,
    descends: descends === true,
    readsEvaluated: readsEvaluated === true,
    readsPlace: readsPlace === true,
    async: async === true,
    passive: passive === true && !(value || readsPlace || async) && declaresPassive(Class),
    emits: describesValidate(Class, "emit"),
    statesFacts: !hasCustomType && describesValidate(Class, "facts"),
    fromPlugin: false,
  };
}

export function passesTypeTests({ typeTests }: KeywordInfo, value: unknown): boolean {
  return !typeTests || typeTests.some(({ types, test }) => types & typeOf(value) && (!test || test(value)));
}
