import type { Engine, Plugin } from "../../api/compiler.js";
import { featurePlugin } from "../../compile/features.js";
import type { CodeGenerator, Program } from "../../run/program.js";
import { Runtime } from "./runtime.js";

/** Under "auto", code is generated once this many values are visited; a call counts as `CALL_WORK` of them. */
const WARM = 4000;
const CALL_WORK = 50;

let evalAllowed: boolean | undefined;

/** Tries once: under a Content Security Policy, each refusal is reported. */
function canGenerate(): boolean {
  try {
    evalAllowed ??= new Function("return true")() as boolean;
  } catch {
    evalAllowed = false;
  }
  return evalAllowed;
}

function createGenerator({ root, caches }: Program, engine: Engine): CodeGenerator {
  if (engine === "generated" && !canGenerate()) {
    throw new EvalError('The "generated" engine needs eval, which is forbidden here. Use "auto" or "interpreted".');
  }
  let work = 0;
  let runtime: Runtime | undefined;
  return {
    forRoot(visited) {
      work += visited + CALL_WORK;
      if ((engine === "auto" && work <= WARM) || !canGenerate()) return undefined;
      runtime ??= new Runtime(caches);
      return runtime.link(root, false);
    },
    forNode: (node) => runtime?.linkIfOften(node),
  };
}

/** Turns schemas into JavaScript, which is several times as fast as the interpreter. */
export function codeGeneration(): Plugin<"codeGeneration"> {
  return featurePlugin("codeGeneration", createGenerator);
}
