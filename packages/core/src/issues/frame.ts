import type { Application } from "../api/issue.js";
import type { Subschema, Summary } from "../api/subschema.js";
import { pointerSegment, toPointer } from "../json/pointer.js";
import { readProperty } from "../json/properties.js";
import { ANY, type Key, type Schema } from "../json/types.js";

/** The child of a value in the data. Showing an issue must not throw where validating did not. */
export function childAt(value: unknown, key: Key): unknown {
  return typeof value === "object" && value !== null && Object.hasOwn(value, key)
    ? readProperty(value, key)
    : undefined;
}

/** A subschema that knows where it is written. */
export interface PlacedSubschema extends Subschema {
  /** The schema that it is written in; `undefined` for the root and for targets of references. */
  readonly parent: Subschema | undefined;
  /** The path from `parent`, or else from the root of the resource. */
  readonly path: readonly Key[];
}

/** One application of a subschema. Its locations are worked out from its ancestors when read. */
export class Frame<Applied extends PlacedSubschema = PlacedSubschema> implements Application {
  declare readonly subschema: Applied;
  declare readonly instance: unknown;
  declare readonly parent: Frame | undefined;
  declare readonly keyword: string | undefined;
  declare readonly key: Key | undefined;
  /** The path from the parent's schema, if the subschema is written in it. */
  declare readonly edge: readonly Key[] | undefined;
  declare knownLocation: string | undefined;
  declare knownPath: string | undefined;

  constructor(subschema: Applied, instance: unknown, parent?: Frame, keyword?: string, key?: Key) {
    this.subschema = subschema;
    this.instance = instance;
    this.parent = parent;
    this.edge = parent && subschema.parent === parent.subschema ? subschema.path : undefined;
    this.keyword = (this.edge?.[0] as string | undefined) ?? keyword;
    this.key = key;
    this.knownLocation = undefined;
    this.knownPath = undefined;
  }

  /** A frame for a schema that was never compiled. */
  static detached(schema: Schema, location: string, instance: unknown): Frame {
    const summary: Summary = {
      types: schema === false ? 0 : ANY,
      values: undefined,
      required: new Set(),
      tags: new Map(),
      properties: new Map(),
      unions: [],
    };
    return new Frame({ schema, location, summary, parent: undefined, path: [] }, instance);
  }

  /** The last of some frames that only lead along `path` in the instance. */
  descend(path: readonly Key[]): Frame {
    return path.reduce<Frame>(
      (parent, key) => new Frame(this.subschema, childAt(parent.instance, key), parent, undefined, key),
      this,
    );
  }

  get instancePath(): Key[] {
    const path: Key[] = [];
    for (let frame: Frame | undefined = this; frame; frame = frame.parent) {
      if (frame.key !== undefined) path.push(frame.key);
    }
    return path.reverse();
  }

  get instanceLocation(): string {
    let pointer = "";
    let frame: Frame | undefined = this;
    for (; frame && frame.knownLocation === undefined; frame = frame.parent) {
      if (frame.key !== undefined) pointer = pointerSegment(frame.key) + pointer;
    }
    this.knownLocation = (frame?.knownLocation ?? "") + pointer;
    return this.knownLocation;
  }

  get evaluationPath(): string {
    let pointer = "";
    let frame: Frame | undefined = this;
    for (; frame && frame.knownPath === undefined; frame = frame.parent) {
      if (frame.keyword !== undefined) pointer = toPointer(frame.edge ?? [frame.keyword]) + pointer;
    }
    this.knownPath = (frame?.knownPath ?? "") + pointer;
    return this.knownPath;
  }
}
