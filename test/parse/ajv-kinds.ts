// The ways in which a parser's results differ from Ajv's on purpose. Each has a rule that recognises it at one place.
import { isDeepStrictEqual as equal } from "node:util";
import type { Removal } from "./ajv-pair.js";
import { isContainer, type Place, type Reached } from "./ajv-places.js";

type Rule = (place: Place, removal: Removal) => boolean;

const isObject = (value: unknown): value is Record<string, unknown> => isContainer(value) && !Array.isArray(value);
const isScalar = (value: unknown): boolean => value !== undefined && !isContainer(value);
const isListOfOne = (value: unknown): value is [unknown] => Array.isArray(value) && value.length === 1;
const hasDefault = ({ schema }: Reached): boolean => "default" in schema;
const typesOf = ({ schema }: Reached): unknown[] => [schema.type ?? []].flat();

/** Whether it is a short decimal in JSON's syntax, or just how JSON writes its number. */
const isExactNumber = (text: string): boolean =>
  (text.length <= 15 && /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text)) || JSON.stringify(Number(text)) === text;

/** Whether it stands directly in one of the two keywords in which Ajv looks for defaults. */
const isDirect = ({ by }: Reached): boolean => by === "properties" || by === "items";

/** Whether `value` is `written`, with at most some children added. */
function isFilledFrom(written: unknown, value: unknown): boolean {
  if (!isContainer(written) || !isContainer(value)) return written === value;
  return Object.keys(written).every((key) => isFilledFrom(written[key], value[key]));
}

const isMissing = ({ values: { input, ours } }: Place): boolean => input === undefined && ours === undefined;
const weRemoved = ({ values: { input, ours } }: Place): boolean => input !== undefined && ours === undefined;
const weKept = ({ values: { input, ours } }: Place): boolean => input !== undefined && equal(input, ours);

/** The subschemas whose default we filled in. */
const weFilled = ({ applied, values: { input, ours } }: Place): Reached[] =>
  input === undefined ? applied.filter((one) => hasDefault(one) && isFilledFrom(one.schema.default, ours)) : [];

/** The defaults that apply to a place which we left empty. */
const passedOver = (place: Place): unknown[] =>
  isMissing(place) ? place.applied.filter(hasDefault).map(({ schema }) => schema.default) : [];

/** Whether Ajv removes the property for this subschema of its parent, by what that subschema alone says. */
function isUnknownTo({ schema }: Reached, { key }: Place, removal: Removal): boolean {
  const { properties, patternProperties, additionalProperties } = schema;
  const removes =
    removal === "all" ? (properties ?? additionalProperties) !== undefined : additionalProperties === false;
  if (!removes || typeof key !== "string" || Object.hasOwn(properties ?? {}, key)) return false;
  return !Object.keys(patternProperties ?? {}).some((pattern) => new RegExp(pattern).test(key));
}

/** The subschemas of the parent for which only Ajv removed a property. It may have put a default in its place. */
function ajvRemovedFor(place: Place, removal: Removal): Reached[] {
  const { ajv, ours } = place.values;
  const isGone = ajv === undefined || place.reached.some((one) => isDirect(one) && equal(one.schema.default, ajv));
  if (!isGone || ours === undefined || !place.parent) return [];
  return place.parent.reached.filter(
    (one) => (one.role !== "untaken" || one.disputed) && isUnknownTo(one, place, removal),
  );
}

/** Whether a subschema, other than `false`, is there for the property, or the property is required. */
function isDeclared({ parent, key, reached }: Place): boolean {
  if (reached.some(({ role, subschema }) => role !== "untaken" && subschema.schema !== false)) return true;
  return !!parent?.applied.some(({ schema }) => Array.isArray(schema.required) && schema.required.includes(key));
}

/** Whether one of the keywords stands beside a `$ref`, in a draft that ignores it there. */
function isIgnored(place: Place, ...names: string[]): boolean {
  return place.reached.some(
    ({ schema, subschema }) =>
      "$ref" in schema &&
      names.some((name) => name in schema) &&
      place.keywordsOf(subschema).every(({ name }) => name === "$ref"),
  );
}

/** A rule for `removeUnknown: "all"`, about a property that only Ajv removed: this one, or one that holds it. */
function keptByAll(isReason: (property: Place, removers: readonly Reached[]) => boolean): Rule {
  return (place, removal) =>
    removal === "all" &&
    place.upwards.some((property) => {
      const removers = ajvRemovedFor(property, removal);
      return removers.length > 0 && isReason(property, removers);
    });
}

/** What Ajv converts a scalar to, although the way back would give something else. */
function lossyConversionsOf(value: unknown): unknown[] {
  if (value === null) return ["", 0, false];
  if (value === "") return [null];
  if (value === 0) return [false, null];
  if (value === 1) return [true];
  return typeof value === "boolean" ? [Number(value), ...(value ? [] : [null])] : [];
}

