import { readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseDocument } from "./parse-document.js";
import { type RetrieverOptions, sharedOptions, tooLarge } from "./retriever-options.js";
import { describeError } from "./system-error.js";

export interface FileRetrieverOptions extends RetrieverOptions {
  /** The folder that may be read: a path or a `file:` URL. */
  readonly root: string | URL;
  /** A URI that stands for `root`, for schemas whose `$id` is not their place on disk. */
  readonly baseUri?: string;
}

function isInside(folder: string, path: string): boolean {
  const relativePath = relative(folder, path);
  return relativePath !== ".." && !relativePath.startsWith(`..${sep}`) && !isAbsolute(relativePath);
}

function asFolder(uri: string): string {
  return uri.endsWith("/") ? uri : `${uri}/`;
}

function onDisk<T>(path: string, read: (path: string) => T): T {
  try {
    return read(path);
  } catch (cause) {
    throw new Error(`cannot read ${path}: ${describeError(cause)}`, { cause });
  }
}

function realPath(path: string): string {
  return onDisk(path, (name) => realpathSync.native(name));
}

/**
 * A `retrieve` that reads the files under `root`. It is synchronous, and returns `undefined` for a URI that is
 * neither a `file:` URI nor under `baseUri`.
 */
export function fileRetriever(options: FileRetrieverOptions): (uri: string) => unknown {
  const given = options?.root;
  if (!(given instanceof URL) && (typeof given !== "string" || given === "")) {
    throw new TypeError('fileRetriever needs "root": the folder that it may read.');
  }
  if (options.baseUri !== undefined && typeof options.baseUri !== "string") {
    throw new TypeError('"baseUri" must be a string.');
  }
  const root = resolve(given instanceof URL || given.startsWith("file:") ? fileURLToPath(given) : given);
  const rootUri = asFolder(pathToFileURL(root).href);
  const baseUri = options.baseUri === undefined ? undefined : asFolder(options.baseUri);
  const { parse, maxBytes } = sharedOptions(options, ["root", "baseUri"]);

  return (uri: string): unknown => {
    const url = new URL(baseUri && uri.startsWith(baseUri) ? `./${uri.slice(baseUri.length)}` : uri, rootUri);
    if (url.protocol !== "file:") return undefined;
    const path = fileURLToPath(url);
    const realRoot = realPath(root);
    // Tested before the disk is asked, so that an error does not tell which files exist outside.
    if (!isInside(root, path) && !isInside(realRoot, path)) throw new Error(`${path} is outside the root ${root}`);
    const target = realPath(path);
    if (!isInside(realRoot, target)) throw new Error(`${path} leads outside the root ${root} through a link`);
    const stats = onDisk(target, (name) => statSync(name));
    if (!stats.isFile()) throw new Error(`${path} is not a regular file`);
    if (stats.size > maxBytes) throw tooLarge(maxBytes);
    const bytes = onDisk(target, (name) => readFileSync(name));
    return parseDocument(bytes, uri, parse);
  };
}
