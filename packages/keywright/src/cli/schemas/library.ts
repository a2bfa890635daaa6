import { existsSync, statSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Decoded, decode } from "../../node/decode.js";
import { HostNotAllowedError } from "../../node/hosts.js";
import { httpRetriever } from "../../node/http-retriever.js";
import { describeError } from "../../node/system-error.js";
import type { SchemaOptions } from "../options/options.js";
import { Failure } from "../process/command-error.js";
import { displayName, isUrl } from "../read/files.js";
import { formatOfName } from "../read/formats.js";
import { openInput, readAll } from "../read/input.js";
import { parseSchemaFile, type SchemaFile, stringsUnder } from "./file.js";
import { findNamesake, identifierOf, Neighbourhood } from "./neighbours.js";

const URI_KEYWORDS = ["$ref", "$dynamicRef", "$recursiveRef", "$schema", "$id", "id"];

/** A document may well exist, but could not be downloaded. */
export class Unreachable extends Failure {
  constructor(
    message: string,
    readonly allowed: boolean,
  ) {
    super(message);
  }
}

/** A document's text by the URI that it was asked for under. Plain data, so that it can go to another thread. */
export type Snapshot = ReadonlyMap<string, { readonly uri: string; readonly text: string }>;

/** A file near the working directory is called by its relative path. */
function shortName(uri: string): string {
  try {
    const path = fileURLToPath(uri);
    const way = relative(".", path);
    return way === "" || way.startsWith(`..${sep}..`) || isAbsolute(way) ? path : way;
  } catch {
    return uri;
  }
}

function pathOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    throw new Failure("it is not the URL of a file on this machine");
  }
}

async function readFile(file: string): Promise<Decoded> {
  return decode(await readAll(await openInput(file, "json")));
}

/** The schema documents of a run, each read once. */
export class Library {
  readonly #files = new Map<string, Promise<SchemaFile>>();
  readonly #loaded = new Map<string, SchemaFile>();
  readonly #neighbourhoods: Neighbourhood[] = [];
  /** Where the schemas so far lie. */
  readonly #folders = new Set<string>();
  /** What the command line calls a document. Such a file may be a pipe. */
  readonly #named = new Map<string, string>();
  readonly #hosts: string[];
  #downloadNamesFiles = false;

  constructor(
    private readonly options: SchemaOptions,
    private readonly preloaded?: Snapshot,
  ) {
    this.#hosts = [...(options.allowHost ?? [])];
  }

  /** Takes a schema from the command line, which allows its host, and returns its URI. */
  admit(argument: string): string {
    if (isUrl(argument)) {
      // Loading it says what is wrong.
      if (!URL.canParse(argument)) return argument;
      const url = new URL(argument);
      this.#hosts.push(url.host);
      return url.href;
    }
    if (argument.startsWith("file://") && URL.canParse(argument)) return new URL(argument).href;
    const hash = existsSync(argument) ? -1 : argument.indexOf("#");
    const file = hash > 0 ? argument.slice(0, hash) : argument;
    const uri = pathToFileURL(file).href;
    this.#named.set(uri, file);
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

  /** What reports call a document. */
  nameOf(uri: string): string {
    const [base = uri] = uri.split("#");
    const named = this.#named.get(base);
    return (named === undefined ? shortName(base) : displayName(named)) + uri.slice(base.length);
  }

  get files(): Iterable<SchemaFile> {
    return this.#loaded.values();
  }

  snapshot(): Snapshot {
    return new Map(Array.from(this.#loaded, ([key, { uri, source }]) => [key, { uri, text: source.text }]));
  }

  async #find(uri: string): Promise<SchemaFile> {
    const known = this.preloaded?.get(uri);
    if (known) return parseSchemaFile(uri, known.uri, { text: known.text, faults: [] }, this.options);
    const isOnDisk = uri.startsWith("file:");
    if (isOnDisk && (this.#named.has(uri) || existsSync(pathOf(uri)))) return this.#read(uri);
    for (const neighbourhood of this.#neighbourhoods) {
      const neighbour = neighbourhood.find(uri);
      if (neighbour) return this.#read(neighbour, uri);
    }
    if (isOnDisk) return this.#read(uri);
    for (const folder of this.#folders) {
      const namesake = findNamesake(uri, folder);
      const file = namesake && (await this.#parse(namesake).catch(() => undefined));
      if (file && identifierOf(file, file.uri) === uri) return this.#adopt(file, uri);
    }
    if (isUrl(uri) && !this.preloaded) return this.#download(uri);
    throw new Failure("no such schema is known, and it is neither a file nor an HTTP URL");
  }

  async #read(uri: string, publishedAs?: string): Promise<SchemaFile> {
    if (this.#downloadNamesFiles && !publishedAs && !this.#named.has(uri)) {
      throw new Failure("a downloaded schema cannot refer to files");
    }
    return this.#adopt(await this.#parse(uri), publishedAs);
  }

  async #parse(uri: string): Promise<SchemaFile> {
    const named = this.#named.get(uri);
    const path = named ?? pathOf(uri);
    if (named === undefined && existsSync(path) && !statSync(path).isFile())
      throw new Failure("it is not a regular file");
    // A file under test can name any other as its schema, and must not get that one's text into a log.
    const options = named === undefined && !formatOfName(path) ? { ...this.options, mask: true } : this.options;
    return parseSchemaFile(this.nameOf(uri), uri, await readFile(path), options);
  }

  /** From now on, what a reference asks for is also looked for around this file. */
  #adopt(file: SchemaFile, publishedAs: string | undefined): SchemaFile {
    const neighbourhood = Neighbourhood.of(file, publishedAs);
    if (neighbourhood) this.#neighbourhoods.unshift(neighbourhood);
    this.#folders.add(new URL(".", file.uri).href);
    return file;
  }

  async #download(uri: string): Promise<SchemaFile> {
    if (!URL.canParse(uri)) throw new Failure("it is not a valid URL");
    let text: string;
    try {
      text = (await httpRetriever({ hosts: this.#hosts, parse: (body) => body })(uri)) as string;
    } catch (error) {
      if (!(error instanceof HostNotAllowedError)) throw new Unreachable(describeError(error), true);
      throw new Unreachable(`${error.whereabouts}; to download it, pass --allow-host ${error.host}`, false);
    }
    const file = await parseSchemaFile(uri, uri, { text, faults: [] }, this.options);
    // `retrieve` is not told who asks, so one such document closes the disk to all that follow.
    this.#downloadNamesFiles ||= stringsUnder(file.document, URI_KEYWORDS).some((value) => /^file:/i.test(value));
    return file;
  }
}
