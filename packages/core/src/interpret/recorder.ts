import { type Key, own } from "../json/types.js";
import type { Finding } from "../output/finding.js";
import { Frame } from "../output/frame.js";
import type { Issue } from "../output/issue-types.js";
import type { Scope } from "../plugins/keyword.js";
import { describeKeyword } from "../plugins/keyword-info.js";
import { isExclusive } from "../schema/index-document.js";
import type { SchemaNode, Step } from "../schema/node.js";
import { Site, type SiteHost } from "../schema/site.js";
import type { Subschema } from "../schema/subschema.js";
import type { Recording } from "./recording.js";
import { Reporter, type Search } from "./reporter.js";

/** The record of one application of a subschema. */
export class Unit extends Frame {
  valid = true;
  /** Whether its failure is a reason for its parent's. That of an `if`, say, is not. */
  blamed = false;
  issues: Issue[] | undefined;
  annotations: [keyword: string, value: unknown][] | undefined;
  details: Unit[] | undefined;
}

class UnknownKeyword {
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value;
  }

  validate(_instance: unknown, scope: Scope): boolean {
    scope.annotate(this.#value);
    return true;
  }
}

const allSteps = new WeakMap<SchemaNode, readonly Step[]>();

/** A node's steps, after those of the keywords that only annotate. */
function stepsOf(node: SchemaNode, host: SiteHost): readonly Step[] {
  const { schema, resource } = node;
  if (typeof schema === "boolean" || isExclusive(schema, resource.dialect)) return node.steps;
  let steps = allSteps.get(node);
  if (!steps) {
    const passive = Object.keys(schema).flatMap((name) => {
      const known = resource.dialect.keywords.get(name);
      const value = own(schema, name);
      if (value === undefined || (known && !known.passive)) return [];
      return new Site(name, value, known ?? describeKeyword(name, UnknownKeyword, new Map()), node, host).construct();
    });
    steps = [...passive, ...node.steps];
    allSteps.set(node, steps);
  }
  return steps;
}

/** Enters every subschema, and records its verdict, issues and annotations. */
export class Recorder extends Reporter {
  declare readonly frame: Unit;
  readonly #recording: Recording;
  /** For the keyword that is running: where its issues and details begin, its annotation, the keys that it marked. */
  #firstIssue = 0;
  #firstDetail = 0;
  #annotation: [string, unknown] | undefined;
  #marked: Key[] | undefined;

  constructor(recording: Recording, search: Search, unit: Unit, depth: number, log: Key[]) {
    super(search, unit, depth, log);
    this.#recording = recording;
  }

  protected override begin(): readonly Step[] {
    this.#recording.countUnit();
    super.begin();
    this.frame.valid = this.valid;
    return stepsOf(this.frame.subschema as SchemaNode, this.#recording.host);
  }

  protected override beginStep(step: Step): boolean {
    this.#firstIssue = this.frame.issues?.length ?? 0;
    this.#firstDetail = this.frame.details?.length ?? 0;
    this.#annotation = this.#marked = undefined;
    return super.beginStep(step);
  }

  protected override endStep(result: unknown): boolean {
    const unit = this.frame;
    const valid = super.endStep(result);
    unit.valid = this.valid;
    if (valid) {
      unit.issues?.splice(this.#firstIssue);
      for (const detail of unit.details?.slice(this.#firstDetail) ?? []) detail.blamed = false;
    }
    if (this.#marked) this.#annotation ??= [this.keyword, [...new Set(this.#marked)]];
    if (this.#annotation) {
      this.#recording.countAnnotation();
      unit.annotations = append(unit.annotations, this.#annotation);
    }
    return valid;
  }

  protected override add(finding: Finding): false {
    const { issues } = this.search;
    const before = issues.length;
    super.add(finding);
    const issue = issues.at(before);
    if (!issue) return false;
    this.#recording.countIssue();
    this.frame.issues = append(this.frame.issues, issue);
    if (issue.branchSchemas) {
      const branches = new Set(issue.branchSchemas);
      const tried = this.frame.details?.slice(this.#firstDetail).filter((unit) => branches.has(unit.subschema)) ?? [];
      if (!tried.some((unit) => unit.valid)) for (const unit of tried) unit.blamed = true;
    }
    return false;
  }

  override test(subschema: Subschema, instance: unknown): boolean {
    const log = this.log as Key[];
    const { length } = log;
    if (this.#record(subschema, instance, undefined, false).run()) return true;
    log.length = length;
    return false;
  }

  // A derived value has no place in the instance, so there is nothing to record it under.
  override testAt(subschema: Subschema, value: unknown, key?: Key): boolean {
    return key === undefined ? super.testAt(subschema, value) : this.#record(subschema, value, key, false).run();
  }

  override markEvaluated(key: Key): void {
    super.markEvaluated(key);
    this.#marked = append(this.#marked, key);
  }

  override annotate(value: unknown): void {
    this.#annotation = [this.keyword, value];
  }

  protected override passes(): boolean {
    return false;
  }

  protected override enter(subschema: Subschema, value: unknown, key?: Key): Reporter | undefined {
    return this.reportsForbidden(subschema as SchemaNode, key) ? undefined : this.#record(subschema, value, key, true);
  }

  #record(subschema: Subschema, value: unknown, key: Key | undefined, blamed: boolean): Recorder {
    const unit = new Unit(subschema, value, this.frame, this.keyword, key);
    unit.blamed = blamed;
    this.frame.details = append(this.frame.details, unit);
    // The issues of a subschema that is only tested are kept apart, and have a limit of their own.
    const search = blamed ? this.search : { ...this.search, issues: [] };
    if (key === undefined) return new Recorder(this.#recording, search, unit, this.depth, this.log as Key[]);
    return new Recorder(this.#recording, search, unit, this.depth + 1, []);
  }
}

function append<T>(list: T[] | undefined, item: T): T[] {
  if (!list) return [item];
  list.push(item);
  return list;
}
