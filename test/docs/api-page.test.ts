// Holds docs/api.md to the report in api/, which `pnpm api --check` holds to the built declarations.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packages, root } from "../../scripts/workspace.js";

const read = (path) => readFileSync(join(root, path), "utf8");
const page = read("docs/api.md");
const report = packages.map(({ folder }) => read(`api/${folder}.txt`)).join("\n");

/** The name that each line of a block of the report starts with. */
function namesUnder(heading) {
  const [, block] = new RegExp(`^${heading}.*\\n((?: {4}.*\\n)+)`, "m").exec(report);
  return Array.from(block.matchAll(/^ {4}(?:readonly |\* as )?(\w+)/gm), ([, name]) => name);
}

/** The text in backticks, without the parameters of a function or a type. */
const namesIn = (text) => Array.from(text.matchAll(/`([^`(<]+)[^`]*`/g), ([, name]) => name);

/** The names in the first columns of the tables whose heading matches. */
function listedUnder(heading, columns = 1) {
  const tables = page.match(/(?:^\|.*\n)+/gm).filter((table) => heading.test(table));
  const rows = tables.flatMap((table) => table.split("\n").slice(2));
  return rows.flatMap((row) => row.split(" | ").slice(0, columns).flatMap(namesIn));
}

const specifiers = packages.flatMap(({ entries }) => entries.map(({ specifier }) => specifier));
const exportsOf = (specifier) => namesUnder(`"${specifier}" exports`);

test("the page lists every entry point, and no other", () => {
  const listed = listedUnder(/^\| Entry point/, 2).filter((name) => name.includes("keywright"));
  expect(new Set(listed)).toEqual(new Set(specifiers));
});

test.for(specifiers)("the page names every export of %s", async (specifier) => {
  const exported = [...exportsOf(specifier), ...Object.keys(await import(specifier))];
  expect(exported.filter((name) => !namesIn(page).includes(name))).toEqual([]);
});

test("what the page lists as an export, or names as a type, is exported", () => {
  const known = [...specifiers.flatMap(exportsOf), "Error", "TypeError"];
  const listed = listedUnder(/^\| (Function|Type|Class|Plugin|Export|Helper)/);
  const types = namesIn(page).filter((name) => /^[A-Z][a-z]\w+$/.test(name));
  expect([...listed, ...types].filter((name) => !known.includes(name))).toEqual([]);
});

test.for(["Compiler", "Validator", "Evaluation", "IssueOf"])("the page lists the members of %s", (type) => {
  const listed = listedUnder(new RegExp(`^\\| Member of \`${type}\``));
  const inherited = type === "Validator" ? ["~standard"] : [];
  expect(new Set(listed)).toEqual(new Set([...namesUnder(`interface ${type}\\b`), ...inherited]));
});
