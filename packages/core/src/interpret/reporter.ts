import { type Key, type TypeSet, typeOf } from "../json/types.js";
import { Finding } from "../output/finding.js";
import { Frame } from "../output/frame.js";
import { createIssue, type IssueContext } from "../output/issue.js";
import type { Issue } from "../output/issue-types.js";
import type { Failure, Params, Scope } from "../plugins/keyword.js";
import { passesGuards } from "../plugins/keyword-info.js";
import { toVerdict } from "../plugins/standard-schema.js";
import type { Program } from "../program.js";
import { loopError } from "../schema/loops.js";
import type { SchemaNode, Step } from "../schema/node.js";
import type { Subschema } from "../schema/subschema.js";
import { Verdict } from "./verdict.js";

/** What the scopes of one search for issues share. */
export interface Search {
  readonly program: Program;
  readonly context: IssueContext;
  /** The union whose branch is searched. */
  readonly union: Issue | undefined;
  readonly issues: Issue[];
  /** The search ends once it has this many issues. */
  readonly limit: number;
}

/** One application of a subschema that looks for issues. It enters only the subschemas whose verdict is "invalid". */
export class Reporter implements Scope {
  declare readonly search: Search;
  declare readonly frame: Frame;
  declare readonly depth: number;
  /** The keys evaluated at this instance, while someone wants them; this schema's begin at `start`. */
  declare readonly log: Key[] | undefined;
  declare readonly start: number;
  /** The keyword that is running, and the number of issues before it. */
  declare keyword: string;
  declare before: number;
  declare readonly type: TypeSet;
  declare valid: boolean;

  constructor(search: Search, frame: Frame, depth: number, log: Key[] | undefined) {
    this.search = search;
    this.frame = frame;
    this.depth = depth;
    this.log = log ?? ((frame.subschema as SchemaNode).readsEvaluated ? [] : undefined);
    this.start = log?.length ?? 0;
    this.keyword = "false";
    this.before = 0;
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
    const steps = this.begin();
    for (let index = 0; index < steps.length && (this.valid || this.exhaustive); index++) {
      const step = steps[index] as Step;
      if (!this.beginStep(step)) continue;
      const { conjuncts } = step;
      let valid = conjuncts ? true : step.object.validate(this.frame.instance, this);
      for (let at = 0; conjuncts && at < conjuncts.length && (valid || this.exhaustive); at++) {
        // A schema that failed and is nothing but this subschema need not ask again.
        if (steps.length + conjuncts.length > 2 && this.passes(conjuncts[at] as SchemaNode, this.frame.instance))
          continue;
        if (!this.enter(conjuncts[at] as SchemaNode, this.frame.instance)?.run()) valid = false;
      }
      this.endStep(valid);
    }
    if ((this.frame.subschema as SchemaNode).loop) this.search.program.guard.leave();
    return this.valid;
  }

  protected begin(): readonly Step[] {
    const node = this.frame.subschema as SchemaNode;
    const { guard } = this.search.program;
    if (node.guarded && this.depth > guard.maxDepth) guard.tooDeep();
    // A verdict that is asked for from inside has its own record of the loop, so this one goes by another name.
    if (node.loop && !guard.enter(node.loop, this.frame.instance, this.depth)) throw loopError(node);
    if (node.schema === false) this.valid = this.fail();
    return node.steps;
  }

  /** Returns whether the step applies. */
  protected beginStep(step: Step): boolean {
    if (!(step.types & this.type) || !passesGuards(step.info, this.frame.instance)) return false;
    this.keyword = step.keyword;
    this.before = this.search.issues.length;
    return true;
  }

  /** Makes the issues agree with what the keyword returned. */
  protected endStep(result: unknown): boolean {
    const { issues } = this.search;
    if (result === true || (result !== false && toVerdict(result, this.keyword))) {
      if (issues.length > this.before) issues.length = this.before;
      return true;
    }
    if (issues.length === this.before) this.fail();
    this.valid = false;
    return false;
  }

  fail(params?: Params, message?: string): false {
    return this.add(new Finding(params, message));
  }

  report(failure: Failure): false {
    return this.add(Finding.from(failure));
  }

  protected add(finding: Finding): false {
    const { issues, context, union } = this.search;
    if (this.exhaustive) issues.push(createIssue(this.frame, this.keyword, finding, context, union));
    return false;
  }

  // What a failed subschema evaluated stays marked: a property that merely failed is not also unevaluated.
  apply(subschema: Subschema, instance: unknown): boolean {
    return this.passes(subschema, instance) || (this.enter(subschema, instance)?.run() ?? false);
  }

  applyAt(subschema: Subschema, child: unknown, key: Key): boolean {
    this.markEvaluated(key);
    return this.passes(subschema, child, key) || (this.enter(subschema, child, key)?.run() ?? false);
  }

  test(subschema: Subschema, instance: unknown): boolean {
    const { program } = this.search;
    if (this.log) return new Verdict(program.guard, this.depth, this.log).test(subschema, instance);
    return program.test(subschema as SchemaNode, instance, this.depth);
  }

  testAt(subschema: Subschema, value: unknown, _key?: Key): boolean {
    return this.search.program.test(subschema as SchemaNode, value, this.depth + 1);
  }

  markEvaluated(key: Key): void {
    this.log?.push(key);
  }

  evaluated(): ReadonlySet<Key> {
    return new Set(this.log?.slice(this.start));
  }

  annotate(_value: unknown): void {}

  /** Whether the subschema is known to pass without being entered. */
  protected passes(subschema: Subschema, value: unknown, key?: Key): boolean {
    return key === undefined ? this.test(subschema, value) : this.testAt(subschema, value);
  }

  protected enter(subschema: Subschema, value: unknown, key?: Key): Reporter | undefined {
    if (!this.exhaustive || this.reportsForbidden(subschema as SchemaNode, key)) return undefined;
    let frame = new Frame(subschema, value, this.frame, this.keyword, key);
    // A mere reference needs a frame, but no scope.
    for (let node = (subschema as SchemaNode).referent; node; node = node.referent) {
      frame = new Frame(node, value, frame, (frame.subschema as SchemaNode).steps[0]?.keyword);
    }
    if (key === undefined) return new Reporter(this.search, frame, this.depth, this.log);
    return new Reporter(this.search, frame, this.depth + 1, undefined);
  }

  /** A keyword whose whole value is `false` forbids a child; the issue is more telling as that keyword's. */
  protected reportsForbidden({ schema, parent, path }: SchemaNode, key: Key | undefined): boolean {
    if (schema !== false || key === undefined || parent !== this.frame.subschema || path.length > 1) return false;
    const params = typeof key === "number" ? { index: key } : { property: key };
    this.report({ keyword: path[0] as string, at: key, params });
    return true;
  }
}
