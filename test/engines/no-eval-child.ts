// Run by no-eval.test.ts in a Node that forbids eval. Prints what it saw as JSON.

import { hasCorpus } from "../../fixtures/corpus/files.js";
import { countCases, dialects, type Group } from "../../fixtures/groups.js";
import { labelledParts } from "../support/labelled-parts.js";

const warmUpCalls = 200;

let refusals = 0;
function counting<T>(generate: () => T): T {
  try {
    return generate();
  } catch (error) {
    if (error instanceof EvalError) refusals++;
    throw error;
  }
}
globalThis.Function = new Proxy(Function, {
  apply: (target, _, source) => counting(() => target(...source)),
  construct: (target, source) => counting(() => new target(...source)),
});

const { createCompiler, createParser } = await import("keywright");
const { failuresOf } = await import("../support/conformance.js");

const own: Group = {
  description: "a list of orders",
  schema: { items: { properties: { quantity: { type: "integer", minimum: 1 } }, required: ["quantity"] } },
  tests: [
    { description: "good", data: [{ quantity: 2 }], valid: true },
    { description: "too few", data: [{ quantity: 0 }], valid: false },
    { description: "missing", data: [{}], valid: false },
  ],
  options: { defaultDialect: dialects["draft2020-12"] },
};
const failures = failuresOf(own, "auto", warmUpCalls);
const refusalsUnderAuto = refusals;

const corpus = labelledParts
  .filter(({ part }) => hasCorpus(part))
  .map(({ part, load }) => {
    const groups = load();
    return [
      part,
      { cases: countCases(groups), failures: groups.flatMap((group) => failuresOf(group, "auto", warmUpCalls)) },
    ];
  });

const { assert } = createParser(
  createCompiler().compile({ anyOf: [{ ...(own.schema as object), prefixItems: [{ default: 0 }] }] }),
  {
    defaults: true,
    coerce: true,
  },
);
const parsed = Array.from({ length: warmUpCalls }, () => [assert([]), assert([0, { quantity: "2" }])]).at(-1);

let generatedError: string | undefined;
try {
  createCompiler({ engine: "generated" }).compile(own.schema);
} catch (error) {
  generatedError = String(error);
}

console.log(
  JSON.stringify({
    entry: import.meta.resolve("keywright"),
    failures,
    refusalsUnderAuto,
    parsed,
    generatedError,
    corpus: Object.fromEntries(corpus),
  }),
);
