import { readdirSync, readFileSync } from "node:fs";
import { createCompiler, draft3 } from "keywright";
import { describe, expect, it } from "vitest";
import { corpusPath, hasCorpus, readCorpusJson } from "../../fixtures/corpus/files.js";
import { loadSuite } from "../../fixtures/corpus/suite.js";
import { dialects, standardDrafts } from "../../fixtures/groups.js";

const filesIn = (...folder) => (hasCorpus("test-suite") ? readdirSync(corpusPath("test-suite", ...folder)) : []);

/** The cases for the next release use nothing that 2020-12 lacks. */
function readOutputTests(...path) {
  const text = readFileSync(corpusPath("test-suite", "output-tests", ...path), "utf8");
  return JSON.parse(text.replaceAll('"https://json-schema.org/v1"', `"${dialects["draft2020-12"]}"`));
}

function isCompatible(compatibility, release) {
  return (compatibility?.split(",") ?? []).every((constraint) => {
    const [, operator, number] = /^(<=|=)?(\d+)$/.exec(constraint);
    return operator === "<=" ? release <= +number : operator === "=" ? release === +number : release >= +number;
  });
}

/** The suite names a subschema by its pointer from the root of the document, whatever resource it is in. */
function locationsIn(compiler, schema) {
  const resources = compiler.inspect(schema).filter((subschema) => subschema.schema.$id);
  return (schemaLocation) => {
    const [uri, fragment] = schemaLocation.split("#");
    const resource = resources.find(({ schema }) => new URL(schema.$id, resources[0].schema.$id).href === uri);
    return `#${resource?.pointer ?? ""}${fragment.slice(0, fragment.lastIndexOf("/"))}`;
  };
}

describe.skipIf(!hasCorpus("test-suite"))("the official annotation tests", () => {
  it.each(Object.keys(dialects))("%s", (draft) => {
    const release = Number(/\d+/.exec(draft)[0]);
    const cases = filesIn("annotations", "tests")
      .flatMap((file) => readCorpusJson("test-suite", "annotations", "tests", file).suite)
      .filter(({ compatibility }) => isCompatible(compatibility, release));
    expect(cases.length).toBeGreaterThan(5);
    for (const { description, schema, externalSchemas, tests } of cases) {
      const compiler = createCompiler({
        plugins: [draft3()],
        defaultDialect: dialects[draft],
        schemas: externalSchemas,
      });
      const { evaluate } = compiler.compile(schema);
      const locate = locationsIn(compiler, schema);
      for (const { instance, assertions } of tests) {
        const annotations = evaluate(instance).annotations();
        for (const { location, keyword, expected } of assertions) {
          const found = annotations
            .filter((entry) => entry.instanceLocation === location && entry.keyword === keyword)
            .map(({ schemaLocation, value }) => [locate(schemaLocation), value]);
          expect.soft(Object.fromEntries(found), `${description}: ${keyword} at "${location}"`).toEqual(expected);
        }
      }
    }
  });
});

describe.skipIf(!hasCorpus("test-suite")).each(["draft2019-09", "draft2020-12", "v1"])(
  "the official output tests of %s",
  (release) => {
    it.each(filesIn("output-tests", release, "content"))("%s", (file) => {
      const compiler = createCompiler({
        schemas: [readOutputTests(release, "output-schema.json")],
        assertFormats: true,
      });
      for (const { schema, tests } of readOutputTests(release, "content", file)) {
        for (const { data, output } of tests) {
          for (const [format, expected] of Object.entries(output)) {
            const { errors } = compiler.compile(expected).validate(compiler.compile(schema).evaluate(data)[format]());
            expect(errors).toEqual([]);
          }
        }
      }
    });
  },
);

describe.skipIf(!hasCorpus("test-suite"))("every output of every case of the official suite", () => {
  // The root of an output schema admits anything that has `valid`, so each format is held to its own definition.
  const definitions = [
    ...["draft2019-09", "draft2020-12"].flatMap((release) =>
      ["flag", "basic", "detailed"].map((name) => [release, name, name]),
    ),
    ["v1", "list", "basic"],
    ["v1", "hierarchical", "hierarchical"],
  ];

  it.each(standardDrafts)("fits its output schema, %s", (draft) => {
    const checks = definitions.map(([release, format, definition]) => {
      const schema = readOutputTests(release, "output-schema.json");
      const compiler = createCompiler({ schemas: [schema], assertFormats: true });
      return [format, compiler.compile({ $ref: `${schema.$id}#/$defs/${definition}` }).isValid];
    });
    const groups = ["required", "optional"].flatMap((part) => loadSuite(draft, part)).flatMap((file) => file.groups);
    const failures = groups.flatMap(({ description, schema, tests, options }) => {
      const { evaluate } = createCompiler(options).compile(schema);
      return tests.flatMap(({ data, valid }) => {
        const evaluation = evaluate(data);
        return checks.flatMap(([format, fits]) => {
          const output = evaluation[format]();
          return output.valid === valid && fits(output) ? [] : `${description}, ${format}: ${JSON.stringify(output)}`;
        });
      });
    });
    expect(groups.length).toBeGreaterThan(100);
    expect(failures).toEqual([]);
  });
});
