import { existsSync, readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { corpusPath, hasCorpus, readCorpusJson } from "../../fixtures/corpus/files.js";
import { metaSchemas as draft3 } from "../../packages/draft3/src/meta-schemas.js";
import { metaSchemas as draft4 } from "../../packages/draft4/src/meta-schemas.js";
import { metaSchemas as draft6 } from "../../packages/draft6/src/meta-schemas.js";
import { metaSchemas as draft7 } from "../../packages/draft7/src/meta-schemas.js";
import { metaSchemas as draft201909 } from "../../packages/draft2019/src/meta-schemas.js";
import { metaSchemas as draft202012 } from "../../packages/draft2020/src/meta-schemas.js";

const withTypeNames = { draft4, draft6, draft7, draft201909, draft202012 };

// Under `properties` these names hold a schema, not a string, and stay.
const withoutProse = (document) =>
  JSON.parse(
    JSON.stringify(document, (key, value) =>
      ["title", "description", "$comment"].includes(key) && typeof value === "string" ? undefined : value,
    ),
  );

const byId = (a, b) => a.$id.localeCompare(b.$id);

describe.skipIf(!hasCorpus("metaschemas"))("the meta-schemas equal the published ones without their prose", () => {
  it.each(Object.entries({ draft3, ...withTypeNames }))("%s", (folder, metaSchemas) => {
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

  it.each(Object.entries(withTypeNames))("%s lists each once, for that call alone", (_, metaSchemas) => {
    expect(typeNames(metaSchemas(["date", "integer"]))).toEqual([...standard, "date"]);
    expect(typeNames(metaSchemas([]))).toEqual(standard);
  });
});
