import type { Validator } from "./api/validator.js";
import { PROGRAM } from "./compile/validator.js";
import { ModuleWriter } from "./features/standalone/module.js";
import type { Program } from "./run/program.js";

export interface StandaloneOptions {
  /**
   * The modules that hold the custom keyword classes, formats and types: each namespace object under the specifier
   * that the written module is to import it by. A value may be an export, or lie inside an exported object.
   */
  readonly modules?: { readonly [specifier: string]: object };
}

/** The source of an ES module that exports the validator's `isValid` and needs no eval. */
export function standalone(validator: Validator, { modules = {} }: StandaloneOptions = {}): string {
  const program = (validator as { [PROGRAM]?: Program } | undefined)?.[PROGRAM];
  if (!program) throw new TypeError("standalone takes a validator, as compile returns it.");
  return new ModuleWriter(program, modules).write();
}
