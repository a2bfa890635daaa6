import { explain, humanize } from "keywright";
import { de } from "keywright/locales/de";
import { en } from "keywright/locales/en";
import { es } from "keywright/locales/es";
import { fr } from "keywright/locales/fr";
import { describe, expect, test } from "vitest";
import { errorsOf, lines, object, shapes, text, told } from "./support.js";

const number = { type: "number" };
const variable = { type: "string", pattern: "^\\$" };
const list = (items) => ({ type: "array", items });
const closed = (properties, rest = {}) => ({ type: "object", properties, additionalProperties: false, ...rest });
const named = (count, prefix) =>
  Array.from({ length: count }, (_, index) => prefix + "abcdefghijklmnopqrstuvwxyz"[index].repeat(4));
const schedule = { type: "object", properties: { interval: text, day: text } };
const time = "^\\d\\d:\\d\\d$";

/** Each row has a schema, data, and the one line that `explain` gives. */
const kinds = {
  "a value in the wrong notation": [
    [{ anyOf: [number, variable] }, "30", "must be a number: remove the quotes"],
    [{ anyOf: [{ type: "boolean" }, variable] }, "yes", "must be a boolean: write true"],
    [{ anyOf: [list(text), variable] }, "word", 'must be an array: make it a list, as in ["word"]'],
    [{ anyOf: [number, variable] }, "soon", 'must start with "$", or must be a number'],
    [{ anyOf: [{ ...number, minimum: 0 }, text] }, -1, "must be at least 0"],
    [{ anyOf: [list(text), { enum: ["always"] }] }, "alwyas", 'must be "always" or an array; did you mean "always"?'],
    [{ type: ["number", "string"], pattern: "^\\$" }, "30", "must be a number: remove the quotes"],
    [{ type: ["array", "string"], pattern: "^\\$" }, "a", 'must be an array: make it a list, as in ["a"]'],
    [{ type: ["boolean", "string"], pattern: "^\\$" }, "a", 'must start with "$", or must be a boolean'],
    [{ anyOf: [number, variable] }, true, "must be a string or a number, not a boolean"],
    [{ anyOf: [{ const: "arm" }, list({ const: "arm" })] }, "x64", 'must be "arm" or an array'],
    [
      { ...text, pattern: "^\\d+[sm]$", examples: ["1m"] },
      15,
      'must be a string, not a number, and must look like "1m"',
    ],
    [
      list(object({ name: text })),
      { redis: "1" },
      'must be an array, not an object; each item must be an object with "name"',
    ],
    [
      { anyOf: [{ type: "boolean" }, object({ max: number })] },
      120,
      'must be a boolean or an object with "max", not a number',
    ],
    [{ oneOf: [{ required: ["run"] }, { required: ["uses"] }] }, "a", 'must be an object with "run" or "uses"'],
    [{ type: "boolean" }, 1, "must be a boolean, not a number: write true"],
    [{ const: 2 }, "2", "must be 2: remove the quotes"],
    [{ type: "boolean" }, "No", "must be a boolean, not a string: write false"],
    [{ type: "integer" }, "1.5", "must be an integer, not a string"],
    [number, "12345678901234567891", "must be a number, not a string"],
    [text, true, "must be a string, not a boolean: put true in quotes"],
    [text, ["a"], 'must be a string, not an array: write "a", without the list'],
    [list(object({ a: text })), { a: "" }, "must be an array, not an object: make it a list, as in [{…}]"],
    [list(text), "a, b", 'must be an array, not a string: make it a list, as in ["a", "b"]'],
    [list(text), { a: "" }, "must be an array, not an object; each item must be a string"],
    [object({ name: text, email: text }), "Ann", 'must be an object with "email" and "name", not a string'],
    [schedule, "daily", 'must be an object with keys such as "day" and "interval", not a string'],
    [
      { type: "object", additionalProperties: text },
      ["a", "b"],
      "must be an object, not an array; each of its keys takes a string",
    ],
  ],
  "a key at the wrong level": [
    [
      closed({ schedule }),
      { schedule: null, interval: 3 },
      '/interval is not allowed: "interval" belongs under "schedule"',
    ],
    [
      closed({ schedule }),
      { schedule: null, interval: "weekly" },
      '/interval is not allowed: "interval" belongs under "schedule"',
    ],
    [
      { properties: { schedule } },
      { schedule: null, interval: "weekly", day: "monday" },
      '/schedule must be an object, not null: "day" and "interval" belong under "schedule"',
    ],
    [
      closed({ schedule }, { required: ["schedule"] }),
      { interval: "weekly" },
      '/interval is not allowed: "interval" belongs under "schedule"',
    ],
    [
      object({ name: text, schedule: closed({}) }),
      { schedule: { name: "a" } },
      '/schedule/name is not allowed: "name" belongs one level up, beside "schedule"',
    ],
    [
      object({ name: text, schedule }),
      { schedule: { name: "a" } },
      'is missing the required property "name": "name" belongs one level up, beside "schedule"',
    ],
    [
      closed({ steps: list(object({ run: text })) }),
      { steps: [{}], run: "a" },
      '/run is not allowed: "run" belongs under "steps"',
    ],
    [
      closed({ a: schedule, b: schedule }),
      { a: {}, b: {}, day: "" },
      '/day is not allowed: "day" belongs under "a" or under "b"',
    ],
    [
      { additionalProperties: object({ run: text, shell: text }) },
      { build: { run: "" }, shell: "sh" },
      '/shell is not allowed here: "shell" belongs under "build"',
    ],
    [
      { properties: { name: text }, additionalProperties: number },
      { Name: "a" },
      '/Name must be a number, not a string: rename "Name" to "name"',
    ],
    [closed({ env: { additionalProperties: text } }), { env: {}, other: "" }, '/other is not allowed; expected "env"'],
  ],
  "names and listed values": [
    [{ enum: ["EST", "PST8PDT"] }, "PST", 'must be one of "EST", "PST8PDT"; did you mean "PST8PDT"?'],
    [{ enum: ["EST", "UTC"] }, "PST", 'must be one of "EST", "UTC"'],
    [{ enum: ["error", "warn"] }, "warning", 'must be one of "error", "warn"; did you mean "warn"?'],
    [{ enum: ["int32", "int64"] }, "int", 'must be one of "int32", "int64"'],
    [{ enum: ["get", "put"] }, "GET", 'must be one of "get", "put"; did you mean "get"?'],
    [{ enum: ["include", "secure"] }, "exclude", 'must be one of "include", "secure"'],
    [{ enum: ["include", "secure"] }, "insecure", 'must be one of "include", "secure"'],
    [
      closed({ job_name: true }, { required: ["job_name"] }),
      { job: 1 },
      '/job is not allowed; did you mean "job_name"?',
    ],
    [{ enum: ["module"] }, "Module", 'must be "module"'],
    [
      closed({}, { patternProperties: { "^(get|put)$": true } }),
      { GET: 1 },
      '/GET is not allowed; did you mean "get"?',
    ],
    [
      closed({ a: true }, { patternProperties: { "^x-": true } }),
      { other: 1 },
      '/other is not allowed; expected "a"; any other name must start with "x-"',
    ],
    [
      closed({}, { patternProperties: { "^/": true, "^x-": true } }),
      { pets: 1 },
      '/pets is not allowed; a name here must start with "/" or "x-"',
    ],
    [
      { dependentRequired: { foo: ["bar", "baz"] } },
      { foo: 1, bar: 1 },
      'is missing the property "baz", which "foo" requires',
    ],
    [shapes, { radius: 1 }, 'is missing the required property "kind", which must be "circle"'],
  ],
  patterns: [
    [{ pattern: time, examples: ["9", "09:00"], title: "Time" }, "9:00", 'must look like "09:00"'],
    [{ $ref: "#/$defs/time", default: "12:00", $defs: { time: { pattern: time } } }, "9:00", 'must look like "12:00"'],
    [
      { pattern: time, examples: ["9"], title: "Time" },
      "9:00",
      `must fit the description "Time" (pattern ${time}), such as "11:11"`,
    ],
    [{ pattern: time }, "9:00", `must look like "11:11" (pattern ${time})`],
    [{ pattern: "^(?!a)..." }, "a", "must match the pattern ^(?!a)..."],
    [{ pattern: "^\\./" }, "a", 'must start with "./"'],
    [{ pattern: "^src/.*\\.(js|ts)$" }, "a", 'must start with "src/" and must end with ".js" or ".ts"'],
    [{ pattern: "^https?://" }, "a", 'must start with "http://" or "https://"'],
    [{ pattern: "^a[bc]+/" }, "a", "must match the pattern ^a[bc]+/"],
    [{ pattern: "@" }, "a", 'must contain "@"'],
    [{ pattern: "^[^/ ]+$" }, "a/b", 'must not contain "/" or " "'],
    [{ pattern: "^[a-z][a-z0-9]*$" }, "1a", "must start with a-z"],
    [{ pattern: "^\\d{5}$" }, "123", "must be exactly 5 characters long"],
    [{ pattern: "^\\S+$" }, "a b", "must not contain white space"],
    [{ pattern: "\\S" }, " ", "must not be blank"],
    // It does start with that, so saying so would be no help.
    [{ pattern: "^x-.+" }, "x-", "must match the pattern ^x-.+"],
  ],
  conditions: [
    [
      { if: { properties: { k: { const: "one" } } }, else: { properties: { k: { enum: ["two"] } } } },
      { k: "One" },
      '/k must be one of "one", "two"; did you mean "one"?',
    ],
    [
      { if: { properties: { type: { const: "a" } } }, then: { required: ["size"] } },
      { TYPE: "b" },
      'is missing the required property "size": rename "TYPE" to "type"',
    ],
    [
      { if: { required: ["dimension"] }, then: { properties: { type: { const: "Number" } } } },
      { dimension: 1, type: "Text" },
      '/type must be "Number", because "dimension" is set',
    ],
    [
      { if: { required: ["a"] }, else: { properties: { b: false } } },
      { b: 1 },
      '/b is not allowed, because "a" is not set',
    ],
    [
      { if: object({ a: object({ b: { const: 1 } }) }), then: { properties: { c: true } }, else: closed({ a: true }) },
      { a: { b: 2 }, c: 1 },
      '/c is not allowed, because "a.b" is not 1',
    ],
    [
      { if: { not: { required: ["a"] } }, else: { required: ["b"] } },
      { a: 1 },
      'is missing the required property "b", because "a" is set',
    ],
    [
      { if: object({ a: { contains: { const: 1 } } }), then: { required: ["b"] } },
      { a: [1] },
      'is missing the required property "b", because "a" contains 1',
    ],
    [{ if: { minProperties: 1 }, then: { required: ["b"] } }, { a: 1 }, 'is missing the required property "b"'],
    [
      { oneOf: [closed({ kind: { const: "a" } }), closed({ kind: { const: "b" }, size: true })] },
      { kind: "a", size: 1 },
      '/size is not allowed, because "kind" is not "b"',
    ],
  ],
  "one mistake that several rules catch": [
    [{ allOf: [{ minimum: 3 }, { minimum: 5 }] }, 1, "must be at least 5"],
    [{ maximum: 5, allOf: [{ exclusiveMaximum: 5 }] }, 9, "must be less than 5"],
    [
      { oneOf: [{ required: ["run"] }, { required: ["uses"] }] },
      { run: 1, uses: 1 },
      'must have only one of the properties "run" and "uses"',
    ],
    [
      { oneOf: [{ required: ["a"] }, { required: ["b"] }], not: { required: ["a", "b"] } },
      { a: 1, b: 1 },
      'must not have "a" and "b" together',
    ],
    [
      { dependentSchemas: { a: { properties: { b: false } }, b: { properties: { a: false } } } },
      { a: 1, b: 1 },
      '/a is not allowed, because "b" is set',
    ],
  ],
};

