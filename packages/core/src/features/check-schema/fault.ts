import { UnresolvedReferenceError } from "../../api/errors.js";
import type { Issue } from "../../api/issue.js";
import type { ReferenceFault, SchemaFault } from "../../api/schema-fault.js";
import type { Compilation } from "../../compile/compilation.js";
import type { Resource, SchemaDocument } from "../../documents/document.js";
import { preview } from "../../json/text.js";
import { isObject, own } from "../../json/types.js";
import { displayUri, resolveUri, UriMap } from "../../json/uri.js";

/** The documents whose identifiers a reference can name without anything being retrieved. */
function documentsAtHand({ loader, state }: Compilation): SchemaDocument[] {
  const known = [...state.store.known.values()].map(({ uri }) => state.indexed.get(uri));
  return [loader.document, ...loader.reached, ...known].filter((document) => document !== undefined);
}

/** The innermost resource around the issue's place. */
function resourceOf(issue: Issue, documents: readonly SchemaDocument[]): Resource | undefined {
  const { application, schemaLocation, instancePath } = issue;
  return documents
    .find(({ uri, schema }) => schema === application.instance && schemaLocation.startsWith(`${displayUri(uri)}#`))
    ?.resources.findLast(({ path }) => path.every((key, index) => `${key}` === `${instancePath[index]}`));
}

function targetsFrom(base: string, documents: readonly SchemaDocument[]): Pick<ReferenceFault, "uris" | "find"> {
  const byUri = new UriMap<Resource>();
  for (const document of documents) {
    for (const [uri, resource] of document.byUri) if (!byUri.has(uri)) byUri.set(uri, resource);
  }
  const folder = base.slice(0, base.lastIndexOf("/") + 1);
  const spellingsOf = (uri: string): string[] =>
    [displayUri(uri), uri.slice(folder.length)].filter((text) => text !== "" && resolveUri(text, base) === uri);
  return {
    uris: [...new Set([...byUri.keys()].flatMap(spellingsOf))],
    find(uri) {
      const found = byUri.get(resolveUri(uri, base));
      return found && { schema: found.schema, anchorNames: [...(found.anchors?.keys() ?? [])] };
    },
  };
}

/** A pattern is a keyword's value, or a key of that value. */
function refusedPattern({ instance }: Issue, reason: string): string | undefined {
  const sources: unknown[] = isObject(instance) ? Object.keys(instance) : [instance];
  return sources.find((source): source is string => reason.startsWith(`the pattern ${preview(source)} `));
}

/** Describes the only issue of an error that the kernel threw. The kernel does not, to stay small. */
export function faultOf(error: Error, issue: Issue, compilation: Compilation): SchemaFault | undefined {
  const { keyword, instance, instancePath, schema, message: reason } = issue;
  const documents = documentsAtHand(compilation);
  const resource = resourceOf(issue, documents);
  const isDialect = keyword === "$schema";
  if (isDialect || error instanceof UnresolvedReferenceError) {
    // What failed may be another URI than the one in this place: an option, or one that a keyword made up.
    const isNamed = typeof instance === "string" && (reason.includes(preview(instance)) || reason.startsWith(instance));
    // An identifier that two schemas have is spelt correctly.
    if (!isNamed || reason.includes(": it identifies different schemas ")) return undefined;
    const { registry, store } = compilation.state;
    const dialects = registry.dialects.map(({ uri }) => uri);
    const unresolved = { written: instance, retrievalFailed: error.cause !== undefined, dialects };
    if (isDialect)
      return { kind: "dialect", ...unresolved, uris: [...store.known.values()].map(({ uri }) => displayUri(uri)) };
    return resource && { kind: "reference", ...unresolved, ...targetsFrom(resource.uri, documents) };
  }
  const written = refusedPattern(issue, reason);
  if (written !== undefined) return { kind: "pattern", written };
  const index = instancePath.lastIndexOf(keyword);
  if (!resource || index < 0 || own(schema, keyword) === undefined) return undefined;
  const [schemaPath, at] = [instancePath.slice(0, index), instancePath.slice(index + 1)];
  return { kind: "value", keyword, schema, schemaPath, at, draft: resource.dialect.draft };
}
