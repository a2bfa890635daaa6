import type { Issue } from "@keywright/core/minimal";
import { isCustom } from "../schema/acts-as.js";
import { isTextList } from "../util/collections.js";

/** The params of the built-in keywords, with those that `explain` adds. */
export interface BuiltInParams {
  readonly types?: readonly string[];
  readonly allowed?: readonly unknown[];
  readonly expected?: unknown;
  readonly limit?: number;
  readonly exclusive?: boolean;
  readonly divisor?: number;
  readonly pattern?: string;
  readonly patterns?: readonly string[];
  readonly format?: string;
  readonly encoding?: string;
  readonly mediaType?: string;
  readonly first?: number;
  readonly second?: number;
  readonly index?: number;
  readonly property?: string;
  readonly properties?: readonly string[];
  readonly requiredBy?: string;
  readonly misspelt?: string;
  readonly suggestion?: unknown;
}

function hasBuiltInType([name, value]: [string, unknown]): boolean {
  if (name === "allowed") return Array.isArray(value);
  if (/^(types|patterns|properties)$/.test(name)) return isTextList(value);
  if (/^(first|second|index)$/.test(name)) return typeof value === "number";
  if (/^(pattern|format|encoding|mediaType|requiredBy|misspelt)$/.test(name)) return typeof value === "string";
  return true;
}

/** The issue's params, without those that a custom keyword reports under a built-in name but with another type. */
export function builtInParams(issue: Issue): BuiltInParams {
  const params: object = issue.params;
  return isCustom(issue) ? Object.fromEntries(Object.entries(params).filter(hasBuiltInType)) : params;
}
