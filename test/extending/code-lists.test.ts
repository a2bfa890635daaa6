// An empty list in a template may be a list of code or of data. Its place in the code tells which.
import { it } from "vitest";
import { expectEverywhere } from "../support/every-engine.js";

/** A keyword that forbids the values in its list, with the code that `emit` writes. */
function expectForbids(emit) {
  class NoneOf {
    constructor(values) {
      this.values = values;
    }
    validate(instance) {
      return !this.values.includes(instance);
    }
    emit(out) {
      emit(out, this.values);
    }
  }
  const options = { keywords: { noneOf: NoneOf } };
  expectEverywhere({ noneOf: [], maximum: 5 }, { options, valid: [1, "a", []], invalid: [6] });
  expectEverywhere({ noneOf: [2, 3] }, { options, valid: [1], invalid: [2, 3] });
}

const exits = ({ js, instance }, values) => values.map((value) => js`if (${instance} === ${value}) return false;`);
const leading = ({ js, instance }, values) => values.map((value) => js`${instance} !== ${value} && `);
const trailing = ({ js, instance }, values) => values.map((value) => js` && ${instance} !== ${value}`);
const items = ({ js }, values) => values.map((value) => js`${value}, `);
const members = ({ js }, values) => values.map((value) => js`${value}: 1, `);

it.each([
  ["all of a statement", (out, values) => out.statement(out.js`${exits(out, values)}`)],
  ["the body of a block", (out, values) => out.statement(out.js`if (true) {${exits(out, values)}}`)],
  ["statements between others", (out, values) => out.statement(out.js`let a = 1; ${exits(out, values)} a++;`)],
  ["statements before an array", (out, values) => out.statement(out.js`let a; ${exits(out, values)} [a] = [1];`)],
  ["two lists in a row", (out, values) => out.statement(out.js`${exits(out, values)}${exits(out, values)}`)],
  ["the body of a case", (out, values) => out.statement(out.js`switch (1) { case 1: ${exits(out, values)} }`)],
  [
    "the cases of a switch",
    (out, values) =>
      out.statement(
        out.js`switch (${out.instance}) { ${values.map((value) => out.js`case ${value}: return false;`)} }`,
      ),
  ],
  ["the start of a condition", (out, values) => out.assert(out.js`${leading(out, values)}true`)],
  ["the start of a group", (out, values) => out.assert(out.js`(${leading(out, values)}(true))`)],
  ["operands before an array", (out, values) => out.assert(out.js`true && ${leading(out, values)} [1].includes(1)`)],
  ["the end of a condition", (out, values) => out.assert(out.js`true${trailing(out, values)}`)],
  ["the middle of a condition", (out, values) => out.assert(out.js`(true)${trailing(out, values)} && true`)],
  ["the items of an array", (out, values) => out.assert(out.js`![${items(out, values)}].includes(${out.instance})`)],
  [
    "the last items of an array",
    (out, values) =>
      out.assert(out.js`[0, ${items(out, values)}].slice(1).every((a) => a !== ${out.instance} && a > 0)`),
  ],
  [
    "the first arguments of a call",
    (out, values) =>
      out.assert(out.js`Array.of(${items(out, values)}${out.instance}).indexOf(${out.instance}) === ${values.length}`),
  ],
  [
    "items before a spread",
    (out, values) => out.assert(out.js`![0, ${items(out, values)}...[]].includes(${out.instance})`),
  ],
  [
    "the last members of an object",
    (out, values) => out.assert(out.js`({ 0: 1, ${members(out, values)} })[${out.instance}] !== 1`),
  ],
  [
    "a chain of calls",
    (out, values) =>
      out.assert(
        out.js`[${out.instance}]${values.map((value) => out.js`.filter((a) => a !== ${value})`)}.length === 1`,
      ),
  ],
  [
    "the members of an object",
    (out, values) => out.assert(out.js`({ ${members(out, values)} })[${out.instance}] !== 1`),
  ],
])("an empty list of code is empty code as %s", (_, emit) => expectForbids(emit));

it.each([
  ["with a method", (out, values) => out.assert(out.js`!${values}.includes(${out.instance})`)],
  ["at the start", (out, values) => out.assert(out.js`${values}.indexOf(${out.instance}) < 0`)],
  ["in a sum", (out, values) => out.assert(out.js`1 + ${values}.indexOf(${out.instance}) === 0`)],
  [
    "with an index",
    (out, values) => out.assert(out.js`${values}[0] !== ${out.instance} && ${values}[1] !== ${out.instance}`),
  ],
  ["as an argument", (out, values) => out.assert(out.js`!new Set(${values}).has(${out.instance})`)],
  [
    "as a helper's argument",
    (out, values) => out.assert(out.js`${out.helper((a, list) => !list.includes(a))}(${out.instance}, ${values})`),
  ],
  ["spread", (out, values) => out.assert(out.js`![...${values}].includes(${out.instance})`)],
  [
    "in a loop",
    (out, values) => out.statement(out.js`for (const a of ${values}) if (a === ${out.instance}) return false;`),
  ],
  [
    "in a variable",
    (out, values) => out.statement(out.js`const a = ${values}; if (a.includes(${out.instance})) return false;`),
  ],
  [
    "in a variable, without a semicolon",
    (out, values) =>
      out.statement(out.js`const a = ${values}
if (a.includes(${out.instance})) return false;`),
  ],
  ["in a nested array", (out, values) => out.assert(out.js`![${values}, 0][0].includes(${out.instance})`)],
  ["returned", (out, values) => out.assert(out.js`!(() => { return ${values}.includes(${out.instance}); })()`)],
  ["from an arrow function", (out, values) => out.assert(out.js`!(() => ${values})().includes(${out.instance})`)],
  [
    "at the start of a statement",
    (out, values) =>
      out.statement(
        out.js`let ok = true; if (ok) ${values}.forEach((a) => { ok &&= a !== ${out.instance}; }); if (!ok) return false;`,
      ),
  ],
  [
    "after a keyword",
    (out, values) => out.assert(out.js`typeof ${values}.find((a) => a === ${out.instance}) === "undefined"`),
  ],
])("an empty list of data is an array %s", (_, emit) => expectForbids(emit));

it("text that looks like the mark of an empty list stays text", () => {
  class Is {
    validate = (instance) => instance === "(/*<*/)";
    emit(out) {
      out.assert(out.js`${out.instance} === ${"(/*<*/)"}${[]}`);
    }
  }
  expectEverywhere({ is: true }, { options: { keywords: { is: Is } }, valid: ["(/*<*/)"], invalid: ["([])"] });
});
