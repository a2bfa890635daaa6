import type { Hooks } from "../api/hooks.js";
import type { Issue, IssueChanges, IssueJson, IssueOf, WordingOptions } from "../api/issue.js";
import type { Params } from "../api/keyword.js";
import type { Subschema } from "../api/subschema.js";
import { pointerSegment, toJsonPath, toPointer } from "../json/pointer.js";
import { preview, printable } from "../json/text.js";
import { type Key, own, type Schema, withoutPrototype } from "../json/types.js";
import { encodeFragment } from "../json/uri.js";
import { describeIssue } from "./describe.js";
import { FullFailure, IN_PLACE } from "./failure.js";
import { childAt, Frame } from "./frame.js";

/** What the issues of one run share. */
export interface IssueContext {
  /** `undefined` where the core words the issue itself, as `message`. */
  readonly hooks: Hooks | undefined;
  readonly message?: string;
  readonly wording: WordingOptions | undefined;
  /** Finds the issues of an application, as children of `parent`. */
  find?(frame: Frame, limit: number, parent: Issue): readonly Issue[];
  /** Finds the issues of one of a union's branches. */
  findInBranch?(union: Issue, holder: Frame, branch: Subschema, at: readonly Key[]): readonly Issue[];
}

const MAX_PARAM_LENGTH = 1000;
const HERE: readonly Key[] = [];
const NO_PARAMS: Params = Object.freeze({});

function genericMessage({ keyword, params, template }: IssueOf): string {
  const text = (value: unknown): string => (typeof value === "string" ? printable(value) : preview(value));
  if (template !== undefined) {
    return template.replace(/\{(\w+)\}/g, (all, name) => (Object.hasOwn(params, name) ? text(params[name]) : all));
  }
  const listed = Object.entries(params)
    .map(([name, value]) => `${name}: ${preview(value)}`)
    .join(", ");
  return `fails ${text(keyword)}${listed && ` (${listed})`}`;
}

/** Whether a param belongs in the JSON form. A long `enum` would otherwise be repeated for each issue. */
function isSmall(value: unknown): boolean {
  if (Array.isArray(value) && value.length > MAX_PARAM_LENGTH) return false;
  try {
    return typeof value === "string" || (JSON.stringify(value) ?? "").length <= MAX_PARAM_LENGTH;
  } catch {
    return false;
  }
}

class LazyIssue implements IssueOf {
  declare readonly keyword: string;
  declare params: Params;
  readonly #frame: Frame;
  readonly #failure: FullFailure;
  readonly #context: IssueContext;
  readonly #parent: Issue | undefined;
  /** The issue that this one is derived from. */
  readonly #origin: LazyIssue | undefined;
  readonly #wording: WordingOptions | undefined;
  #message: string | undefined;
  #branches: readonly (readonly Issue[])[] | undefined;

  constructor(
    frame: Frame,
    keyword: string,
    failure: FullFailure,
    context: IssueContext,
    parent: Issue | undefined,
    wording = context.wording,
    origin?: LazyIssue,
  ) {
    this.keyword = keyword;
    this.params = failure.params ?? NO_PARAMS;
    this.#frame = frame;
    this.#failure = failure;
    this.#context = context;
    this.#parent = parent;
    this.#origin = origin;
    this.#wording = wording;
    // Last, since a tap may read any member.
    const hook = context.hooks?.params;
    if (hook?.taps.length) this.params = hook.call(this.params, this as IssueOf as Issue);
  }

  get #at(): readonly Key[] {
    const { at = HERE } = this.#failure;
    return typeof at === "object" ? at : [at];
  }

  /** The pointer from the schema to the keyword. The schema `false` has none. */
  get #keywordPointer(): string {
    return this.schema === false ? "" : pointerSegment(this.keyword);
  }

  get message(): string {
    const { hooks, message } = this.#context;
    this.#message ??=
      (hooks ? hooks.message.call(undefined, this as IssueOf as Issue, this.#wording) : message) ??
      genericMessage(this);
    return this.#message;
  }

  get instance(): unknown {
    const { instance, at } = this.#failure;
    if (instance !== IN_PLACE) return instance;
    return at === undefined ? this.#frame.instance : this.#at.reduce(childAt, this.#frame.instance);
  }

  get instancePath(): readonly Key[] {
    return this.#frame.instancePath.concat(this.#at);
  }

  get instanceLocation(): string {
    return this.#frame.instanceLocation + toPointer(this.#at);
  }

  get jsonPath(): string {
    return toJsonPath(this.instancePath);
  }

  get evaluationPath(): string {
    return this.#frame.evaluationPath + this.#keywordPointer;
  }

  get schemaLocation(): string {
    return this.#frame.subschema.location + encodeFragment(this.#keywordPointer);
  }

  get schema(): Schema {
    return this.#frame.subschema.schema;
  }

  get keywordValue(): unknown {
    return this.schema && own(this.schema, this.keyword);
  }

  get branches(): readonly (readonly Issue[])[] | undefined {
    if (this.#origin) return this.#origin.branches;
    this.#branches ??= this.branchSchemas?.map(
      (branch) => this.#context.findInBranch?.(this as IssueOf as Issue, this.#frame, branch, this.#at) ?? [],
    );
    return this.#branches;
  }

  get branchSchemas(): readonly Subschema[] | undefined {
    return this.#failure.branches;
  }

  get parent(): Issue | undefined {
    return this.#parent;
  }

  get cause(): unknown {
    return this.#failure.cause;
  }

  get template(): string | undefined {
    return this.#failure.message;
  }

  get application(): Frame {
    return this.#frame;
  }

  get hooks(): Hooks | undefined {
    return this.#context.hooks;
  }

  get wording(): WordingOptions | undefined {
    return this.#wording;
  }

  derive(changes: IssueChanges): Issue {
    const { keyword = this.keyword, params = this.params, at = [], wording } = withoutPrototype(changes);
    const failure = FullFailure.from({
      ...this.#failure,
      params,
      at: [...this.#at, ...at],
      instance: at.reduce(childAt, this.instance),
    });
    const merged = wording ? withoutPrototype({ ...this.#wording, ...wording }) : this.#wording;
    return new LazyIssue(this.#frame, keyword, failure, this.#context, this.#parent, merged, this) as IssueOf as Issue;
  }

  revalidate({ subschema, instance, parent, keyword, key }: Frame, limit: number): readonly Issue[] | undefined {
    return this.#context.find?.(new Frame(subschema, instance, parent, keyword, key), limit, this as IssueOf as Issue);
  }

  toString(): string {
    return describeIssue(this);
  }

  toJSON(): IssueJson {
    const { keyword, message, params, instanceLocation, evaluationPath, schemaLocation } = this;
    const small = Object.fromEntries(Object.entries(params).filter(([, value]) => isSmall(value)));
    return { keyword, message, params: small, instanceLocation, evaluationPath, schemaLocation };
  }

  [Symbol.for("nodejs.util.inspect.custom")](): IssueJson {
    return this.toJSON();
  }
}

/** `keyword` is the one to report under, unless the failure names another. */
export function createIssue(
  frame: Frame,
  keyword: string,
  failure: FullFailure,
  context: IssueContext,
  parent?: Issue,
): Issue {
  return new LazyIssue(frame, failure.keyword ?? keyword, failure, context, parent) as IssueOf as Issue;
}
