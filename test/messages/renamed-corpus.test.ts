import { readFileSync } from "node:fs";
import { compile, explain } from "keywright";
import { describe, expect, test } from "vitest";
import { corpusPath, hasCorpus } from "../../fixtures/corpus/files.js";
import { readCatalog, readSchema } from "../../fixtures/corpus/schemastore.js";
import { dialects } from "../../fixtures/groups.js";
import { renamed, stateFacts, underNewNames, withOldNames } from "./renaming.js";

describe.skipIf(!hasCorpus("schemastore", "mistakes.jsonl"))("real schemas with renamed keywords", () => {
  test("give the same places and sentences", () => {
    const lines = readFileSync(corpusPath("mistakes.jsonl"), "utf8").split("\n").filter(Boolean);
    const mistakes = lines.map((line) => JSON.parse(line));
    const names = new Set(mistakes.map(({ schema }) => schema));
    const entries = readCatalog().filter(({ name, remotes }) => names.has(name) && Object.keys(remotes).length === 0);
    const sample = entries.filter((_, index) => index % 8 === 0);
    expect(sample.length).toBeGreaterThan(5);
    // Draft 4 has no `const`, so a new name would give it a meaning there.
    const { const: _, ...classes } = stateFacts;
    const options = { defaultDialect: dialects.draft7, checkSchema: false, keywords: underNewNames(classes) };
    for (const entry of sample) {
      const instances = mistakes.filter(({ schema }) => schema === entry.name).map(({ instance }) => instance);
      const tell = (schema) => {
        const { validate } = compile(schema, options);
        return instances.map((instance) => withOldNames(explain(validate(instance).errors).join("\n"), classes));
      };
      const schema = readSchema(entry.schema);
      expect(tell(renamed(schema, classes)), entry.name).toEqual(tell(schema));
    }
  });
});
