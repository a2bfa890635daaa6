import assert from "node:assert/strict";
import { type CompilerOptions, createCompiler, explain, type Issue, type Validator } from "keywright";
import type { Engine } from "../support/conformance.js";

export const methods = ["isValid", "validate", "explain", "evaluate"] as const;
export type Method = (typeof methods)[number];

/** One hostile input. Schema and data are made on demand, since some are large. */
export interface Attack {
  readonly name: string;
  schema(): unknown;
  data(): unknown;
  readonly options?: CompilerOptions;
  /** The verdict, or what the error must match as `name: message`. */
  readonly expected: boolean | RegExp;
  /** The full record is exponential or huge, so `evaluate` may throw a `LimitError`. */
  readonly tooLargeToRecord?: boolean;
  /** The explanation need not be short. */
  readonly manyMistakes?: boolean;
  /** How many issues a result lists, if it says that it was cut. */
  readonly cutAt?: number;
  /** Makes the surroundings hostile, and returns the way to undo that. */
  prepare?(): () => void;
}

/** The attacks of one row of the table in docs/security.md. */
export interface Row {
  readonly name: string;
  readonly attacks: readonly Attack[];
}

const SHORT_EXPLANATION = 10_000;

/** Locations and messages are built when read, so that is part of the work. */
function read(issues: readonly Issue[], valid: boolean): number {
  assert.equal(issues.length === 0, valid, "the issues contradict the verdict");
  JSON.stringify(issues);
  return issues.reduce((length, { message }) => length + message.length, 0);
}

function verdictOf(validator: Validator, data: unknown, method: Method, { cutAt, manyMistakes }: Attack): boolean {
  if (method === "isValid") return validator.isValid(data);
  if (method === "evaluate") {
    const evaluation = validator.evaluate(data);
    read(evaluation.errors(), evaluation.valid);
    for (const format of ["basic", "detailed", "list", "hierarchical"] as const) {
      assert.equal(evaluation[format]().valid, evaluation.valid);
    }
    if (cutAt) assert.deepEqual([evaluation.errors().length, evaluation.truncated], [cutAt, true]);
    return evaluation.valid;
  }
  const { valid, errors, truncated } = validator.validate(data);
  if (cutAt) assert.deepEqual([errors.length, truncated], [cutAt, true]);
  if (method === "validate") {
    read(errors, valid);
  } else {
    const length = read(explain(errors), valid);
    assert.ok(manyMistakes || length < SHORT_EXPLANATION, `the explanation has ${length} characters`);
  }
  return valid;
}

/** Compiles, calls each method, and throws unless each outcome is the expected one. Returns the milliseconds taken. */
export function withstand(attack: Attack, engine: Engine, ...called: Method[]): number {
  const { expected, options, tooLargeToRecord } = attack;
  const [schema, data] = [attack.schema() as object, attack.data()];
  const undo = attack.prepare?.();
  const start = performance.now();
  let validator: Validator | undefined;
  const outcomes = called.map((method) => {
    try {
      validator ??= createCompiler({ ...options, engine }).compile(schema);
      return verdictOf(validator, data, method, attack);
    } catch (error) {
      return error;
    }
  });
  const elapsed = performance.now() - start;
  undo?.();
  for (const [index, outcome] of outcomes.entries()) {
    if (tooLargeToRecord && called[index] === "evaluate" && /^LimitError: .*maxOutputUnits/.test(`${outcome}`))
      continue;
    const asExpected = expected instanceof RegExp ? expected.test(`${outcome}`) : outcome === expected;
    if (!asExpected) throw new Error(`${engine} ${called[index]} gave ${outcome}, not ${expected}`, { cause: outcome });
  }
  return elapsed;
}

/** Two attacks on one schema: with a valid value and with an invalid one. */
export function both(
  name: string,
  schema: Attack["schema"],
  valid: Attack["data"],
  invalid: Attack["data"],
  rest: Partial<Attack> = {},
): Attack[] {
  return [
    { name: `${name}, valid`, schema, data: valid, expected: true, ...rest },
    { name: `${name}, invalid`, schema, data: invalid, expected: false, ...rest },
  ];
}
