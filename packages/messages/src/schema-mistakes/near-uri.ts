import type { SpellChecker } from "../util/spelling.js";

/** Several URIs may lead to one schema. */
export interface KnownUri {
  readonly uri: string;
  readonly schema: unknown;
}

interface Parts {
  /** Without `http:` or `https:`. */
  readonly folder: string;
  /** Without extensions. */
  readonly name: string;
}

export function isAbsolute(uri: string): boolean {
  return /^[a-z][\w+.-]*:/i.test(uri);
}

function partsOf(uri: string): Parts {
  const path = uri.trim().replace(/^https?:\/*(www\.)?|^\.\/|\/$/gi, "");
  const start = Math.max(path.lastIndexOf("/"), path.lastIndexOf(":")) + 1;
  return { folder: path.slice(0, start), name: path.slice(start).replace(/(\.schema)?(\.(js[a-z]*|ya?ml))?$/i, "") };
}

/** The shortest of the URIs, if all lead to one schema. */
export function onlySchemaAmong(known: readonly KnownUri[]): string | undefined {
  if (new Set(known.map(({ schema }) => schema)).size !== 1) return undefined;
  return known
    .map(({ uri }) => uri)
    .sort((a, b) => a.length - b.length)
    .at(0);
}

/** The known URI that differs a little from `written`, in its file's name or in its folder but not in both. */
export function nearUri(written: string, known: readonly KnownUri[], spelling: SpellChecker): string | undefined {
  const wanted = partsOf(written);
  const all = known.map((each) => ({ ...each, ...partsOf(each.uri) }));
  const closest = (among: typeof all, part: keyof Parts): string | undefined => {
    const texts = among.map((each) => each[part]);
    const meant = texts.includes(wanted[part]) ? wanted[part] : spelling.closest(wanted[part], texts)?.value;
    return among.find((each) => each[part] === meant)?.uri;
  };
  const namesakes = all.filter(({ name }) => name === wanted.name);
  const siblings = all.filter(({ folder }) => folder === wanted.folder);
  // A relative URI may have been resolved against another base than its author thought.
  const elsewhere = isAbsolute(written) ? undefined : onlySchemaAmong(namesakes);
  return closest(namesakes, "folder") ?? elsewhere ?? closest(siblings, "name");
}
