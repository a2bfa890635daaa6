import type { Facts } from "../api/keyword.js";
import type { Summary } from "../api/subschema.js";
import type { Resource } from "../documents/document.js";
import type { PlacedSubschema } from "../issues/frame.js";
import type { Place } from "../issues/schema-error.js";
import { toPointer } from "../json/pointer.js";
import { ANY, type Key, type Schema } from "../json/types.js";
import { displayUri, encodeFragment } from "../json/uri.js";
import type { Site } from "./site.js";
import { NodeSummary } from "./summary.js";

const NONE: never[] = [];

/** A schema in the compiled tree. */
export class SchemaNode implements PlacedSubschema {
  /** Its number in the tree, under which an engine can keep what it knows of the node. */
  declare readonly id: number;
  declare readonly schema: Schema;
  declare readonly resource: Resource;
  declare readonly parent: SchemaNode | undefined;
  declare readonly path: readonly Key[];
  declare readonly depth: number;
  /** Its keywords in the order written, with those that read evaluated keys last. Passive ones are left out. */
  declare sites: readonly Site[];
  declare children: SchemaNode[];
  /** The children that may be applied to the same value. */
  declare inPlace: SchemaNode[] | undefined;
  declare readsEvaluated: boolean;
  /** How many references lead here. */
  declare references: number;
  /** How many subschemas it unfolds to, counting a guarded one as one; 0 until it is weighed. */
  declare weight: number;
  /** Whether its descendants are being weighed, so that meeting it again means recursion. */
  declare beingWeighed: boolean;
  /** Whether the engines watch it for excessive depth and repeated work. */
  declare guarded: boolean;
  /** The nodes along a loop of in-place applications that leads back here. */
  declare loop: readonly SchemaNode[] | undefined;
  declare knownSummary: Summary | undefined;
  declare knownLocation: string | undefined;

  // Assigned here rather than as class fields, which V8 defines several times as slowly before it has optimised.
  constructor(id: number, schema: Schema, resource: Resource, parent: SchemaNode | undefined, path: readonly Key[]) {
    this.id = id;
    this.schema = schema;
    this.resource = resource;
    this.parent = parent;
    this.path = path;
    this.depth = parent ? parent.depth + 1 : 0;
    this.sites = NONE;
    this.children = NONE;
    this.inPlace = undefined;
    this.readsEvaluated = false;
    this.references = 0;
    this.weight = 0;
    this.beingWeighed = false;
    this.guarded = false;
    this.loop = undefined;
    this.knownSummary = undefined;
    this.knownLocation = undefined;
  }

  addChild(child: SchemaNode, inPlace: boolean): void {
    if (this.children === NONE) this.children = [child];
    else this.children.push(child);
    if (!inPlace) return;
    this.inPlace ??= [];
    this.inPlace.push(child);
  }

  /** The subschema that it stands for, if it does nothing but apply that one. */
  get referent(): SchemaNode | undefined {
    const site = this.sites.length === 1 && !this.guarded ? this.sites[0] : undefined;
    const conjuncts = site?.types === ANY ? site.conjuncts : undefined;
    return conjuncts?.length === 1 ? conjuncts[0] : undefined;
  }

  /** The path from the root of its resource. */
  get resourcePath(): readonly Key[] {
    if (!this.parent) return this.path;
    return this.parent.resource === this.resource ? [...this.parent.resourcePath, ...this.path] : [];
  }

  get absoluteLocation(): string {
    const { parent, resource } = this;
    this.knownLocation ??=
      parent?.resource === resource
        ? parent.absoluteLocation + encodeFragment(toPointer(this.path))
        : `${resource.uri}#${encodeFragment(toPointer(this.resourcePath))}`;
    return this.knownLocation;
  }

  get location(): string {
    return displayUri(this.absoluteLocation);
  }

  get summary(): Summary {
    this.knownSummary ??= new NodeSummary(this);
    return this.knownSummary;
  }

  factsOf(keyword: string): Facts | undefined {
    return this.sites.find((site) => site.keyword === keyword)?.facts;
  }

  /** The place in its document of the node, or of `path` inside it. */
  place(...path: Key[]): Place {
    const { resource } = this;
    const keyword = path[0] as string | undefined;
    return { document: resource.document, path: [...resource.path, ...this.resourcePath, ...path], keyword };
  }
}

/** The last of a chain of referents; else the node itself. */
export function targetOf(node: SchemaNode): SchemaNode {
  let target = node;
  while (target.referent) target = target.referent;
  return target;
}
