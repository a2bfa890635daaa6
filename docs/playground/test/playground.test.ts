import { expect, it } from "vitest";
import { complaints, containing, enter, linesOf, page, parseSwitch, shows, underlines, write } from "./page.js";

it("underlines each problem in the data and lists it below", async () => {
  await underlines("data", '"ada.example.com"', '"shiped"', "0", '"quantiy"');
  await shows("#problems .place", "/email", "/status", "/items/0/quantity", "/items/1/quantiy");
  expect(await page.locator("#problems .message").nth(1).textContent()).toContain('"shipped"');
});

it("selects a problem's text when it is clicked, and checks as one types", async () => {
  await page.getByRole("button", { name: "/items/0/quantity" }).click();
  await page.keyboard.type("12");
  await shows("#verdict", "3 problems");
  await underlines("data", '"ada.example.com"', '"shiped"', '"quantiy"');
});

it("has examples, among them a disjunction with its own message", async () => {
  await page.getByLabel("Example").selectOption("A disjunction with its own message");
  await shows("#problems .message", "must be milliseconds, a time like 30s, or never");
  await underlines("data", '"soon"');
  await page.getByLabel("Example").selectOption("A union: the branch that was meant");
  await underlines("data", '"2025-02-30"', "{", '"invoyce"');
  await page.getByLabel("Example").selectOption("A valid tree, with annotations");
  await shows("#verdict", "Valid");
  await underlines("data");
});

it("reads a schema in the chosen draft, unless it names its own", async () => {
  await enter({ const: 1 }, 2);
  await shows("#verdict", "1 problem");
  await page.getByLabel("Draft").selectOption({ label: "4" });
  await shows("#verdict", "Valid");
  await enter({ $schema: "http://json-schema.org/draft-03/schema#", divisibleBy: 2 }, 3);
  await shows("#verdict", "1 problem");
  await shows("#dialect", "Draft 3, as its $schema says");
});

it("words problems in the chosen locale", async () => {
  await enter({ type: "string" }, 1);
  for (const [locale, start] of Object.entries({ de: "muss", es: "debe", fr: "doit", en: "must" })) {
    await page.getByLabel("Messages").selectOption(locale);
    await shows("#problems .message", containing(start));
  }
});

it("asserts formats only while that is ticked", async () => {
  await page.getByLabel("Assert formats").uncheck();
  await shows("#verdict", "3 problems");
});

it("shows the standard outputs on a tab", async () => {
  const output = () => page.locator("#output .cm-line").allTextContents();
  await enter({ minimum: 2 }, 1);
  await page.getByRole("tab", { name: "Problems" }).press("ArrowRight");
  const marks = {
    basic: '"keywordLocation": "/minimum"',
    list: '"details"',
    detailed: '"keywordLocation"',
    hierarchical: '"evaluationPath"',
  };
  for (const [format, mark] of Object.entries(marks)) {
    await page.getByLabel("Output format").selectOption(format);
    await expect.poll(output).toContainEqual(containing(mark));
  }
  await page.getByLabel("Output format").selectOption("flag");
  await expect.poll(output).toEqual(["{", '  "valid": false', "}"]);
  expect(await page.locator("#problems").isVisible()).toBe(false);
});

const showsParsed = (value) => expect.poll(() => linesOf("parsed")).toBe(JSON.stringify(value, null, 2));

it("shows the parsed value while the switch is on, and leaves the data as it was typed", async () => {
  await enter({ properties: { n: { type: "integer" }, m: { default: 1 } } }, { n: "5" });
  await underlines("data", '"5"');
  expect(await page.locator("#parser").isVisible()).toBe(false);
  await parseSwitch().check();
  await showsParsed({ n: 5, m: 1 });
  await shows("#verdict", "Valid");
  expect(await linesOf("data")).toBe('{"n":"5"}');
  await parseSwitch().uncheck();
  await underlines("data", '"5"');
  expect(await page.locator("#parser").isVisible()).toBe(false);
});

it("parses with the chosen options", async () => {
  await page.getByLabel("Example").selectOption("A query string, parsed");
  await showsParsed({ search: "", page: 2, tags: ["tea"], utm_source: "newsletter", size: 20 });
  await page.getByLabel("Empty as absent").check();
  await page.getByLabel("Remove").selectOption("all unknown keys");
  await showsParsed({ page: 2, tags: ["tea"], size: 20 });
  await page.getByLabel("Fill defaults").uncheck();
  await shows("#problems .message", containing('"size"'));
  await page.getByLabel("Coerce types").uncheck();
  await underlines("data", "{", '"2"', '"tea"');
  await enter({ properties: { a: { additionalProperties: false } } }, { a: { b: 1 }, c: 1 });
  await page.getByLabel("Remove").selectOption("forbidden keys");
  await showsParsed({ a: {}, c: 1 });
  await page.getByLabel("Example").selectOption("An order with four mistakes");
  await shows("#verdict", "4 problems");
  expect(await parseSwitch().isChecked()).toBe(false);
});

