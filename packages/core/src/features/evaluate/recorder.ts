import type { Issue } from "../../api/issue.js";
import type { Scope } from "../../api/keyword.js";
import type { Subschema } from "../../api/subschema.js";
import { isExclusive } from "../../documents/index-document.js";
import type { FullFailure } from "../../issues/failure.js";
import { Frame } from "../../issues/frame.js";
import { type Key, own } from "../../json/types.js";
import { describeKeyword } from "../../registry/keyword-info.js";
import { Reporter, type Search } from "../../run/reporter.js";
import type { SchemaNode } from "../../tree/node.js";
import { Site, type SiteLinker } from "../../tree/site.js";
import type { Recording } from "./recording.js";

/** The record of one application of a subschema. */
export class Unit extends Frame<SchemaNode> {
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

const allSites = new WeakMap<SchemaNode, readonly Site[]>();

/** A node's keywords, after the passive and the unknown ones, which only annotate. */
function sitesOf(node: SchemaNode, linker: SiteLinker): readonly Site[] {
  const { schema, resource } = node;
  if (typeof schema === "boolean" || isExclusive(schema, resource.dialect)) return node.sites;
  let sites = allSites.get(node);
  if (!sites) {
    const passive = Object.keys(schema).flatMap((name) => {
      const known = resource.dialect.keywords.get(name);
      const value = own(schema, name);
      if (value === undefined || node.sites.some(({ keyword }) => keyword === name)) return [];
      return new Site(name, value, known ?? describeKeyword(name, UnknownKeyword, new Map()), node, linker).construct();
    });
    sites = [...passive, ...node.sites];
    allSites.set(node, sites);
  }
  return sites;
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

  protected override begin(): readonly Site[] {
    this.#recording.countUnit();
    super.begin();
    this.frame.valid = this.valid;
    return sitesOf(this.frame.subschema, this.#recording.linker);
  }

  protected override beginKeyword(site: Site): boolean {
    this.#firstIssue = this.frame.issues?.length ?? 0;
    this.#firstDetail = this.frame.details?.length ?? 0;
    this.#annotation = this.#marked = undefined;
    return super.beginKeyword(site);
  }

  protected override endKeyword(result: unknown): boolean {
    const unit = this.frame;
    const valid = super.endKeyword(result);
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

  protected override add(failure: FullFailure): false {
    const { issues } = this.search;
    const before = issues.length;
    super.add(failure);
    const issue = issues.at(before);
    if (!issue) return false;
    this.#recording.countIssue();
    this.frame.issues = append(this.frame.issues, issue);
    if (issue.branchSchemas) {
      const branches = new Set<Subschema>(issue.branchSchemas);
      const tried = this.frame.details?.slice(this.#firstDetail).filter((unit) => branches.has(unit.subschema)) ?? [];
      if (!tried.some((unit) => unit.valid)) for (const unit of tried) unit.blamed = true;
    }
    return false;
  }

  override test(subschema: SchemaNode, instance: unknown): boolean {
    const log = this.log as Key[];
    const { length } = log;
    if (this.#record(subschema, instance, undefined, false).run()) return true;
    log.length = length;
    return false;
  }

  // A derived value has no place in the instance, so there is nothing to record it under.
  override testAt(subschema: SchemaNode, value: unknown, key?: Key): boolean {
    return key === undefined ? super.testAt(subschema, value) : this.#record(subschema, value, key, false).run();
  }

  override markEvaluated(key: Key): void {
    super.markEvaluated(key);
    this.#marked = append(this.#marked, key);
  }

  override annotate(value: unknown): void {
    this.#annotation = [this.keyword, value];
  }

  protected override canSkip(): boolean {
    return false;
  }

  protected override enter(subschema: SchemaNode, value: unknown, key?: Key): Reporter | undefined {
    return this.reportsForbidden(subschema, key) ? undefined : this.#record(subschema, value, key, true);
  }

  #record(subschema: SchemaNode, value: unknown, key: Key | undefined, blamed: boolean): Recorder {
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
