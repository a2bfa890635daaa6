import type { DecodedText } from "../../node/decode.js";
import type { ReadResult } from "./document.js";
import type { InputFormat } from "./formats.js";
import { readJson } from "./json.js";
import { readWithExactNumbers } from "./numbers.js";
import { ReadError } from "./read-error.js";
import { SourceText } from "./source-text.js";

export interface FileContents {
  readonly source: SourceText;
  /** At least one. */
  readonly results: readonly ReadResult[];
}

function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

async function parse(source: SourceText, format: InputFormat, strictJson: boolean): Promise<ReadResult[]> {
  if (!/\S/.test(source.text)) return [new ReadError("empty", "the file is empty", 0, 0)];
  if (format === "yaml") {
    const { readYaml } = await import("./yaml.js");
    return readWithExactNumbers((exactParser) => readYaml(source, exactParser));
  }
  if (format === "toml") {
    const { readToml } = await import("./toml.js");
    return readWithExactNumbers((exactParser) => [readToml(source, exactParser)]);
  }
  return [(await readJson(source, strictJson)) ?? new ReadError("empty", "the file is empty but for comments", 0, 0)];
}

/** Reads the documents of a whole file, and loads only the parser that it needs. */
export async function readText(
  { text, faults }: DecodedText,
  format: InputFormat,
  strictJson: boolean,
): Promise<FileContents> {
  const source = new SourceText(withLineFeeds(text));
  const [fault] = faults;
  if (!fault) return { source, results: await parse(source, format, strictJson) };
  const offset = withLineFeeds(text.slice(0, fault.offset)).length;
  return { source, results: [new ReadError("encoding", fault.message, offset)] };
}
