import { NON_ASCII } from "./ascii.js";
import { isEmail, isLocalPart, isMailDomain } from "./email.js";
import { isIdnHostname } from "./hostname.js";

const LONE_SURROGATE = /[\ud800-\udfff]/u;
const WIDE_DOT = /[\u3002\uff0e\uff61]/;
// Longer than any valid name in any form. The limit is needed since normalising combining marks takes quadratic time.
const MAX_DOMAIN_LENGTH = 1024;

/** Unlike an `idn-hostname`, a mail domain may be in any case and normalisation form. */
function isIdnDomain(text: string): boolean {
  if (!NON_ASCII.test(text)) return isMailDomain(text);
  if (text.length > MAX_DOMAIN_LENGTH || WIDE_DOT.test(text)) return false;
  // Cherokee is the one script that is valid in upper case only.
  return isIdnHostname(text) || isIdnHostname(text.toLowerCase().normalize("NFC"));
}

/** RFC 6531 `Mailbox`: an e-mail address in any script. */
export function isIdnEmail(text: string): boolean {
  if (!NON_ASCII.test(text)) return isEmail(text);
  const at = text.lastIndexOf("@");
  return at > 0 && !LONE_SURROGATE.test(text) && isLocalPart(text.slice(0, at)) && isIdnDomain(text.slice(at + 1));
}
