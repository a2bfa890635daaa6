import { declaredSchema } from "../read/document.js";
import { loadExactParser } from "../read/numbers.js";
import type { Compilers } from "../schemas/compilers.js";
import { stringsUnder } from "../schemas/file.js";
import type { Criterion, Sieve } from "./screen.js";
import { toleranceOf } from "./tolerance.js";

/** With the identifiers, against which a relative reference is resolved. */
const REFERENCES = ["$ref", "$dynamicRef", "$recursiveRef", "$id", "id"];

/** Every schema document that `uri` may reach, or `undefined` if some are not at hand or may use custom keywords. */
function standardDocuments(uri: string, { config, library }: Compilers): unknown[] | undefined {
  const documents = Array.from(library.files, (file) => file.document);
  const references = documents.flatMap((document) => stringsUnder(document, REFERENCES));
  const reachesMetaSchema = [uri, ...references].some((reference) => /json-schema\.org/i.test(reference));
  return config || reachesMetaSchema ? undefined : documents.map(({ value }) => value);
}

/** Without `withExact`, no record passes that has a number which a double cannot hold. */
export async function sieveFor({ uri, declared }: Criterion, compilers: Compilers, withExact: boolean): Promise<Sieve> {
  const plain = await compilers.validator(uri, false);
  const exact = withExact ? await compilers.validator(uri, true) : undefined;
  const documents = standardDocuments(uri, compilers);
  return {
    tolerates: documents && toleranceOf(documents),
    exactParser: await loadExactParser(),
    passes(value: unknown, isExact: boolean): boolean {
      if (declared !== undefined && (declaredSchema(value) ?? declared) !== declared) return false;
      return isExact ? exact?.isValid(value) === true : plain.isValid(value);
    },
  };
}
