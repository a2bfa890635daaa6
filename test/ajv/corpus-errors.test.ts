import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { corpusPath, hasCorpus } from "../../fixtures/corpus/files.js";
import { readCatalog, readRemotes, readSchema } from "../../fixtures/corpus/schemastore.js";
import { classes } from "./support.js";

/** Ajv takes minutes to compile all the schemas, so the default is the smaller ones. */
const MAX_SIZE = process.env.KEYWRIGHT_WHOLE_CORPUS ? Number.POSITIVE_INFINITY : 6000;

function documentsBySchema() {
  const lines = ["slips.jsonl", "mistakes.jsonl"].flatMap((file) => readFileSync(corpusPath(file), "utf8").split("\n"));
  const bySchema = new Map();
  for (const { schema, instance } of lines.filter(Boolean).map((line) => JSON.parse(line))) {
    bySchema.set(schema, [...(bySchema.get(schema) ?? []), instance]);
  }
  return bySchema;
}

function lenientRegExp(source, flags) {
  try {
    return new RegExp(source, flags);
  } catch {
    return new RegExp(source);
  }
}

function compileWith(Class, entry, allErrors) {
  const code = { optimize: false, regExp: lenientRegExp };
  const ajv = new Class({ allErrors, strict: false, logger: false, validateSchema: false, code }).removeKeyword("id");
  for (const [uri, remote] of Object.entries(readRemotes(entry))) {
    if (!uri.startsWith("http://json-schema.org/")) ajv.addSchema(remote, uri);
  }
  return ajv.compile(readSchema(entry.schema));
}

function errorsOf(validate, data) {
  try {
    return JSON.stringify([validate(data), validate.errors]);
  } catch (error) {
    if (error instanceof RangeError) return "overflow";
    throw error;
  }
}

describe.skipIf(!hasCorpus("schemastore", "slips.jsonl", "mistakes.jsonl"))("draft 7 schemas of the corpus", () => {
  it.each([true, false])("give Ajv's errors, in its order, with allErrors: %s", (allErrors) => {
    const bySchema = documentsBySchema();
    const different = [];
    let count = 0;
    for (const entry of readCatalog().filter(({ name }) => bySchema.has(name))) {
      const schema = readSchema(entry.schema);
      if (!(schema.$schema ?? "draft-07").includes("draft-07")) continue;
      if (JSON.stringify([schema, readRemotes(entry)]).length > MAX_SIZE) continue;
      const validators = classes.draft7.map((Class) => compileWith(Class, entry, allErrors));
      for (const data of bySchema.get(entry.name)) {
        const [ours, theirs] = validators.map((validate) => errorsOf(validate, data));
        // One schema has a reference loop, on which Ajv runs out of stack.
        if (theirs === "overflow" ? !ours.startsWith("[false,[{") : ours !== theirs)
          different.push({ name: entry.name, ours, theirs });
        count++;
      }
    }
    require("node:fs").writeFileSync(`/tmp/t/diff${allErrors}.json`, JSON.stringify({ count, different }));
    expect(count).toBeGreaterThan(200);
    expect(different.slice(0, 3)).toEqual([]);
  });
});
