// Each rule of inference may admit more than its keyword does, never less. To ignore a keyword is therefore safe,
// unless it limits where a sibling applies, as `prefixItems` does for `items`.
import type { Context, Identifier, Part } from "./alternatives.js";
import type { WithoutDefaults } from "./defaults.js";
import type { DraftNamed, Uris } from "./drafts.js";
import type { At, HasKnownKeys, IsAny } from "./literal.js";
import type { DraftUnder } from "./options.js";
import type { Value } from "./values.js";

declare module "@keywright/core/minimal" {
  interface InferredDrafts extends Uris {}

  interface Inference<Input, Default> {
    data: Data<Input, Default extends undefined ? "draft2020" : Default, false>;
    filled: Filled<Input, Default extends undefined ? "draft2020" : Default>;
    draft: DraftUnder<Input, Default>;
  }
}

type Filled<S, Default> = [S] extends [WithoutDefaults]
  ? unknown
  : unknown extends Data<S, Default, false>
    ? unknown
    : () => Data<S, Default, true>;

type Data<S, Default, Fills> = true extends IsAny<S> | IsNever<S> | IsNever<Default>
  ? unknown
  : Document<S, Default, Fills>;

type IsNever<T> = [T] extends [never] ? true : false;

type Document<S, Default, Fills> = S extends false
  ? never
  : HasKnownKeys<S> extends true
    ? Resource<Omit<S, "$schema" | Identifier>, DraftNamed<At<S, "$schema">, Default>, Fills>
    : unknown;

// For a schema that is still a type parameter, the checker would explore `Value` without end. `infer` stops it when it
// looks for a constraint, and having every parameter in the condition stops it when it works out their variance.
type Resource<Root, Drafts, Fills> = true extends IsNever<Root> | IsNever<Drafts> | IsNever<Fills>
  ? unknown
  : Value<[Part<Root, Context<Root, Drafts, Fills>>]> extends infer Inferred
    ? Inferred
    : never;
