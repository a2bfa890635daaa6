import { expect, it } from "vitest";
import { enter, linesOf, page, parseSwitch, shows, write } from "./page.js";

const buttons = () => page.getByRole("button", { name: /^Fix / });
const holds = (side, text) => expect.poll(() => linesOf(side)).toBe(text);
const closed = (properties) => ({ type: "object", properties, additionalProperties: false });
const list = (items) => ({ type: "array", items });
const [string, number, object] = [{ type: "string" }, { type: "number" }, { type: "object" }];

async function open(schema, text) {
  await write("schema", JSON.stringify(schema));
  await write("data", text);
}

/** Each case is a schema, a text with one problem, and the text after its fix. */
async function fixes(...cases) {
  for (const [schema, before, after] of cases) {
    await open(schema, before);
    await buttons().click({ timeout: 10_000 });
    await holds("data", after);
    await shows("#verdict", "Valid");
    await page.keyboard.press("ControlOrMeta+z");
    await holds("data", before);
  }
}

it("fixes the example's slips one by one", async () => {
  await page.getByLabel("Example").selectOption("Slips that a button fixes");
  for (const left of [5, 4, 3, 2, 1]) {
    await expect.poll(() => buttons().count()).toBe(left);
    await buttons().first().click();
  }
  await shows("#verdict", "Valid");
  expect(await linesOf("data")).toBe(`{
  "python": "3.10",
  "retries": 3,
  "labels": ["dependencies"],
  "schedule": {
    "time": "09:00",
    "interval": "weekly"
  },
  "reviewers": ["ada", "grace"]
}`);
});

it("names a button after its problem, is worked by keyboard, and leaves the cursor at the change", async () => {
  const names = await buttons().evaluateAll((all) => all.map((button) => button.ariaLabel.split(":")[0]));
  expect(names).toEqual(["Fix /status", "Fix /items/1/quantiy"]);
  expect(await page.locator("button button").count()).toBe(0);
  await page.getByRole("button", { name: /^\/status/ }).focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.keyboard.type(" ");
  await expect.poll(() => linesOf("data")).toContain('"status": "shipped" ,');
  await page.keyboard.press("ControlOrMeta+z");
  await expect.poll(() => linesOf("data")).toContain('"status": "shipped",');
});

it("keeps the text of a value that it quotes, unquotes, wraps or unwraps", async () => {
  await fixes(
    [string, " 3.10 ", ' "3.10" '],
    [list(string), "[12345678901234567890]", '["12345678901234567890"]'],
    [list(number), '[1.0,  "2.50"]', "[1.0,  2.50]"],
    [{ type: "boolean" }, '"no"', "false"],
    [list(number), "12345678901234567890", "[12345678901234567890]"],
    [number, "[ 1.10e40 ]", "1.10e40"],
    [list(string), '"\\u0061"', '["\\u0061"]'],
    [
      closed({ a: list(object) }),
      '{\n\t"a": {\n\t\t"b": 1.0\n\t}\n}',
      '{\n\t"a": [\n\t\t{\n\t\t\t"b": 1.0\n\t\t}\n\t]\n}',
    ],
    [object, '[\n  {\n    "b": 1.0\n  }\n]', '{\n  "b": 1.0\n}'],
  );
});

it("moves keys, laid out like their new neighbours", async () => {
  const schema = closed({ job: { ...closed({ every: {}, at: {} }), required: ["every"] }, name: {} });
  await fixes(
    [schema, '{"job":null,"every":1.0}', '{"job":{"every":1.0}}'],
    [schema, '{ "every": 1.0, "job": { "at": 2 } }', '{ "job": { "at": 2, "every": 1.0 } }'],
    [schema, '{ "job": {}, "\\u0065very": 1 }', '{ "job": { "\\u0065very": 1 } }'],
    [
      schema,
      '{\n    "every": [\n        1.0\n    ],\n    "at": 2,\n\n    "name": 3\n}',
      '{\n    "job": {\n        "every": [\n            1.0\n        ],\n        "at": 2\n    },\n\n    "name": 3\n}',
    ],
    [
      closed({ job: closed({}), name: {}, last: {} }),
      '{\n  "job": {\n    "name": 1e2\n  },\n  "last": 0\n}',
      '{\n  "job": {},\n  "name": 1e2,\n  "last": 0\n}',
    ],
  );
});

