import type { Facts } from "../api/keyword.js";
import type { Subschema, Summary } from "../api/subschema.js";
import { ANY, OBJECT, type Primitive, type TypeSet, typeOf } from "../json/types.js";
import type { SchemaNode } from "./node.js";
import type { Site } from "./site.js";

type Values = ReadonlySet<Primitive>;

/** Knowing less is always safe, so chains of in-place subschemas are followed only this far. */
const MAX_NESTING = 40;

let nesting = 0;

/** Runs `read`, which reads other summaries, unless too many such reads are under way. */
function nested<T>(read: () => T): T | undefined {
  if (nesting >= MAX_NESTING) return undefined;
  nesting++;
  try {
    return read();
  } finally {
    nesting--;
  }
}

function intersect<T>(a: ReadonlySet<T> | undefined, b: ReadonlySet<T>): ReadonlySet<T> {
  return a ? new Set([...a].filter((member) => b.has(member))) : b;
}

function unite(sets: readonly (Values | undefined)[]): Values | undefined {
  return sets.includes(undefined) ? undefined : new Set(sets.flatMap((set) => [...(set as Values)]));
}

/** What a summary says about objects. Worked out apart from the rest, since it looks into properties. */
class ObjectSummary {
  readonly required = new Set<string>();
  readonly tags = new Map<string, Values>();
  readonly properties = new Map<string, Subschema[]>();
  readonly unions: (readonly Subschema[])[] = [];

  add({ required = [], properties = new Map(), all = [], one, some = one }: Facts): void {
    for (const name of required) this.required.add(name);
    for (const [name, subschema] of properties) {
      this.#declare(name, subschema);
      this.#tag(name, subschema.summary.values);
    }
    for (const { summary } of all) {
      for (const name of summary.required) this.required.add(name);
      for (const [name, values] of summary.tags) this.#tag(name, values);
      for (const [name, subschemas] of summary.properties) for (const one of subschemas) this.#declare(name, one);
      for (const union of summary.unions) if (!this.unions.includes(union)) this.unions.push(union);
    }
    if (!some) return;
    this.unions.push(some);
    const branches = some.map((branch) => branch.summary).filter(({ types }) => types & OBJECT);
    for (const name of branches.at(0)?.required ?? []) {
      if (branches.every((branch) => branch.required.has(name))) this.required.add(name);
    }
    for (const name of branches.at(0)?.tags.keys() ?? [])
      this.#tag(name, unite(branches.map(({ tags }) => tags.get(name))));
  }

  #declare(name: string, subschema: Subschema): void {
    const known = this.properties.get(name);
    if (!known) this.properties.set(name, [subschema]);
    else if (!known.includes(subschema)) known.push(subschema);
  }

  #tag(name: string, values: Values | undefined): void {
    if (values) this.tags.set(name, intersect(this.tags.get(name), values));
  }
}

export class NodeSummary implements Summary {
  types: TypeSet;
  values: Values | undefined;
  readonly #sites: readonly Site[];
  #object: ObjectSummary | undefined;

  constructor(node: SchemaNode) {
    this.types = node.schema === false ? 0 : ANY;
    // A node on a reference loop admits anything here, so that no shortcut hides the loop's error.
    this.#sites = node.loop ? [] : node.sites;
    nested(() => {
      for (const { types, facts } of this.#sites) if (facts) this.#add(facts, types);
    });
  }

  #add({ types = ANY, values, all = [], one, some = one }: Facts, appliesTo: TypeSet): void {
    const restrict = (types: TypeSet, values: Values | undefined): void => {
      this.types &= types | ~appliesTo;
      if (values && appliesTo === ANY) this.values = intersect(this.values, values);
    };
    restrict(types, undefined);
    if (values)
      restrict(
        values.reduce<TypeSet>((all, value) => all | typeOf(value), 0),
        new Set(values),
      );
    for (const { summary } of all) restrict(summary.types, summary.values);
    if (!some) return;
    const branches = some.map((branch) => branch.summary);
    restrict(
      branches.reduce((all, branch) => all | branch.types, 0),
      unite(branches.map((branch) => branch.values)),
    );
  }

  get #ofObjects(): ObjectSummary {
    if (!this.#object) {
      const summary = new ObjectSummary();
      this.#object = summary;
      nested(() => {
        for (const { types, facts } of this.#sites) if (facts && types & OBJECT) summary.add(facts);
      });
    }
    return this.#object;
  }

  get required(): Summary["required"] {
    return this.#ofObjects.required;
  }

  get tags(): Summary["tags"] {
    return this.#ofObjects.tags;
  }

  get properties(): Summary["properties"] {
    return this.#ofObjects.properties;
  }

  get unions(): Summary["unions"] {
    return this.#ofObjects.unions;
  }
}
