import { ARRAY, OBJECT, type TypeSet, typeIndex } from "../json/types.js";
import type { Facts, Keyword } from "../plugins/keyword.js";
import { passesGuards } from "../plugins/keyword-info.js";
import type { SchemaNode, Step } from "../schema/node.js";
import { FusedWalk } from "./fused-walk.js";

/** Absorbing saves calls; it must not copy much or recurse far. */
const MAX_ABSORBED = 32;
const MAX_NESTING = 12;

/** A keyword that has to be called. */
export type Check = Pick<Step, "keyword" | "object">;

/**
 * What the interpreter runs for the values of one type, in the order of the members. A keyword whose facts are its
 * whole verdict is absorbed: the route sees to those facts, and takes in the subschemas that apply in place.
 */
export class Route {
  declare values: ReadonlySet<unknown> | undefined;
  declare readonly assertions: Check[];
  declare walk: FusedWalk | undefined;
  /** The subschema of every item. */
  declare items: SchemaNode | undefined;
  declare readonly applicators: Check[];
  /** A subschema that applies in place and is left for last, so that it takes no room on the call stack. */
  declare tail: SchemaNode | undefined;

  constructor() {
    this.values = undefined;
    this.assertions = [];
    this.walk = undefined;
    this.items = undefined;
    this.applicators = [];
    this.tail = undefined;
  }
}

/** The routes of the types that always pass, and of those that never do. */
const OPEN = new Route();
export const CLOSED = new Route();

function toCheck(step: Step): Check {
  if (!step.info.guards) return step;
  const validate: Keyword["validate"] = (instance, scope) =>
    !passesGuards(step.info, instance) || step.object.validate(instance, scope);
  return { keyword: step.keyword, object: { validate } };
}

function applying(node: SchemaNode): Check {
  return { keyword: "", object: { validate: (instance, scope) => scope.apply(node, instance) } };
}

class RouteBuilder {
  readonly route = new Route();
  readonly #type: TypeSet;
  readonly #ofProperties: Facts[] = [];
  #absorbed = 0;

  constructor(type: TypeSet) {
    this.#type = type;
  }

  build(node: SchemaNode): Route {
    const { route } = this;
    if (!this.#add(node, 0, !node.readsEvaluated)) return CLOSED;
    if (this.#ofProperties.length > 0) route.walk = new FusedWalk(this.#ofProperties);
    const { values, assertions, walk, items, applicators, tail } = route;
    return values || walk || items || tail || assertions.length + applicators.length > 0 ? route : OPEN;
  }

  /** Returns false if no value of the type can pass. */
  #add(node: SchemaNode, nesting: number, mayTrail: boolean): boolean {
    const { route } = this;
    for (const step of node.steps) {
      if (!(step.types & this.#type)) continue;
      const { facts, info } = step;
      if (facts?.types !== undefined && !(facts.types & this.#type)) return false;
      const conjuncts = facts?.complete && !info.readsEvaluated ? this.#absorb(facts) : undefined;
      if (conjuncts === false) return false;
      if (!conjuncts) (step.applies || info.readsEvaluated ? route.applicators : route.assertions).push(toCheck(step));
      for (const child of conjuncts ?? []) {
        const fits = nesting < MAX_NESTING && ++this.#absorbed <= MAX_ABSORBED;
        if (fits && !child.guarded && !child.readsEvaluated) {
          if (!this.#add(child, nesting + 1, mayTrail)) return false;
        } else if (mayTrail && !route.tail) route.tail = child;
        else route.applicators.push(applying(child));
      }
    }
    return node.schema !== false;
  }

  /** Returns the subschemas that are left to apply; false if none can pass; `undefined` if the keyword must be called. */
  #absorb(facts: Facts): readonly SchemaNode[] | false | undefined {
    const { route } = this;
    const { values, items, all = [], some, one } = facts;
    let conjuncts = all;
    for (const union of [some, one]) {
      // Where the type leaves a union one branch, that branch is the verdict.
      const branches = union?.filter(({ summary }) => summary.types & this.#type);
      if (!branches) continue;
      if (branches.length !== 1) return branches.length === 0 ? false : undefined;
      conjuncts = [...conjuncts, ...branches];
    }
    if (items && this.#type === ARRAY) {
      if (route.items) return undefined;
      route.items = items as SchemaNode;
    }
    if (values) route.values = new Set(values.filter((value) => route.values?.has(value) ?? true));
    if (this.#type === OBJECT && (facts.required || facts.properties || facts.propertyRules))
      this.#ofProperties.push(facts);
    return conjuncts as readonly SchemaNode[];
  }
}

/** Works out a node's route for a type, when the first value of that type comes. */
export function findRoute(node: SchemaNode, type: TypeSet): Route {
  if (!node?.steps)
    throw new TypeError("A scope takes a subschema that site.subschema() returned, not a plain schema.");
  const { target } = node;
  const shares = target !== node && !target.guarded && !target.readsEvaluated;
  const route = shares
    ? (target.routes[typeIndex(type)] ?? findRoute(target, type))
    : new RouteBuilder(type).build(node);
  node.setRoute(type, route);
  node.special ||= node.guarded;
  if (route === OPEN && !node.guarded) node.open |= type;
  return route;
}
