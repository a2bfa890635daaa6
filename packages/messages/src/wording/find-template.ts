import { type Application, type Issue, own, type Schema } from "@keywright/core/minimal";
import { actsAs, appliedAs } from "../schema/acts-as.js";
import { customKeywordsOf } from "../schema/custom-keywords.js";
import { normalizeLocation } from "../schema/location.js";
import { type ResolvedTemplate, resolveTemplate } from "./template.js";
import type { Wording } from "./wording.js";

/** Whether the application is a branch, to whose issues the enclosing schema's message does not apply. */
function isBranch(application: Application, issue: Issue): boolean {
  const keyword = appliedAs(application, customKeywordsOf(issue));
  if (keyword !== "anyOf" && keyword !== "oneOf") return keyword === "type" || keyword === "propertyNames";
  // A custom union may instead pick a branch itself and apply it, as `then` does.
  return keyword === application.keyword || issue.parent?.application === application.parent;
}

/** Resolves one keyword's entry, which is a template or a map of them by property name. */
function forKeyword(entry: unknown, issue: Issue, wording: Wording): ResolvedTemplate | undefined {
  if (entry === undefined) return undefined;
  const property = own(issue.params, "property");
  const byProperty = typeof property === "string" ? resolveTemplate(own(entry, property), wording) : undefined;
  return byProperty ?? resolveTemplate(entry, wording) ?? resolveTemplate(own(entry, "_"), wording);
}

/**
 * The entry for the standard keyword that a custom one acts as. It does not replace the custom keyword's own message,
 * and where the schema has the standard keyword as well, it is meant for that one.
 */
function standardEntry(entries: unknown, standard: string | undefined, issue: Issue, schema?: Schema): unknown {
  if (standard === undefined || issue.template !== undefined || own(schema, standard) !== undefined) return undefined;
  return own(entries, standard);
}

/** The template under the key of the keyword, such as `allOf`, that made the application. */
function forApplicator(entry: unknown, via: Application, issue: Issue, wording: Wording): ResolvedTemplate | undefined {
  if (via.keyword === undefined) return undefined;
  const standard = appliedAs(via, customKeywordsOf(issue));
  return (
    resolveTemplate(own(entry, via.keyword), wording) ??
    resolveTemplate(standardEntry(entry, standard, issue, via.parent?.subschema.schema), wording)
  );
}

/**
 * Picks the issue's template from an entry shaped like `errorMessage`. `via` is the application through which the
 * entry's schema leads to the issue's, if they differ.
 */
function select(
  entry: unknown,
  issue: Issue,
  via: Application | undefined,
  wording: Wording,
): ResolvedTemplate | undefined {
  if (entry === undefined) return undefined;
  return (
    forKeyword(own(entry, issue.keyword), issue, wording) ??
    forKeyword(standardEntry(entry, actsAs(issue), issue, issue.schema), issue, wording) ??
    (via && forApplicator(entry, via, issue, wording)) ??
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
  let via: Application | undefined;
  for (let application: Application | undefined = issue.application; application; application = application.parent) {
    const found = select(entryOf(application), issue, via, wording);
    if (found) return found;
    if (application.key !== undefined || isBranch(application, issue)) break;
    via = application;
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
  const { templates } = wording;
  if (!templates) return undefined;
  return (
    forKeyword(own(templates, issue.keyword), issue, wording) ??
    forKeyword(standardEntry(templates, actsAs(issue), issue), issue, wording)
  );
}
