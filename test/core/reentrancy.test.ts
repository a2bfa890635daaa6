// A validator may be called from inside itself. The inner call must leave the outer one's depth and guard alone.
import { describe, expect, it } from "vitest";
import { nest, times } from "../../fixtures/large-values.js";
import { loadStandalone, validatorsOf } from "../support/every-engine.js";
import { brief, thrownBy } from "../support/rule.js";

/** Calls `inside` for every value but `null`, which is what the inner calls are given. */
function reentering({ $defs, ...rest }, options = {}) {
  const state = { inside() {} };
  class Reenter {
    validate(instance) {
      if (instance !== null) state.inside();
      return true;
    }
  }
  const keywords = { reenter: Reenter };
  const validators = validatorsOf({ if: { type: "null" }, else: rest, $defs }, { ...options, keywords }, null);
  return [state, { ...validators, standalone: { isValid: loadStandalone(validators.generated, keywords) } }];
}

it("22 definitions that each apply the next twice take a small part of their 4 million keyword calls", () => {
  const to = (index) => ({ $ref: `#/$defs/${index}` });
  const $defs = { ...times(22, (index) => ({ allOf: [to(index + 1), to(index + 1)] })), 22: { reenter: true } };
  const [state, validators] = reentering({ ...to(0), $defs });
  for (const [engine, validator] of Object.entries(validators)) {
    const methods = [validator.isValid, validator.validate, validator.evaluate].filter(Boolean);
    let calls = 0;
    // Far more often than the guard takes a sample.
    state.inside = () => ++calls % 500 === 0 && methods[calls % methods.length](null);
    expect(validator.isValid(1), engine).toBe(true);
    expect(calls, engine).toBeLessThan(300_000);
  }
});

describe("an inner call", () => {
  const list = { reenter: true, type: "array", items: { $ref: "#" } };
  const nested = (levels) => nest(levels, [], (item) => [item]);

  it("does not reset the depth", () => {
    const [state, validators] = reentering(list, { limits: { maxDepth: 10 } });
    for (const [engine, validator] of Object.entries(validators)) {
      state.inside = () => validator.isValid(null);
      expect(validator.isValid(nested(10)), engine).toBe(true);
      expect(thrownBy(() => validator.isValid(nested(20))).name, engine).toBe("LimitError");
    }
  });

  it("has all of the depth for itself, and may fail or throw", () => {
    const [state, validators] = reentering(list, { limits: { maxDepth: 10 } });
    for (const [engine, validator] of Object.entries(validators)) {
      const answers = new Set();
      state.inside = () => {
        const { inside } = state;
        state.inside = () => {};
        const tooDeep = thrownBy(() => validator.isValid(nested(20)));
        answers.add(`${validator.isValid(nested(10))} ${validator.isValid([1])} ${tooDeep.name}`);
        state.inside = inside;
      };
      expect(validator.isValid(nested(8)), engine).toBe(true);
      if (validator.validate) expect(validator.validate([[], [1]]).errors.map(brief), engine).toEqual(["type /1/0"]);
      expect([...answers], engine).toEqual(["true false LimitError"]);
    }
  });

  it("does not hide a reference loop", () => {
    const [state, validators] = reentering({ reenter: true, not: { $ref: "#" } });
    for (const [engine, validator] of Object.entries(validators)) {
      state.inside = () => validator.isValid(null);
      expect(() => validator.isValid(1), engine).toThrow(/references loop/);
    }
  });
});
