import type { Format, Plugin } from "@keywright/core/minimal";
import { isDate, isDateTime, isDuration, isTime } from "./date-time.js";
import { isEmail } from "./email.js";
import { createEmailFormat, createIdnEmailFormat, type EmailOptions } from "./email-options.js";
import { isDraft4Hostname, isHostname, isIdnHostname } from "./hostname.js";
import { isIdnEmail } from "./idn-email.js";
import { isIpv4, isIpv6 } from "./ip.js";
import { isIri, isIriReference } from "./iri.js";
import { isDraft7RelativeJsonPointer, isJsonPointer, isRelativeJsonPointer } from "./json-pointer.js";
import { readOptions, selectFormats } from "./options.js";
import { isRegex } from "./regex.js";
import { isUri, isUriReference } from "./uri.js";
import { isUriTemplate } from "./uri-template.js";
import { isUuid } from "./uuid.js";

/** By the rules of the newest draft. */
const STANDARD = {
  "date-time": isDateTime,
  date: isDate,
  time: isTime,
  duration: isDuration,
  email: isEmail,
  "idn-email": isIdnEmail,
  hostname: isHostname,
  "idn-hostname": isIdnHostname,
  ipv4: isIpv4,
  ipv6: isIpv6,
  uri: isUri,
  "uri-reference": isUriReference,
  iri: isIri,
  "iri-reference": isIriReference,
  "uri-template": isUriTemplate,
  uuid: isUuid,
  "json-pointer": isJsonPointer,
  "relative-json-pointer": isRelativeJsonPointer,
  regex: isRegex,
};

export type FormatName = keyof typeof STANDARD;

export interface FormatsOptions {
  /** Register only these. The others are then unknown formats. */
  readonly only?: readonly FormatName[] | undefined;
  /** Options for `email` and `idn-email`. Without them, both follow their RFC. */
  readonly email?: EmailOptions | undefined;
}

/** `null` means that this plugin does not register the format in that draft. */
type Overrides = Partial<Record<FormatName, Format | null>>;

/** Where an earlier draft differs from the newest. */
function overridesFor(draft: string | undefined): Overrides {
  const draft7 = { "relative-json-pointer": isDraft7RelativeJsonPointer };
  switch (draft) {
    case "http://json-schema.org/draft-03/schema#":
      // Its `time` has no offset, and comes with the draft's own plugin.
      return { ...draft7, hostname: isDraft4Hostname, time: null };
    case "http://json-schema.org/draft-04/schema#":
    case "http://json-schema.org/draft-06/schema#":
      return { ...draft7, hostname: isDraft4Hostname };
    case "http://json-schema.org/draft-07/schema#":
    case "https://json-schema.org/draft/2019-09/schema":
      return draft7;
    default:
      return {};
  }
}

/** `origin` lets a standalone module make the same format again. */
function emailFormatWithOrigin(factory: typeof createEmailFormat, options: EmailOptions): Format {
  const validate = factory(options);
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  return { type: "string", validate, origin: { factory, args: [given] } };
}

/** The plugin that registers the standard formats, each by the rules of the schema's draft. */
export function formats(options: FormatsOptions = {}): Plugin<"formats"> {
  const { only, email } = readOptions("formats()", options, ["only", "email"]);
  const names = selectFormats("formats()", STANDARD, only);
  const configured: Record<FormatName, Format> =
    email === undefined
      ? STANDARD
      : {
          ...STANDARD,
          email: emailFormatWithOrigin(createEmailFormat, email),
          "idn-email": emailFormatWithOrigin(createIdnEmailFormat, email),
        };
  return {
    name: "formats",
    apply(compiler): void {
      compiler.hooks.formats.tap("formats", (registry, dialect): void => {
        const overrides = overridesFor(dialect.draft);
        for (const name of names) {
          const override = overrides[name];
          if (override !== null) registry.add(name, override ?? configured[name]);
        }
      });
    },
  };
}
