// Whether a loop is reached depends on the order of checks, so `isValid` may throw in one engine and answer in another.
import { SchemaError } from "keywright";
import { expect, it } from "vitest";
import { compileDocuments, disagreement } from "../../fixtures/fuzz/judges.js";
import { methods } from "../../fixtures/fuzz/methods.js";
import { Random } from "../../fixtures/fuzz/random.js";
import { randomSchemas } from "../../fixtures/fuzz/schemas.js";
import { randomValues } from "../../fixtures/fuzz/values.js";
import { engines } from "../support/conformance.js";

function unlessLoop(judge) {
  return (value) => {
    try {
      return judge(value);
    } catch (error) {
      if (error instanceof SchemaError && /references loop/.test(error.message)) return undefined;
      throw error;
    }
  };
}

/** `evaluate` applies every subschema, so it alone may still reach a loop. */
function judgesOf(validator, engine) {
  const judges = Object.entries(methods).map(([name, method]) => {
    const judge = (value) => method(validator, value);
    return [`${engine} ${name}`, name === "evaluate" ? unlessLoop(judge) : judge];
  });
  return { [engine]: validator.isValid, ...Object.fromEntries(judges) };
}

it("where isValid answers in a schema with reference loops, the other methods give the same answer", () => {
  const random = new Random(1);
  const differences: string[] = [];
  let answersBesideLoops = 0;
  for (let round = 0; round < 150; round++) {
    const schemas = randomSchemas(random, { loops: true });
    const { documents } = schemas;
    const validators = engines.map((engine) => [compileDocuments(documents, engine), engine]);
    const [[first]] = validators;
    for (const value of randomValues(random, schemas, 6, unlessLoop(first.isValid))) {
      const answering = validators.filter(([{ isValid }]) => unlessLoop(isValid)(value) !== undefined);
      if (answering.length === 0) continue;
      const difference = disagreement(Object.assign({}, ...answering.map((pair) => judgesOf(...pair))), value);
      if (difference) differences.push(`${difference}\n${JSON.stringify({ documents, value })}`);
      if (unlessLoop((value) => methods.evaluate(first, value))(value) === undefined) answersBesideLoops++;
    }
  }
  expect(differences.slice(0, 3)).toEqual([]);
  // The test shows nothing unless many values get an answer although a loop applies to them.
  expect(answersBesideLoops).toBeGreaterThan(30);
});