it("shows the problems that are left after parsing, in the standard output too, and no value", async () => {
  await parseSwitch().check();
  await enter({ additionalProperties: { type: "integer" } }, { n: "5" });
  await showsParsed({ n: 5 });
  await write("data", '{"n": "5", "m": "x"}');
  await underlines("data", '"x"');
  await shows("#parsed-note", "Only valid data has one.");
  expect(await linesOf("parsed")).toBe("");
  await page.getByRole("tab", { name: "Standard output" }).click();
  await expect.poll(() => linesOf("output")).toContain('"/m"');
  expect(await linesOf("output")).not.toContain('"/n"');
});

it("underlines what was written for a problem in a default, or in a list that was made of one value", async () => {
  await parseSwitch().check();
  const server = {
    properties: { port: { default: 80 } },
    required: ["port"],
    dependentSchemas: { user: { properties: { port: { minimum: 1024 } } } },
  };
  await enter({ properties: { ids: { type: "array", items: { type: "integer", minimum: 1 } } } }, { ids: "0" });
  await shows("#problems .place", "/ids/0");
  await underlines("data", '"0"');
  await page.getByLabel("Coerce types").uncheck();
  await enter({ properties: { server } }, { server: { user: "ada" } });
  await shows("#problems .place", "/server/port");
  await underlines("data", '"server"');
});

it("keeps markup in the parsed value as text", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  await parseSwitch().check();
  await enter({ properties: { [markup]: { default: markup } } }, {});
  await showsParsed({ [markup]: markup });
  expect(await page.locator("img[src=x]").count()).toBe(0);
});

it("points at mistakes in the schema, and at text that is not JSON", async () => {
  await enter({ items: { minLength: -1 } }, []);
  await underlines("schema", "-1");
  await shows("#verdict", "Not checked");
  await enter({ $ref: "#/missing" }, []);
  await underlines("schema", '"#/missing"');
  await enter(true, 1);
  await write("data", "[1 2]");
  await shows("#problems .message", "is not JSON: comma expected");
  await underlines("data", "2");
  await write("data", " ");
  await shows("#problems .message", "is not JSON: value expected");
});

it("underlines the value that counts when a name is repeated", async () => {
  await enter({ properties: { a: { type: "string" } } }, {});
  await write("data", '{"a": "text", "a": 22}');
  await underlines("data", "22");
});

it("names a reference loop", async () => {
  await enter({ $ref: "#" }, 1);
  await shows("#problems .message", containing("loop"));
});

it("keeps markup in the schema and the data as text", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  await enter({ additionalProperties: { type: "null", errorMessage: markup } }, { [markup]: 1 });
  await shows("#problems .place", `/${markup}`);
  await shows("#problems .message", markup);
  await page.locator("#data .cm-lintRange-error").hover();
  await shows("#data .cm-diagnosticText", markup);
  expect(await page.locator("img[src=x]").count()).toBe(0);
});

it("outlives a pattern that backtracks without end", async () => {
  await enter({ pattern: "^(a+)+$" }, `${"a".repeat(60)}!`);
  await shows("#remark", containing("Stopped"));
  await write("data", '"aa"');
  await shows("#verdict", "Valid");
});

it("runs where eval is forbidden, in the page and in its worker", async () => {
  // What the debugger evaluates is exempt from the policy, until it yields.
  const tryEval = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    try {
      return new Function("return 'allowed'")();
    } catch (error) {
      return error.name;
    }
  };
  expect(complaints).toEqual([]);
  expect([await page.evaluate(tryEval), await page.workers()[0].evaluate(tryEval)]).toEqual(["EvalError", "EvalError"]);
  complaints.splice(0, Infinity, ...complaints.filter((text) => !text.includes("unsafe-eval")));
});

it("puts the editors side by side on a desktop, and one above the other on a phone", async () => {
  const boxes = () => Promise.all(["#schema", "#data"].map((selector) => page.locator(selector).boundingBox()));
  const [left, right] = await boxes();
  expect(right.y).toBe(left.y);
  await page.setViewportSize({ width: 360, height: 740 });
  const [upper, lower] = await boxes();
  expect(lower.y).toBeGreaterThan(upper.y + upper.height);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await parseSwitch().check();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
