import { endOfQuotedString, isEmail } from "./email.js";
import { isIdnEmail } from "./idn-email.js";
import { describeValue, readOptions } from "./options.js";

/** Departures from the RFC, for `email` and `idn-email`. */
export interface EmailOptions {
  /** The domain must end in a top-level domain, so `root@localhost` fails. Default: `false`. */
  readonly requireTld?: boolean | undefined;
  /** Accept `a@[192.0.2.1]`. Default: `true`, unless `requireTld` or `minDomainSegments` asks for a dotted name. */
  readonly allowDomainLiteral?: boolean | undefined;
  /** Also accept `Ada Lovelace <ada@example.com>`. Default: `false`. */
  readonly allowDisplayName?: boolean | undefined;
  /** The least number of labels in the domain. Default: `1`. */
  readonly minDomainSegments?: number | undefined;
}

type Test = (text: string) => boolean;

const TLD = /^(?:xn--|[A-Za-z\x80-\uffff][A-Za-z\x80-\uffff]+$)/i;
const UNQUOTED_WORDS = /[\w\t !#$%&'*+/=?^`{|}~.\xa0-\uffff-]*/y;

function readEmailOptions(given: EmailOptions): EmailOptions {
  const flags = ["requireTld", "allowDomainLiteral", "allowDisplayName"] as const;
  const options = readOptions("email format", given, [...flags, "minDomainSegments"]);
  for (const flag of flags) {
    if (options[flag] !== undefined && typeof options[flag] !== "boolean") {
      throw new TypeError(`email format: "${flag}" must be true or false, not ${describeValue(options[flag])}.`);
    }
  }
  const { minDomainSegments = 1 } = options;
  if (!Number.isInteger(minDomainSegments) || minDomainSegments < 1) {
    throw new TypeError(
      `email format: "minDomainSegments" must be a positive integer, not ${describeValue(minDomainSegments)}.`,
    );
  }
  return options;
}

/** The address in an RFC 5322 `name-addr`. Other text comes back as it is. */
function withoutDisplayName(text: string): string {
  if (!text.endsWith(">")) return text;
  for (let start = 0; start >= 0; ) {
    UNQUOTED_WORDS.lastIndex = start;
    UNQUOTED_WORDS.test(text);
    const end = UNQUOTED_WORDS.lastIndex;
    if (text[end] === "<") return text.slice(end + 1, -1);
    start = text[end] === '"' ? endOfQuotedString(text, end) : -1;
  }
  return text;
}

function withOptions(isMailbox: Test, given: EmailOptions): Test {
  const options = readEmailOptions(given);
  const { requireTld = false, allowDisplayName = false, minDomainSegments = 1 } = options;
  const minLabels = Math.max(minDomainSegments, requireTld ? 2 : 1);
  const { allowDomainLiteral = minLabels === 1 } = options;
  return (text: string): boolean => {
    const address = allowDisplayName ? withoutDisplayName(text) : text;
    if (!isMailbox(address)) return false;
    if (address.endsWith("]")) return allowDomainLiteral;
    const labels = address.slice(address.lastIndexOf("@") + 1).split(".");
    return labels.length >= minLabels && (!requireTld || TLD.test(labels.at(-1) as string));
  };
}

/** `isEmail` with options. */
export function createEmailFormat(options: EmailOptions = {}): (text: string) => boolean {
  return withOptions(isEmail, options);
}

/** `isIdnEmail` with options. */
export function createIdnEmailFormat(options: EmailOptions = {}): (text: string) => boolean {
  return withOptions(isIdnEmail, options);
}