it("handles unusual and repeated keys, and keeps markup as text", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  const proto = closed({ ["__proto__"]: closed({ "a/b": number, "~": number, "": number }) });
  await fixes(
    [proto, '{"__proto_": {}}', '{"__proto__": {}}'],
    [proto, '{"__proto__": {"~": "1"}}', '{"__proto__": {"~": 1}}'],
    [proto, '{"__proto__": {"": "1"}}', '{"__proto__": {"": 1}}'],
    [proto, '{"a/b": 1}', '{"__proto__": {"a/b": 1}}'],
    [closed({ "~1": number }), '{"~1": "1", "~1": "2"}', '{"~1": "1", "~1": 2}'],
    [closed({ name: {}, x: {} }), '{"nmae": 1, "x": 0, "nmae": 2}', '{"name": 1, "x": 0, "name": 2}'],
    [closed({ a: closed({ b: {} }) }), '{"b": 1, "a": {}, "b": 2}', '{"a": {"b": 1, "b": 2}}'],
    [closed({ [markup]: number }), `{"${markup}": "1"}`, `{"${markup}": 1}`],
  );
  expect(await page.locator("img[src=x]").count()).toBe(0);
});

it("fixes the schema too", async () => {
  for (const [before, after] of [
    ['{ "type": "strng",  "minimum": 1.0 }', '{ "type": "string",  "minimum": 1.0 }'],
    ['{"required": "name"}', '{"required": ["name"]}'],
    ['{"title": 3.10}', '{"title": "3.10"}'],
  ]) {
    await write("schema", before);
    await page.getByRole("button", { name: /^Fix schema #/ }).click({ timeout: 10_000 });
    await holds("schema", after);
  }
});

it("with the parser on, offers only the fixes that fit what is written", async () => {
  const item = { ...closed({ size: { default: 20 }, page: number }), required: ["page"] };
  const state = { enum: ["shipped", "pending"] };
  await parseSwitch().check();
  await fixes(
    [closed({ n: number, state }), '{"n": "1", "state": "shiped"}', '{"n": "1", "state": "shipped"}'],
    [item, '{"pgae": 1.0}', '{"page": 1.0}'],
  );
  await enter(closed({ states: list(state) }), { states: "shiped" });
  await shows("#problems .place", "/states/0");
  expect(await buttons().count()).toBe(0);
  await page.getByLabel("Empty as absent").check();
  await enter(closed({ page: number }), { page: "", pgae: 1 });
  await shows("#problems .place", "/pgae");
  expect(await buttons().count()).toBe(0);
});

it("does not apply a fix to a newer text", async () => {
  await enter({ properties: { n: number, s: { pattern: "^(a+)+$" } } }, { n: "1" });
  await shows("#problems .place", "/n");
  const old = await buttons().elementHandle();
  // The pattern keeps the worker busy, so the old list stays.
  const newer = JSON.stringify({ n: "2", s: `${"a".repeat(60)}!` });
  await write("data", newer);
  expect(await old.evaluate((button) => button.disabled)).toBe(true);
  await old.evaluate((button) => button.click());
  expect(await linesOf("data")).toBe(newer);
});

it("takes a double click for one fix", async () => {
  await open(list(number), '["1", "2"]');
  await shows("#problems .place", "/0", "/1");
  await buttons().first().click();
  await shows("#problems .place", "/1");
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  expect(await linesOf("data")).toBe('[1, "2"]');
});
