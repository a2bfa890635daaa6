import * as core from "@keywright/core";
import { createCompiler as createKernel } from "@keywright/core/minimal";
import { type CompilerOptions, createCompiler, draft2020, type Validator } from "keywright";
import { standalone } from "keywright/standalone";
import { expect } from "vitest";
import { CALLS_PAST_SWITCH, disagreement } from "../../fixtures/fuzz/judges.js";
import { methods } from "../../fixtures/fuzz/methods.js";
import { loadModule } from "../../fixtures/standalone-module.js";

/** A validator from each engine and from the kernel. `"auto"` is there twice: before its switch, and past it. */
export function validatorsOf(schema, options: CompilerOptions = {}, warmUpValue?: unknown): Record<string, Validator> {
  // One check against the meta-schema is enough, and it is most of the time that a new compiler takes.
  const full = (engine) =>
    createCompiler({ ...options, engine, checkSchema: engine === "interpreted" }).compile(schema);
  const plugins = [draft2020(), core.evaluation(), core.schemaConversion(), ...(options.plugins ?? [])];
  const warm = full("auto");
  for (let call = 0; call < CALLS_PAST_SWITCH; call++) warm.isValid(warmUpValue);
  return {
    interpreted: full("interpreted"),
    generated: full("generated"),
    "cold auto": full("auto"),
    "warm auto": warm,
    kernel: createKernel({ ...options, plugins }).compile(schema),
  };
}

/** The `isValid` of a standalone module. What the module would import is taken from `imports`. */
export function loadStandalone(validator: Validator, imports = {}): (value: unknown) => boolean {
  return loadModule(standalone(validator, { modules: { imports } }), imports);
}

interface Verdicts {
  readonly options?: CompilerOptions;
  readonly valid?: readonly unknown[];
  readonly invalid?: readonly unknown[];
}

/** Asks every method of each of `validatorsOf`, and a standalone module. */
export function expectEverywhere(schema, { options = {}, valid = [], invalid = [] }: Verdicts): void {
  const rows = [...valid.map((value) => [value, true]), ...invalid.map((value) => [value, false])];
  const validators = validatorsOf(schema, options, rows[0][0]);
  const judges = { standalone: loadStandalone(validators.generated, { ...options.keywords }) };
  for (const [engine, validator] of Object.entries(validators)) {
    judges[engine] = validator.isValid;
    for (const [name, method] of Object.entries(methods)) {
      judges[`${engine} ${name}`] = (value) => method(validator, value);
    }
  }
  const differences = rows.flatMap(([value, verdict], row) => {
    const difference = disagreement({ expected: () => verdict, ...judges }, value);
    return difference ? `value ${row}\n${difference}` : [];
  });
  expect(differences).toEqual([]);
}
