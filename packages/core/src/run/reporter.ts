import type { Issue } from "../api/issue.js";
import type { Failure, Params, Scope } from "../api/keyword.js";
import { toVerdict } from "../api/standard-schema.js";
import { FullFailure } from "../issues/failure.js";
import { Frame } from "../issues/frame.js";
import { createIssue, type IssueContext } from "../issues/issue.js";
import { type Key, type TypeSet, typeOf } from "../json/types.js";
import { passesTypeTests } from "../registry/keyword-info.js";
import { loopError } from "../tree/loops.js";
import type { SchemaNode } from "../tree/node.js";
import type { Site } from "../tree/site.js";
import type { Call } from "./call.js";
import type { Obstacles } from "./obstacles.js";
import type { Program } from "./program.js";
import { CallScope } from "./scope.js";

/** What the scopes of one search for issues share. */
export interface Search {
  readonly program: Program;
  readonly call: Call;
  readonly context: IssueContext;
  /** The union whose branch is searched. */
  readonly union: Issue | undefined;
  readonly issues: Issue[];
  /** The search ends once it has this many issues. */
  readonly limit: number;
  /** `undefined` if a reference loop or a limit is to end the search. */
  readonly obstacles: Obstacles | undefined;
}

/** One application of a subschema that looks for issues. It enters only the subschemas that are not known to pass. */
export class Reporter extends CallScope implements Scope {
  declare readonly call: Call;
  declare readonly search: Search;
  declare readonly frame: Frame<SchemaNode>;
  declare readonly depth: number;
  /** The keys evaluated at this instance, while someone wants them; this schema's begin at `start`. */
  declare readonly log: Key[] | undefined;
  declare readonly start: number;
  /** The keyword that is running, and the number of issues before it. */
  declare keyword: string;
  declare issuesBefore: number;
  declare readonly type: TypeSet;
  declare valid: boolean;

  constructor(search: Search, frame: Frame<SchemaNode>, depth: number, log: Key[] | undefined) {
    super();
    this.call = search.call;
    this.search = search;
    this.frame = frame;
    this.depth = depth;
    this.log = log ?? (frame.subschema.readsEvaluated ? [] : undefined);
    this.start = log?.length ?? 0;
    this.keyword = "false";
    this.issuesBefore = 0;
    this.type = typeOf(frame.instance);
    this.valid = true;
  }

  get exhaustive(): boolean {
    return this.search.issues.length < this.search.limit;
  }

  get tracking(): boolean {
    return this.log !== undefined;
  }

  // Few locals, arguments and iterators here: each level of the data costs several of these frames on the call stack.
  run(): boolean {
    const sites = this.begin();
    for (let index = 0; index < sites.length && (this.valid || this.exhaustive); index++) {
      const site = sites[index] as Site;
      if (!this.beginKeyword(site)) continue;
      const { conjuncts } = site;
      let valid = true;
      try {
        if (!conjuncts) valid = site.object.validate(this.frame.instance, this);
        for (let at = 0, node = conjuncts?.at(0); node && (valid || this.exhaustive); node = conjuncts?.at(++at)) {
          // A schema that is nothing but this subschema has its verdict, so there is no need to ask again.
          const isWhole = sites.length === 1 && conjuncts?.length === 1;
          if (!(isWhole ? this.enter(node, this.frame.instance)?.run() : this.applyAt(node, this.frame.instance)))
            valid = false;
        }
      } catch (error) {
        this.#passOver(error, this.log);
        valid = this.search.issues.length === this.issuesBefore;
      }
      this.endKeyword(valid);
    }
    if (this.frame.subschema.loop) this.call.leave();
    return this.valid;
  }

  protected begin(): readonly Site[] {
    const node = this.frame.subschema;
    const { call } = this;
    if (node.guarded && this.depth > call.maxDepth) call.tooDeep();
    // Noted under `node.loop`, since a verdict that this scope asks for notes the node itself.
    if (node.loop && !call.enter(node.loop, this.frame.instance, this.depth)) throw loopError(node);
    if (node.schema === false) this.valid = this.fail();
    return node.sites;
  }

