import type { Compiler, CompilerOptions } from "./api/compiler.js";
import type { DefaultDraft, OnlyOptions } from "./api/inference.js";
import { buildCompiler } from "./compile/compiler.js";
import { asyncValidation } from "./features/async/plugin.js";
import { schemaCheck } from "./features/check-schema/plugin.js";
import { schemaConversion } from "./features/convert/plugin.js";
import { evaluation } from "./features/evaluate/plugin.js";
import { fastInterpreter } from "./features/fast-interpreter/plugin.js";
import { codeGeneration } from "./features/generate/plugin.js";
import { placeTracking } from "./features/place/plugin.js";

export * from "./minimal.js";
export { asyncValidation, codeGeneration, evaluation, fastInterpreter, placeTracking, schemaCheck, schemaConversion };

/** A compiler with every feature of the core plugged in. */
export function createCompiler<const Options extends CompilerOptions = Record<never, never>>(
  options?: OnlyOptions<Options, CompilerOptions>,
): Compiler<DefaultDraft<Options>>;
export function createCompiler(options: CompilerOptions = {}): Compiler {
  return buildCompiler(options, [
    asyncValidation(),
    codeGeneration(),
    evaluation(),
    fastInterpreter(),
    placeTracking(),
    schemaCheck(),
    schemaConversion(),
  ]);
}
