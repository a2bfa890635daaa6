import { pointerSegment, toJsonPath, toPointer } from "../json/pointer.js";
import { preview, printable } from "../json/text.js";
import { bare, type Key, own, type Schema } from "../json/types.js";
import { encodeFragment } from "../json/uri.js";
import type { Params } from "../plugins/keyword.js";
import type { Subschema } from "../schema/subschema.js";
import { Finding, IN_PLACE } from "./finding.js";
import type { Frame } from "./frame.js";
import type { Issue, IssueChanges, IssueJson, IssueOf, WordingOptions } from "./issue-types.js";

/** What the issues of one run share. */
export interface IssueContext {
  word(issue: Issue, wording: WordingOptions | undefined): string | undefined;
  readonly wording?: WordingOptions | undefined;
  /** Finds the issues of one of a union's branches. */
  expand?(union: Issue, branch: Subschema, at: readonly Key[]): readonly Issue[];
}

const MAX_PARAM_LENGTH = 1000;
const HERE: readonly Key[] = [];
const NO_PARAMS: Params = Object.freeze({});

function genericMessage({ keyword, params, template }: IssueOf): string {
  const text = (value: unknown): string => (typeof value === "string" ? printable(value) : preview(value));
  if (template !== undefined) {
    return template.replace(/\{(\w+)\}/g, (all, name) => (Object.hasOwn(params, name) ? text(params[name]) : all));
  }
  const listed = Object.entries(params).map(([name, value]) => `${name}: ${preview(value)}`);
  return `fails ${text(keyword)}${listed.length > 0 ? ` (${listed.join(", ")})` : ""}`;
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
  declare readonly params: Params;
  readonly #frame: Frame;
  readonly #finding: Finding;
  readonly #context: IssueContext;
  readonly #parent: Issue | undefined;
  /** The issue that this one is derived from. */
  #origin: LazyIssue | undefined;
  #wording: WordingOptions | undefined;
  #message: string | undefined;
  #branches: readonly (readonly Issue[])[] | undefined;

  constructor(frame: Frame, keyword: string, finding: Finding, context: IssueContext, parent: Issue | undefined) {
    this.keyword = keyword;
    this.params = finding.params ?? NO_PARAMS;
    this.#frame = frame;
    this.#finding = finding;
    this.#context = context;
    this.#parent = parent;
    this.#wording = context.wording;
  }

  get #at(): readonly Key[] {
    const { at = HERE } = this.#finding;
    return typeof at === "object" ? at : [at];
  }

  /** The pointer from the schema to the keyword. The schema `false` has none. */
  get #step(): string {
    return this.schema === false ? "" : pointerSegment(this.keyword);
  }

  get message(): string {
    this.#message ??= this.#context.word(this as IssueOf as Issue, this.#wording) ?? genericMessage(this);
    return this.#message;
  }

  get instance(): unknown {
    const { instance, at } = this.#finding;
    if (instance !== IN_PLACE) return instance;
    return at === undefined ? this.#frame.instance : this.#at.reduce(own, this.#frame.instance);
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
    return this.#frame.evaluationPath + this.#step;
  }

  get schemaLocation(): string {
    return this.#frame.subschema.location + encodeFragment(this.#step);
  }

  get schema(): Schema {
    return this.#frame.subschema.schema;
  }

  get keywordValue(): unknown {
    return this.schema && own(this.schema, this.keyword);
  }

  get branches(): readonly (readonly Issue[])[] | undefined {
    if (this.#origin && this.branchSchemas) return this.#origin.branches;
    this.#branches ??= this.branchSchemas?.map(
      (branch) => this.#context.expand?.(this as IssueOf as Issue, branch, this.#at) ?? [],
    );
    return this.#branches;
  }

  get branchSchemas(): readonly Subschema[] | undefined {
    return this.#finding.branches;
  }

  get parent(): Issue | undefined {
    return this.#parent;
  }

  get cause(): unknown {
    return this.#finding.cause;
  }

  get template(): string | undefined {
    return this.#finding.message;
  }

  get application(): Frame {
    return this.#frame;
  }

  derive(changes: IssueChanges): Issue {
    const { keyword = this.keyword, params = this.params, at = [], wording } = bare(changes);
    const moved = { at: [...this.#at, ...at], instance: at.reduce(own, this.instance) };
    const finding = Finding.from({ ...this.#finding, params, ...(at.length > 0 && moved) });
    const issue = new LazyIssue(this.#frame, keyword, finding, this.#context, this.#parent);
    issue.#origin = this.#origin ?? this;
    issue.#wording = wording ? bare({ ...this.#wording, ...wording }) : this.#wording;
    return issue as IssueOf as Issue;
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

/** `keyword` is the one to report under, unless the finding names another. */
export function createIssue(
  frame: Frame,
  keyword: string,
  finding: Finding,
  context: IssueContext,
  parent?: Issue,
): Issue {
  return new LazyIssue(frame, finding.keyword ?? keyword, finding, context, parent) as IssueOf as Issue;
}
