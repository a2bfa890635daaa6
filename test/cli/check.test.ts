import { describe, expect, it } from "vitest";
import { serve } from "../support/server.js";
import { keywrightIn, reportIn } from "./support/run.js";

const DRAFT7 = "$schema: http://json-schema.org/draft-07/schema#\n";

describe("keywright check", () => {
  it("finds what the meta-schema forbids, and what only compiling shows", async () => {
    const files = {
      "a.yaml": "type: strnig",
      "b.yaml": "items:\n  $ref: '#/$defs/none'",
      "c.yaml": "pattern: '['",
      "d.yaml": "$schema: http://json-schema.org/draft-04/schema#\nexclusiveMinimum: true\nminimum: 0",
      "e.yaml": "exclusiveMinimum: true",
      "f.yaml": "maximum: 18446744073709551615",
    };
    const { issues, places, status } = await reportIn(files, "check *.yaml");
    expect(places).toEqual(["a.yaml:1:7 enum", "b.yaml:2:9 $ref", "c.yaml:1:10 pattern", "e.yaml:1:19 type"]);
    expect(issues[0].message).toContain('did you mean "string"?');
    expect(status).toBe(1);
  });

  const slips: [string, string, string][] = [
    ["properties:\n  a/b:\n    minLenght: 1", "3:5 misspelt-keyword", 'did you mean "minLength"?'],
    ["additionalproperties: false", "1:1 misspelt-keyword", 'did you mean "additionalProperties"?'],
    ["require: [a]", "1:1 misspelt-keyword", 'did you mean "required"?'],
    ["items: {ref: '#'}", "1:9 misspelt-keyword", 'did you mean "$ref"?'],
    ["format: datetime", "1:9 unknown-format", 'did you mean "date-time"?'],
    ["$defs:\n  a: {format: colour}", "2:15 unknown-format", '"colour"'],
    ["dependencies: {a: [b]}", "1:1 other-draft", "use dependentRequired and dependentSchemas"],
    [`${DRAFT7}prefixItems: [true]`, "2:1 other-draft", "ignored in draft 7: it is a keyword of draft 2020-12"],
    [`${DRAFT7}items:\n  $ref: '#'\n  minItems: 1`, "4:3 ignored-beside-ref", "allOf"],
    [`${DRAFT7}$defs:\n  a: {divisibleBy: 2}`, "3:7 other-draft", "use multipleOf"],
    ["pattern: ^a+\\Z", "1:10 unportable-pattern", "is not portable: it has the anchor \\Z (write $)"],
    ["pattern: (?i)a\\_\\_", "1:10 unportable-pattern", "the inline flag (?i), the needless escape \\_ (write _)"],
    ["pattern: \\_\\:\\=\\!\\@", "1:10 unportable-pattern", "\\= (write =), and 2 more"],
    ["patternProperties:\n  ^a/: {}\n  a/[[:digit:]]: {}", "3:3 unportable-pattern", "[:digit:] (write 0-9)"],
    ["$defs:\n  100%: {$ref: '#/none'}", "2:16 $ref", "cannot resolve"],
  ];

  it("warns of likely slips, and still passes", async () => {
    const files = Object.fromEntries(slips.map(([text], index) => [`${index}.yaml`, text]));
    const { issues, places, status } = await reportIn(files, `check ${Object.keys(files).join(" ")}`);
    expect(places).toEqual(slips.map(([, place], index) => `${index}.yaml:${place}`));
    expect(issues).toMatchObject(
      slips.map((slip) => ({ severity: "warning", message: expect.stringContaining(slip[2]) })),
    );
    expect(issues[0].instanceLocation).toBe("/properties/a~1b/minLenght");
    expect(status).toBe(0);
  });

  it("reports a pattern that cannot be translated as an error", async () => {
    const { issues, places, status } = await reportIn({ "a.yaml": "pattern: \\Aa++" }, "check a.yaml");
    expect(places).toEqual(["a.yaml:1:10 pattern"]);
    expect(issues[0]).toMatchObject({ severity: "error", message: expect.stringContaining("possessive quantifier") });
    expect(status).toBe(1);
  });

  it("takes neither data, names nor extensions for slips", async () => {
    const files = {
      "a.yaml": "properties: {minLenght: true, format: true}\ndefault: {requierd: 1}\nenum: [{format: x}]",
      "b.yaml": "x-type: 1\nmarkdownDescription: a\nerrorMessage: b\ndefinitions: {}",
      "c.yaml": "items: {$ref: '#', minItems: 1}",
      "d.yaml": `${DRAFT7}$ref: '#/definitions/a'\ndescription: a\ndefinitions: {a: {format: email}}`,
      "e.json": true,
    };
    expect(await keywrightIn(files, "check *")).toEqual({ status: 0, stdout: "5 files: 5 valid\n", stderr: "" });
  });

  it("fails on a warning if asked to", async () => {
    const result = await keywrightIn({}, "check --fail-on-warnings -", { input: "tpye: string" });
    expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining("<stdin>:1:1  warning: /tpye") });
  });

  it("tells of a mistake once, however many schemas refer to it", async () => {
    const files = { "a.yaml": "$ref: b.yaml", "b.yaml": "type: strnig", "c.yaml": "$ref: b.yaml" };
    const { places, statuses } = await reportIn(files, "check ./a.yaml ./b.yaml ./c.yaml");
    expect(places).toEqual(["./b.yaml:1:7 enum"]);
    expect(Object.values(statuses)).toEqual(["invalid", "invalid", "invalid"]);
  });

  it("allows the host of a URL for the arguments before it too", async () => {
    const { origin } = await serve({ "/a": true });
    const result = await keywrightIn({ "a.json": { $ref: `${origin}/a` } }, `check a.json ${origin}/a`);
    expect(result).toEqual({ status: 0, stdout: "2 files: 2 valid\n", stderr: "" });
  });

  it("goes on after a malformed URL", async () => {
    const { statuses } = await reportIn({ "a.json": true }, "check http://[ a.json");
    expect(statuses).toEqual({ "http://[": "unchecked", "a.json": "valid" });
  });

  it("needs a custom meta-schema, but only warns of a reference that it may not follow", async () => {
    const meta = { $schema: "https://json-schema.org/draft/2020-12/schema", required: ["title"] };
    const { origin, host } = await serve({ "/meta": meta, "/a": true });
    const files = { "a.json": { $schema: `${origin}/meta` }, "b.json": { $ref: `${origin}/a` }, "c.json": "{" };
    const closed = await reportIn(files, "check *.json");
    expect(closed.issues.map(({ severity }) => severity)).toEqual(["fatal", "warning", "fatal"]);
    const open = await reportIn(files, `check *.json --allow-host ${host}`);
    expect(open.statuses).toEqual({ "a.json": "invalid", "b.json": "valid", "c.json": "unchecked" });
  });
});
