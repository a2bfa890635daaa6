import type { Primitive, Schema, TypeSet } from "../json/types.js";
import type { Facts } from "./keyword.js";

/** A compiled regular expression. */
export interface Pattern {
  test(text: string): boolean;
}

/** A compiled schema, to hand to `scope` or `out`. */
export interface Subschema {
  readonly schema: Schema;
  /** Its URI, with a JSON Pointer as the fragment. */
  readonly location: string;
  /** The subschemas that its keywords may apply to the same value. Not yet known in a keyword's constructor. */
  readonly inPlace?: readonly Subschema[] | undefined;
  /** Not yet known in a keyword's constructor. */
  readonly summary: Summary;
  /** The facts that one of its keywords states, if any. Not yet known in a keyword's constructor. */
  factsOf?(keyword: string): Facts | undefined;
}

/** What the facts of a subschema's keywords add up to. It may admit more than the subschema does, never less. */
export interface Summary {
  readonly types: TypeSet;
  /** The only values admitted, where they are known and all primitive. */
  readonly values: ReadonlySet<Primitive> | undefined;
  /** The properties that an object must have. */
  readonly required: ReadonlySet<string>;
  /** The properties that, when present, must be one of some primitive values. */
  readonly tags: ReadonlyMap<string, ReadonlySet<Primitive>>;
  /** The subschemas declared for each property, by the subschema itself and those that always apply with it. */
  readonly properties: ReadonlyMap<string, readonly Subschema[]>;
  /** The branches of each union that always applies. */
  readonly unions: readonly (readonly Subschema[])[];
}
