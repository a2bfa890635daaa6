import { existsSync, readdirSync, readFileSync } from "node:fs";
import { corpusPath } from "../../fixtures/corpus/files.js";
import { formatSamples } from "./format-samples.js";
import { invalidQueries, queryParsers, querySchema, validQueries } from "./query-samples.js";

export type Schema = Record<string, unknown>;

export interface Workload {
  readonly suite: "config" | "classic" | "formats" | "query";
  readonly name: string;
}

/** Texts, so that each use can parse a copy of its own. All are JSON, except the documents of the query suite. */
export interface WorkloadTexts {
  readonly schema: string;
  readonly valid: readonly string[];
  readonly invalid: readonly string[];
  /** The documents that the schema refers to, by URI. */
  readonly remotes: string;
}

function namesIn(suite: Workload["suite"]): string[] {
  if (suite === "formats") return Object.keys(formatSamples);
  if (suite === "query") return Object.keys(queryParsers);
  return readdirSync(corpusPath("workloads", suite)).sort();
}

export function listWorkloads(suite: Workload["suite"]): Workload[] {
  return namesIn(suite).map((name) => ({ suite, name }));
}

export function readLines(file: string): string[] {
  return readFileSync(file, "utf8").split("\n").filter(Boolean);
}

export function readWorkload({ suite, name }: Workload): WorkloadTexts {
  if (suite === "formats") return formatWorkload(name);
  if (suite === "query") return queryWorkload();
  const path = (file: string): string => corpusPath("workloads", suite, name, file);
  const schema = readFileSync(path("schema.json"), "utf8");
  return {
    schema,
    valid: readLines(path("instances.jsonl")),
    invalid: existsSync(path("invalid.jsonl")) ? readLines(path("invalid.jsonl")) : [],
    remotes: remotesOf(schema),
  };
}

/** Not every peer ships the draft 4 meta-schema, which `swagger` refers to. */
function remotesOf(schema: string): string {
  if (!/"\$ref":\s*"http:\/\/json-schema\.org\/draft-04\/schema/.test(schema)) return "{}";
  const metaSchema = readFileSync(corpusPath("metaschemas", "draft4", "metaschema.json"), "utf8");
  return `{"http://json-schema.org/draft-04/schema":${metaSchema}}`;
}

function formatWorkload(format: string): WorkloadTexts {
  const samples = formatSamples[format];
  if (!samples) throw new Error(`No samples of the format ${format}`);
  return {
    schema: JSON.stringify({ $schema: "http://json-schema.org/draft-07/schema#", type: "string", format }),
    valid: Array.from({ length: 1000 }, (_, index) => JSON.stringify(samples.valid(index))),
    invalid: samples.invalid.map((text) => JSON.stringify(text)),
    remotes: "{}",
  };
}

function queryWorkload(): WorkloadTexts {
  const valid = validQueries().map(({ text }) => text);
  return { schema: JSON.stringify(querySchema), valid, invalid: invalidQueries, remotes: "{}" };
}
