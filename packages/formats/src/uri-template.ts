import { hasOnlyIriCharacters } from "./iri.js";
import { hasValidEscapes } from "./uri.js";

const EXPRESSIONS = /\{[+#./;?&=,!@|]?([^{}]*)\}/g;
// The apostrophe is a literal, by an erratum to the RFC.
const LITERALS = /^[!#-;=?-[\]_a-z~\x80-\uffff]*$/;
const VARSPEC = /^[\w%][\w%.]*(?:\*|:[1-9]\d{0,3})?$/;
const STRAY_DOT = /\.(?![\w%])/;

function isVarspec(text: string): boolean {
  return VARSPEC.test(text) && !STRAY_DOT.test(text);
}

/** RFC 6570 `URI-Template`, of any level. */
export function isUriTemplate(text: string): boolean {
  if (!hasValidEscapes(text) || !hasOnlyIriCharacters(text)) return false;
  // A valid expression is removed. An invalid one is replaced by a brace, which `LITERALS` then refuses.
  const literals = text.replace(EXPRESSIONS, (_: string, variables: string): string =>
    variables.split(",").every(isVarspec) ? "" : "{",
  );
  return LITERALS.test(literals);
}
