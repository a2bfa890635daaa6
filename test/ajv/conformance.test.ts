import { describe, expect, it } from "vitest";
import { hasCorpus } from "../../fixtures/corpus/files.js";
import { loadReported } from "../../fixtures/corpus/reported.js";
import { loadSuite, retrieveRemote } from "../../fixtures/corpus/suite.js";
import { standardDrafts } from "../../fixtures/groups.js";
import { classesFor } from "./support.js";

/** With `ownProperties: false` no verdict of Keywright's is trusted, so the walk alone must get each right. */
const modes = {
  "by Keywright's verdict": {},
  "by the walk": { ownProperties: false },
  "by the walk, with allErrors": { ownProperties: false, allErrors: true },
};

async function failuresOf({ description, schema, tests, options }, mode) {
  const [Class] = classesFor(schema.$schema ?? options.defaultDialect);
  const isOld = !options.defaultDialect.includes("/draft/") && !`${schema.$schema}`.includes("/draft/");
  const ajv = new Class({
    ...mode,
    strict: false,
    logger: false,
    // Otherwise these count, as in Ajv.
    ignoreKeywordsWithRef: isOld,
    schemas: options.schemas,
    loadSchema: async (uri) => retrieveRemote(uri),
  });
  try {
    const validate = await ajv.compileAsync(schema);
    return tests
      .filter(({ data, valid }) => validate(data) !== valid || validate.errors?.length > 0 === valid)
      .map((test) => `${description} / ${test.description}`);
  } catch (error) {
    return [`${description}: ${error}`];
  }
}

async function failuresOfAll(groups, mode) {
  expect(groups.length).toBeGreaterThan(40);
  return (await Promise.all(groups.map((group) => failuresOf(group, mode)))).flat();
}

describe.each(Object.entries(modes))("%s", (_, mode) => {
  it.skipIf(!hasCorpus("test-suite")).each(standardDrafts)("passes the official suite for %s", async (draft) => {
    const groups = loadSuite(draft, "required").flatMap((file) => file.groups);
    expect(await failuresOfAll(groups, mode)).toEqual([]);
  });

  it.skipIf(!hasCorpus("reported.json"))("is right where other validators were reported to be wrong", async () => {
    // The class has no formats of its own.
    const groups = loadReported().filter(({ options }) => !options.assertFormats);
    expect(await failuresOfAll(groups, mode)).toEqual([]);
  });
});
