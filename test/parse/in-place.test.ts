import { compile, createParser, explain } from "keywright";
import { expect, it } from "vitest";
import { formSchema, formValue } from "../../fixtures/fuzz/form-schemas.js";
import { compileDocuments } from "../../fixtures/fuzz/judges.js";
import { addDefaults, garble, randomOptions } from "../../fixtures/fuzz/parsing.js";
import { Random } from "../../fixtures/fuzz/random.js";
import { randomSchemas } from "../../fixtures/fuzz/schemas.js";
import { randomValues } from "../../fixtures/fuzz/values.js";
import { EVERYTHING, integer, text } from "./support.js";

const copy = (data) => JSON.parse(JSON.stringify(data));
const outcomeOf = ({ valid, value, errors }) => (valid ? { value } : { issues: explain(errors).map(String).sort() });

/** Returns how many of the values were changed in place. */
function compare(validator, options, values) {
  const [usual, inPlace] = [options, { ...options, inPlace: true }].map((one) => createParser(validator, one));
  return values.map(copy).filter((original) => {
    const data = copy(original);
    const result = inPlace.parse(data);
    const description = JSON.stringify({ schema: validator.schema, options, original });
    expect(outcomeOf(result), description).toEqual(outcomeOf(usual.parse(original)));
    if (!result.valid) expect(data, description).toEqual(original);
    return result.valid && JSON.stringify(data) !== JSON.stringify(original);
  }).length;
}

const ROUNDS = 150;

it("gives the usual result on random schemas", () => {
  const random = new Random(3);
  let changed = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const options = round % 3 ? EVERYTHING : randomOptions(random);
    const forms = random.list(10, 10, () => formValue(random));
    changed += compare(compile(formSchema(random, round % 3, round % 2 === 0), { checkSchema: false }), options, forms);
    if (round % 4) continue;
    const schemas = randomSchemas(random);
    addDefaults(random, schemas);
    const validator = compileDocuments(schemas.documents, "interpreted");
    const values = [...randomValues(random, schemas, 6, validator.isValid)].filter((value) => value !== undefined);
    changed += compare(validator, options, [...values, ...values.map((one) => garble(random, one))]);
  }
  expect(changed).toBeGreaterThan(50);
});

it("changes the input of a flat form, and gives each use its own copy of a default", () => {
  const properties = {
    page: integer,
    ids: { type: "array", items: integer },
    sort: { properties: { by: { ...text, default: "id" } }, default: {} },
  };
  const { parse } = createParser(compile({ properties, additionalProperties: false }), {
    ...EVERYTHING,
    inPlace: true,
  });
  const inputs = [{ page: "2", ids: "1", utm: "ad" }, { ids: ["1", "2"] }, {}];
  for (const input of inputs) expect(parse(input).value).toBe(input);
  const sort = { by: "id" };
  expect(inputs).toEqual([{ page: 2, ids: [1], sort }, { ids: [1, 2], sort }, { sort }]);
  expect(inputs[0].sort).not.toBe(inputs[1].sort);
});

it.for([
  ["a default that needs coercion", { properties: { n: { ...integer, default: "1" }, m: integer } }, { m: "1" }],
  ["a default that contains itself", { properties: { parent: { $ref: "#", default: {} } } }, {}],
  ["a default named __proto__", JSON.parse('{ "properties": { "__proto__": { "default": { "a": 1 } } } }'), {}],
  [
    "a forbidden __proto__",
    { additionalProperties: false, required: ["a"] },
    JSON.parse('{ "__proto__": { "a": 1 } }'),
  ],
  ["a tuple", { properties: { a: { type: "array", prefixItems: [text], items: integer } } }, { a: ["1", "2"] }],
])("gives the usual result for %s", ([, schema, data]) => {
  expect(compare(compile(schema), EVERYTHING, [data, data])).toBe(0);
});
