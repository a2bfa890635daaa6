import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isRecord } from "../read/records.js";
import type { SchemaFile } from "./parse-schema-file.js";
import { stringsUnder } from "./strings-under.js";

const EXTENSIONS = ["", ".json", ".schema.json", ".yaml", ".yml"];

function isFile(uri: string): boolean {
  try {
    return statSync(fileURLToPath(uri)).isFile();
  } catch {
    return false;
  }
}

function withExtension(place: string | undefined): string | undefined {
  return place ? EXTENSIONS.map((extension) => place + extension).find(isFile) : undefined;
}

function resolved(reference: string, base: string): string | undefined {
  return URL.canParse(reference, base) ? new URL(reference, base).href.replace(/#.*/, "") : undefined;
}

/** The URI that a schema gives itself. */
export function identifierOf({ document: { value } }: SchemaFile, base: string): string | undefined {
  const written = isRecord(value) ? (value.$id ?? value.id) : undefined;
  return typeof written === "string" ? resolved(written, base) : base;
}

/** The file in `folder` whose name is the last segment of `uri`, with or without an extension added. */
export function findByFileName(uri: string, folder: string): string | undefined {
  const name = /[^/:]*$/.exec(uri)?.[0];
  return name ? withExtension(resolved(`./${name}`, folder)) : undefined;
}

/**
 * A schema on disk whose `$id` is another URI, usually where it is published. Its relative references resolve against
 * that URI, so they have to be mapped back to files.
 */
export class LocalCopy {
  #relative: Map<string | undefined, string> | undefined;

  private constructor(
    private readonly file: SchemaFile,
    private readonly id: string,
  ) {}

  static of(file: SchemaFile, publishedAs: string = file.uri): LocalCopy | undefined {
    const id = identifierOf(file, publishedAs);
    return id === undefined || id === file.uri ? undefined : new LocalCopy(file, id);
  }

  /** The file whose path relative to this schema's file is that of `uri` relative to this schema's `$id`. */
  find(uri: string): string | undefined {
    const folder = resolved(".", this.id);
    const relativePath =
      folder && uri.startsWith(folder) ? `./${uri.slice(folder.length)}` : this.#references().get(uri);
    return withExtension(relativePath && resolved(relativePath, this.file.uri));
  }

  /** The schema's references that start with a dot, by their target. Only these can lead out of its folder. */
  #references(): Map<string | undefined, string> {
    this.#relative ??= new Map(
      stringsUnder(this.file.document, ["$ref", "$dynamicRef"])
        .filter((reference) => reference.startsWith("."))
        .map((reference) => [resolved(reference, this.id), reference]),
    );
    return this.#relative;
  }
}
