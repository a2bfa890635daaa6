import type { KeywordUse } from "../plan/keyword-use.js";
import type { FormatDefinition } from "../types/format.js";
import type { KeywordDefinition } from "../types/keyword.js";
import { dataReader, isDataReference } from "../walk/data-reference.js";
import type { Check } from "../walk/node.js";
import { type Wording, withData } from "./assertion.js";
import { COMPARISONS, type Comparison } from "./numbers.js";

const LIMITS: { readonly [keyword: string]: Comparison } = {
  formatMaximum: "<=",
  formatMinimum: ">=",
  formatExclusiveMaximum: "<",
  formatExclusiveMinimum: ">",
};

/** `ajv-formats` adds these four as one `code` keyword, so their meaning is written out here. */
export function isFormatLimit({ keyword }: KeywordDefinition): boolean {
  return Array.isArray(keyword) && `${keyword}` === `${Object.keys(LIMITS)}`;
}

export function planFormatLimit(use: KeywordUse): Check | undefined {
  const { name, schema, options } = use;
  if (!options.validateFormats) return undefined;
  const { formats } = use.environment.ajv;
  const comparison = LIMITS[name] as Comparison;
  const word = (limit: unknown): Wording => [{ comparison, limit }, `should be ${comparison} ${limit}`];
  const formatNamed = (format: unknown) => formats[`${format}`] as FormatDefinition<string> | undefined;

  const readName = isDataReference(schema.format)
    ? dataReader(schema.format.$data, use.node.context.level, use.environment.properties)
    : undefined;
  const fixed = readName ? undefined : formatNamed(schema.format);
  if (!readName && (!fixed || (fixed as unknown) === true)) return undefined;
  if (fixed && !fixed.compare)
    throw new Error(`"${name}": format "${schema.format}" does not define "compare" function`);

  const checkFor =
    (limit: string): Check =>
    (place, run) => {
      const format = fixed ?? formatNamed(readName?.(place, run));
      // A value that cannot be compared is left to `format`.
      const order = format?.compare ? (format.compare(place.value, limit) ?? Number.NaN) : undefined;
      const within = order !== undefined && (Number.isNaN(order) || COMPARISONS[comparison](order, 0));
      return within || use.fail(place, run, ...word(limit));
    };
  return withData(use, ["string"], checkFor, word) ?? use.judgedByWalk(checkFor(use.value));
}
