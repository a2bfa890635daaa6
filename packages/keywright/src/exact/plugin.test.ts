import { readdirSync, readFileSync } from "node:fs";
import { createCompiler, draft3, explain, LimitError, SchemaError } from "keywright";
import { Decimal, exactNumbers, parseExact } from "keywright/exact";
import { describe, expect, it } from "vitest";
import { corpusPath, hasCorpus } from "../../../../fixtures/corpus/files.js";
import { retrieveRemote } from "../../../../fixtures/corpus/suite.js";
import { deepFreeze, dialects } from "../../../../fixtures/groups.js";
import { engines } from "../../../../test/support/conformance.js";

const HUGE = "1e999999999";

describe.each(engines)("exactNumbers, %s", (engine) => {
  const compiler = (options = {}) => createCompiler({ plugins: [draft3(), exactNumbers()], engine, ...options });
  const compile = (schema, options = {}) => compiler(options).compile(deepFreeze(parseExact(schema)));

  function expectVerdicts(schema, valid, invalid, options = {}) {
    const validator = compile(schema, options);
    for (const text of [...valid, ...invalid]) {
      const data = deepFreeze(parseExact(text));
      const expected = valid.includes(text);
      const verdicts = [validator.isValid(data), validator.validate(data).valid, validator.evaluate(data).valid];
      expect(verdicts, text).toEqual([expected, expected, expected]);
    }
  }

  it.each([
    ['{"type": "integer"}', ["9007199254740993", "1.0", "1e10000", HUGE, "-0.0"], ["1.0000000000000000001", "1e-400"]],
    ['{"type": "number"}', ["9007199254740993", "1.0", "1e-10000"], ['"1"', '{"literal": "1.0"}']],
    ['{"type": "object"}', ["{}", '{"literal": "1.0"}'], ["1.0", "9007199254740993"]],
    ['{"type": ["string", "array"]}', ['"a"', "[]"], ["1.0", "9007199254740993"]],
    ['{"maximum": 9007199254740992}', ["9007199254740992", "9007199254740992.0", '"a"'], ["9007199254740993", HUGE]],
    ['{"exclusiveMaximum": 1e10000}', ["9.99e9999", "1", `-${HUGE}`], ["10e9999", "1.0000000001e10000"]],
    ['{"minimum": 0.1}', ["0.1", "0.100", "0.10000000000000000001"], ["0.09999999999999999999", "1e-999999999"]],
    ['{"exclusiveMinimum": 0}', ["1e-400", "1e-99999999999999999999"], ["0.0", "-0", "-1e-400"]],
    ['{"minimum": -9007199254740993}', ["-9007199254740993", "0"], ["-9007199254740994", "-1e400"]],
    ['{"multipleOf": 0.01}', ["19.99", "12345678901234567890.12", HUGE, "0"], ["19.990000000000000001", "1e-400"]],
    ['{"multipleOf": 3}', ["9007199254740993", "3e10000"], ["9007199254740992", "1e10000", HUGE]],
    ['{"multipleOf": 1024}', ["1e10", HUGE], ["1e9"]],
    ['{"multipleOf": 1e-999999999}', ["1", "0.5"], ["1e-1000000000"]],
    ['{"const": 9007199254740993}', ["9007199254740993", "9.007199254740993e15"], ["9007199254740992"]],
    ['{"const": 1}', ["1", "1.0", "10e-1"], ["true", "1.0000000000000000001"]],
    ['{"const": {"literal": "1.0"}}', ['{"literal": "1.0"}'], ["1.0"]],
    ['{"enum": ["a", [1.0, {"__proto__": 1e400}]]}', ['"a"', '[1, {"__proto__": 10e399}]'], ["[1, {}]", "1e400"]],
    ['{"uniqueItems": true}', ["[9007199254740992, 9007199254740993]", "[1e400, -1e400]"], ["[1, 1.0]", "[0, -0.0]"]],
    ['{"uniqueItems": true}', ['[1.0, {"literal": "1.0"}]'], ['[{"a": [1e400]}, {"a": [10e399]}]']],
    ['{"minItems": 1.0, "maxItems": 1e400}', ["[1]"], ["[]"]],
    ['{"contains": true, "minContains": 2.0, "maxContains": 9007199254740993}', ["[1, 2]"], ["[1]"]],
    ['{"required": ["a"], "minProperties": 2, "propertyNames": false}', ["1.0"], ["{}"]],
    ['{"properties": {"literal": false}, "additionalProperties": false}', ["1.0"], ['{"a": 1}']],
    ['{"unevaluatedProperties": false, "dependentRequired": {"literal": ["a"]}}', ["1.0"], ['{"a": 1}']],
  ])("gives the verdicts of %s", (schema, valid, invalid) => expectVerdicts(schema, valid, invalid));

  it("finds a duplicate among many items", () => {
    const items = Array.from({ length: 50 }, (_, index) => `${index + 1}e400, [${index + 1}e400]`).join();
    expectVerdicts('{"uniqueItems": true}', [`[${items}]`], [`[${items}, 70e399]`, `[${items}, [70e399]]`]);
  });

  it.each(["kind", "literal"])("does not take a decimal for an object in a union tagged by %s", (tag) => {
    const branch = (name, rest = {}) => ({ required: [tag], properties: { [tag]: { const: name } }, ...rest });
    const open = JSON.stringify({ anyOf: [branch("a"), branch("b"), branch("c")] });
    expectVerdicts(open, ["1.0", `{"${tag}": "b"}`], ["{}"]);
    const one = JSON.stringify({
      oneOf: [branch("a", { type: "object" }), branch("b", { type: "object" }), branch("c")],
    });
    expectVerdicts(one, ["1.0", `{"${tag}": "b"}`], ["{}"]);
  });

  it("finds the branch of a numeric tag in any form", () => {
    const branch = (version) => ({ type: "object", required: ["v"], properties: { v: { const: version } } });
    expectVerdicts(JSON.stringify({ oneOf: [1, 2, 3].map(branch) }), ['{"v": 2.0}'], ['{"v": 4.0}']);
  });

  it.each(["draft3", "draft4"])("goes by how an integer is written in %s", (draft) => {
    const options = { defaultDialect: dialects[draft] };
    expectVerdicts('{"type": "integer"}', ["1", "9007199254740993", "9".repeat(2000)], ["1.0", "1e2"], options);
    expectVerdicts('{"minimum": 1e400, "exclusiveMinimum": true}', ["2e400"], ["1e400"], options);
    expectVerdicts('{"enum": [1.0, 2.0]}', ["2"], ["3.0"], options);
  });

  it("serves the keywords of draft 3", () => {
    const options = { defaultDialect: dialects.draft3 };
    expectVerdicts('{"disallow": "integer"}', ["1.0"], ["9007199254740993"], options);
    expectVerdicts('{"divisibleBy": 3}', ["9007199254740993"], ["9007199254740992"], options);
    expectVerdicts('{"properties": {"a": {"required": true}}}', ["1.0"], ["{}"], options);
  });

  it("takes bigints and decimals that were never parsed, but not NaN", () => {
    const { isValid } = compiler().compile({ type: "integer", minimum: 2n, maximum: new Decimal("1e30") });
    expect([2n, 2, 10n ** 30n, 1e30].map(isValid)).toEqual([true, true, true, true]);
    expect([1n, 10n ** 30n + 1n, Number.NaN, Number.POSITIVE_INFINITY].filter(isValid)).toEqual([]);
  });

  it("gives a numeric format the nearest double", () => {
    const formats = { small: { type: "number", validate: (number) => number < 100 } };
    expectVerdicts('{"format": "small"}', ["1.0", '"a"'], ["100.0", "9007199254740993", "1e400"], { formats });
  });

  it("gives a custom keyword for numbers the nearest double", () => {
    class Below {
      static appliesTo = "integer";
      constructor(readonly limit) {}
      validate(instance, scope) {
        return instance - this.limit < 0 || scope.fail();
      }
    }
    const options = { keywords: { below: Below } };
    expectVerdicts('{"below": 100}', ["1.0", "100.5", "{}"], ["100", "100.0", "9007199254740993", "1e400"], options);
  });

  it.each([
    '{"items": 1.0}',
    '{"multipleOf": 0.0}',
    '{"multipleOf": -1e400}',
    '{"minItems": 1.0000000000000000001}',
    '{"title": 1.0}',
  ])("refuses the schema %s", (schema) => expect(() => compile(schema)).toThrow(SchemaError));

  it("shows every digit in messages and in JSON", () => {
    const validator = compile('{"maximum": 9007199254740993, "multipleOf": 7e400, "enum": [1.0, [9007199254740993]]}');
    const { errors } = validator.validate(9007199254740994n);
    expect(JSON.parse(JSON.stringify(errors))).toMatchObject([
      { message: "must be at most 9007199254740993", params: { limit: "9007199254740993", exclusive: false } },
      { message: "must be a multiple of 7e400", params: { divisor: "7e400" } },
      { message: expect.stringContaining("[9007199254740993]"), params: { allowed: [1, ["9007199254740993"]] } },
    ]);
  });

  it("explains a tagged union as it does without the plugin", () => {
    const branch = (kind, name) => ({
      type: "object",
      required: ["kind", name],
      properties: { kind: { const: kind }, [name]: { type: "integer" } },
      additionalProperties: false,
    });
    const schema = { oneOf: [branch("circle", "radius"), branch("square", "side")] };
    for (const data of [{ kind: "circel", radius: 1 }, { kind: "square", sied: 1 }, { kind: "square", side: "1" }, 5]) {
      const [exact, plain] = [compiler(), createCompiler()].map((one) => one.compile(schema).validate(data).errors);
      expect(JSON.stringify(explain(exact))).toBe(JSON.stringify(explain(plain)));
    }
  });

  it.each(['{"uniqueItems": true}', '{"const": [[1.0], 2]}'])("refuses circular data under %s", (schema) => {
    const circular = [];
    circular.push(circular, circular);
    expect(() => compile(schema).isValid(circular)).toThrow(LimitError);
  });

  describe.skipIf(!hasCorpus("test-suite"))("the official suite, read with parseExact", () => {
    it.each(Object.keys(dialects))("%s", (draft) => {
      // One for all groups: a new compiler with this plugin compiles the meta-schema again.
      const shared = compiler({ defaultDialect: dialects[draft], retrieve: retrieveRemote });
      const files = ["", "optional"].flatMap((folder) =>
        readdirSync(corpusPath("test-suite", "tests", draft, folder))
          .filter((name) => name.endsWith(".json") && name !== "content.json")
          .map((name) => corpusPath("test-suite", "tests", draft, folder, name)),
      );
      expect(files.join()).toContain("bignum.json");
      const failures = files
        .flatMap((file) => parseExact(readFileSync(file, "utf8")))
        .flatMap(({ description, schema, tests }) => {
          const { validate } = shared.compile(schema);
          const wrong = tests.filter(({ data, valid }) => validate(data).valid !== valid);
          return wrong.map((test) => `${description} / ${test.description}`);
        });
      expect(failures).toEqual([]);
    });
  });
});
