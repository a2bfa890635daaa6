import { type KeywordClass, type KeywordSite, preview, type UnresolvedReferenceError } from "@keywright/core";

/** The class of a reference keyword, which tells `respell` of each use and follows the reference that it returns. */
export function respelling(
  Base: KeywordClass<unknown>,
  respell: (reference: string, site: KeywordSite) => string,
): KeywordClass<unknown> {
  return class extends Base {
    constructor(value: unknown, site: KeywordSite) {
      super(typeof value === "string" ? respell(value, site) : value, site);
    }
  };
}

/** The reference that an error is about. One that a macro made is in no document, so only its text can tell. */
export function unresolvedSite(
  error: UnresolvedReferenceError,
  sites: readonly KeywordSite[],
): KeywordSite | undefined {
  const [issue] = error.errors;
  return (
    sites.find(({ schema, keyword }) => schema === issue?.schema && keyword === issue.keyword) ??
    sites.find(({ value }) => `${issue?.params.reason}`.includes(preview(value)))
  );
}
