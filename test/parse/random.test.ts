import { compile, createParser } from "keywright";
import { expect, it } from "vitest";
import { formSchema, formValue } from "../../fixtures/fuzz/form-schemas.js";
import { compileDocuments } from "../../fixtures/fuzz/judges.js";
import { addDefaults, assertParsingRules, garble, randomOptions } from "../../fixtures/fuzz/parsing.js";
import { Random } from "../../fixtures/fuzz/random.js";
import { randomSchemas } from "../../fixtures/fuzz/schemas.js";
import { randomValues } from "../../fixtures/fuzz/values.js";

/** Returns how many of the values were changed into valid ones. */
function keepsRules(validator, options, values) {
  const parser = createParser(validator, options);
  return values.filter((data) => {
    try {
      return assertParsingRules(validator, options, data, parser);
    } catch (cause) {
      throw new Error(JSON.stringify({ schema: validator.schema, options, data }), { cause });
    }
  }).length;
}

it.each(["interpreted", "generated"])("keeps its rules on random schemas of every draft, %s", (engine) => {
  const random = new Random(engine.length);
  let changed = 0;
  for (let round = 0; round < 60; round++) {
    const schemas = randomSchemas(random);
    addDefaults(random, schemas);
    const validator = compileDocuments(schemas.documents, engine);
    const values = [...randomValues(random, schemas, 8, validator.isValid)];
    changed += keepsRules(validator, randomOptions(random), [...values, ...values.map((one) => garble(random, one))]);
  }
  expect(changed).toBeGreaterThan(50);
});

it("keeps its rules where defaults, conditions and unions are in each other's way", () => {
  const random = new Random(1);
  let changed = 0;
  for (let round = 0; round < 200; round++) {
    const values = random.list(10, 10, () => formValue(random));
    changed += keepsRules(compile(formSchema(random), { checkSchema: false }), randomOptions(random), values);
  }
  expect(changed).toBeGreaterThan(200);
});

function distance(before, after) {
  if (before === after) return 0;
  if (Array.isArray(after) && !Array.isArray(before)) return 1 + distance(before, after[0]);
  if ([before, after].some((one) => typeof one !== "object" || one === null)) return 1;
  return Object.keys({ ...before, ...after }).reduce((sum, key) => sum + distance(before[key], after[key]), 0);
}

it("gives for a union what the branch with the fewest changes gives alone", () => {
  const random = new Random(2);
  const parserOf = (schema) =>
    createParser(compile(schema, { checkSchema: false }), { coerce: true, removeUnknown: "forbidden" });
  let contested = 0;
  for (let round = 0; round < 400; round++) {
    const anyOf = random.list(2, 3, () => formSchema(random, 1, false));
    // A tag would come before the number of changes.
    if (anyOf.some(({ properties }) => Object.values(properties).some((one) => one.enum))) continue;
    const [union, ...branches] = [{ anyOf }, ...anyOf].map(parserOf);
    for (const data of random.list(10, 10, () => formValue(random))) {
      const values = branches.map(({ parse }) => parse(data)).flatMap(({ valid, value }) => (valid ? [value] : []));
      const [nearest] = values.toSorted((a, b) => distance(data, a) - distance(data, b));
      expect(union.parse(data).value, JSON.stringify({ anyOf, data })).toEqual(nearest);
      if (values.length > 1 && nearest !== data) contested++;
    }
  }
  expect(contested).toBeGreaterThan(15);
});
