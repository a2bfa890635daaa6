import { Buffer, isUtf8 } from "node:buffer";

export type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "UTF-32LE" | "UTF-32BE";

/** Bytes that are invalid in the encoding. `offset` is that of the U+FFFD which replaces them in the text. */
export interface EncodingFault {
  readonly offset: number;
  readonly message: string;
}

export interface DecodedText {
  readonly text: string;
  /** At most one for each line: its first. */
  readonly faults: readonly EncodingFault[];
}

const REPLACEMENT = "\uFFFD";

/** By the byte-order mark or, as in RFC 4627 and YAML, by the zero bytes around a first character in ASCII. */
export function detectEncoding(bytes: Uint8Array): { encoding: Encoding; markLength: number } {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return { encoding: "UTF-8", markLength: 3 };
  if (a === 0xff && b === 0xfe) {
    return c === 0 && d === 0 ? { encoding: "UTF-32LE", markLength: 4 } : { encoding: "UTF-16LE", markLength: 2 };
  }
  if (a === 0xfe && b === 0xff) return { encoding: "UTF-16BE", markLength: 2 };
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return { encoding: "UTF-32BE", markLength: 4 };
  if (a === 0 && b === 0 && c === 0 && d) return { encoding: "UTF-32BE", markLength: 0 };
  if (a && b === 0) return { encoding: c === 0 && d === 0 ? "UTF-32LE" : "UTF-16LE", markLength: 0 };
  return { encoding: a === 0 && b ? "UTF-16BE" : "UTF-8", markLength: 0 };
}

function hex(value: number, digits: number): string {
  return `0x${value.toString(16).toUpperCase().padStart(digits, "0")}`;
}

function endOfLine(text: string, from: number): number {
  const length = text.slice(from).search(/[\r\n]/);
  return length < 0 ? text.length : from + length;
}

function decodeUtf8(bytes: Buffer): DecodedText {
  const text = bytes.toString("utf8");
  if (isUtf8(bytes)) return { text, faults: [] };
  const faults: EncodingFault[] = [];
  let position = 0;
  let done = 0;
  for (let offset = text.indexOf(REPLACEMENT); offset >= 0; offset = text.indexOf(REPLACEMENT, done)) {
    position += Buffer.byteLength(text.slice(done, offset));
    if (bytes[position] === 0xef && bytes[position + 1] === 0xbf && bytes[position + 2] === 0xbd) {
      position += 3;
      done = offset + 1;
      continue;
    }
    const message = `the byte ${hex(bytes[position] ?? 0, 2)} is not valid in UTF-8; save the file as UTF-8`;
    faults.push({ offset, message });
    // A replacement stands for one to three bytes, so the byte position is lost. Find it again at the end of the line.
    done = endOfLine(text, offset);
    position = bytes.indexOf(text.charCodeAt(done), position);
  }
  return { text, faults };
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = "";
  for (let position = 0; position + 4 <= bytes.length; position += 4) {
    const code = littleEndian ? bytes.readUInt32LE(position) : bytes.readUInt32BE(position);
    // An invalid code point becomes a lone surrogate, which the caller reports.
    text += code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? "\uDC00" : String.fromCodePoint(code);
  }
  return text;
}

function decodeWide(bytes: Buffer, encoding: Encoding): DecodedText {
  const width = encoding.startsWith("UTF-16") ? 2 : 4;
  const littleEndian = encoding.endsWith("LE");
  const whole = bytes.subarray(0, bytes.length - (bytes.length % width));
  const raw =
    width === 4
      ? decodeUtf32(whole, littleEndian)
      : (littleEndian ? whole : Buffer.from(whole).swap16()).toString("utf16le");
  const faults: EncodingFault[] = [];
  let done = 0;
  const text = raw.replace(/\p{Surrogate}/gu, (_: string, offset: number): string => {
    if (offset >= done) {
      faults.push({ offset, message: `these bytes are no character in ${encoding}` });
      done = endOfLine(raw, offset);
    }
    return REPLACEMENT;
  });
  if (whole.length === bytes.length) return { text, faults };
  faults.push({ offset: text.length, message: `the file ends in the middle of a ${encoding} character` });
  return { text: text + REPLACEMENT, faults };
}

/** Decodes bytes that have no byte-order mark. */
export function decodeAs(bytes: Uint8Array, encoding: Encoding): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return encoding === "UTF-8" ? decodeUtf8(buffer) : decodeWide(buffer, encoding);
}

export function decode(bytes: Uint8Array): DecodedText {
  const { encoding, markLength } = detectEncoding(bytes);
  return decodeAs(bytes.subarray(markLength), encoding);
}
