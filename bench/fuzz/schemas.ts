import { dialects } from "../../test/support/groups.js";
import { applicators, assertions, type Maker, type Site, type Version } from "./keywords.js";
import type { Random } from "./random.js";
import { isObject, type Json, type JsonObject } from "./vocabulary.js";

export const BASE = "https://fuzz.example/";
export const ROOT = "r0";

const DIALECTS: Record<Version, string> = {
  3: dialects.draft3,
  4: dialects.draft4,
  6: dialects.draft6,
  7: dialects.draft7,
  2019: dialects["draft2019-09"],
  2020: dialects["draft2020-12"],
};

export interface Schemas {
  /** By their URIs relative to `BASE`. */
  readonly documents: JsonObject;
  /** The schemas that each reference, as written, may lead to. */
  readonly targets: ReadonlyMap<string, readonly Json[]>;
}

interface Resource {
  readonly name: string;
  readonly version: Version;
  readonly embedded: boolean;
  /** Whether it has the dynamic anchors `node`, at its root, and `slot`, on a definition. */
  readonly dynamic: boolean;
}

/** The root of a resource, or one of its definitions. */
interface Target {
  readonly resource: Resource;
  readonly definition?: string;
  /** The ways in which references to it are written. */
  readonly references: Set<string>;
}

const definitionsKeyword = ({ version }: Resource): string => (version < 2019 ? "definitions" : "$defs");
const idKeyword = ({ version }: Resource): string => (version < 6 ? "id" : "$id");

/** Writes resources that refer to each other. In place they refer only to later targets, so no reference loops. */
class Author {
  readonly #random: Random;
  readonly #targets: Target[];
  /** How many more subschemas with subschemas the current target may have. */
  #budget = 0;

  constructor(random: Random, resources: readonly Resource[]) {
    this.#random = random;
    const target = (resource: Resource, definition?: string): Target => ({
      resource,
      definition,
      references: new Set(),
    });
    this.#targets = [
      ...resources.flatMap((resource) => [
        target(resource),
        ...random.list(0, 2, (index) => target(resource, `d${index}`)),
      ]),
      ...resources.filter(({ dynamic, version }) => dynamic && version === 2020).map((one) => target(one, "slot")),
    ];
  }

  write(): Schemas {
    const documents: JsonObject = {};
    const roots = new Map<Resource, JsonObject>();
    const define = (owner: Resource, name: string, schema: Json): void => {
      const root = roots.get(owner) as JsonObject;
      root[definitionsKeyword(owner)] = { ...(root[definitionsKeyword(owner)] as JsonObject), [name]: schema };
    };
    const written = this.#targets.map((target) => {
      const { resource, definition } = target;
      const schema = this.#identified(target);
      if (definition) define(resource, definition, schema);
      else roots.set(resource, schema);
      if (!definition && resource.embedded) define((this.#targets[0] as Target).resource, resource.name, schema);
      else if (!definition) documents[resource.name] = schema;
      return schema;
    });
    const targets = new Map<string, Json[]>();
    for (const [index, { references }] of this.#targets.entries()) {
      for (const text of references) targets.set(text, [...(targets.get(text) ?? []), written[index] as Json]);
    }
    return { documents, targets };
  }

  #identified(target: Target): JsonObject {
    const { resource, definition } = target;
    const { name, version, dynamic, embedded } = resource;
    this.#budget = this.#random.between(1, definition || name !== ROOT ? 5 : 14);
    let schema = this.#schema(target, false, 0);
    // Up to draft 7 a reference makes its siblings count for nothing, identifiers too.
    if (!isObject(schema) || (version < 2019 && "$ref" in schema)) {
      schema = { [version < 4 ? "extends" : "allOf"]: [schema] };
    }
    if (definition === "slot") return { $dynamicAnchor: "slot", ...schema };
    if (definition)
      return { ...(version < 2019 ? { [idKeyword(resource)]: `#${definition}` } : { $anchor: definition }), ...schema };
    return {
      ...(!embedded && { $schema: DIALECTS[version] }),
      [idKeyword(resource)]: BASE + name,
      ...(dynamic && (version === 2019 ? { $recursiveAnchor: true } : { $dynamicAnchor: "node" })),
      ...schema,
    };
  }

  #schema(target: Target, descended: boolean, depth: number): Json {
    const random = this.#random;
    const { version } = target.resource;
    if (version >= 6 && depth > 0 && random.chance(0.06)) return random.chance(0.6);
    const site: Site = {
      random,
      version,
      inPlace: () => this.#schema(target, descended, depth + 1),
      child: () => this.#schema(target, true, depth + 1),
      leaf: () => this.#merge(site, assertions, 1, 1),
      reference: () => this.#reference(target, descended),
    };
    if (depth > 0 && random.chance(0.15)) return site.reference();
    if (depth > 0 && (this.#budget <= 0 || random.chance(0.15 * depth))) return this.#merge(site, assertions, 0, 2);
    this.#budget--;
    const schema = {
      ...this.#merge(site, assertions, 0, random.between(0, 2)),
      ...this.#merge(site, applicators, 1, 3),
    };
    return Object.fromEntries(random.shuffled(Object.entries(schema)));
  }

  #merge(site: Site, makers: readonly Maker[], min: number, max: number): JsonObject {
    const lots = makers
      .filter(({ from = 3, to = 2020 }) => from <= site.version && site.version <= to)
      .flatMap((maker) => Array<Maker>(maker.weight).fill(maker));
    return Object.assign({}, ...this.#random.list(min, max, () => this.#random.pick(lots).make(site)));
  }

  #reference(from: Target, descended: boolean): JsonObject {
    const random = this.#random;
    const { resource } = from;
    if (resource.version >= 2019 && random.chance(resource.dynamic ? 0.5 : 0.1)) {
      const dynamic = this.#dynamicReference(from, descended);
      if (dynamic) return dynamic;
    }
    const reachable = descended ? this.#targets : this.#targets.slice(this.#targets.indexOf(from) + 1);
    if (reachable.length === 0) return {};
    const to = random.pick(reachable);
    const pointer = `/${definitionsKeyword(to.resource)}/${to.definition}`;
    const fragment = to.definition ? random.pick([pointer, to.definition]) : "";
    const text = `${to.resource === resource ? "" : to.resource.name}#${fragment}`;
    to.references.add(text);
    return { $ref: text };
  }

  #dynamicReference({ resource, definition }: Target, descended: boolean): JsonObject | undefined {
    const recursive = resource.version === 2019;
    const toRoot = descended && (recursive || this.#random.chance(0.5));
    if (!toRoot && (recursive || !resource.dynamic || definition === "slot")) return undefined;
    const text = recursive || !resource.dynamic ? "#" : toRoot ? "#node" : "#slot";
    for (const target of this.#targets)
      if (target.definition === (toRoot ? undefined : "slot")) target.references.add(text);
    return { [recursive ? "$recursiveRef" : "$dynamicRef"]: text };
  }
}

export function randomSchemas(random: Random): Schemas {
  const main = random.pick<Version>([3, 4, 6, 7, 7, 2019, 2019, 2020, 2020, 2020, 2020]);
  const resources = random.list(1, random.pick([1, 2, 4]), (index): Resource => {
    const version = index > 0 && random.chance(0.15) ? random.pick<Version>([4, 6, 7, 2019, 2020]) : main;
    const embedded = index > 0 && version === main && random.chance(0.5);
    return { name: `r${index}`, version, embedded, dynamic: version >= 2019 && random.chance(0.6) };
  });
  return new Author(random, resources).write();
}
