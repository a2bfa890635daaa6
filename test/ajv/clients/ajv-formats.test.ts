import addFormats from "ajv-formats";
import { formatNames } from "ajv-formats/dist/formats.js";
import { describe, expect, it } from "vitest";
import { alike, classes, validatesAlike } from "../support.js";

/** Ajv would compile its meta-schema anew for each test. */
const unchecked = { validateSchema: false };

const verdicts = (outcomes) => outcomes.map(({ valid }) => valid);

/** Each format that checks anything accepts one of these, and refuses one. */
const samples = [
  ...["2024-02-29", "2023-02-29", "12:30:00Z", "12:30:00", "25:00:00Z", "P1DT2H", "2024-01-01T00:00:00Z"],
  ...["2024-01-01 00:00:00+0100", "2024-01-01T00:00:00", "https://example.com/a?b#c", "../a", "/{id}", "{", "a b\\"],
  ...["ada@example.com", "user@localhost", "example.com", "10.0.0.1", "::1", "(", "/a/0", "#/a", "1/a", "YQ==", ""],
  ...["urn:uuid:3e4666bf-d5e5-4aa7-b8ce-cefe41c7568a", 1, 1.5, 2 ** 31, null, {}],
];
const checkNothing = ["float", "double", "password", "binary"];

describe.for(["full", "fast"])("in %s mode", (mode) => {
  const setUp = (ajv) => addFormats(ajv, { mode, keywords: true });

  it.for(formatNames)("%s", (format) => {
    const found = new Set(verdicts(validatesAlike(unchecked, { format }, samples, { setUp })));
    expect(found).toEqual(new Set(checkNothing.includes(format) ? [true] : [true, false]));
  });

  it.for([
    ["formatMinimum", [false, true, true]],
    ["formatExclusiveMinimum", [false, false, true]],
    ["formatMaximum", [true, true, false]],
    ["formatExclusiveMaximum", [true, false, false]],
  ])("%s", ([keyword, expected]) => {
    const ascending = {
      date: ["2023-12-31", "2024-01-01", "2024-01-02"],
      time: ["09:00:00Z", "10:00:00Z", "10:00:00-01:00"],
      "date-time": ["2024-01-01T00:30:00+01:00", "2024-01-01T00:00:00Z", "2024-01-01T00:00:01Z"],
      "iso-time": ["09:00:00", "10:00:00", "11:00:00"],
      "iso-date-time": ["2023-01-01T00:00:00", "2024-01-01T00:00:00", "2025-01-01T00:00:00"],
    };
    for (const [format, values] of Object.entries(ascending)) {
      const outcomes = validatesAlike(unchecked, { format, [keyword]: values[1] }, [...values, "", "soon", 1], {
        setUp,
      });
      expect(verdicts(outcomes), format).toEqual([...expected, false, false, true]);
    }
  });
});

describe("with $data", () => {
  const check = (end, values) =>
    verdicts(validatesAlike({ ...unchecked, $data: true }, { properties: { end } }, values, { setUp: addFormats }));

  it("takes the limit from the data", () => {
    const values = ["2024-01-01", "2024-12-01", undefined, 1, null, ""].map((start) => ({ start, end: "2024-06-01" }));
    expect(check({ format: "date", formatMinimum: { $data: "1/start" } }, values)).toEqual([
      true,
      false,
      true,
      false,
      false,
      true,
    ]);
  });

  it("takes the format from the data", () => {
    const values = [
      { kind: "date", end: "2024-06-01" },
      { kind: "date", end: "2025-06-01" },
      { kind: "email", end: "ada@example.com" },
      { kind: "unknown", end: "a" },
      { end: "a" },
    ];
    expect(check({ format: { $data: "1/kind" }, formatMaximum: "2025-01-01" }, values)).toEqual([
      true,
      false,
      false,
      false,
      false,
    ]);
  });
});

describe("a limit", () => {
  const limited = { type: "string", format: "date", formatMinimum: "2024-01-01" };

  it.for(Object.keys(classes))("works in a union, under not, and verbosely, in %s", (draft) => {
    const schema = { anyOf: [limited, { not: { ...limited, formatMinimum: "2000-01-01" } }] };
    const outcomes = validatesAlike(
      { ...unchecked, verbose: true },
      schema,
      ["2025-01-01", "2010-01-01", "1990-01-01"],
      {
        setUp: addFormats,
        pair: classes[draft],
      },
    );
    expect(verdicts(outcomes)).toEqual([true, false, true]);
  });

  it("is not checked with validateFormats: false", () => {
    expect(
      verdicts(
        validatesAlike({ ...unchecked, validateFormats: false }, limited, ["1990-01-01"], { setUp: addFormats }),
      ),
    ).toEqual([true]);
  });

  it.for([
    ["without format", { type: "string", formatMinimum: "a" }, undefined, /must have dependencies/],
    ["of a format without an order", { ...limited, format: "email" }, undefined, /does not define "compare"/],
    ["that is no string", { ...limited, formatMinimum: 1 }, undefined, /value must be/],
    ["with keywords: false", limited, { keywords: false }, /unknown keyword/],
    ["with a list of other formats", { type: "string", format: "date" }, ["email"], /unknown format/],
  ])("is an error %s", ([, schema, options, message]) => {
    expect(alike(unchecked, (ajv) => addFormats(ajv, options).compile(schema)).thrown).toMatch(message);
  });
});
