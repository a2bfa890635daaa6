import { isObject } from "@keywright/core";

/** Where Fastify took the data from: a request, and the name of its part. */
export interface Source {
  readonly parentData: Record<string, unknown>;
  readonly parentDataProperty: string;
}

function overwrite(target: Record<string, unknown>, value: Record<string, unknown>): void {
  for (const name of Object.keys(target)) if (!Object.hasOwn(value, name)) delete target[name];
  for (const name of Object.keys(value)) {
    const child = value[name];
    // Assignment would call the setter of `__proto__`.
    if (name !== "__proto__") target[name] = child;
    else Object.defineProperty(target, name, { value: child, writable: true, enumerable: true, configurable: true });
  }
}

/** Returns whether the two are of one kind, so that it could. */
function changeInPlace(data: unknown, value: unknown): boolean {
  if (isObject(data) && isObject(value)) {
    overwrite(data, value);
    return true;
  }
  if (!Array.isArray(data) || !Array.isArray(value)) return false;
  data.length = value.length;
  for (const [index, item] of value.entries()) data[index] = item;
  return true;
}

/**
 * Puts the converted `value` in the place of `data`. An object or array is changed in place, as Fastify's users expect:
 * `validateInput` has no other way to return it, and assigning `request.headers` would only add to the old ones.
 */
export function writeBack(data: unknown, value: unknown, source: Source | undefined): void {
  if (!Object.is(data, value) && !changeInPlace(data, value) && source) {
    source.parentData[source.parentDataProperty] = value;
  } else if (source?.parentDataProperty === "headers" && source.parentData.headers !== data) {
    // Once a hook has assigned to `request.headers`, reading them gives a copy.
    source.parentData.headers = data;
  }
}
