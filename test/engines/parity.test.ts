import { compile } from "keywright";
import { expect, it } from "vitest";
import { CALLS_PAST_SWITCH, disagreement, ownJudges } from "../../fixtures/fuzz/judges.js";
import { Random } from "../../fixtures/fuzz/random.js";
import { randomSchemas } from "../../fixtures/fuzz/schemas.js";
import { randomValues } from "../../fixtures/fuzz/values.js";

const SCHEMAS = 75;
const VALUES = 16;

// `pnpm fuzz` makes the same comparison for as long as it is asked to, and shrinks what it finds.
it.each([1, 2, 3, 4])("the engines, the standalone module and all methods agree (seed %i)", (seed) => {
  const random = new Random(seed);
  let valid = 0;
  for (let round = 0; round < SCHEMAS; round++) {
    const schemas = randomSchemas(random);
    const judges = ownJudges(schemas.documents);
    for (const value of randomValues(random, schemas, VALUES, judges.interpreted)) {
      const difference = disagreement(judges, value);
      if (difference) expect.fail(`${difference}\n${JSON.stringify({ documents: schemas.documents, value })}`);
      if (judges.interpreted(value)) valid++;
    }
  }
  // Agreement shows little unless both verdicts are common.
  expect(valid / (SCHEMAS * VALUES)).toBeGreaterThan(0.25);
  expect(valid / (SCHEMAS * VALUES)).toBeLessThan(0.75);
});

it('the comparison calls "auto" often enough to cross its switch', () => {
  class OnlyInterpreted {
    validate() {
      return true;
    }
    emit(out) {
      out.assert(out.js`false`);
    }
  }
  const { isValid } = compile({ probe: true }, { engine: "auto", keywords: { probe: OnlyInterpreted } });
  const verdicts = Array.from({ length: CALLS_PAST_SWITCH }, () => isValid(null));
  expect([verdicts[0], verdicts.at(-1)]).toEqual([true, false]);
});

it("an exception is a difference, also when all judges throw it", () => {
  const fail = () => {
    throw new Error("no answer");
  };
  expect(disagreement({ a: fail, b: fail }, null)).toBe("Error: no answer: a, b");
  expect(disagreement({ a: () => true, b: () => false, c: () => true }, null)).toBe("valid: a, c\ninvalid: b");
  expect(disagreement({ a: () => false, b: () => undefined }, null)).toBeUndefined();
});
