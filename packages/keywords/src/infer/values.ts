import type { Alternatives, DepthLeft, FullDepth, Parts } from "./alternatives.js";
import type { ArrayOf } from "./arrays.js";
import type { Constants, KindsOf, Primitives } from "./kinds.js";
import type { ObjectOf } from "./objects.js";

/**
 * The values that are valid against all the given subschemas. Properties and `items` start again at the full
 * depth, as the checker looks at them only on demand. That allows recursive schemas, and keeps large ones cheap.
 */
export type Value<Given, D extends DepthLeft = FullDepth> = D extends readonly [unknown, ...infer Left]
  ? OfParts<Alternatives<Given, D>, Left>
  : unknown;

type OfParts<List, D extends DepthLeft> = List extends Parts ? OfKind<KindsOf<List>, List, D> : never;

type OfKind<K, List extends Parts, D extends DepthLeft> = K extends keyof Primitives
  ? Primitives[K] & Constants<List, K>
  : unknown extends Constants<List, K>
    ? K extends "object"
      ? ObjectOf<List>
      : K extends "array"
        ? ArrayOf<List, D>
        : unknown
    : Constants<List, K>;
