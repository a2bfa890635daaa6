import { expect, it } from "vitest";
import { formatOfText } from "./formats.js";

it.each([
  ['{\n"a": 1}', "json"],
  ["// c\n[1]", "json"],
  ['{"a":1}\n', "json"],
  ['{"a":1}\n\n{"a":2}', "jsonl"],
  ["a: b = c", "yaml"],
  ["- 1", "yaml"],
  ["# c\na.b = 1", "toml"],
  ["[tool]\na = 1", "toml"],
])("takes %j for %s", (text, format) => expect(formatOfText(text)).toBe(format));
