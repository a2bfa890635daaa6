import { type Application, type Issue, own } from "@keywright/core/minimal";
import { normalizeLocation } from "../schema/location.js";
import { type ResolvedTemplate, resolveTemplate } from "./template.js";
import type { Wording } from "./wording.js";

/** An issue under one of these keywords belongs to a branch, so the enclosing schema's message does not apply to it. */
function isBranching(keyword: string | undefined): boolean {
  return keyword === "anyOf" || keyword === "oneOf" || keyword === "type" || keyword === "propertyNames";
}

/** Resolves one keyword's entry, which is a template or a map of them by property name. */
function forKeyword(entry: unknown, issue: Issue, wording: Wording): ResolvedTemplate | undefined {
  if (entry === undefined) return undefined;
  const property = own(issue.params, "property");
  const byProperty = typeof property === "string" ? resolveTemplate(own(entry, property), wording) : undefined;
  return byProperty ?? resolveTemplate(entry, wording) ?? resolveTemplate(own(entry, "_"), wording);
}

/**
 * Picks the issue's template from an entry shaped like `errorMessage`. `via` is the keyword, such as `allOf`, through
 * which the entry's schema applied the issue's schema.
 */
function select(entry: unknown, issue: Issue, via: string | undefined, wording: Wording): ResolvedTemplate | undefined {
  if (entry === undefined) return undefined;
  return (
    forKeyword(own(entry, issue.keyword), issue, wording) ??
    (via === undefined ? undefined : resolveTemplate(own(entry, via), wording)) ??
    resolveTemplate(entry, wording) ??
    resolveTemplate(own(entry, "_"), wording)
  );
}

/** Searches the issue's schema, then those that apply it to the same value, the nearest first. */
function search(
  issue: Issue,
  wording: Wording,
  entryOf: (application: Application) => unknown,
): ResolvedTemplate | undefined {
  let via: string | undefined;
  for (let application: Application | undefined = issue.application; application; application = application.parent) {
    const found = select(entryOf(application), issue, via, wording);
    if (found) return found;
    via = application.keyword;
    if (application.key !== undefined || isBranching(via)) break;
  }
  return undefined;
}

function errorMessageOf({ subschema: { schema } }: Application): unknown {
  return typeof schema === "object" && Object.hasOwn(schema, "errorMessage") ? schema.errorMessage : undefined;
}

function byLocation(
  issue: Issue,
  wording: Wording,
  templatesByLocation: ReadonlyMap<string, unknown>,
): ResolvedTemplate | undefined {
  let root = issue.application;
  while (root.parent) root = root.parent;
  const base = normalizeLocation(root.subschema.location).split("#", 1)[0] as string;
  const entryAt = (written: string): unknown => {
    const location = normalizeLocation(written);
    return (
      templatesByLocation.get(location) ??
      (location.startsWith(`${base}#`) ? templatesByLocation.get(location.slice(base.length)) : undefined)
    );
  };
  return (
    forKeyword(entryAt(issue.schemaLocation), issue, wording) ??
    search(issue, wording, ({ subschema }) => entryAt(subschema.location))
  );
}

/** The template written for the issue's place in the schema: in `templates` by location, or as `errorMessage`. */
export function templateForPlace(issue: Issue, wording: Wording): ResolvedTemplate | undefined {
  return (
    (wording.templatesByLocation && byLocation(issue, wording, wording.templatesByLocation)) ??
    search(issue, wording, errorMessageOf)
  );
}

/** The entry of `templates` for the issue's keyword. */
export function templateForKeyword(issue: Issue, wording: Wording): ResolvedTemplate | undefined {
  return wording.templates && forKeyword(own(wording.templates, issue.keyword), issue, wording);
}
