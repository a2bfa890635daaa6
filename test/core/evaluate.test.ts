import { compile, explain, messages } from "keywright";
import { de } from "keywright/locales/de";
import { describe, expect, it } from "vitest";
import { deepFreeze, dialects } from "../../fixtures/groups.js";
import { Last } from "../extending/applicators.js";
import { engines } from "../support/conformance.js";

const ID = "https://example.com/point";
const point = deepFreeze({
  $id: ID,
  title: "Point",
  required: ["y"],
  properties: { x: { $ref: "#/$defs/coordinate" } },
  $defs: { coordinate: { title: "Coordinate", minimum: 0, multipleOf: 2 } },
});
const COORDINATE = `${ID}#/$defs/coordinate`;

const unit = (valid, keywordLocation, absoluteKeywordLocation, instanceLocation, rest) => ({
  valid,
  keywordLocation,
  absoluteKeywordLocation,
  instanceLocation,
  ...rest,
});

/** The keyword locations of a nested output, each followed by a list of those inside it. */
const outline = ({ errors, annotations }) =>
  (errors ?? annotations ?? []).flatMap((inner) =>
    inner.errors || inner.annotations ? [inner.keywordLocation, outline(inner)] : [inner.keywordLocation],
  );

describe.each(engines)("evaluate, %s", (engine) => {
  const evaluate = (schema, data, options = {}) => compile(schema, { engine, ...options }).evaluate(deepFreeze(data));
  const annotationsOf = (schema, data, options) =>
    evaluate(schema, data, options)
      .annotations()
      .map(({ evaluationPath, instanceLocation, value }) => [evaluationPath, instanceLocation, value]);

  describe("of an invalid value", () => {
    const evaluation = () => evaluate(point, { x: -1 });
    const missing = 'is missing the required property "y"';
    const errors = { minimum: "must be at least 0", multipleOf: "must be a multiple of 2" };
    const required = unit(false, "/required", `${ID}#/required`, "", { error: missing });
    const leaves = Object.entries(errors).map(([keyword, error]) =>
      unit(false, `/properties/x/$ref/${keyword}`, `${COORDINATE}/${keyword}`, "/x", { error }),
    );
    const root = {
      valid: false,
      evaluationPath: "",
      schemaLocation: `${ID}#`,
      instanceLocation: "",
      errors: { required: missing },
      droppedAnnotations: { title: "Point", properties: ["x"] },
    };
    const coordinate = {
      valid: false,
      evaluationPath: "/properties/x/$ref",
      schemaLocation: COORDINATE,
      instanceLocation: "/x",
      errors,
      droppedAnnotations: { title: "Coordinate" },
    };

    it("flag", () => expect(evaluation().flag()).toStrictEqual({ valid: false }));

    it("basic", () => {
      expect(evaluation().basic()).toStrictEqual(unit(false, "", `${ID}#`, "", { errors: [required, ...leaves] }));
    });

    it("detailed", () => {
      const nested = unit(false, "/properties/x/$ref", COORDINATE, "/x", { errors: leaves });
      expect(evaluation().detailed()).toStrictEqual(unit(false, "", `${ID}#`, "", { errors: [required, nested] }));
    });

    it("list", () => expect(evaluation().list()).toStrictEqual({ valid: false, details: [root, coordinate] }));

    it("hierarchical", () => {
      const x = { evaluationPath: "/properties/x", schemaLocation: `${ID}#/properties/x`, instanceLocation: "/x" };
      expect(evaluation().hierarchical()).toStrictEqual({
        ...root,
        details: [{ valid: false, ...x, details: [coordinate] }],
      });
    });

    it("has the issues of validate, and no annotations", () => {
      const issues = compile(point).validate({ x: -1 }).errors;
      expect(JSON.stringify(evaluation().errors())).toBe(JSON.stringify(issues));
      expect(JSON.stringify(explain(evaluation().errors()))).toBe(JSON.stringify(explain(issues)));
      expect(evaluation().annotations()).toEqual([]);
    });
  });

  it("gives the annotations of a valid value in every format", () => {
    const evaluation = evaluate(point, { x: 2, y: 0 });
    const annotations = [
      unit(true, "/title", `${ID}#/title`, "", { annotation: "Point" }),
      unit(true, "/properties", `${ID}#/properties`, "", { annotation: ["x"] }),
      unit(true, "/properties/x/$ref/title", `${COORDINATE}/title`, "/x", { annotation: "Coordinate" }),
    ];
    expect(evaluation.basic()).toStrictEqual(unit(true, "", `${ID}#`, "", { annotations }));
    expect(evaluation.detailed()).toStrictEqual(evaluation.basic());
    const grouped = [{ title: "Point", properties: ["x"] }, { title: "Coordinate" }];
    expect(evaluation.list().details.map((one) => one.annotations)).toEqual(grouped);
    expect(evaluation.hierarchical().details[0].details[0].annotations).toEqual(grouped[1]);
    expect(evaluation.annotations()[2]).toStrictEqual({
      keyword: "title",
      value: "Coordinate",
      instanceLocation: "/x",
      evaluationPath: "/properties/x/$ref/title",
      schemaLocation: `${COORDINATE}/title`,
    });
    expect(evaluation.errors()).toEqual([]);
  });

  it("nests the errors of a union's branches under the union", () => {
    const evaluation = evaluate({ maximum: 0, anyOf: [{ type: "string" }, { minimum: 5 }] }, 1);
    const branches = ["/anyOf/0/type", "/anyOf/1/minimum"];
    expect(outline(evaluation.basic())).toEqual(["/maximum", "/anyOf", ...branches]);
    expect(outline(evaluation.detailed())).toEqual(["/maximum", "/anyOf", branches]);
  });

  it("shows a failure that is no error only in the hierarchy", () => {
    const evaluation = evaluate({ if: false, anyOf: [{ type: "string" }, true], not: { minimum: 5 }, maximum: 0 }, 1);
    expect(outline(evaluation.basic())).toEqual(["/maximum"]);
    expect(evaluation.list().details.map((one) => one.evaluationPath)).toEqual([""]);
    const details = evaluation.hierarchical().details.map((one) => `${one.evaluationPath} ${one.valid}`);
    expect(details).toEqual(["/if false", "/anyOf/0 false", "/anyOf/1 true", "/not false"]);
  });

  it("collects annotations from every branch that passes, and from none that fails", () => {
    const schema = { anyOf: [{ title: "a" }, { allOf: [{ title: "b" }, false] }, { title: "c" }], if: { title: "d" } };
    expect(annotationsOf(schema, 1).map(([, , title]) => title)).toEqual(["a", "c", "d"]);
  });

  it.each([
    [{ properties: { a: true }, additionalProperties: true }, { a: 1, b: 1 }, [["a"], ["b"]]],
    [{ patternProperties: { a: true, "^a": true }, unevaluatedProperties: true }, { a: 1, b: 1 }, [["a"], ["b"]]],
    [{ prefixItems: [true], items: true, contains: { const: 2 } }, [1, 2], [0, true, [1]]],
    [{ prefixItems: [true, true] }, [1, 2], [true]],
    [{ contains: true, minContains: 0 }, [], [[]]],
    [{ unevaluatedItems: true, $comment: "no annotation" }, [1], [true]],
    [{ $schema: dialects["draft2019-09"], items: [true], additionalItems: true, contains: true }, [1, 2], [0, true]],
    [{ "x-unknown": { a: 1 }, format: "email" }, "", [{ a: 1 }, "email"]],
  ])("gives the annotations of %j", (schema, data, expected) => {
    expect(annotationsOf(schema, data).map(([, , value]) => value)).toEqual(expected);
  });

  it("escapes pointers, and encodes them in URIs", () => {
    const name = "a/b~ é%";
    expect(evaluate({ $id: ID, properties: { [name]: { type: "null" } } }, { [name]: 1 }).basic().errors).toMatchObject(
      [
        {
          keywordLocation: "/properties/a~1b~0 é%/type",
          absoluteKeywordLocation: `${ID}#/properties/a~1b~0%20%C3%A9%25/type`,
          instanceLocation: "/a~1b~0 é%",
        },
      ],
    );
  });

  it("keeps a keyword named __proto__ as a key", () => {
    const { annotations } = evaluate(JSON.parse('{"__proto__": {"a": 1}}'), 1).hierarchical();
    expect(JSON.stringify(annotations)).toBe('{"__proto__":{"a":1}}');
  });

  it("locates a subschema in its own resource, and one without a URI under anonymous:", () => {
    const schema = { maxItems: 0, items: { $id: ID, type: "null" } };
    const locations = evaluate(schema, [1])
      .basic()
      .errors.map((one) => one.absoluteKeywordLocation);
    expect(locations).toEqual(["anonymous:/#/maxItems", `${ID}#/type`]);
  });

  it("lists no more than maxErrors, and says so", () => {
    const evaluation = evaluate({ items: { type: "null" } }, [1, 2, 3, 4], { limits: { maxErrors: 2 } });
    const lists = [
      evaluation.errors(),
      evaluation.basic().errors,
      evaluation.detailed().errors,
      evaluation.list().details.filter((one) => one.errors),
    ];
    expect(lists.map((list) => list.length)).toEqual([2, 2, 2, 2]);
    expect(evaluation.truncated).toBe(true);
  });

  describe("with custom keywords", () => {
    class Even {
      static appliesTo = "number";
      validate(instance, scope) {
        scope.annotate({ half: instance / 2 });
        return instance % 2 === 0 || scope.fail({ divisor: 2 }, "must be divisible by {divisor}");
      }
    }
    const options = { keywords: { even: Even, last: Last } };
    const schema = { $id: ID, last: { even: true } };

    it("has their annotations", () => {
      expect(annotationsOf(schema, [1, 4], options)).toEqual([
        ["/last", "", [1]],
        ["/last/even", "/1", { half: 2 }],
      ]);
    });

    it("has their errors, and drops their annotations", () => {
      const evaluation = evaluate(schema, [3], options);
      const error = "must be divisible by 2";
      expect(evaluation.basic().errors).toEqual([unit(false, "/last/even", `${ID}#/last/even`, "/0", { error })]);
      expect(evaluation.list().details.at(-1)).toMatchObject({
        errors: { even: error },
        droppedAnnotations: { even: { half: 1.5 } },
      });
    });
  });

  describe.each(["basic", "detailed", "list", "hierarchical", "errors"])("the messages of %s", (format) => {
    const schema = {
      anyOf: [{ minLength: 12, errorMessage: "{value} is too short" }, { type: "null" }],
      errorMessage: { anyOf: "{value} is too short" },
    };

    it("are masked", () => {
      const shown = (plugins) => JSON.stringify(evaluate(schema, "hunter2", { plugins })[format]());
      expect(shown([])).toContain("hunter2");
      expect(shown([messages({ mask: "***" })])).toContain("*** is too short");
      expect(shown([messages({ mask: "***" })])).not.toContain("hunter2");
    });

    it("are in the locale of the call", () => {
      const validator = compile({ minimum: 5 }, { engine });
      const [{ message }] = validator.validate(1, { locale: de }).errors;
      expect(message).toContain("mindestens");
      expect(JSON.stringify(validator.evaluate(1, { locale: de })[format]())).toContain(message);
    });
  });
});
