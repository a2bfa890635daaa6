// Which subschemas may apply at a place in the data. Branches and conditions all count, whatever the data is.
import {
  type Application,
  type Facts,
  type Issue,
  isObject,
  type Key,
  type PropertyRule,
  type Subschema,
  typeOf,
} from "@keywright/core/minimal";
import { type CustomKeywords, customKeywordsOf } from "./custom-keywords.js";
import { appliedInPlace } from "./subschemas.js";

const factsCache = /* @__PURE__ */ new WeakMap<Subschema, readonly Facts[]>();

/** The facts about children that a subschema states, with all that it applies in place. */
function factsAboutChildren(subschema: Subschema, custom: CustomKeywords): readonly Facts[] {
  let facts = factsCache.get(subschema);
  if (!facts) {
    facts = [...appliedInPlace(subschema, custom)]
      .flatMap((one) =>
        (isObject(one.schema) ? Object.keys(one.schema) : []).flatMap((name) => one.factsOf?.(name) ?? []),
      )
      .filter((one) => one.properties ?? one.propertyRules ?? one.items ?? one.prefixItems ?? one.itemsFrom);
    factsCache.set(subschema, facts);
  }
  return facts;
}

function covers({ matching, except, exceptMatching }: PropertyRule, name: string): boolean {
  return matching?.test(name) !== false && !except?.has(name) && !exceptMatching?.some((pattern) => pattern.test(name));
}

function subschemasFor(facts: Facts, key: Key): (Subschema | undefined)[] {
  const { properties, propertyRules = [], items, prefixItems, itemsFrom } = facts;
  if (typeof key === "number")
    return [items, prefixItems?.[key], itemsFrom && key >= itemsFrom.index ? itemsFrom.subschema : undefined];
  return [properties?.get(key), ...propertyRules.filter((rule) => covers(rule, key)).map(({ subschema }) => subschema)];
}

/** The subschemas that `holders` may apply to the child at `key`. */
export function childSchemas(holders: readonly Subschema[], key: Key, custom: CustomKeywords): Subschema[] {
  const found = holders.flatMap((holder) =>
    factsAboutChildren(holder, custom).flatMap((facts) => subschemasFor(facts, key)),
  );
  return [...new Set(found)].filter((subschema) => subschema !== undefined);
}

/** The subschemas that `holders` apply to properties which they do not name. */
export function unnamedPropertySchemas(holders: readonly Subschema[], custom: CustomKeywords): Subschema[] {
  return holders
    .flatMap((holder) => factsAboutChildren(holder, custom).flatMap(({ propertyRules = [] }) => propertyRules))
    .map(({ subschema }) => subschema)
    .filter(({ schema }) => schema !== false);
}

/** The application of the compiled schema to the whole data. */
export function rootOf(application: Application): Application {
  let root = application;
  while (root.parent) root = root.parent;
  return root;
}

/** For each value from the root down to the application's, the first application to it. */
export function applicationsByDepth(application: Application): Application[] {
  const found: Application[] = [];
  for (let at: Application | undefined = application; at; at = at.parent) {
    if (at.key !== undefined || !at.parent) found.push(at);
  }
  return found.reverse();
}

/** The subschemas for the value at `path`, which leads through the issue's place or ends above it. */
export function schemasAt(issue: Issue, path: readonly Key[]): Subschema[] {
  const applications = applicationsByDepth(issue.application);
  const depth = Math.min(path.length, applications.length - 1);
  const custom = customKeywordsOf(issue);
  return path
    .slice(depth)
    .reduce((holders, key) => childSchemas(holders, key, custom), [(applications[depth] as Application).subschema]);
}

/** Whether one of the subschemas takes values of this type. True if there are none, since nothing is ruled out then. */
export function admitsTypeOf(subschemas: readonly Subschema[], value: unknown): boolean {
  return subschemas.length === 0 || subschemas.some(({ summary }) => summary.types & typeOf(value));
}
