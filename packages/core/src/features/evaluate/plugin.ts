import type { Plugin } from "../../api/compiler.js";
import type { Evaluation } from "../../api/evaluation.js";
import type { Issue } from "../../api/issue.js";
import { featurePlugin } from "../../compile/features.js";
import type { IssueFinder } from "../../run/search.js";
import { createEvaluation } from "./formats.js";
import { Recorder, Unit } from "./recorder.js";
import { Recording } from "./recording.js";

function evaluate(finder: IssueFinder, data: unknown): Evaluation {
  const { program } = finder;
  const { maxErrors } = program.linker.settings.limits;
  const unit = new Unit(program.root, data);
  const issues: Issue[] = [];
  program.call((call) => {
    const limit = maxErrors + 1;
    const search = { program, call, context: finder, union: undefined, issues, limit, obstacles: undefined };
    new Recorder(new Recording(program.linker, data), search, unit, 0, []).run();
  }, finder.wording);
  return createEvaluation(unit, issues, maxErrors);
}

/** Serves `validator.evaluate`: annotations and the standard output formats. */
export function evaluation(): Plugin<"evaluation"> {
  return featurePlugin("evaluation", evaluate);
}
