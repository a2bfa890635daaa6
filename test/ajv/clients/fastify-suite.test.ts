// Fastify's own tests, from its npm package, with our class in `@fastify/ajv-compiler`. The serialiser keeps Ajv.
// Each file listed here was read for what it connects to: only servers that it starts, on a free loopback port.
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, it } from "vitest";
import { beside, folderOf, inPlaceOfAjv } from "./in-place-of-ajv.js";

/** The files in which our class compiles schemas, each with the least number of tests that pass. */
const usingTheClass = {
  delete: 17,
  "find-route": 9,
  "fix-root-primitive-coercion": 1,
  "fluent-schema": 4,
  hooks: 95,
  "hooks-async": 36,
  "http-methods/get": 24,
  "http-methods/head": 19,
  "http-methods/search": 12,
  "internals/context": 3,
  "internals/request-validate": 42,
  "nullable-validation": 4,
  options: 26,
  "options.error-handler": 26,
  patch: 25,
  "patch.error-handler": 25,
  put: 25,
  "put.error-handler": 25,
  "reply-error": 90,
  "request-header-host": 10,
  "route.1": 13,
  "route.3": 5,
  "router-options": 42,
  "schema-examples": 14,
  "schema-feature": 65,
  "schema-serialization": 25,
  "schema-special-usage": 22,
  "schema-validation": 50,
  "serialize-response": 4,
  throw: 19,
  "validation-error-handling": 27,
};

/** Files about schemas that call Ajv themselves, or no validator. They show only that nothing else broke. */
const notUsingTheClass = {
  "internals/handle-request": 9,
  "internals/reply-serialize": 19,
  "internals/schema-controller-perf": 4,
  "internals/validation": 31,
  "output-validation": 11,
};

const leftOut = {
  "http-methods/custom-http-methods": "listens on port 3000, which may be taken",
  "scripts/validate-ecosystem-links": "tests a script that checks links to other hosts",
};

/** These use `errorMessage` of `ajv-errors`, which is a `code` keyword. */
const failing = {
  "schema-examples": ["should return custom error messages with ajv-errors"],
  "schema-special-usage": ["Ajv plugins array parameter"],
};
const codeKeywordError = /The keyword "errorMessage" at "[^"]+" is defined by "code"/;

const fastify = folderOf("fastify");

describe("Fastify's own tests", () => {
  const { run, scratchFile } = inPlaceOfAjv(folderOf("@fastify/ajv-compiler", fastify));

  async function runFile(name) {
    const report = scratchFile(`${name.replace("/", "-")}.json`);
    const reporting = [
      "--test-reporter",
      pathToFileURL(beside("reporter.cjs")).href,
      "--test-reporter-destination",
      report,
    ];
    const { status, stderr } = await run([...reporting, join(fastify, "test", `${name}.test.js`)]);
    if (status !== 0 && status !== 1) throw new Error(`The process ended with ${status}: ${stderr}`);
    return { status, ...JSON.parse(readFileSync(report, "utf8")) };
  }

  it.concurrent.for(Object.entries({ ...usingTheClass, ...notUsingTheClass }))(
    "%s",
    async ([name, least], { expect }) => {
      const { status, passed, failed, compiled } = await runFile(name);
      const expected = failing[name] ?? [];
      expect(failed).toEqual(expected.map((name) => ({ name, reason: expect.stringMatching(codeKeywordError) })));
      expect(status).toBe(expected.length > 0 ? 1 : 0);
      expect(passed).toBeGreaterThanOrEqual(least);
      expect(compiled > 0, "whether our class compiled a schema").toBe(name in usingTheClass);
    },
  );

  it("has every file that is named for schemas or validation in a list", ({ expect }) => {
    const named = readdirSync(join(fastify, "test"), { recursive: true })
      .filter((file) => /(schema|validat).*\.test\.js$/.test(file))
      .map((file) => file.replaceAll(sep, "/").replace(".test.js", ""));
    expect(named.length).toBeGreaterThan(10);
    expect(Object.keys({ ...usingTheClass, ...notUsingTheClass, ...leftOut })).toEqual(expect.arrayContaining(named));
  });
});
