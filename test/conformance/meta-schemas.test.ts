import { existsSync, readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { corpusPath, hasCorpus, readCorpusJson } from "../../fixtures/corpus/files.js";
import { DRAFTS } from "../../packages/keywright/src/tables/drafts.js";

/** Each draft's `metaSchemas`, after the name of its folder among the published ones. */
const drafts = await Promise.all(
  DRAFTS.map(async ({ name, plugin }) => {
    const { metaSchemas } = await import(`../../packages/${plugin}/src/meta-schemas.ts`);
    return [`draft${name.replace("-", "")}`, metaSchemas];
  }),
);
// Draft 3 admits any name in `type`.
const withTypeNames = drafts.filter(([folder]) => folder !== "draft3");

// Under `properties` these names hold a schema, not a string, and stay.
const withoutProse = (document) =>
  JSON.parse(
    JSON.stringify(document, (key, value) =>
      ["title", "description", "$comment"].includes(key) && typeof value === "string" ? undefined : value,
    ),
  );

const byId = (a, b) => a.$id.localeCompare(b.$id);

describe.skipIf(!hasCorpus("metaschemas"))("the meta-schemas equal the published ones without their prose", () => {
  it.each(drafts)("%s", (folder, metaSchemas) => {
    const [main, ...vocabularies] = metaSchemas([]);
    expect(main).toStrictEqual(withoutProse(readCorpusJson("metaschemas", folder, "metaschema.json")));

    const directory = corpusPath("metaschemas", folder, "vocabularies");
    const published = (existsSync(directory) ? readdirSync(directory) : []).map((name) =>
      withoutProse(readCorpusJson("metaschemas", folder, "vocabularies", name)),
    );
    expect(vocabularies.sort(byId)).toStrictEqual(published.sort(byId));
  });
});

describe("custom types", () => {
  const typeNames = (documents) =>
    documents.flatMap((document) => (document.$defs ?? document.definitions)?.simpleTypes?.enum ?? []);
  const standard = ["array", "boolean", "integer", "null", "number", "object", "string"];

  it.each(withTypeNames)("%s lists each once, for that call alone", (_, metaSchemas) => {
    expect(typeNames(metaSchemas(["date", "integer"]))).toEqual([...standard, "date"]);
    expect(typeNames(metaSchemas([]))).toEqual(standard);
  });
});
