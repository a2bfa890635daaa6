import type { Engine, Plugin } from "../api/compiler.js";
import { needsPlugin } from "../api/errors.js";
import type { Evaluation } from "../api/evaluation.js";
import type { Hooks } from "../api/hooks.js";
import type { Result } from "../api/validator.js";
import type { SchemaDocument } from "../documents/document.js";
import type { Convert } from "../documents/library-schema.js";
import { type Schema, withoutPrototype } from "../json/types.js";
import type { ListChecks } from "../run/checklist.js";
import type { CodeGenerator, Program } from "../run/program.js";
import type { IssueFinder } from "../run/search.js";
import type { Compilation } from "./compilation.js";

/** Checks documents against their meta-schemas, for one compilation. */
export interface SchemaChecker {
  /** Throws a `SchemaError` if the document is not valid. */
  expectValid(document: SchemaDocument): void;
  /** What `compiler.checkSchema` returns. */
  check(schema: unknown, uri: string): Result<Schema>;
  /** What to throw in the place of an exception from compiling. */
  reword(error: unknown): unknown;
}

/** What the kernel leaves to features, each under the name of the plugin that brings it. */
export interface Features {
  asyncValidation(program: Program, hooks: Hooks): Program["adapt"];
  placeTracking(program: Program, hooks: Hooks): undefined;
  codeGeneration(program: Program, engine: Engine): CodeGenerator;
  evaluation(finder: IssueFinder, data: unknown): Evaluation;
  fastInterpreter: ListChecks;
  schemaConversion: Convert;
  schemaCheck(compilation: Compilation): SchemaChecker;
}

const pluggedIn = new WeakMap<Hooks, Partial<Features>>();

/** The features of the compiler that has these hooks. */
export function featuresOf(hooks: Hooks): Partial<Features> {
  const features = pluggedIn.get(hooks) ?? withoutPrototype({});
  pluggedIn.set(hooks, features);
  return features;
}

export function featurePlugin<Name extends keyof Features>(name: Name, feature: Features[Name]): Plugin<Name> {
  return {
    name,
    apply({ hooks }) {
      featuresOf(hooks)[name] = feature;
    },
  };
}

/** A feature that the user has asked for, by writing `request`. */
export function requireFeature<Name extends keyof Features>(hooks: Hooks, name: Name, request: string): Features[Name] {
  const feature = featuresOf(hooks)[name];
  if (feature) return feature;
  throw new TypeError(`${request} ${needsPlugin(name)}.`);
}
