export { type CompileOptions, type Compiler, createCompiler, type InspectedSchema } from "./compiler.js";
export { SchemaError, UnresolvedReferenceError, ValidationError } from "./errors.js";
export type { Code } from "./generate/code.js";
export type { Case, Emit, Emitter } from "./generate/emitter-types.js";
export type { DefaultDraft, Draft, Infer, Inference, InferredDrafts, OnlyOptions } from "./inference.js";
export { equal } from "./json/equal.js";
export { toPointer } from "./json/pointer.js";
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
export { LimitError, type Limits } from "./limits.js";
export type { CompilerOptions, Plugin, SchemaInput } from "./options.js";
export type { AnnotationEntry, Evaluation, EvaluationUnit, OutputUnit } from "./output/evaluation-types.js";
export type {
  Application,
  Issue,
  IssueChanges,
  IssueJson,
  IssueOf,
  KeywordParams,
  WordingOptions,
} from "./output/issue-types.js";
export type { DialectDefinition, Identifiers, Vocabulary } from "./plugins/definitions.js";
export type { Format, FormatOrigin, ResolvedFormat } from "./plugins/format.js";
export type { DialectName, FormatRegistry, Hooks, KeywordRegistry } from "./plugins/hooks.js";
export type {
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
} from "./plugins/keyword.js";
export { toVerdict } from "./plugins/standard-schema.js";
export type { Pattern, Subschema, Summary } from "./schema/subschema.js";
export type { Result, Validator } from "./validator.js";
