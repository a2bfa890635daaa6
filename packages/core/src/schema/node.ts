import type { Route } from "../interpret/route.js";
import { toPointer } from "../json/pointer.js";
import { ANY, type Key, type Schema, type TypeSet, typeIndex } from "../json/types.js";
import { displayUri, encodeFragment } from "../json/uri.js";
import type { Facts, Keyword } from "../plugins/keyword.js";
import type { KeywordInfo } from "../plugins/keyword-info.js";
import type { Resource } from "./document.js";
import type { Subschema, Summary } from "./subschema.js";
import { type Summarized, summarize } from "./summary.js";

/** A generated function. `log` takes the evaluated keys, in the variant that tracks them. */
export type Run = (instance: unknown, depth: number, log?: Key[]) => boolean;

/** A keyword object, as the engines see it. */
export interface Step {
  readonly keyword: string;
  readonly value: unknown;
  readonly info: KeywordInfo;
  /** The JSON types that it applies to. */
  readonly types: TypeSet;
  readonly object: Keyword;
  /** Whether it has subschemas or references. */
  readonly applies: boolean;
  readonly facts: Facts | undefined;
  /** Its subschemas, if it does nothing but apply them in place. */
  readonly conjuncts: readonly SchemaNode[] | undefined;
}

const NONE: never[] = [];
const NO_ROUTES: (Route | undefined)[] = Array.from({ length: 8 });

/** A schema in the compiled tree. */
export class SchemaNode implements Subschema, Summarized {
  declare readonly schema: Schema;
  declare readonly resource: Resource;
  /** The schema that it is written in; `undefined` for the root and for targets of references. */
  declare readonly parent: SchemaNode | undefined;
  /** The path from `parent`, or else from the root of the resource. */
  declare readonly path: readonly Key[];
  declare readonly depth: number;
  /** Its keywords in the order written, with those that read evaluated keys last. */
  declare steps: readonly Step[];
  declare children: SchemaNode[];
  /** The children that may be applied to the same value. */
  declare inPlace: SchemaNode[] | undefined;
  declare readsEvaluated: boolean;
  /** How many references lead here. */
  declare references: number;
  /** How many subschemas it unfolds to, counting a guarded one as one; 0 until it is weighed. */
  declare weight: number;
  /** Whether the engines watch it for excessive depth and repeated work. */
  declare guarded: boolean;
  /** The locations along a loop of in-place applications that leads back here. */
  declare loop: readonly SchemaNode[] | undefined;
  /** What the interpreter runs, by the index of each type that it has met here. */
  declare routes: (Route | undefined)[];
  /** The types that the interpreter has found always to pass. */
  declare open: TypeSet;
  /** Whether it is guarded, or has a generated function. */
  declare special: boolean;
  declare run: Run | undefined;
  /** How often it was interpreted for a verdict where it could have had a function. */
  declare asked: number;
  declare knownSummary: Summary | undefined;
  declare knownLocation: string | undefined;

  // Assigned here rather than as class fields, which V8 defines several times as slowly before it has optimised.
  constructor(schema: Schema, resource: Resource, parent: SchemaNode | undefined, path: readonly Key[]) {
    this.schema = schema;
    this.resource = resource;
    this.parent = parent;
    this.path = path;
    this.depth = parent ? parent.depth + 1 : 0;
    this.steps = NONE;
    this.children = NONE;
    this.inPlace = undefined;
    this.readsEvaluated = false;
    this.references = 0;
    this.weight = 0;
    this.guarded = false;
    this.loop = undefined;
    this.routes = NO_ROUTES;
    this.open = 0;
    this.special = false;
    this.run = undefined;
    this.asked = 0;
    this.knownSummary = undefined;
    this.knownLocation = undefined;
  }

  adopt(child: SchemaNode, inPlace: boolean): void {
    if (this.children === NONE) this.children = [child];
    else this.children.push(child);
    if (!inPlace) return;
    this.inPlace ??= [];
    this.inPlace.push(child);
  }

  setRoute(type: TypeSet, route: Route): void {
    if (this.routes === NO_ROUTES) this.routes = NO_ROUTES.slice();
    this.routes[typeIndex(type)] = route;
  }

  /** The subschema that it stands for, if it is a mere reference. */
  get referent(): SchemaNode | undefined {
    const step = this.steps.length === 1 && !this.guarded ? this.steps[0] : undefined;
    const conjuncts = step?.types === ANY ? step.conjuncts : undefined;
    return conjuncts?.length === 1 ? conjuncts[0] : undefined;
  }

  /** The last of a chain of mere references; else the node itself. */
  get target(): SchemaNode {
    let target: SchemaNode = this;
    while (target.referent) target = target.referent;
    return target;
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
    return summarize(this);
  }
}
