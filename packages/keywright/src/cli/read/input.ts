import { Buffer, constants } from "node:buffer";
import { closeSync, createReadStream, fstatSync, openSync, readSync } from "node:fs";
import { decode } from "../../node/decode.js";
import { describeError } from "../../node/system-error.js";
import { CommandError } from "../process/command-error.js";
import { isUrl, STDIN } from "./files.js";
import { formatOfName, formatOfText, type InputFormat } from "./formats.js";

const CHUNK_SIZE = 64 * 1024;
/** How far to read for the first two lines, which tell JSON from JSON Lines. */
const MAX_HEAD = 16 * 1024 * 1024;
const LONGEST_BYTE_ORDER_MARK = 4;

export interface Input {
  readonly format: InputFormat;
  /** In bytes; unknown for a pipe. */
  readonly size: number | undefined;
  /** The first chunk holds a whole line, or all there is, and so any byte-order mark. */
  readonly chunks: AsyncIterable<Buffer>;
}

/** A synchronous read of a regular file costs a fraction of a stream's. */
function* readChunks(descriptor: number): Generator<Buffer> {
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

function openFile(file: string): { size: number | undefined; chunks: Iterable<Buffer> | AsyncIterable<Buffer> } {
  if (file === STDIN) return { size: undefined, chunks: process.stdin };
  if (isUrl(file)) throw new CommandError("only a schema can be a URL; download the data, or pipe it to -");
  const descriptor = openSync(file, "r");
  const stats = fstatSync(descriptor);
  if (stats.isFile()) return { size: stats.size, chunks: readChunks(descriptor) };
  if (!stats.isDirectory()) return { size: undefined, chunks: createReadStream("", { fd: descriptor }) };
  closeSync(descriptor);
  throw new CommandError(`this is a folder; name its files, or a glob such as "${file.replace(/\/$/, "")}/**/*.json"`);
}

function toCommandError(error: unknown): CommandError {
  return error instanceof CommandError ? error : new CommandError(`cannot read the file: ${describeError(error)}`);
}

/** Joins the first chunks until they hold as many whole lines as asked for. */
async function* withHead(chunks: Iterable<Buffer> | AsyncIterable<Buffer>, lines: number): AsyncGenerator<Buffer> {
  let head: Buffer[] | undefined = [];
  let size = 0;
  let found = 0;
  try {
    for await (const chunk of chunks) {
      if (!head) {
        yield chunk;
        continue;
      }
      head.push(chunk);
      size += chunk.length;
      found += chunk.toString("latin1").match(/[^\s\0][ \t\0]*[\r\n]/g)?.length ?? 0;
      const hasEnough = found >= lines && size >= LONGEST_BYTE_ORDER_MARK;
      if (!hasEnough && size < MAX_HEAD) continue;
      const joined = Buffer.concat(head);
      head = undefined;
      yield joined;
    }
  } catch (error) {
    throw toCommandError(error);
  }
  if (head) yield Buffer.concat(head);
}

async function* prepend(first: Buffer, rest: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  try {
    yield first;
    yield* rest;
  } finally {
    await rest.return(undefined);
  }
}

export async function openInput(file: string, forced: InputFormat | undefined): Promise<Input> {
  let opened: ReturnType<typeof openFile>;
  try {
    opened = openFile(file);
  } catch (error) {
    throw toCommandError(error);
  }
  const known = forced ?? formatOfName(file);
  const rest = withHead(opened.chunks, known ? 1 : 2);
  const head: Buffer = (await rest.next()).value;
  if (head[0] === 0x1f && head[1] === 0x8b) {
    await rest.return(undefined);
    throw new CommandError(
      "the file is compressed with gzip; unpack it, or pipe it: gzip -dc FILE | keywright validate -",
    );
  }
  return { format: known ?? formatOfText(decode(head).text), size: opened.size, chunks: prepend(head, rest) };
}

export async function readAll({ chunks }: Input): Promise<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    size += chunk.length;
    if (size > constants.MAX_STRING_LENGTH) {
      throw new CommandError("the file is too large to read as one text; JSON Lines can be of any size");
    }
  }
  return Buffer.concat(parts, size);
}
