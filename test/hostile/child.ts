// Prints, as JSON, the attacks of one row that are not withstood. Arguments: the row's name, and perhaps "exact".
import { exactNumbers } from "keywright/exact";
import { methods, withstand } from "../../fixtures/hostile/attack.js";
import { rows } from "../../fixtures/hostile/rows.js";
import { engines } from "../support/conformance.js";

const [name, exact] = process.argv.slice(2);
const failures: string[] = [];
let withstood = 0;
for (const attack of rows.find((row) => row.name === name)?.attacks ?? []) {
  const options = { ...attack.options, plugins: exact ? [exactNumbers()] : [] };
  try {
    for (const engine of engines) withstand({ ...attack, options }, engine, ...(exact ? methods.slice(0, 1) : methods));
    withstood++;
  } catch (error) {
    failures.push(`${attack.name}: ${error}`);
  }
}
console.log(JSON.stringify({ withstood, failures }));
