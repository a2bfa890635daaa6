import addKeywords from "ajv-keywords";
import definitions from "ajv-keywords/dist/definitions/index.js";
import { Ajv } from "keywright/ajv";
import { describe, expect, it } from "vitest";
import { alike, classes, validatesAlike } from "../support.js";

/** For each keyword, schemas with the values that they accept and those that they refuse. */
const cases = {
  range: [[{ range: [1, 3] }, [1, 3, "a"], [0, 3.5]]],
  exclusiveRange: [[{ exclusiveRange: [1, 3] }, [2, null], [1, 3]]],
  instanceof: [
    [{ instanceof: "Date" }, [new Date(0)], [{}, "1970"]],
    [{ properties: { a: { instanceof: ["RegExp", "Array"] } } }, [{ a: /a/ }, { a: [] }], [{ a: {} }]],
  ],
  uniqueItemProperties: [
    [{ uniqueItemProperties: ["id"] }, [[{ id: 1 }, { id: 2 }], [], 1], [[{ id: [1] }, { id: [1] }]]],
    [
      { items: { properties: { id: { type: "integer" } } }, uniqueItemProperties: ["id"] },
      [[{ id: 1 }]],
      [
        [{ id: 1 }, { id: 1 }],
        [{ id: "a" }, { id: "a" }],
      ],
    ],
  ],
  allRequired: [
    [{ properties: { a: {}, b: { type: "string" } }, allRequired: true }, [{ a: 1, b: "" }, 1], [{}, { b: 1 }]],
  ],
  anyRequired: [
    [{ anyRequired: ["a", "b"] }, [{ a: 1 }, { a: 1, b: 1 }, []], [{}]],
    [{ anyRequired: ["a"] }, [{ a: 1 }], [{ b: 1 }]],
  ],
  oneRequired: [[{ oneRequired: ["a", "b"] }, [{ b: 1 }], [{}, { a: 1, b: 1 }]]],
  prohibited: [
    [{ prohibited: ["a", "b"] }, [{ c: 1 }, "a"], [{ a: 1 }, { a: 1, b: 1 }]],
    [{ not: { prohibited: ["a"] } }, [{ a: 1 }], [{}]],
  ],
  deepProperties: [
    [
      { deepProperties: { "/a/b~1c": { type: "string" } } },
      [{ a: { "b/c": "" } }, {}],
      [{ a: { "b/c": 1 } }, { a: 1 }],
    ],
    [
      { deepProperties: { "/a": { $ref: "#/definitions/small" } }, definitions: { small: { range: [0, 9] } } },
      [{ a: 1 }],
      [{ a: 10 }],
    ],
  ],
  dynamicDefaults: [
    [
      { dynamicDefaults: { n: { func: "randomint", args: { max: 1 } } }, properties: { n: { const: 0 } } },
      [{}, { n: 0 }],
      [{ n: 1 }],
    ],
  ],
};

const needingCode = {
  typeof: { typeof: "string" },
  regexp: { regexp: "/a/i" },
  transform: { transform: ["trim"] },
  patternRequired: { patternRequired: ["^a"] },
  deepRequired: { deepRequired: ["/a/b"] },
  select: { select: { $data: "0/kind" }, selectCases: { a: {} } },
};

/** Adds only the keywords that the schema has. Ajv is slow to compile the meta-schemas of all, and its own. */
function check(options, schema, values) {
  const used = Object.keys(cases).filter((keyword) => JSON.stringify(schema).includes(`"${keyword}"`));
  return validatesAlike({ validateSchema: false, ...options }, schema, values, {
    setUp: (ajv) => addKeywords(ajv, used),
  });
}

it("has a case for every keyword of the package", () => {
  const namesOf = (wanted) =>
    definitions()
      .filter(wanted)
      .flatMap(({ keyword }) => keyword)
      .sort();
  expect(namesOf(({ macro, compile }) => macro || compile)).toEqual(Object.keys(cases).sort());
  expect(namesOf(({ code }) => code)).toEqual(Object.keys(needingCode).sort());
});

it.for(Object.keys(cases))("%s", (keyword) => {
  for (const [schema, accepted, refused] of cases[keyword]) {
    const outcomes = check({ verbose: true, useDefaults: true }, schema, [...accepted, ...refused]);
    expect(outcomes.map(({ valid }) => valid)).toEqual([...accepted.map(() => true), ...refused.map(() => false)]);
  }
});

