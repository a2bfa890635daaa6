import { expect, test } from "vitest";
import { Random } from "../../fixtures/fuzz/random.js";
import { formCase, randomOptions, wideCase, withoutInheritedNames } from "./random.js";
import { classesFor, outcome } from "./support.js";

function outcomes(Class, options, { schemas, key, values }) {
  const validate = new Class({ ...options, schemas: structuredClone(schemas) }).getSchema(key);
  return values.map((value) => {
    try {
      return outcome(validate, value);
    } catch (error) {
      // A default may contain itself. Run from source, an import that is read on a full stack is `undefined`.
      return /call stack|^undefined is not a function/.test(error.message) ? "overflow" : error;
    }
  });
}

const seeds = (count) => Array.from({ length: count }, (_, index) => new Random(index + 1));

test("changes the data and words the errors as Ajv does", () => {
  for (const random of seeds(200)) {
    const subject = formCase(random);
    const options = randomOptions(random);
    // Two of the documented differences: Ajv unwraps no list for several types, and checks a default that was removed.
    const text = JSON.stringify(subject.schemas);
    if (options.coerceTypes && text.includes('"type":[')) options.coerceTypes = true;
    if (text.includes("dependencies")) options.removeAdditional = false;
    const [ours, theirs] = classesFor().map((Class) => outcomes(Class, options, subject));
    expect(ours, text).toEqual(theirs);
  }
});

test("gives Ajv's errors for all keywords and across documents", () => {
  for (const random of seeds(120)) {
    const subject = withoutInheritedNames(wideCase(random));
    const text = JSON.stringify(subject.schemas);
    // Ajv's verdict is often wrong with these; the official suite judges them instead.
    if (/unevaluated|dynamicRef|recursiveRef|"required":\[[^\]]*""/.test(text)) continue;
    const options = { ...randomOptions(random), coerceTypes: false, removeAdditional: false, useDefaults: false };
    const [ours, theirs] = classesFor(subject.dialect).map((Class) => outcomes(Class, options, subject));
    expect(ours, text).toEqual(theirs);
  }
});

test("trusting Keywright's verdict never changes an outcome", () => {
  for (const random of seeds(300)) {
    const subject = random.chance(0.5) ? formCase(random) : wideCase(random);
    const options = randomOptions(random);
    const [Class] = classesFor(subject.dialect);
    const walked = outcomes(Class, { ...options, ownProperties: false }, subject);
    expect(outcomes(Class, options, subject), JSON.stringify(subject.schemas)).toEqual(walked);
  }
});
