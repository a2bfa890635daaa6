import type { Decoded } from "../../node/decode.js";
import type { Reading } from "./document.js";
import type { InputFormat } from "./formats.js";
import { readJson } from "./json.js";
import { Malformed } from "./malformed.js";
import { withNumbers } from "./numbers.js";
import { Source } from "./source.js";

export interface Contents {
  readonly source: Source;
  /** At least one. */
  readonly readings: readonly Reading[];
}

function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

async function parse(source: Source, format: InputFormat, strictJson: boolean): Promise<Reading[]> {
  if (!/\S/.test(source.text)) return [new Malformed("empty", "the file is empty", 0, 0)];
  if (format === "yaml") {
    const { readYaml } = await import("./yaml.js");
    return withNumbers((exactParser) => readYaml(source, exactParser));
  }
  if (format === "toml") {
    const { readToml } = await import("./toml.js");
    return withNumbers((exactParser) => [readToml(source, exactParser)]);
  }
  return [(await readJson(source, strictJson)) ?? new Malformed("empty", "the file is empty but for comments", 0, 0)];
}

/** Reads the documents of a whole file, and loads only the parser that it needs. */
export async function readText({ text, faults }: Decoded, format: InputFormat, strictJson: boolean): Promise<Contents> {
  const source = new Source(withLineFeeds(text));
  const [fault] = faults;
  if (!fault) return { source, readings: await parse(source, format, strictJson) };
  const offset = withLineFeeds(text.slice(0, fault.offset)).length;
  return { source, readings: [new Malformed("encoding", fault.message, offset)] };
}
