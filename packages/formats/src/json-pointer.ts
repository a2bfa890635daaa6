const BAD_ESCAPE = /~(?![01])/;
const LEVELS = /^(?:0|[1-9]\d*)(?:#?$|\/)/;
const LEVELS_AND_INDEX = /^(?:0|[1-9]\d*)(?:[+-](?:0|[1-9]\d*))?(?:#?$|\/)/;

/** RFC 6901, section 5: the plain form, not the URI fragment. */
export function isJsonPointer(text: string): boolean {
  return (text === "" || text[0] === "/") && !BAD_ESCAPE.test(text);
}

/** A relative JSON Pointer as in 2020-12, which may move within an array: `0-1/name`. */
export function isRelativeJsonPointer(text: string): boolean {
  return LEVELS_AND_INDEX.test(text) && !BAD_ESCAPE.test(text);
}

/** A relative JSON Pointer as in draft 7 and 2019-09, without index manipulation. */
export function isDraft7RelativeJsonPointer(text: string): boolean {
  return LEVELS.test(text) && !BAD_ESCAPE.test(text);
}
