import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isPromise } from "../api/standard-schema.js";
import { type Place, schemaError } from "../issues/schema-error.js";
import { printable } from "../json/text.js";
import { type Key, own } from "../json/types.js";

/** What a keyword's `static value` makes of its value. `error` gets the complaint, and the path inside the value. */
export function parseValue(
  type: StandardSchemaV1,
  keyword: string,
  value: unknown,
  error: (message: string, ...path: Key[]) => Error,
): unknown {
  const result = type["~standard"].validate(value);
  if (isPromise(result)) {
    result.then(undefined, Boolean);
    throw new TypeError(`The value type of the keyword "${keyword}" is asynchronous, but compilation is not.`);
  }
  if (!result.issues) return result.value;
  const [{ message = "is not valid", path = [] } = {}] = result.issues;
  throw error(printable(message), ...path.map((step) => (typeof step === "object" ? step.key : step) as Key));
}

/** Throws a `SchemaError` if a keyword's `static value` refuses the value at its place. */
export function checkValue(type: StandardSchemaV1, { document, path }: Place): void {
  const keyword = path.at(-1) as string;
  parseValue(type, keyword, path.reduce(own, document.schema), (message, ...inner) =>
    schemaError({ document, path: [...path, ...inner], keyword }, message),
  );
}
