import {
  createCompiler,
  draft3,
  type Evaluation,
  explain,
  type Issue,
  LimitError,
  type Plugin,
  type Validator,
} from "keywright";
import { exactNumbers } from "keywright/exact";
import { standalone } from "keywright/standalone";
import { BASE, ROOT } from "./schemas.js";
import type { Json, JsonObject } from "./vocabulary.js";

/** Ways to get a verdict, by name. One may abstain, and throws if what it sees contradicts itself. */
export type Judges = Record<string, (value: Json) => boolean | undefined>;

function compile(documents: JsonObject, engine: "generated" | "interpreted", ...plugins: Plugin[]): Validator {
  const { [ROOT]: root, ...others } = documents as Record<string, JsonObject>;
  const schemas = new Map(Object.entries(others).map(([name, schema]) => [BASE + name, schema]));
  const compiler = createCompiler({
    plugins: [draft3(), ...plugins],
    schemas,
    engine,
    limits: { maxOutputUnits: 100_000 },
  });
  return compiler.compile(root as JsonObject, { baseUri: BASE + ROOT });
}

/** Runs the module as a function's body: an imported module is never freed. */
function load(source: string): (value: Json) => boolean {
  const body = source.replace(/^export (?:default .*|\{.*)$/gm, "").replace(/^export /gm, "");
  return new Function(`"use strict";\n${body}\nreturn isValid;`)();
}

function demand(condition: boolean, what: string): void {
  if (!condition) throw new Error(what);
}

function checkIssues(valid: boolean, issues: readonly Issue[], value: Json): void {
  demand(valid === (issues.length === 0), "the issues contradict the verdict");
  for (const { keyword, message, instancePath, schema } of issues) {
    demand(message !== "", "an issue has no message");
    demand(keyword !== "false" || schema === false, "the search for issues found none");
    const parent = instancePath.slice(0, -1).reduce<unknown>((at, key) => (at as JsonObject | undefined)?.[key], value);
    demand(parent !== undefined, "an issue is at no place in the value");
  }
}

/** `iterErrors` goes on where a result is cut. */
function* take(issues: Iterable<Issue>, count: number): Generator<Issue> {
  for (const issue of issues) {
    yield issue;
    if (--count === 0) return;
  }
}

const places = (issues: Iterable<Issue>): string =>
  Array.from(issues, ({ evaluationPath, instanceLocation }) => `${evaluationPath} ${instanceLocation}`).join("\n");

/** A full record can grow exponentially with the depth of the value, so `evaluate` may refuse. */
function recorded({ evaluate }: Validator, value: Json): Evaluation | undefined {
  try {
    return evaluate(value);
  } catch (error) {
    if (error instanceof LimitError && error.limit === "maxOutputUnits") return undefined;
    throw error;
  }
}

/** Throws as `compile` does. */
export function ownJudges(documents: JsonObject): Judges {
  const interpreted = compile(documents, "interpreted");
  const generated = compile(documents, "generated");
  return {
    interpreted: interpreted.isValid,
    generated: generated.isValid,
    standalone: load(standalone(generated)),
    exact: compile(documents, "generated", exactNumbers()).isValid,
    validate(value) {
      const { valid, errors, truncated } = generated.validate(value);
      checkIssues(valid, errors, value);
      const iterated = take(interpreted.iterErrors(value), truncated ? errors.length : Number.POSITIVE_INFINITY);
      demand(places(errors) === places(iterated), "the engines list different issues");
      return valid;
    },
    explain(value) {
      const issues = explain(interpreted.validate(value).errors);
      checkIssues(issues.length === 0, issues, value);
      return issues.length === 0;
    },
    evaluate(value) {
      const evaluation = recorded(interpreted, value);
      if (!evaluation) return undefined;
      const { valid } = evaluation;
      checkIssues(valid, evaluation.errors(), value);
      demand(valid === (evaluation.basic().errors === undefined), "the basic output contradicts the verdict");
      demand(valid || evaluation.list().details.length > 0, "the list output has no error");
      return valid;
    },
  };
}

/** Names the judges that depart from the first, or gives `undefined` if all agree. */
export function disagreement(judges: Judges, value: Json): string | undefined {
  const answers = Object.entries(judges).flatMap(([name, judge]) => {
    try {
      const verdict = judge(value);
      return verdict === undefined ? [] : [[name, verdict ? "valid" : "invalid"]];
    } catch (error) {
      return [[name, `${error}`]];
    }
  });
  const differing = answers.filter(([, answer], index) => index === 0 || answer !== answers[0]?.[1]);
  return differing.length > 1 ? differing.map(([name, answer]) => `${name}: ${answer}`).join("; ") : undefined;
}
