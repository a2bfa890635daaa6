// Random schemas, options and data for the Ajv classes.
import { formSchema, formValue } from "../../fixtures/fuzz/form-schemas.js";
import { addDefaults, garble } from "../../fixtures/fuzz/parsing.js";
import { BASE, ROOT, randomSchemas } from "../../fixtures/fuzz/schemas.js";
import { randomValues } from "../../fixtures/fuzz/values.js";

export function randomOptions(random) {
  return {
    strict: false,
    logger: false,
    validateSchema: false,
    allErrors: random.chance(0.5),
    verbose: random.chance(0.2),
    useDefaults: random.pick([false, true, "empty"]),
    coerceTypes: random.pick([false, true, "array"]),
    removeAdditional: random.pick([false, false, true, "all", "failing"]),
  };
}

const DRAFT_7 = { prefixItems: "items", dependentRequired: "dependencies", dependentSchemas: "dependencies" };

/** A small draft 7 schema in which defaults, coercion and unions keep meeting. */
export function formCase(random) {
  const text = JSON.stringify(formSchema(random)).replace(/\w+(?=":)/g, (name) => DRAFT_7[name] ?? name);
  return { schemas: { [ROOT]: JSON.parse(text) }, key: ROOT, values: random.list(8, 8, () => formValue(random)) };
}

/** Ajv finds these names in every object. */
export const withoutInheritedNames = (subject) =>
  JSON.parse(JSON.stringify(subject).replace(/__proto__|constructor|toString|valueOf|hasOwnProperty/g, "x$&"));

/** Documents that use all of one draft's keywords, and refer to each other. */
export function wideCase(random) {
  for (;;) {
    const made = randomSchemas(random);
    const dialects = new Set(JSON.stringify(made.documents).match(/(?<="\$schema":")[^"]+/g));
    const [dialect] = dialects;
    if (dialects.size > 1 || dialect.includes("draft-03")) continue;
    addDefaults(random, made);
    const values = [...randomValues(random, made, 8, () => false)].map((v) =>
      random.chance(0.5) ? garble(random, v) : v,
    );
    const schemas = Object.fromEntries(Object.entries(made.documents).map(([name, schema]) => [BASE + name, schema]));
    return { schemas, key: BASE + ROOT, values, dialect };
  }
}
