import type { Validator } from "@keywright/core";
import { declaredSchema } from "../read/document.js";
import { type ExactParser, loadExactParser } from "../read/numbers.js";
import type { CanRound } from "../read/quick-json.js";
import type { Compilers } from "../schemas/compilers.js";
import { defaultsParser } from "../schemas/defaults.js";
import { stringsUnder } from "../schemas/strings-under.js";
import { safeRoundingFor } from "./safe-rounding.js";

/** The schema that a file's records are filtered with. Plain data, so that it can go to another thread. */
export interface RecordSchema {
  readonly uri: string;
  /** Without `--schema`, the first record's `$schema`. A record with a different one does not pass the filter. */
  readonly declared: string | undefined;
}

export interface LineFilter {
  readonly exactParser: ExactParser;
  readonly canRound: CanRound | undefined;
  passes(value: unknown, exact: boolean): boolean;
}

/** Includes the identifiers, since a relative reference is resolved against them. */
const REFERENCES = ["$ref", "$dynamicRef", "$recursiveRef", "$id", "id"];

/**
 * Every schema document that `uri` may reach. `undefined` if there is a config, which may add keywords and schemas, or
 * if a meta-schema is reached, which is not among the loaded files.
 */
function standardDocuments(uri: string, { config, schemaFiles }: Compilers): unknown[] | undefined {
  const documents = Array.from(schemaFiles.loaded, (file) => file.document);
  const references = documents.flatMap((document) => stringsUnder(document, REFERENCES));
  const reachesMetaSchema = [uri, ...references].some((reference) => /json-schema\.org/i.test(reference));
  return config || reachesMetaSchema ? undefined : documents.map(({ value }) => value);
}

/** Defaults never make a valid record invalid, so they are filled in only for one that fails without them. */
function testOf(validator: Validator, { options }: Compilers): (value: unknown) => boolean {
  if (!options.fillDefaults) return validator.isValid;
  const { parse } = defaultsParser(validator);
  return (value) => validator.isValid(value) || parse(value).valid;
}

/** Without `withExact`, no record passes that has a number which a double cannot hold. */
export async function createLineFilter(
  { uri, declared }: RecordSchema,
  compilers: Compilers,
  withExact: boolean,
): Promise<LineFilter> {
  const plain = testOf(await compilers.validator(uri, false), compilers);
  const exact = withExact ? testOf(await compilers.validator(uri, true), compilers) : undefined;
  const documents = standardDocuments(uri, compilers);
  return {
    canRound: documents && safeRoundingFor(documents),
    exactParser: await loadExactParser(),
    passes(value: unknown, isExact: boolean): boolean {
      if (declared !== undefined) {
        const own = declaredSchema(value);
        if (own !== undefined && own !== declared) return false;
      }
      return isExact ? exact?.(value) === true : plain(value);
    },
  };
}
