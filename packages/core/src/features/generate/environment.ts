import type { SchemaNode } from "../../tree/node.js";
import type { Site } from "../../tree/site.js";
import type { Variant } from "./walks.js";

/**
 * How generated code names what lies outside it. Each method returns an expression.
 * The code also expects `hasOwn` for `Object.prototype.hasOwnProperty`.
 */
export interface Environment {
  /** `site` is the keyword whose code holds the value, for an error to name. */
  constant(value: unknown, site?: Site): string;
  helper(selfContained: (...args: never[]) => unknown): string;
  /** The generated function of a node; if `tracked`, the one that logs evaluated keys. */
  callee(node: SchemaNode, tracked: boolean): string;
  /** A variant of that function (see `Walks`), unless it is not worth having. */
  variant(node: SchemaNode, tracked: boolean, variant: Variant, overMap: boolean): string | undefined;
  /** A function like a generated one that calls the site's `validate`. */
  interpreted(site: Site): string;
  /** The error to throw when a reference loop closes at the node. */
  loopError(node: SchemaNode): string;
}
