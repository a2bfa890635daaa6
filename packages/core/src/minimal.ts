import type { Compiler, CompilerOptions } from "./api/compiler.js";
import type { DefaultDraft, OnlyOptions } from "./api/inference.js";
import { buildCompiler } from "./compile/compiler.js";

export type { Code } from "./api/code.js";
export type {
  CompileOptions,
  Compiler,
  CompilerOptions,
  InspectedSchema,
  Plugin,
  SchemaInput,
} from "./api/compiler.js";
export type { CallTypes, Context } from "./api/context.js";
export { defineKeyword } from "./api/define-keyword.js";
export type { DialectDefinition, Identifiers, Vocabulary } from "./api/definitions.js";
export type { Case, Emit, Emitter } from "./api/emitter.js";
export { SchemaError, UnresolvedReferenceError, ValidationError } from "./api/errors.js";
export type { AnnotationEntry, Evaluation, EvaluationUnit, OutputUnit } from "./api/evaluation.js";
export type { Format, FormatOrigin, ResolvedFormat } from "./api/format.js";
export type { DialectName, FormatRegistry, Hooks, KeywordRegistry } from "./api/hooks.js";
export type {
  DefaultDraft,
  Draft,
  Infer,
  Inference,
  InferredDrafts,
  InferValidator,
  OnlyOptions,
  ValidatorWithDefaults,
} from "./api/inference.js";
export type { CompiledKeyword, DataPlace, Introspection, Tester } from "./api/introspection.js";
export type {
  Application,
  Issue,
  IssueChanges,
  IssueJson,
  IssueOf,
  KeywordParams,
  WordingOptions,
} from "./api/issue.js";
export type {
  AnyKeywordClass,
  AsyncKeywordClass,
  Dialect,
  Facts,
  Failure,
  Keyword,
  KeywordClass,
  KeywordSettings,
  KeywordSite,
  Params,
  PropertyRule,
  Scope,
  SubschemaLayout,
} from "./api/keyword.js";
export { LimitError, type Limits } from "./api/limits.js";
export type { SchemaFault } from "./api/schema-fault.js";
export { toVerdict } from "./api/standard-schema.js";
export type { Pattern, Subschema, Summary } from "./api/subschema.js";
export type { AsyncOptions, Result, Validator } from "./api/validator.js";
export { introspect } from "./compile/introspect.js";
export { equal } from "./json/equal.js";
export { toPointer } from "./json/pointer.js";
export { hasProperty, propertyNames, readProperty } from "./json/properties.js";
export { preview, printable } from "./json/text.js";
export {
  isObject,
  type Key,
  own,
  type Primitive,
  type Schema,
  type SchemaObject,
  type TypeSet,
  Types,
  typeOf,
} from "./json/types.js";
export { Dispatch } from "./tree/dispatch.js";

/** A compiler that is the kernel alone. Code generation, `evaluate` and the other features come as plugins. */
export function createCompiler<const Options extends CompilerOptions = Record<never, never>>(
  options?: OnlyOptions<Options, CompilerOptions>,
): Compiler<DefaultDraft<Options>>;
export function createCompiler(options: CompilerOptions = {}): Compiler {
  return buildCompiler(options, []);
}
