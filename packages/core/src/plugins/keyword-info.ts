import { ANY, type TypeSet, typeOf, typesNamed } from "../json/types.js";
import type { KeywordClass, SubschemaLayout } from "./keyword.js";
import { isStandardSchema } from "./standard-schema.js";

export type TypeTest = (value: unknown) => boolean;

/** A keyword class's declarations, read once. */
export interface KeywordInfo {
  readonly Class: KeywordClass;
  /** The JSON types that it applies to. */
  readonly types: TypeSet;
  /** Where `appliesTo` names a custom type: what a value must pass as well. */
  readonly guards: readonly { readonly types: TypeSet; readonly test: TypeTest | undefined }[] | undefined;
  readonly valueType: KeywordClass["value"];
  readonly subschemas: SubschemaLayout | undefined;
  readonly descends: boolean;
  readonly readsEvaluated: boolean;
  readonly passive: boolean;
  readonly emits: boolean;
  readonly statesFacts: boolean;
  /** It belongs to no vocabulary, so no meta-schema knows it. */
  readonly foreign: boolean;
}

const STATICS = ["appliesTo", "value", "subschemas", "descends", "readsEvaluated", "passive"] as const;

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

/** A class's own and inherited static members, but none from `Object.prototype`. */
function staticsOf(Class: KeywordClass): Omit<KeywordClass, "prototype"> {
  const statics = Object.create(null);
  for (let owner = Class; owner && owner !== Function.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of STATICS) if (Object.hasOwn(owner, name)) statics[name] = Class[name];
  }
  return statics;
}

export function describeKeyword(name: string, Class: KeywordClass, custom: ReadonlyMap<string, TypeTest>): KeywordInfo {
  if (typeof Class !== "function" || !Class.prototype) {
    throw new TypeError(`The keyword "${name}" must be a class with a validate method.`);
  }
  const { appliesTo = [], value, subschemas, descends, readsEvaluated, passive } = staticsOf(Class);
  if (value !== undefined && !isStandardSchema(value)) {
    throw new TypeError(`The static value of the keyword "${name}" must be a Standard Schema, such as a Zod type.`);
  }
  if (typeof subschemas !== "function" && ![undefined, "value", "list", "map"].includes(subschemas)) {
    throw new TypeError(`The keyword "${name}" must declare its subschemas as "value", "list", "map" or a function.`);
  }
  const guards = [appliesTo].flat().map((type) => {
    const test = custom.get(type);
    const types = typesNamed(type) ?? (test && ANY);
    if (!types) throw new TypeError(`The keyword "${name}" applies to "${type}", which is not a type.`);
    return { types, test };
  });
  const guarded = guards.some((guard) => guard.test);
  return {
    Class,
    types: guards.reduce((types, guard) => types | guard.types, 0) || ANY,
    guards: guarded ? guards : undefined,
    valueType: value,
    subschemas,
    descends: descends === true,
    readsEvaluated: readsEvaluated === true,
    passive:
      passive === true && !value && (Object.hasOwn(Class, "passive") || !Object.hasOwn(Class.prototype, "validate")),
    emits: describesValidate(Class, "emit"),
    statesFacts: !guarded && describesValidate(Class, "facts"),
    foreign: false,
  };
}

export function passesGuards({ guards }: KeywordInfo, value: unknown): boolean {
  return !guards || guards.some(({ types, test }) => types & typeOf(value) && (!test || test(value)));
}
