// A parser generates code for the objects that it meets often. That may change no result.
import { compile, createParser } from "keywright";
import { afterEach, expect, it, vi } from "vitest";
import { formSchema, formValue } from "../../fixtures/fuzz/form-schemas.js";
import { randomOptions } from "../../fixtures/fuzz/parsing.js";
import { Random } from "../../fixtures/fuzz/random.js";
import { deepFreeze } from "../../fixtures/groups.js";
import { EVERYTHING, integer } from "./support.js";

const CALLS = 30;

afterEach(() => vi.unstubAllGlobals());

/** Collects the walks that are generated from now on. */
function watchWalks() {
  const walks = [];
  const construct = (target, parts) => {
    if (parts.at(-1).includes("function walk")) walks.push(parts.at(-1));
    return new target(...parts);
  };
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  return walks;
}

const outcomeOf = ({ value, errors }, data) => [JSON.stringify(value), value === data, errors.map(String)];

it("gives the results of the interpreter on random schemas, in the same order of keys", () => {
  const walks = watchWalks();
  const random = new Random(3);
  for (let round = 0; round < 60; round++) {
    const [schema, options] = [formSchema(random), randomOptions(random)];
    const [plain, fast] = ["interpreted", "generated"].map((engine) =>
      createParser(compile(schema, { engine, checkSchema: false }), options),
    );
    for (const data of random.list(60, 60, () => deepFreeze(formValue(random)))) {
      expect(outcomeOf(fast.parse(data), data), JSON.stringify({ schema, options, data })).toEqual(
        outcomeOf(plain.parse(data), data),
      );
    }
  }
  expect(walks.length).toBeGreaterThan(40);
});

it.each(['"]; throw 1; //', "`", "\\", "\u2028\n", "*/", "__proto__", "constructor", "0", ""])(
  "takes the name %j for text",
  (name) => {
    const walks = watchWalks();
    const holding = (value) => Object.fromEntries([[name, value]]);
    const { assert } = createParser(
      compile({ properties: holding({ ...integer, default: 1 }) }, { engine: "generated" }),
      EVERYTHING,
    );
    for (let call = 0; call < CALLS; call++) {
      expect(JSON.stringify([assert(holding("5")), assert({})])).toBe(JSON.stringify([holding(5), holding(1)]));
    }
    expect(walks).toHaveLength(2);
  },
);

it('generates nothing under engine: "interpreted"', () => {
  const walks = watchWalks();
  const { assert } = createParser(compile({ properties: { n: integer } }, { engine: "interpreted" }), EVERYTHING);
  for (let call = 0; call < CALLS; call++) expect(assert({ n: "5" })).toEqual({ n: 5 });
  expect(walks).toEqual([]);
});
