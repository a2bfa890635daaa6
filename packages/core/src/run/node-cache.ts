import { type TypeSet, typeIndex } from "../json/types.js";
import type { SchemaNode } from "../tree/node.js";
import type { Run } from "./call.js";
import type { Checklist, ListChecks } from "./checklist.js";

const NO_CHECKLISTS: (Checklist | undefined)[] = /* @__PURE__ */ Array.from({ length: 8 });

/** What the engines have learnt about one node. */
export class NodeCache {
  declare readonly node: SchemaNode;
  /** What the interpreter runs, by the index of each type that it has met here. */
  declare readonly checklists: (Checklist | undefined)[];
  /** The types that the fast interpreter has found always to pass. */
  declare alwaysValidTypes: TypeSet;
  /** The node's generated function, once it has one. */
  declare generated: Run | undefined;
  /** A function that interprets the node. The guard remembers verdicts under it. */
  declare interpreted: Run | undefined;

  constructor(node: SchemaNode) {
    this.node = node;
    this.checklists = NO_CHECKLISTS.slice();
    this.alwaysValidTypes = 0;
    this.generated = undefined;
    this.interpreted = undefined;
  }
}

/** The caches of one tree's nodes, each made when its node is first run. */
export class NodeCaches {
  readonly #byId: (NodeCache | undefined)[];
  readonly #listChecks: ListChecks;

  constructor(size: number, listChecks: ListChecks) {
    this.#listChecks = listChecks;
    this.#byId = new Array(size).fill(undefined);
  }

  of(node: SchemaNode): NodeCache {
    const cache = this.#byId[node?.id];
    // A keyword may hold on to a subschema from another compilation, where the numbers mean other nodes.
    return cache !== undefined && cache.node === node ? cache : this.#add(node);
  }

  /** A node's checklist for a type. It is worked out when the first value of that type comes. */
  checklistOf(cache: NodeCache, type: TypeSet): Checklist {
    const { node, checklists } = cache;
    const index = typeIndex(type);
    checklists[index] ??= this.#listChecks(node, type, this);
    return checklists[index];
  }

  #add(node: SchemaNode): NodeCache {
    if (!node?.sites) {
      throw new TypeError("A scope takes a subschema from site.subschema(), not a plain schema.");
    }
    const cache = new NodeCache(node);
    this.#byId[node.id] = cache;
    return cache;
  }
}
