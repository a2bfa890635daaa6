import { readFileSync } from "node:fs";
import { createCompiler, explain, type Issue, type Validator } from "keywright";
import { corpusPath } from "../../test/support/corpus.js";
import { dialects } from "../../test/support/groups.js";
import { readCatalog, readRemotes, readSchema } from "../../test/support/schemastore.js";

/** A line of `mistakes.jsonl`: a valid file with one mistake made in it. */
export interface Mistake {
  readonly schema: string;
  readonly kind: string;
  readonly changed: string;
  /** The pointers that count as the right place. */
  readonly blame: readonly string[];
  readonly instance: unknown;
}

export interface Outcome {
  readonly mistake: Mistake;
  readonly issues: readonly Issue[];
  /** The first issue is at a right place. */
  readonly right: boolean;
  /** It is also the only one. */
  readonly alone: boolean;
}

export function explainMistakes(file: string = corpusPath("mistakes.jsonl")): Outcome[] {
  const catalog = new Map(readCatalog().map((entry) => [entry.name, entry]));
  const validators = new Map<string, Validator>();
  const compile = (name: string): Validator => {
    const entry = catalog.get(name);
    if (!entry) throw new Error(`The catalogue has no schema "${name}".`);
    const options = { defaultDialect: dialects.draft7, assertFormats: false, schemas: readRemotes(entry) };
    return createCompiler(options).compile(readSchema(entry.schema));
  };
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  return lines.map((line) => {
    const mistake: Mistake = JSON.parse(line);
    const validator = validators.get(mistake.schema) ?? compile(mistake.schema);
    validators.set(mistake.schema, validator);
    const issues = explain(validator.validate(mistake.instance).errors);
    const right = mistake.blame.some((place) => place === issues[0]?.instanceLocation);
    return { mistake, issues, right, alone: right && issues.length === 1 };
  });
}