it.for(["draft7", "draft2020"])("adds all keywords at once to the class for %s", (draft) => {
  const schema = { deepProperties: { "/a": { range: [1, 3] } } };
  const outcomes = validatesAlike({}, schema, [{ a: 1 }, { a: 4 }], { setUp: addKeywords, pair: classes[draft] });
  expect(outcomes.map(({ valid }) => valid)).toEqual([true, false]);
});

it("counts the properties in a macro's expansion as evaluated, like those in allOf, where Ajv does not", () => {
  const schema = { deepProperties: { "/a": {} }, unevaluatedProperties: false };
  const verdicts = classes.draft2020.map((Class) => {
    const validate = addKeywords(new Class({ strictTypes: false }), "deepProperties").compile(schema);
    return [validate({ a: 1 }), validate({ a: 1, b: 1 })];
  });
  expect(verdicts).toEqual([
    [true, false],
    [false, false],
  ]);
});

it("converts data inside a macro's expansion", () => {
  const schema = { deepProperties: { "/list/1": { type: "integer", range: [1, 5] } } };
  const outcomes = check({ coerceTypes: true }, schema, [{ list: ["1", "2"] }, { list: [0, "9"] }]);
  expect(outcomes).toMatchObject([{ valid: true, data: { list: ["1", 2] } }, { valid: false }]);
});

describe("dynamicDefaults", () => {
  const dynamicDefaults = { n: { func: "randomint", args: { max: 1 } } };
  const filled = (useDefaults, schema, values) => check({ useDefaults }, schema, values).map(({ data }) => data);

  it("follows useDefaults", () => {
    const values = [{}, { n: "" }];
    expect(filled(false, { dynamicDefaults }, values)).toEqual(values);
    expect(filled(true, { dynamicDefaults }, values)).toEqual([{ n: 0 }, { n: "" }]);
    expect(filled("empty", { dynamicDefaults }, values)).toEqual([{ n: 0 }, { n: 0 }]);
  });

  it("fills in under allOf before required is checked, and not in a union", () => {
    expect(filled(true, { allOf: [{ dynamicDefaults }, { required: ["n"] }] }, [{}])).toEqual([{ n: 0 }]);
    expect(filled(true, { anyOf: [{ dynamicDefaults }] }, [{}])).toEqual([{}]);
  });

  it("takes one number of a sequence for each object, valid or not", () => {
    const numbered = { dynamicDefaults: { id: { func: "seq", args: { name: "clients" } } } };
    const items = { type: "object", allOf: [numbered, { maxProperties: 1 }] };
    const validate = addKeywords(new Ajv({ useDefaults: true })).compile({ type: "array", items });
    const lists = [[{}, {}], [{ a: "" }], [{}]];
    expect(lists.map((list) => validate(list))).toEqual([true, false, true]);
    const ids = lists.flat().map(({ id }) => id);
    expect(ids.map((id) => id - ids[0])).toEqual([0, 1, 2, 3]);
  });
});

it.for([
  [{ range: [3, 1] }, /no numbers in range/],
  [{ range: [1] }, /value is invalid/],
  [{ range: "1-3" }, /must be array/],
  [{ instanceof: "Nothing" }, /invalid "instanceof" keyword value/],
  [{ allRequired: true }, /must have dependencies/],
  [{ deepProperties: { "/a": { type: "text" } } }, /value is invalid/],
  [{ dynamicDefaults: { a: "nothing" } }, /invalid "dynamicDefaults"/],
])("refuses %j", ([schema, message]) => {
  const { thrown } = alike({ useDefaults: true, strictTypes: false, logger: false }, (ajv) =>
    addKeywords(ajv, Object.keys(schema)).compile(schema),
  );
  expect(thrown).toMatch(message);
});

it.for(Object.keys(needingCode))("says that %s needs Ajv's code generator, once a schema uses it", (keyword) => {
  const ajv = addKeywords(new Ajv({ $data: true, strictTypes: false, logger: false }));
  expect(ajv.getKeyword(keyword)).toMatchObject({ keyword });
  expect(() => ajv.compile({ properties: { a: needingCode[keyword] } })).toThrow(
    `The keyword "${keyword}" at "#/properties/a" is defined by "code"`,
  );
});
