// What Fastify's users have through ajv-formats, where that goes beyond the standard formats. The tests of
// `@keywright/formats/extras` are not used: they are stricter, and importing them would slow a server's start.
import type { Format, Plugin } from "@keywright/core";
import { isHostname, isIpv4, isJsonPointer, isUriReference, isUuid } from "@keywright/formats";
import { timeBounds, timeFormats } from "./times.js";

const BASE64 = /^[a-z\d+/]*={0,2}$/i;
/** Up to the path. A backslash ends the host in some parsers and not in others, so it is refused there. */
const URL_START = /^(?:https?|ftp):\/\/(?:[^\s/?#@\\]+@)?([^\s/?#@:]+)(?::\d{2,5})?(?:[/?#]|$)/i;
const LABEL = /^(?!-)[a-z\d\u00a1-\uffff-]+(?<!-)$/i;
const TOP_LEVEL = /^[a-z\u00a1-\uffff]{2,}$/i;
/** Unspecified, private, loopback, link-local, multicast and reserved addresses. */
const NOT_PUBLIC = /^(?:0|10|127|169\.254|172\.(?:1[6-9]|2\d|3[01])|192\.168|22[4-9]|2[3-5]\d)\./;

/** An HTTP or FTP URL whose host is a dotted name or a public IPv4 address. */
function isUrl(text: string): boolean {
  const host = URL_START.exec(text)?.[1];
  if (host === undefined || /\s/.test(text)) return false;
  if (isIpv4(host)) return !NOT_PUBLIC.test(host);
  const labels = host.split(".");
  return labels.length > 1 && labels.every((label) => LABEL.test(label)) && TOP_LEVEL.test(labels.at(-1) as string);
}

/** Base64, on any number of lines. */
function isByte(text: string): boolean {
  const joined = text.replace(/\r?\n/g, "");
  return joined.length % 4 === 0 && BASE64.test(joined);
}

function isPointerFragment(text: string): boolean {
  return text.startsWith("#") && !text.includes("?") && isUriReference(text) && isJsonPointer(text.slice(1));
}

const anything = (): boolean => true;

export function fastifyFormats(): Plugin {
  const bounds = timeBounds();
  const all: Record<string, Format> = {
    ...timeFormats,
    uuid: (text: string) => isUuid(text) || isUuid(text.replace(/^urn:uuid:/i, "")),
    hostname: (text: string) => isHostname(text.endsWith(".") ? text.slice(0, -1) : text),
    url: isUrl,
    byte: isByte,
    "json-pointer-uri-fragment": isPointerFragment,
    int32: { type: "number", validate: (value: number) => (value | 0) === value },
    int64: { type: "number", validate: Number.isInteger },
    float: { type: "number", validate: anything },
    double: { type: "number", validate: anything },
    binary: anything,
    password: anything,
  };
  return {
    name: "fastifyFormats",
    apply({ hooks }) {
      hooks.formats.tap("fastifyFormats", (formats) => {
        for (const [name, format] of Object.entries(all)) formats.add(name, format);
      });
      hooks.keywords.tap("fastifyFormats", (keywords) => {
        for (const [name, keyword] of Object.entries(bounds)) keywords.add(name, keyword);
      });
    },
  };
}
