import { own } from "@keywright/core/minimal";

/** Each type's own name, and what other languages call it. */
const TYPES: readonly (readonly [type: string, names: RegExp])[] = [
  ["integer", /^(integer|u?int\d*|[iu](8|16|32|64|128)|u?long|short|(big|small|tiny)int)$/],
  ["number", /^(number|num|numeric|float\d*|f32|f64|double|(big)?decimal|real)$/],
  ["boolean", /^(boolean|bool)$/],
  ["string", /^(string|str|text|char|varchar)$/],
  ["array", /^(array|arr|(array)?list|tuple|set|vec|vector|seq|sequence|slice)$/],
  ["object", /^(object|obj|dict|dictionary|(hash)?map|mapping|hash|record|struct|table)$/],
  ["null", /^(null|nil|none|nonetype|void)$/],
];

export const TYPE_NAMES: readonly string[] = TYPES.map(([type]) => type);

/** What is a type elsewhere, and a string with a format here. */
const FORMATS = {
  date: "date",
  time: "time",
  datetime: "date-time",
  "date-time": "date-time",
  duration: "duration",
  email: "email",
  uri: "uri",
  url: "uri",
  uuid: "uuid",
  guid: "uuid",
};

const MAX_LENGTH = 60;

/** The keywords that say what a type's name was meant to. */
export interface TypeSchema {
  readonly type: string | readonly string[];
  readonly format?: string;
  readonly items?: TypeSchema;
}

function typeNamed(written: unknown): string | undefined {
  // YAML reads `null` without quotes as the value.
  if (written === null) return "null";
  if (typeof written !== "string" || written.length > MAX_LENGTH) return undefined;
  const name = written.trim().toLowerCase();
  return TYPES.find(([, names]) => names.test(name))?.[0];
}

function unionOf(names: readonly unknown[]): TypeSchema | undefined {
  const types = [...new Set(names.map(typeNamed))];
  return types.length > 0 && types.every((type) => type !== undefined) ? { type: types } : undefined;
}

/** The schema for a type as other languages write it: `int`, `date`, `string[]`, `List[str]`, `string | null`. */
export function schemaForType(written: unknown): TypeSchema | undefined {
  if (Array.isArray(written)) return unionOf(written);
  if (typeof written !== "string" || written.length > MAX_LENGTH) return undefined;
  const type = typeNamed(written);
  if (type) return { type };
  const format = own(FORMATS, written.toLowerCase()) as string | undefined;
  if (format) return { type: "string", format };
  const [, container, member] = /^(\w+)[<[](.+)[>\]]$/.exec(written) ?? [];
  if (typeNamed(container) === "object") return { type: "object" };
  const item = typeNamed(container) === "array" ? member : /^(.+)\[\]$/.exec(written)?.[1];
  if (item === undefined) return unionOf(written.split(/[|,]/));
  const items = schemaForType(item);
  return items ? { type: "array", items } : { type: "array" };
}
