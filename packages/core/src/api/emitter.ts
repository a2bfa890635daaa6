import type { Primitive, TypeSet } from "../json/types.js";
import type { Code } from "./code.js";
import type { Pattern, Subschema } from "./subschema.js";

export type Emit = (out: Emitter) => void;

export interface Case {
  readonly values: readonly Primitive[];
  readonly emit: Emit;
}

/**
 * What a keyword's `emit` writes to. Rules about properties and items are only collected:
 * those of all the keywords that apply to one value are served by a single walk over it.
 */
export interface Emitter {
  /** The value being validated, known to have one of the keyword's types. */
  readonly instance: Code;
  /** An expression: the call's context. */
  readonly context: Code;
  /** Whether evaluated keys are wanted. If so, every subschema that could pass must be tested. */
  readonly tracking: boolean;
  /** A template tag. Code is inserted as it is, a list of code joined; any other value as a literal or a constant. */
  readonly js: (strings: TemplateStringsArray, ...values: unknown[]) => Code;
  join(parts: readonly Code[], separator: Code): Code;
  /** A function that uses only its parameters and globals, so that a standalone module can carry a copy. */
  helper(selfContained: (...args: never[]) => unknown): Code;
  /** A name for a `let` or `const`. */
  variable(): Code;

  /** An expression: the instance has this property. */
  has(name: string): Code;
  /** An expression: `value` equals `constant` as JSON. */
  equals(value: Code, constant: unknown): Code;
  matches(pattern: Pattern, text: Code): Code;
  /** An expression: the instance is valid against the subschema. */
  test(subschema: Subschema): Code;
  /** An expression: a child, or a value derived from the instance, is valid against the subschema. */
  testAt(subschema: Subschema, value: Code): Code;
  /** A statement that marks a key as evaluated. */
  markEvaluated(key: Code): Code;
  /** Statements that check what `emit` asks for, to be placed under a condition. */
  block(emit: Emit): Code;
  /** An expression: a function that throws the `LimitError` for data that is nested too deeply. */
  readonly tooDeep: Code;

  /** The instance is invalid unless the expression is true. */
  assert(condition: Code): void;
  /** Adds statements, in which `return false` makes the instance invalid. */
  statement(code: Code): void;
  apply(subschema: Subschema): void;
  /** What `emit` asks for holds only for values of these types. */
  when(types: TypeSet, emit: Emit): void;
  /** Checks what the case that lists `value` asks for, or else `otherwise`. */
  cases(value: Code, cases: readonly Case[], otherwise: Emit): void;

  requireProperty(name: string): void;
  property(name: string, subschema: Subschema): void;
  propertiesMatching(pattern: Pattern, subschema: Subschema): void;
  propertiesExcept(names: Iterable<string>, patterns: readonly Pattern[], subschema: Subschema): void;
  /** Applies the subschema to each property's name. */
  keys(subschema: Subschema): void;
  /** The instance has from `least` to `most` properties. */
  propertyCount(least: number, most: number): void;
  item(index: number, subschema: Subschema): void;
  itemsFrom(index: number, subschema: Subschema): void;
  /** Applies the subschema to each property or item not marked as evaluated. Needs `static readsEvaluated`. */
  unevaluated(subschema: Subschema): void;
}
