import { type Issue, own, type Params, readProperty } from "@keywright/core/minimal";
import { actsAs, isCustom } from "../schema/acts-as.js";
import { explainedParams } from "../schema/explained-params.js";
import { isUnion, reportedPassing } from "../schema/unions.js";
import { isPlainObject } from "../util/show.js";

/** Params that come from the schema, or name a place. They can equal the value by chance. */
const HARMLESS = /^(expected|limit|exclusive|divisor|pattern|format|encoding|mediaType|property|index|suggestion)$/;

/** The built-in keywords that have such params, or lists from the schema. */
const BUILT_IN = [
  ...["type", "disallow", "enum", "const", "anyOf", "oneOf", "false"],
  ...["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"],
  ...["pattern", "format", "contentEncoding", "contentMediaType"],
  ...["items", "additionalItems", "unevaluatedItems"],
  ...["additionalProperties", "unevaluatedProperties", "propertyNames"],
];

/** By standard keyword, the param that holds what the schema lists. */
const LISTING_PARAMS = { type: "types", disallow: "types", enum: "allowed", const: "expected" };

/** How many levels of lists and objects inside a param are searched. */
const MAX_DEPTH = 20;

/** A shorter string is part of too many others. */
const MIN_LENGTH = 4;

function shows(param: unknown, instance: unknown): boolean {
  if (param === instance) return true;
  return (
    typeof param === "string" &&
    typeof instance === "string" &&
    instance.length >= MIN_LENGTH &&
    param.includes(instance)
  );
}

/** Whether a custom keyword's param is the key of the issue's place, the keyword's value or a member of that value. */
function isKnownFromElsewhere(param: unknown, { instancePath, keywordValue }: Issue): boolean {
  const members = typeof keywordValue === "object" && keywordValue !== null ? Object.values(keywordValue) : [];
  return [instancePath.at(-1), keywordValue, ...members].includes(param);
}

/** Whether a custom keyword's param is one that the standard keyword which it acts as would show. */
function isStandardParam(name: string, params: Params, issue: Issue): boolean {
  const standard = actsAs(issue);
  if (!BUILT_IN.includes(standard)) return false;
  if (own(explainedParams.get(params)?.added, name) !== undefined) return true;
  return name === "passing"
    ? isUnion(issue) && reportedPassing(issue) !== undefined
    : name === own(LISTING_PARAMS, standard);
}

/** A custom keyword may put the value among its params, from where it would reach the message and the JSON form. */
export function maskParams(params: Params, issue: Issue, mask: string): Params {
  const { instance, keyword } = issue;
  const isBuiltIn = BUILT_IN.includes(keyword) && !isCustom(issue);
  const searched = new Map<object, unknown>();

  /** The same container, or a copy if `change` changes a member. */
  function mapMembers(container: object, change: (member: unknown, name: string) => unknown): object {
    let copy: Record<string, unknown> | undefined;
    for (const name of Object.keys(container)) {
      const member = readProperty(container, name);
      const changed = change(member, name);
      if (Object.is(changed, member)) continue;
      copy ??= (Array.isArray(container) ? [...container] : { ...container }) as Record<string, unknown>;
      copy[name] = changed;
    }
    return copy ?? container;
  }

  function masked(value: unknown, depth: number): unknown {
    if (shows(value, instance)) return mask;
    if (depth === 0 || !(Array.isArray(value) || isPlainObject(value))) return value;
    if (!searched.has(value)) {
      // A way back to this container would lead to the original, so the mask stands in for it.
      searched.set(value, mask);
      searched.set(
        value,
        mapMembers(value, (member) => masked(member, depth - 1)),
      );
    }
    return searched.get(value);
  }

  return mapMembers(params, (param, name) => {
    if (!isBuiltIn && isStandardParam(name, params, issue)) return param;
    const changed = masked(param, isBuiltIn ? 0 : MAX_DEPTH);
    const isHarmless = changed !== param && HARMLESS.test(name) && (isBuiltIn || isKnownFromElsewhere(param, issue));
    return isHarmless ? param : changed;
  }) as Params;
}