/** The first rule that holds names the kind. */
const rules = {
  "default behind $ref or allOf": (place) =>
    place.values.ajv === undefined &&
    weFilled(place).some(({ by }) => by === "$ref" || by === "allOf") &&
    !place.applied.some((one) => isDirect(one) && hasDefault(one)),

  "default in prefixItems": (place) =>
    place.values.ajv === undefined && weFilled(place).some(({ by }) => by === "prefixItems"),

  "default that its schema rejects": (place) =>
    passedOver(place).length > 0 && passedOver(place).every((value) => !place.accepts(value)),

  "default after a gap in a tuple": (place) => {
    const ours = place.parent?.values.ours;
    return passedOver(place).length > 0 && Array.isArray(ours) && (place.key as number) > ours.length;
  },

  "default that makes its parent invalid": (place) => {
    const { parent, key } = place;
    const ours = parent?.values.ours;
    if (!parent || !isContainer(ours) || passedOver(place).length === 0) return false;
    const withDefault = (value: unknown): unknown =>
      Array.isArray(ours) ? [...ours, value] : { ...ours, [key]: value };
    return parent.accepts(ours) && passedOver(place).every((value) => !parent.accepts(withDefault(value)));
  },

  "outermost of two defaults": (place) =>
    weFilled(place)[0] === place.applied.find(hasDefault) &&
    weFilled(place).length > 0 &&
    place.applied.some((one) => isDirect(one) && hasDefault(one) && equal(one.schema.default, place.values.ajv)),

  "text that is no exact JSON number": (place) => {
    const { input, ajv } = place.values;
    return weKept(place) && typeof input === "string" && ajv === Number(input) && !isExactNumber(input);
  },

  "conversion with loss": (place) => weKept(place) && lossyConversionsOf(place.values.input).includes(place.values.ajv),

  "list made a scalar": (place) => weKept(place) && isListOfOne(place.values.input) && isScalar(place.values.ajv),

  "null made a list": (place) => weKept(place) && place.values.input === null && isListOfOne(place.values.ajv),

  "object made a list": ({ values: { ajv, ours }, applied }) =>
    isObject(ajv) && isListOfOne(ours) && isObject(ours[0]) && applied.some((one) => typesOf(one).includes("array")),

  "list made inside a list that was made": (place) => {
    const { input, ajv } = place.values;
    return weKept(place) && isScalar(input) && isListOfOne(ajv) && isListOfOne(ajv[0]);
  },

  "scalar before list": ({ values: { input, ajv, ours } }) =>
    isScalar(input) && isScalar(ours) && ours !== input && String(ours) === String(input) && isListOfOne(ajv),

  '"null" made null': ({ values: { input, ajv, ours }, applied }) =>
    input === "null" && ajv === input && ours === null && applied.some((one) => typesOf(one).includes("null")),

  "conversion for enum or const": ({ values: { input, ajv, ours }, applied }) =>
    isScalar(input) &&
    ajv === input &&
    ours !== input &&
    String(ours) === String(input) &&
    applied.some(({ schema }) => schema.const === ours || (Array.isArray(schema.enum) && schema.enum.includes(ours))),

  "unevaluatedProperties removes": (place) =>
    weRemoved(place) &&
    place.applied.length === 0 &&
    !!place.parent?.applied.some(({ schema }) => schema.unevaluatedProperties === false),

  '"all" keeps what additionalProperties allows': keptByAll(({ applied }) =>
    applied.some(({ by, subschema }) => by === "additionalProperties" && subschema.schema !== false),
  ),

  '"all" keeps what another subschema declares': keptByAll(isDeclared),

  '"all" leaves an object that declares nothing': keptByAll(
    ({ parent }) =>
      !parent?.applied.some(
        ({ schema }) =>
          Object.keys(schema.properties ?? {}).length > 0 ||
          "patternProperties" in schema ||
          "additionalProperties" in schema,
      ),
  ),

  '"all" removes beside patternProperties': (place, removal) =>
    removal === "all" &&
    weRemoved(place) &&
    !isDeclared(place) &&
    !!place.parent?.applied.some(({ schema }) => "patternProperties" in schema) &&
    !place.parent.applied.some((one) => isUnknownTo(one, place, removal)),

  "keywords beside $ref": (place) =>
    equal(place.values.input, place.values.ours) &&
    (isIgnored(place, "type") ||
      place.upwards.slice(1).some((holder) => isIgnored(holder, "properties", "additionalProperties", "items"))),

  "no conversion inside if, not or contains": (place) =>
    weKept(place) &&
    !equal(place.values.ajv, place.values.ours) &&
    place.reached.some(
      (one) => one.role === "tested" && typesOf(one).length > 0 && !place.passes(one.subschema, place.values.input),
    ),

  "condition decided on the converted value": ({ reached }) => reached.some(({ disputed }) => disputed),

  "verdict on the converted value": (place) => {
    const { input, ajv, ours } = place.values;
    return (
      equal(ajv, ours) &&
      !equal(input, ours) &&
      place.applied.some(
        ({ by, subschema }) => by === "allOf" && place.passes(subschema, input) !== place.passes(subschema, ours),
      )
    );
  },
} satisfies Record<string, Rule>;

export type Kind = keyof typeof rules;

export const kinds = Object.keys(rules) as Kind[];

export function kindOf(place: Place, removal: Removal): Kind | undefined {
  return kinds.find((kind) => rules[kind](place, removal));
}
