import { type CompilerOptions, createCompiler, draft3, type Validator } from "keywright";
import { type Case, deepFreeze, dialects, type Group } from "../../fixtures/groups.js";

type Engine = NonNullable<CompilerOptions["engine"]>;

export const engines = ["generated", "interpreted"] as const;

function wrongAnswer(validator: Validator, { data, valid }: Case): string | undefined {
  try {
    const verdict = validator.isValid(data);
    if (verdict !== valid) return `isValid gave ${verdict}`;
    const result = validator.validate(data);
    if (result.valid !== valid) return `validate gave ${result.valid}`;
    if ((result.errors.length === 0) !== valid) return `validate gave ${result.errors.length} issues`;
    return undefined;
  } catch (error) {
    return `threw ${error}`;
  }
}

/**
 * One line for each case that gets a wrong answer. With `warmUpCalls`, the cases are asked again after that many
 * calls, which is when `"auto"` has changed engine.
 */
export function failuresOf(group: Group, engine: Engine, warmUpCalls = 0): string[] {
  const { description, schema, tests, options } = deepFreeze(group);
  const plugins = options.defaultDialect === dialects.draft3 ? [draft3()] : [];
  let validator: Validator;
  try {
    validator = createCompiler({ ...options, plugins, engine }).compile(schema);
  } catch (error) {
    return [`${description}: compile threw ${error}`];
  }
  const ask = (): string[] =>
    tests.flatMap((test) => {
      const wrong = wrongAnswer(validator, test);
      return wrong === undefined ? [] : `${description} / ${test.description}: ${wrong}`;
    });

  const failures = ask();
  if (failures.length > 0 || warmUpCalls === 0) return failures;
  for (let call = 0; call < warmUpCalls; call++) validator.isValid(tests[call % tests.length]?.data);
  return ask();
}
