import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isRecord } from "../read/records.js";
import { type SchemaFile, stringsUnder } from "./file.js";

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

/** The file in `folder` that is called like the last segment of `uri`. */
export function findNamesake(uri: string, folder: string): string | undefined {
  const name = /[^/:]*$/.exec(uri)?.[0];
  return name ? withExtension(resolved(`./${name}`, folder)) : undefined;
}

/** A schema on disk whose identifier says where it is published. Its relative references lead there too. */
export class Neighbourhood {
  #relative: Map<string | undefined, string> | undefined;

  private constructor(
    private readonly file: SchemaFile,
    private readonly id: string,
  ) {}

  static of(file: SchemaFile, publishedAs: string = file.uri): Neighbourhood | undefined {
    const id = identifierOf(file, publishedAs);
    return id === undefined || id === file.uri ? undefined : new Neighbourhood(file, id);
  }

  /** The file that lies beside the schema as `uri` does beside its identifier. */
  find(uri: string): string | undefined {
    const folder = resolved(".", this.id);
    const way = folder && uri.startsWith(folder) ? `./${uri.slice(folder.length)}` : this.#references().get(uri);
    return withExtension(way && resolved(way, this.file.uri));
  }

  /** Only a reference that is written with `..` leads out of the schema's folder. */
  #references(): Map<string | undefined, string> {
    this.#relative ??= new Map(
      stringsUnder(this.file.document, ["$ref", "$dynamicRef"])
        .filter((reference) => reference.startsWith("."))
        .map((reference) => [resolved(reference, this.id), reference]),
    );
    return this.#relative;
  }
}
