import { pointerSegment, toPointer } from "../json/pointer.js";
import type { Key, Schema } from "../json/types.js";
import type { SchemaNode } from "../schema/node.js";
import type { Subschema } from "../schema/subschema.js";
import { summarize } from "../schema/summary.js";
import type { Application } from "./issue-types.js";

/** One application of a subschema. Its locations are worked out from its ancestors when read. */
export class Frame implements Application {
  declare readonly subschema: Subschema;
  declare readonly instance: unknown;
  declare readonly parent: Frame | undefined;
  declare readonly keyword: string | undefined;
  declare readonly key: Key | undefined;
  /** The path from the parent's schema, if the subschema is written in it. */
  declare readonly edge: readonly Key[] | undefined;
  declare knownLocation: string | undefined;
  declare knownPath: string | undefined;

  constructor(subschema: Subschema, instance: unknown, parent?: Frame, keyword?: string, key?: Key) {
    const node = subschema as SchemaNode;
    this.subschema = subschema;
    this.instance = instance;
    this.parent = parent;
    this.edge = parent && node.parent === parent.subschema ? node.path : undefined;
    this.keyword = this.edge ? (this.edge[0] as string) : keyword;
    this.key = key;
    this.knownLocation = undefined;
    this.knownPath = undefined;
  }

  /** A frame for a schema that was never compiled. */
  static detached(schema: Schema, location: string, instance: unknown): Frame {
    const summary = summarize({ schema, steps: [], loop: undefined, knownSummary: undefined });
    return new Frame({ schema, location, summary }, instance);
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
