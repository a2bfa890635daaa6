import type { Result, Validator } from "@keywright/core";
import { createParser, type Parser } from "@keywright/parse";
import { dataOf } from "../report/data-of.js";

const parsers = new WeakMap<Validator, Parser>();

/** The parser for `--fill-defaults`, made once for each validator. */
export function defaultsParser(validator: Validator): Parser {
  let parser = parsers.get(validator);
  if (!parser) {
    parser = createParser(validator, { defaults: true });
    parsers.set(validator, parser);
  }
  return parser;
}

/** The data that a parser checked. An invalid result has no value, but its issues lead back to the root. */
export function filledValue(result: Result, data: unknown): unknown {
  if (result.valid) return result.value;
  return result.errors[0] ? dataOf(result.errors[0]) : data;
}
