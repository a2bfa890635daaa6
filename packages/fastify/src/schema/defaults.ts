import type { Coerce } from "@keywright/parse";
import { hasType } from "./coerce.js";
import { rewrite } from "./rewrite.js";

/** Fastify coerces a default like data, so `"10"` serves an integer. A parser would pass it over. */
export function coerceDefaults(root: unknown, coerce: Coerce): unknown {
  return rewrite(root, (schema) => {
    const written = schema.default;
    if (written === undefined || schema.type === undefined) return schema;
    const listed = [schema.type].flat() as Parameters<Coerce>[1][];
    if (listed.some((type) => hasType(written, type)) || (written === null && schema.nullable === true)) return schema;
    const converted = listed.map((type) => coerce(written, type, listed)).find((value) => value !== undefined);
    return converted === undefined ? schema : { ...schema, default: converted };
  });
}
