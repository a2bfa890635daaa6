import type { Key, Schema } from "../json/types.js";
import type { Context } from "./context.js";
import type { Hooks } from "./hooks.js";
import type { Params } from "./keyword.js";
import type { Subschema } from "./subschema.js";

/** Each keyword's params. Plugins add theirs with `declare module "@keywright/core"`. */
export interface KeywordParams {
  /** The schema `false`. */
  false: Record<string, never>;
}

/** The options of a call, which the `message` hook gets too. The plugin that words messages declares its own. */
export interface WordingOptions {
  /** Reaches keywords as `scope.context`, formats in their long form, and message functions. */
  readonly context?: Context | undefined;
}

/** One subschema applied to one value, on the way to an issue. */
export interface Application {
  readonly subschema: Subschema;
  readonly instance: unknown;
  readonly parent: Application | undefined;
  /** The parent's keyword that applied the subschema. */
  readonly keyword: string | undefined;
  /** Where the value is in the parent's; `undefined` if the subschema was applied in place. */
  readonly key: Key | undefined;
}

export interface IssueJson {
  readonly keyword: string;
  readonly message: string;
  readonly params: Params;
  readonly instanceLocation: string;
  readonly evaluationPath: string;
  readonly schemaLocation: string;
}

export interface IssueChanges {
  readonly keyword?: string;
  readonly params?: Params;
  /** The path to the new issue's place, from this issue's. */
  readonly at?: readonly Key[];
  readonly wording?: WordingOptions;
}

/** An issue of one keyword. Locations, the message and the branches are worked out when first read. */
export interface IssueOf<Name extends string = string, IssueParams = Params> {
  readonly keyword: Name;
  readonly params: IssueParams;
  readonly message: string;
  /** The value at fault. */
  readonly instance: unknown;
  readonly instancePath: readonly Key[];
  /** A JSON Pointer into the data. */
  readonly instanceLocation: string;
  readonly jsonPath: string;
  /** A JSON Pointer along the way taken to the keyword, through references. */
  readonly evaluationPath: string;
  /** The URI of the keyword, where it is written. */
  readonly schemaLocation: string;
  /** The schema that holds the keyword. */
  readonly schema: Schema;
  readonly keywordValue: unknown;
  /** For a union, the issues of each branch; a branch that passed has none. */
  readonly branches: readonly (readonly Issue[])[] | undefined;
  /** The subschema of each branch. */
  readonly branchSchemas: readonly Subschema[] | undefined;
  /** The union in one of whose branches this issue is. */
  readonly parent: Issue | undefined;
  /** The exception that made the value invalid. */
  readonly cause: unknown;
  /** The template that the keyword gave `scope.fail`. */
  readonly template: string | undefined;
  /** The application of the schema that holds the keyword. */
  readonly application: Application;
  /** The hooks of the compiler that words the issue. A plugin can find its own settings by them. */
  readonly hooks?: Hooks | undefined;
  /** What the caller asked for, which the `message` hook gets too. */
  readonly wording?: WordingOptions | undefined;
  /** A copy with some changes, worded afresh. For plugins that choose what to show. */
  derive(changes: IssueChanges): Issue;
  /**
   * The first `limit` issues of another application, as the call that found this issue would find them. For plugins
   * that try a change to the data: copy one of this issue's applications, with another `instance`, or with another
   * `subschema` of the same validator. `undefined` if no validator found this issue. Throws if the value needs an
   * asynchronous check that the call has not made.
   */
  revalidate?(application: Application, limit: number): readonly Issue[] | undefined;
  toJSON(): IssueJson;
  /** The place and the message, as in `/age: must be an integer`. */
  toString(): string;
}

type NamedKeys<T> = T extends unknown ? keyof { [Name in keyof T as string extends Name ? never : Name]: 1 } : never;

/**
 * Any issue. Comparing `keyword` with a name in `KeywordParams` gives that keyword's params their types; any other
 * param is `unknown`.
 */
export type Issue =
  | { [Name in keyof KeywordParams]: IssueOf<Name, Readonly<KeywordParams[Name]> & Params> }[keyof KeywordParams]
  // An undeclared keyword. No comparison rules this member out, so it must add nothing to a declared param's type.
  | IssueOf<string, Readonly<Record<NamedKeys<KeywordParams[keyof KeywordParams]>, never>> & Params>;
