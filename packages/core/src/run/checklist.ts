import type { Keyword } from "../api/keyword.js";
import { ARRAY, OBJECT, type TypeSet, typeIndex } from "../json/types.js";
import { passesTypeTests } from "../registry/keyword-info.js";
import type { NodeFacts } from "../tree/facts.js";
import type { SchemaNode } from "../tree/node.js";
import { PropertyPlan } from "../tree/property-plan.js";
import type { Site } from "../tree/site.js";
import type { NodeCache, NodeCaches } from "./node-cache.js";
import { PropertyChecks } from "./property-checks.js";

/** Merging subschemas into a checklist saves calls; it must not copy much or recurse far. */
const MAX_MERGED = 32;
const MAX_NESTING = 12;

/** A keyword that has to be called. */
export type KeywordCall = Pick<Site, "keyword" | "object">;

/**
 * What the interpreter checks in the values of one type, in the order of the members. A keyword whose facts are its
 * whole verdict is not called: its facts are merged into the checklist, with the subschemas that apply in place.
 */
export class Checklist {
  declare values: ReadonlySet<unknown> | undefined;
  declare readonly assertions: KeywordCall[];
  declare properties: PropertyChecks | undefined;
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
}

const ALWAYS_VALID = new Checklist();
export const NEVER_VALID = new Checklist();

function callOf(site: Site): KeywordCall {
  if (!site.info.typeTests) return site;
  const validate: Keyword["validate"] = (instance, scope) =>
    !passesTypeTests(site.info, instance) || site.object.validate(instance, scope);
  return { keyword: site.keyword, object: { validate } };
}

function applying(node: SchemaNode): KeywordCall {
  return { keyword: "", object: { validate: (instance, scope) => scope.apply(node, instance) } };
}

class ChecklistBuilder {
  readonly #list = new Checklist();
  readonly #type: TypeSet;
  #properties: PropertyPlan | undefined;
  #merged = 0;

  constructor(type: TypeSet) {
    this.#type = type;
  }

  build(node: SchemaNode): Checklist {
    const list = this.#list;
    if (!this.#add(node, 0, !node.readsEvaluated)) return NEVER_VALID;
    if (this.#properties) list.properties = new PropertyChecks(this.#properties);
    const { values, assertions, properties, items, applicators, tail } = list;
    return values || properties || items || tail || assertions.length + applicators.length > 0 ? list : ALWAYS_VALID;
  }

  /** Returns false if no value of the type can pass. */
  #add(node: SchemaNode, nesting: number, allowsTail: boolean): boolean {
    const list = this.#list;
    for (const site of node.sites) {
      if (!(site.types & this.#type)) continue;
      const { facts, info } = site;
      if (facts?.types !== undefined && !(facts.types & this.#type)) return false;
      const conjuncts = facts?.complete && !info.readsEvaluated ? this.#merge(facts) : undefined;
      if (conjuncts === false) return false;
      if (!conjuncts) (site.applies || info.readsEvaluated ? list.applicators : list.assertions).push(callOf(site));
      for (const child of conjuncts ?? []) {
        const fits = nesting < MAX_NESTING && ++this.#merged <= MAX_MERGED;
        if (fits && !child.guarded && !child.readsEvaluated) {
          if (!this.#add(child, nesting + 1, allowsTail)) return false;
        } else if (allowsTail && !list.tail) list.tail = child;
        else list.applicators.push(applying(child));
      }
    }
    return node.schema !== false;
  }

  /** Returns the subschemas that are left to apply; false if none can pass; `undefined` if the keyword must be called. */
  #merge(facts: NodeFacts): readonly SchemaNode[] | false | undefined {
    const list = this.#list;
    const { values, items, required, properties, propertyRules, all = [], some, one } = facts;
    let conjuncts = all;
    for (const union of [some, one]) {
      // Where the type leaves a union one branch, that branch is the verdict.
      const branches = union?.filter(({ summary }) => summary.types & this.#type);
      if (!branches) continue;
      if (branches.length !== 1) return branches.length === 0 ? false : undefined;
      conjuncts = [...conjuncts, ...branches];
    }
    if (items && this.#type === ARRAY) {
      if (list.items) return undefined;
      list.items = items;
    }
    if (values) list.values = new Set(values.filter((value) => list.values?.has(value) ?? true));
    if (this.#type === OBJECT && (required || properties || propertyRules)) {
      this.#properties ??= new PropertyPlan();
      for (const name of required ?? []) this.#properties.required.add(name);
      if (properties) this.#properties.declared.push(properties);
      for (const rule of propertyRules ?? []) this.#properties.addRule(rule);
    }
    return conjuncts;
  }
}

/** A node's checklist for a type. It is worked out when the first value of that type comes. */
export function checklistOf(cache: NodeCache, type: TypeSet, caches: NodeCaches): Checklist {
  const { node, checklists } = cache;
  let list = checklists[typeIndex(type)];
  if (list) return list;
  const { target } = node;
  const shares = target !== node && !target.guarded && !target.readsEvaluated;
  list = shares ? checklistOf(caches.of(target), type, caches) : new ChecklistBuilder(type).build(node);
  checklists[typeIndex(type)] = list;
  if (list === ALWAYS_VALID && !node.guarded) cache.alwaysValidTypes |= type;
  return list;
}
