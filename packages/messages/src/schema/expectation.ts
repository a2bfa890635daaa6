import { type Issue, type Params, type Summary, type TypeSet, Types, typeOf } from "@keywright/core/minimal";
import { compareText, isTextList } from "../util/collections.js";
import { show } from "../util/show.js";
import { actsAs } from "./acts-as.js";

/** What a value should be replaced by: one of the values, or anything of one of the types. */
export interface Expectation {
  readonly types: readonly string[];
  readonly values: readonly unknown[];
}

const TYPE_ORDER = ["string", "number", "integer", "boolean", "array", "object", "null"] as const;

function compareValues(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  if (typeof a === "string" && typeof b === "string") return compareText(a, b);
  return compareText(typeof b, typeof a) || compareText(show(a), show(b));
}

function compareTypes(a: string, b: string): number {
  const order: readonly string[] = TYPE_ORDER;
  const rank = (name: string): number => (order.includes(name) ? order.indexOf(name) : order.length);
  return rank(a) - rank(b) || compareText(a, b);
}

function hasType(value: unknown, name: string): boolean {
  return Object.hasOwn(Types, name) && (Types[name as keyof typeof Types] & typeOf(value)) !== 0;
}

function unite(expectations: readonly Expectation[]): Expectation {
  const names = new Set(expectations.flatMap(({ types }) => types));
  if (names.has("number")) names.delete("integer");
  const types = [...names].sort(compareTypes);
  const distinct = new Map<unknown, unknown>();
  for (const value of expectations.flatMap(({ values }) => values)) {
    if (!types.some((type) => hasType(value, type))) {
      distinct.set(typeof value === "string" ? `"${value}` : show(value, 1000), value);
    }
  }
  // If one list already holds all the values, keep the order in which its author wrote them.
  const whole = expectations.filter(({ values }) => values.length >= distinct.size);
  const [first] = whole;
  const agreed = first && whole.every(({ values }) => sameList(values, first.values));
  const kept = new Set(distinct.values());
  const ordered = agreed ? first.values.filter((value) => kept.has(value)) : [];
  return { types, values: ordered.length === kept.size ? ordered : [...kept].sort(compareValues) };
}

/** Caches the last result for each long list of values, since every invalid item of an array asks for the same one. */
const united = /* @__PURE__ */ new WeakMap<object, { inputs: readonly Expectation[]; result: Expectation }>();
const LONG_LIST = 50;

function sameList(a: readonly unknown[], b: readonly unknown[] | undefined): boolean {
  return a === b || (a.length === b?.length && a.every((member, index) => member === b[index]));
}

/** The union of the expectations. The order of the result does not depend on the order of `inputs`. */
export function mergeExpectations(inputs: readonly Expectation[]): Expectation {
  const long = inputs.find(({ values }) => values.length > LONG_LIST)?.values;
  if (!long) return unite(inputs);
  const last = united.get(long);
  const isAsBefore = ({ types, values }: Expectation, index: number): boolean =>
    sameList(types, last?.inputs[index]?.types) && sameList(values, last?.inputs[index]?.values);
  if (last?.inputs.length === inputs.length && inputs.every(isAsBefore)) return last.result;
  const result = unite(inputs);
  united.set(long, { inputs, result });
  return result;
}

/** What an issue of `type`, `enum`, `const` or the schema `false` asks for. */
export function expectedBy(issue: Issue): Expectation | undefined {
  const { types, allowed, expected } = issue.params as Params;
  switch (actsAs(issue)) {
    case "type":
      return isTextList(types) && !issue.branchSchemas?.length ? { types, values: [] } : undefined;
    case "enum":
      return Array.isArray(allowed) ? { types: [], values: allowed } : undefined;
    case "const":
      return expected === undefined ? undefined : { types: [], values: [expected] };
    case "false":
      return { types: [], values: [] };
    default:
      return undefined;
  }
}

export function typeNames(types: TypeSet): string[] {
  const names = TYPE_ORDER.filter((name) =>
    name === "number" ? types & Types.number & ~Types.integer : types & Types[name],
  );
  return names.includes("number") ? names.filter((name) => name !== "integer") : names;
}

export function expectationOf({ types, values }: Summary): Expectation {
  if (values) return { types: [], values: [...values].filter((value) => typeOf(value) & types) };
  return { types: typeNames(types), values: [] };
}

/** The numbers, booleans and listed values in an expectation, if it has any: what might be written in place of a word. */
export function scalarsOf(expected: Expectation): Expectation | undefined {
  const types = expected.types.filter((type) => ["number", "integer", "boolean"].includes(type));
  const values = expected.values.filter((value) => value !== null);
  return types.length + values.length > 0 ? { types, values } : undefined;
}

export function meets(value: unknown, { types, values }: Expectation): boolean {
  return values.includes(value) || types.some((type) => hasType(value, type));
}

/** Whether one of the expected values has the instance's type. Integers and other numbers count as one type. */
export function hasValueOfSameType({ values }: Expectation, instance: unknown): boolean {
  const type = typeOf(instance) & Types.number ? Types.number : typeOf(instance);
  return values.some((value) => typeOf(value) & type);
}
