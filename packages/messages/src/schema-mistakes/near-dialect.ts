/** `json-schema.org`, also as people misremember it. */
const SITE = /^(\w+:\/*)?(www\.)?json[-_.]?sc?he?mas?\.(org|com|net|io)\b/;

/** The version, with nothing around it but the words and signs of a meta-schema's URI. */
const VERSION = /^\W*(?:[a-z]{4,6}[\W_]*)?v?(?:(20\d\d)(?:[-/_.]?\d\d?)?|0?(\d))[\W_]*(?:s[a-z]{3,6}(?:\.json)?)?\W*$/;

/** Numbers that were in use, but never named a meta-schema. */
const PUBLISHED_AS: Readonly<Record<string, string>> = { 5: "4", 8: "2019" };

const MAX_LENGTH = 100;

/** A draft's year, or its number without the zero. */
function versionIn(uri: string): string | undefined {
  const [, year, number] = VERSION.exec(uri.trim().toLowerCase().replace(SITE, "")) ?? [];
  return year ?? number;
}

/** The draft among `dialects` that a wrong spelling names, such as `draft-2020-12` or `draft/07/schema`. */
export function nearDraft(written: string, dialects: readonly string[]): string | undefined {
  const version = written.length > MAX_LENGTH ? undefined : versionIn(written);
  if (version === undefined) return undefined;
  return dialects.find((uri) => isOnDraftsSite(uri) && versionIn(uri) === (PUBLISHED_AS[version] ?? version));
}

export function isOnDraftsSite(uri: string): boolean {
  return SITE.test(uri.trim().toLowerCase());
}
