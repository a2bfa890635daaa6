import { decode } from "./decode.js";
import type { RetrieverOptions } from "./retriever-options.js";

export function parseDocument(bytes: Uint8Array, uri: string, parse: RetrieverOptions["parse"]): unknown {
  const { text, faults } = decode(bytes);
  const [fault] = faults;
  if (fault) {
    const lines = text.slice(0, fault.offset).split(/\r\n?|\n/);
    throw new Error(`line ${lines.length}, column ${(lines.at(-1) ?? "").length + 1}: ${fault.message}`);
  }
  if (parse) return parse(text, uri);
  if (text.trim() === "") throw new Error("the document is empty");
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`the document is not JSON: ${(cause as Error).message}`, { cause });
  }
}