describe.each(Object.entries(kinds))("%s", (_kind, rows) => {
  test.each(rows)("%j on %j", (schema, data, line) => {
    expect(told(schema, data)).toEqual([line]);
  });

  test.each([de, es, fr])("in $tag", (locale) => {
    for (const [schema, data] of rows) {
      const [line, ...others] = told(schema, data, { locale });
      expect(others).toEqual([]);
      expect(line.replace(/"[^"]*"/g, "")).not.toMatch(/\b(must|is|the|write|under|because|with|undefined)\b/);
    }
  });
});

test("a long list starts with what is nearest", () => {
  const values = [...named(25, "zone-"), "europe/berlin"];
  expect(told({ enum: values }, "berlin")[0]).toMatch(/^must be one of "europe\/berlin", .* more\)$/);
  const properties = Object.fromEntries([...named(14, "a"), "testFiles"].map((name) => [name, true]));
  expect(told(closed(properties), { files: 1 })[0]).toMatch(
    /^\/files is not allowed; expected "testFiles", .*\(9 more\)$/,
  );
});

test("a branch's message is shown when no branch has the type", () => {
  const worded = (type, errorMessage) => ({ type, errorMessage });
  expect(told({ anyOf: [worded("string", "needs a name"), number] }, true)).toEqual([
    "needs a name, or must be a number",
  ]);
  expect(
    told({ oneOf: [{ anyOf: [worded("string", "A"), worded("null", "B")] }, worded("number", "A")] }, true),
  ).toEqual(["A, or B"]);
  expect(told({ anyOf: [worded("string", "A"), number], errorMessage: "own" }, true)).toEqual(["own"]);
});

