import { type Key, type Subschema, toPointer } from "@keywright/core";
import type { InstanceOptions } from "../types/options.js";
import type { JSONType } from "../types/schema.js";
import type { SchemaEnv } from "../types/validate-function.js";
import { type Node, type Step, Trust } from "../walk/node.js";

/** What a subschema inherits from the keywords that lead to it. */
export interface Context {
  readonly options: InstanceOptions;
  readonly document: SchemaEnv;
  readonly allErrors: boolean;
  /** Whether it may fail in valid data, as a branch of `anyOf` may. Defaults are then not filled in. */
  readonly composite: boolean;
  /** How deep in the data it applies; infinite behind a reference. */
  readonly level: number;
}

/** What strict mode knows about the value, from the schemas that apply to it too. */
export interface Declared {
  readonly types: readonly JSONType[];
  /** The values of their `properties`. */
  readonly properties: readonly object[];
}

export const NOTHING_DECLARED: Declared = { types: [], properties: [] };

// A lone surrogate has no UTF-8 form.
const encodeKey = (key: Key): string =>
  encodeURIComponent(
    toPointer([key])
      .slice(1)
      .replace(/\p{Cs}/gu, "\ufffd"),
  );

export class PlannedNode implements Node {
  declare readonly subschema: Subschema;
  declare readonly context: Context;
  declare readonly allErrors: boolean;
  declare declared: Declared;
  declare steps: readonly Step[];
  declare trust: Trust;
  declare applies: boolean;
  declare readsEvaluated: boolean;
  /** Whether it is `true`, or has only annotations. */
  declare isEmpty: boolean;
  declare readonly parent: PlannedNode | undefined;
  declare readonly keyword: string;
  declare readonly key: Key | undefined;
  /** The nodes that apply it, each with whether it goes on after a failure here. */
  declare readonly users: [PlannedNode, boolean][];
  declare knownPath: string | undefined;

  /** Without a `parent`, `keyword` is the whole of its schema path. */
  constructor(subschema: Subschema, context: Context, parent: PlannedNode | undefined, keyword: string, key?: Key) {
    this.subschema = subschema;
    this.context = context;
    this.allErrors = context.allErrors;
    this.declared = NOTHING_DECLARED;
    this.steps = [];
    this.trust = Trust.always;
    this.applies = false;
    this.readsEvaluated = false;
    this.isEmpty = false;
    this.parent = parent;
    this.keyword = keyword;
    this.key = key;
    this.users = [];
    this.knownPath = parent ? undefined : keyword;
  }

  get schemaPath(): string {
    const { parent, keyword, key } = this;
    this.knownPath ??= `${parent?.schemaPath}/${keyword}${key === undefined ? "" : `/${encodeKey(key)}`}`;
    return this.knownPath;
  }

  /** Notes that this node applies `child`. `tolerant` means that a failure of the child need not be its own. */
  use(child: PlannedNode, tolerant: boolean): PlannedNode {
    this.applies = true;
    child.users.push([this, tolerant]);
    this.distrust(inherited(child.trust, tolerant));
    return child;
  }

  /** Lowers the trust in this node, and in all that apply it. */
  distrust(trust: Trust): void {
    if (trust <= this.trust) return;
    const pending: [PlannedNode, Trust][] = [[this, trust]];
    for (const [node, level] of pending) {
      if (level <= node.trust) continue;
      node.trust = level;
      for (const [user, tolerant] of node.users) pending.push([user, inherited(level, tolerant)]);
    }
  }
}

/** In valid data a tolerated subschema may be invalid, so it is not enough that its "valid" can be trusted. */
function inherited(trust: Trust, tolerant: boolean): Trust {
  return tolerant && trust === Trust.ifValid ? Trust.never : trust;
}
