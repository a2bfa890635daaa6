// Which standard keyword a keyword acts as. The rest of the package compares this name, not the registered one.
import { type Application, type Facts, type Issue, isObject, own, typeOf } from "@keywright/core/minimal";
import { isTextList } from "../util/collections.js";
import { propertyOf } from "../util/properties.js";
import { type CustomKeywords, customKeywordsOf } from "./custom-keywords.js";
import { explainedParams } from "./explained-params.js";

const REQUIRING_KEYWORDS = new Set(["required", "dependentRequired", "dependencies"]);

const cache = /* @__PURE__ */ new WeakMap<Issue, string>();

/** Whether the issue may come from another class than the standard keyword of its name, or a wrapper of that. */
export function isCustom(issue: Issue): boolean {
  return customKeywordsOf(issue)?.has(issue.keyword) ?? true;
}

export function factsOf({ application, keyword }: Issue): Facts | undefined {
  return application.subschema.factsOf?.(keyword);
}

function byValues({ params, instance }: Issue, values: readonly unknown[]): string | undefined {
  if (values.includes(instance)) return undefined;
  const allowed = own(params, "allowed");
  if (!Array.isArray(allowed)) return values.includes(own(params, "expected")) ? "const" : undefined;
  const listed = new Set(values);
  return allowed.every((value) => listed.has(value)) ? "enum" : undefined;
}

function byProperty(issue: Issue, property: string, { required, propertyRules }: Facts): string | undefined {
  const { instance, application } = issue;
  if (instance === application.instance && isObject(instance) && required?.includes(property)) {
    return propertyOf(instance, property) === undefined ? "required" : undefined;
  }
  const forbids = propertyRules?.some(({ subschema, except }) => subschema.schema === false && !except?.has(property));
  return forbids && issue.instancePath.at(-1) === property ? "additionalProperties" : undefined;
}

/**
 * A keyword may check more than its facts say. So a fact counts only if the value breaks it, and the issue has the
 * params that the standard keyword would report.
 */
function byFacts(issue: Issue, facts: Facts): string | undefined {
  const { params, instance } = issue;
  const { types, values, items } = facts;
  const property = own(params, "property");
  const index = own(params, "index");
  if (types !== undefined && !(types & typeOf(instance)) && isTextList(own(params, "types"))) return "type";
  if (items?.schema === false && typeof index === "number" && issue.instancePath.at(-1) === index) return "items";
  return (
    (values && byValues(issue, values)) ??
    (typeof property === "string" ? byProperty(issue, property, facts) : undefined)
  );
}

function identify(issue: Issue): string {
  const { keyword } = issue;
  const facts = factsOf(issue);
  const custom = customKeywordsOf(issue)?.get(keyword);
  if (facts?.one && issue.branchSchemas) return "oneOf";
  if (facts?.some && issue.branchSchemas) return "anyOf";
  return (facts && !custom?.isSameClass ? byFacts(issue, facts) : undefined) ?? custom?.standard ?? keyword;
}

/** The standard keyword that the issue's keyword acts as, by its facts or else its class. Failing those, its name. */
export function actsAs(issue: Issue): string {
  if (!isCustom(issue)) return issue.keyword;
  const name = cache.get(issue) ?? explainedParams.get(issue.params)?.standard ?? identify(issue);
  cache.set(issue, name);
  return name;
}

/** The property that the issue asks for, if its keyword acts as one that requires properties. */
export function missingProperty(issue: Issue): string | undefined {
  const property = own(issue.params, "property");
  return typeof property === "string" && REQUIRING_KEYWORDS.has(actsAs(issue)) ? property : undefined;
}

/** Like `actsAs`, for the keyword that applied a subschema. */
export function appliedAs({ keyword, parent }: Application, custom: CustomKeywords): string | undefined {
  if (keyword === undefined || custom?.has(keyword) === false) return keyword;
  const facts = parent?.subschema.factsOf?.(keyword);
  if (facts?.one) return "oneOf";
  if (facts?.some) return "anyOf";
  return custom?.get(keyword)?.standard ?? (facts?.all ? "allOf" : keyword);
}
