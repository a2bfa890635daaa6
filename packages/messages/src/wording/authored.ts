import { type Application, type Issue, own } from "@keywright/core";
import { type Resolved, resolve } from "./template.js";
import { normalLocation, type Voice } from "./voice.js";

/** Past these, an issue is one branch's and no longer speaks for the schema around it. */
function isBranching(keyword: string | undefined): boolean {
  return keyword === "anyOf" || keyword === "oneOf" || keyword === "type" || keyword === "propertyNames";
}

/** The template for one keyword: it may be given by property. */
function forKeyword(entry: unknown, issue: Issue, voice: Voice): Resolved | undefined {
  if (entry === undefined) return undefined;
  const property = own(issue.params, "property");
  const byProperty = typeof property === "string" ? resolve(own(entry, property), voice) : undefined;
  return byProperty ?? resolve(entry, voice) ?? resolve(own(entry, "_"), voice);
}

/** Reads a value of the shape of `errorMessage`. `via` is its schema's keyword that led to the issue's schema. */
function select(entry: unknown, issue: Issue, via: string | undefined, voice: Voice): Resolved | undefined {
  if (entry === undefined) return undefined;
  return (
    forKeyword(own(entry, issue.keyword), issue, voice) ??
    (via === undefined ? undefined : resolve(own(entry, via), voice)) ??
    resolve(entry, voice) ??
    resolve(own(entry, "_"), voice)
  );
}

/** Searches the issue's schema, then those that apply it to the same value, the nearest first. */
function search(issue: Issue, voice: Voice, entryOf: (application: Application) => unknown): Resolved | undefined {
  let via: string | undefined;
  for (let application: Application | undefined = issue.application; application; application = application.parent) {
    const found = select(entryOf(application), issue, via, voice);
    if (found) return found;
    via = application.keyword;
    if (application.key !== undefined || isBranching(via)) break;
  }
  return undefined;
}

function errorMessageOf({ subschema: { schema } }: Application): unknown {
  return typeof schema === "object" && Object.hasOwn(schema, "errorMessage") ? schema.errorMessage : undefined;
}

function byLocation(issue: Issue, voice: Voice, located: ReadonlyMap<string, unknown>): Resolved | undefined {
  let root = issue.application;
  while (root.parent) root = root.parent;
  const base = normalLocation(root.subschema.location).split("#", 1)[0] as string;
  const entryAt = (written: string): unknown => {
    const location = normalLocation(written);
    return (
      located.get(location) ?? (location.startsWith(`${base}#`) ? located.get(location.slice(base.length)) : undefined)
    );
  };
  return (
    forKeyword(entryAt(issue.schemaLocation), issue, voice) ??
    search(issue, voice, ({ subschema }) => entryAt(subschema.location))
  );
}

/** The template written for this very place in the schema: in `templates` by location, or as `errorMessage`. */
export function authoredTemplate(issue: Issue, voice: Voice): Resolved | undefined {
  return (voice.located && byLocation(issue, voice, voice.located)) ?? search(issue, voice, errorMessageOf);
}

/** The entry of `templates` for the issue's keyword. */
export function keywordTemplate(issue: Issue, voice: Voice): Resolved | undefined {
  return voice.templates && forKeyword(own(voice.templates, issue.keyword), issue, voice);
}
