import type { Resource } from "../documents/document.js";

/**
 * Dynamic references are resolved at compile time: a subschema is compiled once for each dynamic scope that
 * can reach it. A scope holds only what can change a target: the outermost resource of each contested anchor,
 * which is one that several resources define.
 */
export type DynamicScope = ReadonlyMap<string, Resource>;

/** The scopes of one pass over a schema. */
export class DynamicScopes {
  declare readonly root: DynamicScope;
  readonly #contested: Set<string>;
  readonly #definers = new Map<string, Set<Resource>>();
  readonly #unbound = new Set<string>();
  readonly #ids = new Map<Resource, number>();
  readonly #interned = new Map<string, DynamicScope>();

  constructor(root: Resource, contested: Set<string>) {
    this.#contested = contested;
    this.root = new Map([...(root.dynamicAnchors ?? [])].map((name) => [name, root]));
  }

  /** The scope inside a resource that is entered from `scope`. */
  extend(scope: DynamicScope, resource: Resource): DynamicScope {
    if (!resource.dynamicAnchors) return scope;
    if (!this.#ids.has(resource)) this.#ids.set(resource, this.#ids.size);
    const added: [string, Resource][] = [];
    for (const name of resource.dynamicAnchors) {
      this.#definers.set(name, (this.#definers.get(name) ?? new Set<Resource>()).add(resource));
      if (this.#contested.has(name) && !scope.has(name)) added.push([name, resource]);
    }
    if (added.length === 0) return scope;
    const bindings = new Map([...scope, ...added]);
    const key = [...this.#contested].map((name) => this.#ids.get(bindings.get(name) as Resource)).join();
    const extended = this.#interned.get(key) ?? bindings;
    this.#interned.set(key, extended);
    return extended;
  }

  /** The resource that a dynamic reference to `name` in `initial` leads to. */
  resolve(scope: DynamicScope, name: string, initial: Resource): Resource {
    const bound = scope.get(name);
    if (!bound && !this.#contested.has(name)) this.#unbound.add(name);
    return bound ?? initial;
  }

  /** Notes the anchors that were taken to have one definition but have more. If any, the pass must be redone. */
  findContested(): boolean {
    const before = this.#contested.size;
    for (const name of this.#unbound) if ((this.#definers.get(name)?.size ?? 0) > 1) this.#contested.add(name);
    return this.#contested.size > before;
  }
}