  /** Returns whether the keyword is to run. */
  protected beginKeyword({ types, info, keyword }: Site): boolean {
    if (!(types & this.type) || !passesTypeTests(info, this.frame.instance)) return false;
    // It would blame keys that an undecided subschema may evaluate.
    if (info.readsEvaluated && this.search.obstacles?.incompleteLogs?.has(this.log)) return false;
    this.keyword = keyword;
    this.issuesBefore = this.search.issues.length;
    return true;
  }

  /** Makes the issues agree with what the keyword returned. */
  protected endKeyword(result: unknown): boolean {
    const { issues } = this.search;
    if (result === true || (result !== false && toVerdict(result, this.keyword))) {
      if (issues.length > this.issuesBefore) issues.length = this.issuesBefore;
      return true;
    }
    if (issues.length === this.issuesBefore) this.fail();
    this.valid = false;
    return false;
  }

  fail(params?: Params, message?: string): false {
    return this.add(new FullFailure(params, message));
  }

  report(failure: Failure): false {
    return this.add(FullFailure.from(failure));
  }

  protected add(failure: FullFailure): false {
    const { issues, context, union } = this.search;
    if (this.exhaustive) issues.push(createIssue(this.frame, this.keyword, failure, context, union));
    return false;
  }

  // What a failed subschema evaluated stays marked: a property that merely failed is not also unevaluated.
  apply(node: SchemaNode, instance: unknown): boolean {
    return this.applyAt(node, instance);
  }

  applyAt(node: SchemaNode, value: unknown, key?: Key): boolean {
    if (key !== undefined) this.markEvaluated(key);
    if (this.canSkip(node, value, key)) return true;
    try {
      return this.enter(node, value, key)?.run() ?? false;
    } catch (error) {
      this.#passOver(error, key === undefined ? this.log : undefined);
      return true;
    }
  }

  test(node: SchemaNode, instance: unknown): boolean {
    return this.#decide(node, instance, this.depth, this.log);
  }

  testAt(node: SchemaNode, value: unknown, _key?: Key): boolean {
    return this.#decide(node, value, this.depth + 1, undefined);
  }

  markEvaluated(key: Key): void {
    this.log?.push(key);
  }

  evaluated(): ReadonlySet<Key> {
    return new Set(this.log?.slice(this.start));
  }

  annotate(_value: unknown): void {}

  /** Whether the subschema need not be entered: it passes, or it is undecided and there is no time left for such. */
  protected canSkip(node: SchemaNode, value: unknown, key?: Key): boolean {
    const { program, call } = this.search;
    const log = key === undefined ? this.log : undefined;
    try {
      return program.test(node, value, key === undefined ? this.depth : this.depth + 1, call, log);
    } catch (error) {
      return !this.#passOver(error, log);
    }
  }

  /** The subschema's verdict. Where an obstacle keeps the engine from giving it, any issue shows that it is "invalid". */
  #decide(node: SchemaNode, value: unknown, depth: number, log: Key[] | undefined): boolean {
    const { search } = this;
    try {
      return search.program.test(node, value, depth, search.call, log);
    } catch (error) {
      const inner = new Reporter({ ...search, issues: [], limit: 1 }, new Frame(node, value), depth, undefined);
      if (!this.#passOver(error, log) || inner.run()) throw error;
      return false;
    }
  }

  #passOver(error: unknown, log: Key[] | undefined): boolean {
    if (!this.search.obstacles) throw error;
    return this.search.obstacles.add(error, log);
  }

  protected enter(node: SchemaNode, value: unknown, key?: Key): Reporter | undefined {
    if (!this.exhaustive || this.reportsForbidden(node, key)) return undefined;
    let frame = new Frame(node, value, this.frame, this.keyword, key);
    // A schema that only refers to another needs a frame, but no scope.
    for (let referent = node.referent; referent; referent = referent.referent) {
      frame = new Frame(referent, value, frame, frame.subschema.sites[0]?.keyword);
    }
    if (key === undefined) return new Reporter(this.search, frame, this.depth, this.log);
    return new Reporter(this.search, frame, this.depth + 1, undefined);
  }

  /** A keyword whose whole value is `false` forbids a child; the issue says more as that keyword's. */
  protected reportsForbidden({ schema, parent, path }: SchemaNode, key: Key | undefined): boolean {
    if (schema !== false || key === undefined || parent !== this.frame.subschema || path.length > 1) return false;
    const params = typeof key === "number" ? { index: key } : { property: key };
    this.report({ keyword: path[0] as string, at: key, params });
    return true;
  }
}