test("a mask keeps the value out of the advice", () => {
  const schema = { properties: { a: text, b: { type: "boolean" }, c: list(text), d: text } };
  expect(told(schema, { a: 4711, b: "no", c: "secret", d: ["secret"] }, { mask: "***" })).toEqual([
    "/a must be a string, not a number",
    "/b must be a boolean, not a string",
    "/c must be an array, not a string",
    "/d must be a string, not an array",
  ]);
});

test("a locale without the optional phrases keeps its own sentences", () => {
  const phrases = {
    mustBe: (what) => `moet ${what} zijn`,
    pattern: (source) => `patroon ${source}`,
    extraProperty: (name) => `geen ${name}`,
    given: (message, why) => `${message} door ${why}`,
  };
  const schema = {
    properties: { a: { const: 1 }, b: variable },
    dependentSchemas: { a: { properties: { c: false } } },
  };
  for (const locale of [
    { tag: "nl", phrases },
    { tag: "nl", phrases: { ...en.phrases, ...phrases } },
  ]) {
    expect(told(schema, { a: "1", b: "b", c: 1 }, { locale })).toEqual([
      "/a moet 1 zijn",
      "/b patroon ^\\$",
      '/c geen "c" door "a"',
    ]);
  }
});

test("a form shows a misplaced key's issue at that key", () => {
  const schema = { properties: { env: object({ a: text }) }, additionalProperties: object({ run: text }) };
  const nested = {
    properties: { jobs: { additionalProperties: schema.additionalProperties }, env: schema.properties.env },
  };
  expect(humanize(errorsOf(nested, { jobs: { env: { a: "" } } }))).toEqual({
    jobs: { env: ['is not allowed here: "env" belongs one level up, beside "jobs"'] },
  });
});

test("advice follows the source, and survives a second call in another language", () => {
  const errors = errorsOf({ properties: { a: text, b: list(schedule), c: text } }, { a: 3.1, b: { day: "" }, c: null });
  const texts = { a: "3.10", b: "day: ''", c: "" };
  const issues = explain(errors, { source: { syntax: "yaml", textAt: ([key]) => texts[key] } });
  expect(lines(issues)).toEqual([
    "/a must be a string, not a number: put 3.10 in quotes",
    "/b must be an array, not an object: make it a list, as in `- day: …`",
    "/c must be a string, not null: the value is left empty",
  ]);
  const [again] = explain(issues, { locale: de });
  expect([again.message, again.fix]).toEqual([
    expect.stringContaining("Setzen Sie 3.10"),
    [{ op: "replace", path: "/a", value: "3.10" }],
  ]);
});
