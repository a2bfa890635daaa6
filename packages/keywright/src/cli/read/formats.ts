import { extname } from "node:path";

export const INPUT_FORMATS = ["json", "jsonl", "yaml", "toml"] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

const BY_EXTENSION: Readonly<Record<string, InputFormat>> = {
  ".json": "json",
  ".jsonc": "json",
  ".jsonl": "jsonl",
  ".ndjson": "jsonl",
  ".yaml": "yaml",
  ".yml": "yaml",
  ".toml": "toml",
};

export function formatOfName(name: string): InputFormat | undefined {
  return BY_EXTENSION[extname(name).toLowerCase()];
}

const TOML_KEY = String.raw`(?:[\w-]+|"[^"]*"|'[^']*')`;
const DOTTED_KEY = String.raw`${TOML_KEY}(?:\s*\.\s*${TOML_KEY})*`;
const TOML_PAIR = new RegExp(String.raw`^${DOTTED_KEY}\s*=`);
const TOML_HEADER = new RegExp(String.raw`^\[\[?\s*${DOTTED_KEY}\s*\]\]?\s*(?:#.*)?$`);

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Tells the format from the first lines that are neither blank nor `#` comments. */
export function formatOfText(text: string): InputFormat {
  const [first = "", second] = firstLines(text);
  if (TOML_PAIR.test(first)) return "toml";
  if (TOML_HEADER.test(first) && (!isJson(first) || TOML_PAIR.test(second ?? ""))) return "toml";
  if (/^\s*#/.test(text)) return "yaml";
  if (isJson(first)) {
    // A whole value on the first line is JSON Lines, unless nothing, a comment or a YAML separator follows.
    if (second === undefined || /^\/[/*]/.test(second)) return "json";
    return second.startsWith("---") ? "yaml" : "jsonl";
  }
  return /^(?:[{[]|\/[/*])/.test(first) ? "json" : "yaml";
}

function firstLines(text: string): string[] {
  const lines: string[] = [];
  for (const [line] of text.matchAll(/[^\r\n]+/g)) {
    const content = line.trim();
    if (content !== "" && !content.startsWith("#")) lines.push(content);
    if (lines.length === 2) break;
  }
  return lines;
}
