import type { Plugin } from "../../api/compiler.js";
import { featurePlugin } from "../../compile/features.js";
import { ARRAY, OBJECT, type TypeSet } from "../../json/types.js";
import { Checklist, NEVER_VALID } from "../../run/checklist.js";
import type { NodeFacts } from "../../tree/facts.js";
import { type SchemaNode, targetOf } from "../../tree/node.js";
import { PropertyPlan } from "../../tree/property-plan.js";
import { PropertyChecks } from "./property-checks.js";

/** Merging subschemas into a checklist saves calls; it must not copy much or recurse far. */
const MAX_MERGED = 32;
const MAX_NESTING = 12;

const ALWAYS_VALID = /* @__PURE__ */ new Checklist();

/**
 * A keyword whose facts are its whole verdict need not be called. Its facts are merged into the checklist, and so are
 * the subschemas that it applies in place.
 */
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
      if (!conjuncts) list.addKeyword(site);
      for (const child of conjuncts ?? []) {
        const fits = nesting < MAX_NESTING && ++this.#merged <= MAX_MERGED;
        if (fits && !child.guarded && !child.readsEvaluated) {
          if (!this.#add(child, nesting + 1, allowsTail)) return false;
        } else list.addSubschema(child, allowsTail);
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

/** Lets the interpreter go by keywords' facts, as generated code does, which makes it faster. */
export function fastInterpreter(): Plugin<"fastInterpreter"> {
  return featurePlugin("fastInterpreter", (node, type, caches) => {
    const target = targetOf(node);
    const shares = target !== node && !target.guarded && !target.readsEvaluated;
    const list = shares ? caches.checklistOf(caches.of(target), type) : new ChecklistBuilder(type).build(node);
    if (list === ALWAYS_VALID && !node.guarded) caches.of(node).alwaysValidTypes |= type;
    return list;
  });
}
