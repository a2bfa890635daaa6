import type { SchemaObject } from "./schema.js";

export type JSONSchemaType<_T> = SchemaObject;
