import { isDeepStrictEqual as equal } from "node:util";
import type { Result } from "keywright";
import { type Kind, kindOf } from "./ajv-kinds.js";
import type { AjvResult, Pair } from "./ajv-pair.js";
import { Place, unescapeToken } from "./ajv-places.js";

export interface Comparison {
  readonly ours: Result;
  readonly ajv: AjvResult;
  /** `kind` is `undefined` for a difference that no rule explains. */
  readonly differences: readonly { readonly place: Place; readonly kind: Kind | undefined }[];
}

function placeAt(root: Place, pointer: string): Place {
  const step = (place: Place, token: string): Place =>
    place.child(Array.isArray(place.values.ajv) ? Number(token) : unescapeToken(token));
  return pointer.split("/").slice(1).reduce(step, root);
}

function differingPlaces({ validator }: Pair, input: unknown, ours: Result, ajv: AjvResult): Place[] {
  const root = Place.root(validator, { input, ajv: ajv.value, ours: ours.valid ? ours.value : input });
  if (ours.valid) {
    // With equal values, each error of Ajv's is a difference.
    return equal(ours.value, ajv.value) ? ajv.errors.map((pointer) => placeAt(root, pointer)) : root.differences();
  }
  if (ajv.errors.length > 0) return [];
  // An invalid result has no value, but each issue has its part of it.
  return ours.errors.flatMap(({ instancePath, instance }) => {
    const place = root.at(instancePath, instance);
    const inside = place.differences();
    return inside.length > 0 ? inside : [place];
  });
}

/** Runs both on a value. They agree if both reject it, or if both accept it with equal results. */
export function compare(pair: Pair, input: unknown): Comparison {
  const [ours, ajv] = [pair.ours(input), pair.ajv(input)];
  const places = differingPlaces(pair, input, ours, ajv);
  return { ours, ajv, differences: places.map((place) => ({ place, kind: kindOf(place, pair.removal) })) };
}
