import type { Keyword, Scope } from "../../api/keyword.js";
import type { Subschema } from "../../api/subschema.js";
import { unwrappedSites } from "../../compile/introspect.js";
import type { Program } from "../../run/program.js";
import type { CallScope } from "../../run/scope.js";
import type { SchemaNode } from "../../tree/node.js";
import type { Site } from "../../tree/site.js";

/** The scope that an engine gives a keyword. */
export type EngineScope = Scope & CallScope;
type Validate = (instance: unknown, scope: EngineScope) => boolean;

/** The nodes that hold one of the sites, and all that lead to them. */
export function nodesLeadingTo(sites: readonly Site[], root: SchemaNode): Set<SchemaNode> {
  const appliedBy = new Map<SchemaNode, SchemaNode[]>([[root, []]]);
  // Both loops also visit what is added while they run.
  for (const node of appliedBy.keys()) {
    for (const child of node.children) {
      if (!appliedBy.get(child)?.push(node)) appliedBy.set(child, [node]);
    }
  }
  const leading = new Set(sites.map(({ node }) => node));
  for (const node of leading) for (const parent of appliedBy.get(node) ?? []) leading.add(parent);
  return leading;
}

export function appliesAnyOf(site: Site, nodes: ReadonlySet<Subschema>): boolean {
  return site.node.children.slice(site.firstChild, site.endChild).some((child) => nodes.has(child));
}

/**
 * Has both engines call another function in the place of each of `sites`, and of each keyword on the way to them.
 * The rest of the schema runs as ever. So does a conjunction, which neither moves in the data nor decides anything.
 */
export function trackSites(
  { root, linker }: Program,
  sites: readonly Site[],
  replace: (keyword: Keyword, site: Site, tracked: ReadonlySet<Subschema>) => Validate,
): ReadonlySet<Subschema> {
  const tracked = nodesLeadingTo(sites, root);
  const given = new Set(sites);
  for (const site of [...tracked].flatMap((node) => node.sites)) {
    if (!given.has(site) && (!appliesAnyOf(site, tracked) || site.conjuncts)) continue;
    const { facts, info, object } = site;
    unwrappedSites.set(site, { object, facts });
    site.object = { validate: replace(object, site, tracked) as Keyword["validate"] };
    site.info = { ...info, emits: false };
    site.knownFacts = facts && { ...facts, complete: false };
    site.knownConjuncts = undefined;
  }
  // So that every call begins, and gets a state of its own.
  linker.guarded = true;
  return tracked;
}
