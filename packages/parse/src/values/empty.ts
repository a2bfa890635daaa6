import { readProperty } from "@keywright/core/minimal";
import { type Container, copyOf, isContainer, keysOf, setChild } from "./containers.js";
import { tooDeep } from "./limits.js";

/** A `File` or a `Buffer` in a form's data is a value, and has no fields. */
function hasFields(value: unknown): value is Container {
  return isContainer(value) && (Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]");
}

/** The data without the properties that are `""`, at any depth. */
export function withoutEmpty(data: unknown, maxDepth: number): unknown {
  const results = new Map<unknown, unknown>();

  function strip(value: Container, depth: number): unknown {
    if (depth > maxDepth) tooDeep(maxDepth);
    let copy: Container | undefined;
    for (const key of keysOf(value)) {
      const child = readProperty(value, key);
      let stripped: unknown = child === "" && typeof key === "string" ? undefined : child;
      if (hasFields(child)) {
        stripped = results.get(child) ?? strip(child, depth + 1);
        results.set(child, stripped);
      }
      if (Object.is(stripped, child)) continue;
      copy ??= copyOf(value);
      setChild(copy, key, stripped);
    }
    return copy ?? value;
  }

  return hasFields(data) ? strip(data, 0) : data;
}
