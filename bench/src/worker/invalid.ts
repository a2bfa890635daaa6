import type { Issue } from "keywright";
import { corpusPath, readCorpusJson } from "../../../fixtures/corpus/files.js";
import type { CatalogEntry } from "../../../fixtures/corpus/schemastore.js";
import { type AjvName, type Job, loadAjv, loadKeywright } from "../engines.js";
import { reasonOf } from "../outcome.js";
import { readLines, type Schema } from "../workloads.js";
import { type Patience, settle } from "./timing.js";

export type Reader = "errors" | "branches" | AjvName;

export interface Group {
  readonly name: string;
  readonly documents: number;
  /** How many issues one pass reads. */
  readonly issues: number;
  readonly failure?: string;
}

/** Validates, reads the issues and returns how many there were. */
type Read = (instance: unknown) => number;

/** What is read adds to this, so that no optimiser may drop the reading. */
let characters = 0;

const passes = new Map<string, () => number>();

function readIssues(issues: readonly Issue[], nested: boolean): number {
  let count = issues.length;
  for (const issue of issues) {
    characters = (characters + issue.instanceLocation.length + issue.message.length) & 0xffff;
    if (nested) for (const branch of issue.branches ?? []) count += readIssues(branch, true);
  }
  return count;
}

async function loadReader(reader: Reader): Promise<(job: Job) => Read> {
  if (reader === "ajv" || reader === "ajv-class") {
    const compile = loadAjv(reader, { allErrors: true });
    return (job) => {
      const validate = compile(job);
      return (instance) => {
        validate(instance);
        const errors = validate.errors ?? [];
        for (const error of errors) {
          characters = (characters + error.instancePath.length + (error.message?.length ?? 0)) & 0xffff;
        }
        return errors.length;
      };
    };
  }
  const compile = await loadKeywright();
  return (job) => {
    const validator = compile(job);
    return (instance) => readIssues(validator.validate(instance).errors, reader === "branches");
  };
}

function readMistakes(): Map<string, unknown[]> {
  const groups = new Map<string, unknown[]>();
  for (const line of readLines(corpusPath("mistakes.jsonl"))) {
    const { schema, instance } = JSON.parse(line);
    groups.set(schema, [...(groups.get(schema) ?? []), instance]);
  }
  return groups;
}

function jobOf(entry: CatalogEntry): Job {
  const read = (file: string): Schema => readCorpusJson("schemastore", "schemas", file);
  const remotes = Object.fromEntries(Object.entries(entry.remotes).map(([uri, file]) => [uri, read(file)]));
  return { schema: read(entry.schema), remotes, assertFormats: false };
}

/** Compiles every `stride`th schema that has mistakes, checks that each is found, and warms up schema by schema. */
export async function prepareInvalid(reader: Reader, stride: number, patience: Patience): Promise<Group[]> {
  const compile = await loadReader(reader);
  const mistakes = readMistakes();
  return readCorpusJson<CatalogEntry[]>("schemastore", "catalog.json")
    .filter(({ name }) => mistakes.has(name))
    .filter((_, index) => index % stride === 0)
    .map((entry) => {
      const instances = mistakes.get(entry.name) ?? [];
      const group = { name: entry.name, documents: instances.length };
      try {
        const read = compile(jobOf(entry));
        const pass = (): number => {
          let issues = 0;
          for (const instance of instances) {
            const count = read(instance);
            if (count === 0) throw new Error("accepts an invalid document");
            issues += count;
          }
          return issues;
        };
        const issues = pass();
        settle(pass, patience);
        passes.set(entry.name, pass);
        return { ...group, issues };
      } catch (error) {
        return { ...group, issues: 0, failure: reasonOf(error) };
      }
    });
}

/** Milliseconds per pass over each named schema's documents. */
export function sampleInvalid(names: readonly string[], milliseconds: number): number[] {
  return names.map((name) => {
    const pass = passes.get(name);
    if (!pass) throw new Error(`${name} is not prepared`);
    const start = performance.now();
    let calls = 0;
    let elapsed = 0;
    for (; elapsed < milliseconds; elapsed = performance.now() - start, calls++) pass();
    return elapsed / calls;
  });
}
