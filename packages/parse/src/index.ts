export type { ParserOptions } from "./options.js";
export { createParser, type Parser } from "./parser.js";
export type { Parsed, ParserInput } from "./types.js";
export { type Coerce, coerceWithoutLoss } from "./values/coerce.js";
