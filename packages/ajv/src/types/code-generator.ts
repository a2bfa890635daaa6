// Keywright has no such generator. These types only let a definition that was written for Ajv's type-check.
import type { realCore, WhereInstalled } from "./real-ajv.js";
import type { Unchecked } from "./schema.js";

type Loose = Record<string, Unchecked>;

/** What Ajv's `_` and `str` make. */
export type Code = WhereInstalled<realCore.Code, object>;

/** What Ajv gives to the `code` of a keyword. */
export type KeywordCxt = WhereInstalled<realCore.KeywordCxt, Loose>;

type RealErrorCxt = Parameters<Extract<realCore.KeywordErrorDefinition["params"], (cxt: never) => unknown>>[0];

/** What the functions in a keyword's `error` get. It has `keyword`, `schema` and `parentSchema`. */
export type KeywordErrorCxt = WhereInstalled<RealErrorCxt, Loose>;
