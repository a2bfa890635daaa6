import { type Application, type Issue, own, type Schema, toPointer } from "@keywright/core/minimal";
import { actsAs, appliedAs } from "../schema/acts-as.js";
import { customKeywordsOf } from "../schema/custom-keywords.js";
import { LocatedEntries } from "./located-entries.js";
import { type ResolvedTemplate, resolveTemplate } from "./template.js";
import type { Wording } from "./wording.js";

const NONE: readonly unknown[] = [];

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

/** A schema's message under `anyOf` or `oneOf` is for its own union if it has one, not for one in `allOf` or `$ref`. */
function isForOwnUnion(issue: Issue, { parent }: Application): boolean {
  const standard = actsAs(issue);
  // Only a union that is in force has facts. Old drafts ignore one that stands beside `$ref`.
  return (standard === "anyOf" || standard === "oneOf") && parent?.subschema.factsOf?.(issue.keyword) !== undefined;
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
  const byName = (named: unknown): ResolvedTemplate | undefined =>
    via && isForOwnUnion(issue, via) ? undefined : forKeyword(named, issue, wording);
  return (
    byName(own(entry, issue.keyword)) ??
    byName(standardEntry(entry, actsAs(issue), issue, issue.schema)) ??
    (via && forApplicator(entry, via, issue, wording)) ??
    resolveTemplate(entry, wording) ??
    resolveTemplate(own(entry, "_"), wording)
  );
}

function firstOf(
  entries: readonly unknown[],
  pick: (entry: unknown) => ResolvedTemplate | undefined,
): ResolvedTemplate | undefined {
  for (const entry of entries) {
    const found = pick(entry);
    if (found) return found;
  }
  return undefined;
}

/** Searches the issue's schema, then those that apply it to the same value, the nearest first. */
function search(
  issue: Issue,
  wording: Wording,
  entriesOf: (application: Application) => readonly unknown[],
): ResolvedTemplate | undefined {
  let via: Application | undefined;
  for (let application: Application | undefined = issue.application; application; application = application.parent) {
    const found = firstOf(entriesOf(application), (entry) => select(entry, issue, via, wording));
    if (found) return found;
    if (application.key !== undefined || isBranch(application, issue)) break;
    via = application;
  }
  return undefined;
}

function errorMessageOf({ subschema: { schema } }: Application): readonly unknown[] {
  return typeof schema === "object" && Object.hasOwn(schema, "errorMessage") ? [schema.errorMessage] : NONE;
}

function byLocation(
  issue: Issue,
  wording: Wording,
  templatesByLocation: ReadonlyMap<string, unknown>,
): ResolvedTemplate | undefined {
  const entries = new LocatedEntries(templatesByLocation, issue.application);
  // The schema `false` has no keyword, so its issue is at the schema itself.
  const pointer = issue.schema === false ? "" : toPointer([issue.keyword]);
  return (
    firstOf(entries.at(issue.application, pointer), (entry) => forKeyword(entry, issue, wording)) ??
    search(issue, wording, (application) => entries.at(application, ""))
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
