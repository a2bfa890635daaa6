import { isObject, own, type SchemaFault } from "@keywright/core/minimal";
import { SpellChecker } from "../util/spelling.js";
import { isOnDraftsSite, nearDraft } from "./near-dialect.js";
import { FragmentSearch } from "./near-fragment.js";
import { isAbsolute, type KnownUri, nearUri, onlySchemaAmong } from "./near-uri.js";

type ReferenceFault = Extract<SchemaFault, { kind: "reference" }>;
type DialectFault = Extract<SchemaFault, { kind: "dialect" }>;

export interface NearReference {
  /** It resolves. */
  readonly reference: string;
  /** Whether it names another document, while the written one may well exist. */
  readonly isOtherDocument: boolean;
}

const MAX_LENGTH = 1000;

function knownTo(fault: ReferenceFault): KnownUri[] {
  return fault.uris.map((uri) => ({ uri, schema: fault.find(uri)?.schema }));
}

/** `uri` with the fragment that `fragment` was meant to be there. */
function inDocument(uri: string, fragment: string, fault: ReferenceFault, spelling?: SpellChecker): string | undefined {
  const target = fault.find(uri);
  const found = target && new FragmentSearch(fragment, target).find(spelling);
  if (found === undefined) return undefined;
  return found === "" && uri !== "" ? uri : `${uri}#${found}`;
}

/** The only other schema at hand in which a pointer resolves as it is. */
function inOtherDocument(fragment: string, fault: ReferenceFault): string | undefined {
  if (!/^(\/[\w$.-]+){2,}$/.test(fragment)) return undefined;
  const path = fragment.split("/").slice(1);
  const uri = onlySchemaAmong(knownTo(fault).filter(({ schema }) => isObject(path.reduce(own, schema))));
  return uri && `${uri}#${fragment}`;
}

/** For a reference that lacks its `#`, as `$defs/a` and `other.json/$defs/a` do. */
function withHash(written: string, fault: ReferenceFault, spelling?: SpellChecker): string | undefined {
  const start = written.search(/\/(\$defs|definitions|properties|components)\//);
  const inOther = start > 0 ? inDocument(written.slice(0, start), written.slice(start), fault, spelling) : undefined;
  const isFile = isAbsolute(written) || /\.(json|ya?ml)$|^[./]*$/i.test(written);
  return inOther ?? (isFile ? undefined : inDocument("", written, fault, spelling));
}

/** What a reference or a `$schema` that leads nowhere was probably meant to be. */
export function nearReference(fault: ReferenceFault | DialectFault): NearReference | undefined {
  const { written, dialects } = fault;
  if (written.length > MAX_LENGTH) return undefined;
  const near = (reference: string | undefined, isOtherDocument = false): NearReference | undefined =>
    reference === undefined || reference === written ? undefined : { reference, isOtherDocument };
  const spelling = new SpellChecker();
  const [uri = "", ...rest] = written.split("#");
  const fragment = rest.join("#");
  if (fault.kind === "dialect") {
    // The drafts' URIs differ by a digit or two, which is no misspelling.
    const custom = [...dialects, ...fault.uris].filter((each) => !isOnDraftsSite(each));
    const known = custom.map((each) => ({ uri: each, schema: each }));
    return near(nearDraft(written, dialects)) ?? near(nearUri(uri, known, spelling), true);
  }
  if (fault.find(uri)) {
    return near(
      inDocument(uri, fragment, fault) ??
        inOtherDocument(fragment, fault) ??
        inDocument(uri, fragment, fault, spelling),
    );
  }
  if (isOnDraftsSite(uri)) return near(nearDraft(written, dialects));
  const hasHash = rest.length > 0;
  const exact = hasHash ? undefined : withHash(written, fault);
  if (exact !== undefined) return near(exact);
  // A reference to another folder, or one that could not be retrieved, is hardly meant for the schema that it is in.
  const self = fault.retrievalFailed || uri.includes("../") ? fault.find("")?.schema : undefined;
  const other = nearUri(
    uri,
    knownTo(fault).filter(({ schema }) => schema !== self),
    spelling,
  );
  if (other === undefined) return near(hasHash ? undefined : withHash(written, fault, spelling));
  return near(inDocument(other, fragment, fault) ?? inDocument(other, fragment, fault, spelling), true);
}
