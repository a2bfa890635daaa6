import { Buffer, constants } from "node:buffer";
import { type DecodedText, decodeAs, detectEncoding, type Encoding } from "../../node/decode.js";
import { CommandError } from "../process/command-error.js";

/** Whole lines of a file, not yet decoded. Plain data, so that it can go to another thread. */
export interface Block {
  readonly bytes: Uint8Array;
  readonly encoding: Encoding;
  /** CR ends lines only in a file that has no LF. Otherwise it is white space within a line. */
  readonly newline: "\n" | "\r";
}

function unitSize(encoding: Encoding): number {
  if (encoding === "UTF-8") return 1;
  return encoding.startsWith("UTF-16") ? 2 : 4;
}

function encodeNewline({ newline, encoding }: Omit<Block, "bytes">): Buffer {
  const bytes = Buffer.alloc(unitSize(encoding));
  bytes[encoding.endsWith("BE") ? bytes.length - 1 : 0] = newline.charCodeAt(0);
  return bytes;
}

/**
 * The offset after the chunk's last line break, or 0. `before` is how many bytes of the current line came in earlier
 * chunks: in UTF-16 and UTF-32, a match counts only if it starts at a character boundary.
 */
function endOfLastLine(chunk: Buffer, before: number, newline: Buffer): number {
  let at = chunk.lastIndexOf(newline);
  while (at >= 0 && (before + at) % newline.length !== 0) at = at === 0 ? -1 : chunk.lastIndexOf(newline, at - 1);
  return at < 0 ? 0 : at + newline.length;
}

export async function* toBlocks(chunks: AsyncIterable<Buffer>): AsyncGenerator<Block> {
  let layout: Omit<Block, "bytes"> | undefined;
  let separator: Buffer = Buffer.alloc(0);
  let parts: Buffer[] = [];
  let size = 0;
  for await (let chunk of chunks) {
    if (!layout) {
      const { encoding, markLength } = detectEncoding(chunk);
      chunk = chunk.subarray(markLength);
      const { text } = decodeAs(chunk, encoding);
      layout = { encoding, newline: !text.includes("\n") && /\r[^\uFFFD]/.test(text) ? "\r" : "\n" };
      separator = encodeNewline(layout);
    }
    const end = endOfLastLine(chunk, size, separator);
    if (end > 0) {
      yield { ...layout, bytes: Buffer.concat([...parts, chunk.subarray(0, end)]) };
      parts = [];
      size = 0;
    }
    parts.push(chunk.subarray(end));
    size += chunk.length - end;
    if (size > constants.MAX_STRING_LENGTH / 2) throw new CommandError("a line is longer than 256 MB");
  }
  if (layout && size > 0) yield { ...layout, bytes: Buffer.concat(parts) };
}

export function decodeBlock({ bytes, encoding, newline }: Block): DecodedText {
  const decoded = decodeAs(bytes, encoding);
  return newline === "\n" ? decoded : { ...decoded, text: decoded.text.replaceAll("\r", "\n") };
}
