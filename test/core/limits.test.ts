import { readFileSync } from "node:fs";
import { compile } from "keywright";
import { describe, expect, it } from "vitest";
import { nest, times } from "../../fixtures/large-values.js";
import { defaultLimits } from "../../packages/core/src/limits.js";
import { engines } from "../support/conformance.js";
import { inEveryMethod } from "../support/every-method.js";

const nested = (levels) => nest(levels, [], (inner) => [inner]);
const chain = (uri) => (uri.endsWith("/20") ? {} : { $ref: `${Number(uri.split("/").at(-1)) + 1}` });

/** Work that needs a limit above 10 and below 1,000. */
const needing = {
  maxDepth: (options) => compile({ items: { $ref: "#" } }, options).isValid(nested(20)),
  maxSchemaDepth: (options) =>
    compile(
      nest(20, {}, (items) => ({ items })),
      options,
    ).isValid([]),
  maxSubschemas: (options) => compile({ allOf: times(20, (minimum) => ({ minimum })) }, options).isValid(20),
  maxDocuments: (options) => compile({ $ref: "https://example.com/1" }, { ...options, retrieve: chain }).isValid(1),
  maxOutputUnits: (options) => compile({ allOf: times(200, (minimum) => ({ minimum })) }, options).evaluate(200).valid,
};

describe.each(engines)("limits, %s", (engine) => {
  it.each(Object.entries(needing))("%s is named when it is passed, and can be raised", (limit, work) => {
    expect(() => work({ engine, limits: { [limit]: 10 } })).toThrow(
      expect.objectContaining({ name: "LimitError", limit }),
    );
    for (const raised of [1000, Number.POSITIVE_INFINITY])
      expect(work({ engine, limits: { [limit]: raised } })).toBe(true);
  });

  it("maxErrors cuts a result only if there is more", () => {
    const { validate } = compile({ items: false }, { engine, limits: { maxErrors: 3 } });
    const results = [3, 4].map((count) => validate(times(count, Number)));
    expect(results.map(({ errors, truncated }) => [errors.length, truncated])).toEqual([
      [3, false],
      [3, true],
    ]);
  });

  it("turns a full call stack into a LimitError, and works afterwards", () => {
    const { isValid } = compile({ items: { $ref: "#" } }, { engine, limits: { maxDepth: Number.POSITIVE_INFINITY } });
    expect(() => isValid(nested(100_000))).toThrow(expect.objectContaining({ name: "LimitError" }));
    expect(isValid(nested(100))).toBe(true);
  });
});

it("evaluate counts the issues that it records against maxOutputUnits", () => {
  const { evaluate } = compile({ contains: { type: "string" } }, { limits: { maxOutputUnits: 2000 } });
  expect(evaluate(times(1000, String)).valid).toBe(true);
  expect(() => evaluate(times(1000, Number))).toThrow(/too large.*maxOutputUnits/);
});

it("docs/security.md states every limit with its default", () => {
  const page = readFileSync(new URL("../../docs/security.md", import.meta.url), "utf8");
  for (const [name, value] of Object.entries(defaultLimits)) {
    expect(page).toContain(`| \`${name}\` | ${value.toLocaleString("en")} |`);
  }
});

inEveryMethod("a result that is cut lists the first issues of iterErrors", {
  documents: { r0: { type: "array", items: { allOf: [{ $ref: "#" }, { $ref: "#" }] } } },
  value: [[[[[[[[[[1]]]]]]]]]],
  valid: false,
});
