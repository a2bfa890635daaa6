// Our classes beside Ajv's, and what one call of either leaves behind.
import { Ajv } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import AjvDraft04 from "ajv-draft-04";
import * as ours from "keywright/ajv";
import { expect } from "vitest";

/** Ours, then Ajv's. */
export const classes = {
  draft4: [ours.AjvDraft04, AjvDraft04.default],
  draft7: [ours.Ajv, Ajv],
  draft2019: [ours.Ajv2019, Ajv2019],
  draft2020: [ours.Ajv2020, Ajv2020],
};

export function classesFor(dialect = "") {
  if (dialect.includes("draft-04")) return classes.draft4;
  if (dialect.includes("2019-09")) return classes.draft2019;
  return dialect.includes("2020-12") ? classes.draft2020 : classes.draft7;
}

/** The verdict, the errors and the data afterwards. The root can be replaced only through a parent. */
export function outcome(validate, data) {
  const parentData = { root: structuredClone(data) };
  const valid = validate(parentData.root, { parentData, parentDataProperty: "root" });
  return { valid, errors: validate.errors, data: parentData.root };
}

/** Runs `program` with a logger, and gives its result or the message that it throws, with what it logged. */
export function observe(program) {
  const logged = [];
  const note = (level) => (message) => void logged.push(`${level}: ${message}`);
  try {
    return { result: program({ log: note("log"), warn: note("warn"), error: note("error") }), logged };
  } catch (error) {
    return { thrown: error.message, logged };
  }
}

/** Expects the same of `program(ajv)` with our class and with Ajv's, and returns that. */
export function alike(options, program, [Ours, Theirs] = classes.draft7) {
  const [got, wanted] = [Ours, Theirs].map((Class) => observe((logger) => program(new Class({ logger, ...options }))));
  expect(got).toEqual(wanted);
  return got;
}

/** Expects the same outcome for each value, with and without `allErrors`. Returns those without. */
export function validatesAlike(options, schema, values, { setUp = () => {}, pair = classes.draft7 } = {}) {
  const run = (allErrors) => {
    const { result, thrown } = alike(
      // Ajv is slow to compile its meta-schema.
      { allErrors, strictTypes: false, strictTuples: false, validateSchema: false, ...options },
      (ajv) => {
        setUp(ajv);
        const validate = ajv.compile(structuredClone(schema));
        return values.map((value) => outcome(validate, value));
      },
      pair,
    );
    expect(thrown).toBeUndefined();
    return result;
  };
  run(true);
  return run(false);
}
