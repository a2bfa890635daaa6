import assert from "node:assert/strict";
import { isDeepStrictEqual as equal } from "node:util";
import { createCompiler, createParser, type Parser, type Validator } from "keywright";
import { describe, expect, it } from "vitest";
import { hasCorpus } from "../../fixtures/corpus/files.js";
import { loadSchemaStore } from "../../fixtures/corpus/schemastore.js";
import { deepFreeze } from "../../fixtures/groups.js";

const isContainer = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** Each object of the result is the input's own if it is unchanged, and new otherwise. */
function assertSharedOrNew(before: unknown, after: unknown): void {
  if (before === after || !isContainer(after)) return;
  assert.ok(!equal(before, after), "a part that needs no change is copied");
  // The schemas are frozen too.
  assert.ok(!Object.isFrozen(after), "a default is not copied");
  for (const [key, child] of Object.entries(after)) {
    assertSharedOrNew(isContainer(before) && Object.hasOwn(before, key) ? before[key] : undefined, child);
  }
}

/** Returns whether the parser changed anything. */
function assertRules(validator: Validator, { parse }: Parser, data: unknown): boolean {
  // In strict mode, a change to a frozen object throws.
  const { valid, value } = parse(deepFreeze(data));
  assert.ok(valid, "valid input becomes invalid");
  assert.ok(validator.isValid(value), "the result does not pass the validator");
  assertSharedOrNew(data, value);
  assert.ok(parse(deepFreeze(value)).value === value, "parsing the result changes it");
  return value !== data;
}

describe.skipIf(!hasCorpus("schemastore"))("a parser with defaults, coercion and removal", () => {
  it("keeps its rules on every valid SchemaStore file", () => {
    const failures: string[] = [];
    const changed = { forbidden: 0, all: 0 };
    let files = 0;
    for (const { schema, options, tests } of loadSchemaStore()) {
      const valid = tests.filter((test) => test.valid);
      files += valid.length;
      // The schemas are checked in the conformance tests.
      const validator = createCompiler({ ...options, checkSchema: false }).compile(schema);
      for (const removeUnknown of ["forbidden", "all"] as const) {
        const parser = createParser(validator, { defaults: true, coerce: true, removeUnknown });
        for (const { description, data } of valid) {
          try {
            if (assertRules(validator, parser, data)) changed[removeUnknown]++;
          } catch (error) {
            failures.push(`${description}, "${removeUnknown}": ${error}`);
          }
        }
      }
    }
    expect(failures).toEqual([]);
    expect(files).toBe(1002);
    expect(changed.forbidden).toBeGreaterThan(500);
    expect(changed.all).toBeGreaterThan(changed.forbidden);
  });
});
