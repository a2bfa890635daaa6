import { type CompilerOptions, compile, createParser, draft3, explain, type ParserOptions } from "keywright";
import { deepFreeze } from "../../fixtures/groups.js";

export const integer = { type: "integer" };
export const text = { type: "string" };

export const EVERYTHING = { defaults: true, coerce: true, removeUnknown: "forbidden" } as const;

/** Gives the parsed value or, for invalid data, `{ issues }`. The schema and the data are frozen first. */
export function parsing(schema: object, options: ParserOptions = EVERYTHING, compilerOptions: CompilerOptions = {}) {
  const { parse } = createParser(compile(deepFreeze(schema), { plugins: [draft3()], ...compilerOptions }), options);
  return (data: unknown, context?: unknown): unknown => {
    const { valid, value, errors } = parse(deepFreeze(data), { context });
    return valid ? value : { issues: explain(errors).map(String) };
  };
}

export const issues = (...expected: unknown[]): object => ({ issues: expected });
