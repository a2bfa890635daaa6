import type { Keyword } from "../api/keyword.js";
import type { SchemaObject, TypeSet } from "../json/types.js";
import { passesTypeTests } from "../registry/keyword-info.js";
import type { SchemaNode } from "../tree/node.js";
import type { Site } from "../tree/site.js";
import type { NodeCaches } from "./node-cache.js";
import type { Verdict } from "./verdict.js";

/** A keyword that has to be called. */
export type KeywordCall = Pick<Site, "keyword" | "object">;

/**
 * What the interpreter checks in the values of one type, in the order of the members. The kernel lists keywords to call
 * and subschemas to apply; only the fast interpreter fills in `values`, `properties` and `items`.
 */
export class Checklist {
  declare values: ReadonlySet<unknown> | undefined;
  declare readonly assertions: KeywordCall[];
  declare properties: { validate(instance: SchemaObject, scope: Verdict): boolean } | undefined;
  /** The subschema of every item. */
  declare items: SchemaNode | undefined;
  declare readonly applicators: KeywordCall[];
  /** A subschema that applies in place and is left for last, so that it takes no room on the call stack. */
  declare tail: SchemaNode | undefined;

  constructor() {
    this.values = undefined;
    this.assertions = [];
    this.properties = undefined;
    this.items = undefined;
    this.applicators = [];
    this.tail = undefined;
  }

  addKeyword(site: Site): void {
    const { keyword, info, object } = site;
    const validate: Keyword["validate"] = (instance, scope) =>
      !passesTypeTests(info, instance) || object.validate(instance, scope);
    const calls = site.applies || info.readsEvaluated ? this.applicators : this.assertions;
    calls.push(info.typeTests ? { keyword, object: { validate } } : site);
  }

  /** Adds a subschema that applies in place. It cannot be left for last if a keyword reads what it evaluates. */
  addSubschema(node: SchemaNode, mayBeLast: boolean): void {
    if (mayBeLast && !this.tail) this.tail = node;
    else this.applicators.push({ keyword: "", object: { validate: (instance, scope) => scope.test(node, instance) } });
  }
}

export const NEVER_VALID = new Checklist();

/** Works out a node's checklist for the values of one type. */
export type ListChecks = (node: SchemaNode, type: TypeSet, caches: NodeCaches) => Checklist;

/** The plain way: each keyword that applies to the type is called. */
export function listChecks(node: SchemaNode, type: TypeSet): Checklist {
  if (node.schema === false) return NEVER_VALID;
  const list = new Checklist();
  for (const site of node.sites) {
    if (!(site.types & type)) continue;
    if (!site.conjuncts) list.addKeyword(site);
    for (const conjunct of site.conjuncts ?? []) list.addSubschema(conjunct, !node.readsEvaluated);
  }
  return list;
}
