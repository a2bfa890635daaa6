import { existsSync, statSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type DecodedText, decode } from "../../node/decode.js";
import { HostNotAllowedError } from "../../node/hosts.js";
import { httpRetriever } from "../../node/http-retriever.js";
import { describeError } from "../../node/system-error.js";
import type { SchemaOptions } from "../options/options.js";
import { CommandError } from "../process/command-error.js";
import { displayName, isUrl } from "../read/files.js";
import { formatOfName } from "../read/formats.js";
import { openInput, readAll } from "../read/input.js";
import { findByFileName, identifierOf, LocalCopy } from "./local-copy.js";
import { parseSchemaFile, type SchemaFile } from "./parse-schema-file.js";
import { stringsUnder } from "./strings-under.js";

const URI_KEYWORDS = ["$ref", "$dynamicRef", "$recursiveRef", "$schema", "$id", "id"];

/** A schema could not be downloaded. `hostAllowed` is false if the reason is a host that is not allowed. */
export class DownloadError extends CommandError {
  constructor(
    message: string,
    readonly hostAllowed: boolean,
  ) {
    super(message);
  }
}

/** The loaded schemas' texts, by the URI that was requested. Plain data, so that it can go to another thread. */
export type SchemaTexts = ReadonlyMap<string, { readonly uri: string; readonly text: string }>;

/** The relative path for a file at most one folder above the working directory, and otherwise the absolute one. */
function shortName(uri: string): string {
  try {
    const path = fileURLToPath(uri);
    const relativePath = relative(".", path);
    return relativePath === "" || relativePath.startsWith(`..${sep}..`) || isAbsolute(relativePath)
      ? path
      : relativePath;
  } catch {
    return uri;
  }
}

function pathOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    throw new CommandError("it is not the URL of a file on this machine");
  }
}

async function readFile(file: string): Promise<DecodedText> {
  return decode(await readAll(await openInput(file, "json")));
}

/** Finds and reads the schema documents of a run, each once. */
export class SchemaFiles {
  readonly #files = new Map<string, Promise<SchemaFile>>();
  readonly #loaded = new Map<string, SchemaFile>();
  readonly #localCopies: LocalCopy[] = [];
  /** The folders of the schemas that have been read so far. */
  readonly #folders = new Set<string>();
  /** The paths given on the command line, by URI. Only these may be pipes or standard input. */
  readonly #arguments = new Map<string, string>();
  readonly #hosts: string[];
  #downloadHasFileUri = false;

  constructor(
    private readonly options: SchemaOptions,
    private readonly preloaded?: SchemaTexts,
  ) {
    this.#hosts = [...(options.allowHost ?? [])];
  }

  /** Registers a schema that the command line names, and returns its URI. For a URL, this allows its host. */
  addArgument(argument: string): string {
    if (isUrl(argument)) {
      // `load` reports a malformed URL.
      if (!URL.canParse(argument)) return argument;
      const url = new URL(argument);
      this.#hosts.push(url.host);
      return url.href;
    }
    if (argument.startsWith("file://") && URL.canParse(argument)) return new URL(argument).href;
    const hash = existsSync(argument) ? -1 : argument.indexOf("#");
    const file = hash > 0 ? argument.slice(0, hash) : argument;
    const uri = pathToFileURL(file).href;
    this.#arguments.set(uri, file);
    return uri + argument.slice(file.length);
  }

  /** `uri` has no fragment. */
  load(uri: string): Promise<SchemaFile> {
    const key = URL.canParse(uri) ? new URL(uri).href : uri;
    let file = this.#files.get(key);
    if (!file) {
      file = this.#find(key).then((found) => {
        this.#loaded.set(key, found);
        return found;
      });
      this.#files.set(key, file);
    }
    return file;
  }

  /** A document's name in reports. */
  nameOf(uri: string): string {
    const [base = uri] = uri.split("#");
    const argumentPath = this.#arguments.get(base);
    return (argumentPath === undefined ? shortName(base) : displayName(argumentPath)) + uri.slice(base.length);
  }

  get loaded(): Iterable<SchemaFile> {
    return this.#loaded.values();
  }

  snapshot(): SchemaTexts {
    return new Map(Array.from(this.#loaded, ([key, { uri, source }]) => [key, { uri, text: source.text }]));
  }

  async #find(uri: string): Promise<SchemaFile> {
    const known = this.preloaded?.get(uri);
    if (known) return parseSchemaFile(uri, known.uri, { text: known.text, faults: [] }, this.options);
    const isOnDisk = uri.startsWith("file:");
    if (isOnDisk && (this.#arguments.has(uri) || existsSync(pathOf(uri)))) return this.#read(uri);
    for (const localCopy of this.#localCopies) {
      const sibling = localCopy.find(uri);
      if (sibling) return this.#read(sibling, uri);
    }
    if (isOnDisk) return this.#read(uri);
    for (const folder of this.#folders) {
      const candidate = findByFileName(uri, folder);
      const file = candidate && (await this.#parse(candidate).catch(() => undefined));
      if (file && identifierOf(file, file.uri) === uri) return this.#searchNextTo(file, uri);
    }
    if (isUrl(uri) && !this.preloaded) return this.#download(uri);
    throw new CommandError("no such schema is known, and it is neither a file nor an HTTP URL");
  }

  async #read(uri: string, publishedAs?: string): Promise<SchemaFile> {
    if (this.#downloadHasFileUri && !publishedAs && !this.#arguments.has(uri)) {
      throw new CommandError("a downloaded schema cannot refer to files");
    }
    return this.#searchNextTo(await this.#parse(uri), publishedAs);
  }

  async #parse(uri: string): Promise<SchemaFile> {
    const argumentPath = this.#arguments.get(uri);
    const path = argumentPath ?? pathOf(uri);
    if (argumentPath === undefined && existsSync(path) && !statSync(path).isFile())
      throw new CommandError("it is not a regular file");
    // A data file can name any file as its schema. Mask one without a known extension, to keep secrets out of logs.
    const options = argumentPath === undefined && !formatOfName(path) ? { ...this.options, mask: true } : this.options;
    return parseSchemaFile(this.nameOf(uri), uri, await readFile(path), options);
  }

  /** Makes later references also be looked for next to this file. */
  #searchNextTo(file: SchemaFile, publishedAs: string | undefined): SchemaFile {
    const localCopy = LocalCopy.of(file, publishedAs);
    if (localCopy) this.#localCopies.unshift(localCopy);
    this.#folders.add(new URL(".", file.uri).href);
    return file;
  }

  async #download(uri: string): Promise<SchemaFile> {
    if (!URL.canParse(uri)) throw new CommandError("it is not a valid URL");
    let text: string;
    try {
      text = (await httpRetriever({ hosts: this.#hosts, parse: (body) => body })(uri)) as string;
    } catch (error) {
      if (!(error instanceof HostNotAllowedError)) throw new DownloadError(describeError(error), true);
      throw new DownloadError(`${error.hostClause}; to download it, pass --allow-host ${error.host}`, false);
    }
    const file = await parseSchemaFile(uri, uri, { text, faults: [] }, this.options);
    // `retrieve` is not told which schema holds a reference. So once a downloaded schema has a `file:` URI, no further
    // file is read unless the command line names it or it stands for a published URI.
    this.#downloadHasFileUri ||= stringsUnder(file.document, URI_KEYWORDS).some((value) => /^file:/i.test(value));
    return file;
  }
}
