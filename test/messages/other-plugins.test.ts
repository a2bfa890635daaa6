// What another plugin sees of issues beside `messages()`.
import { createCompiler, explain, formatIssues, humanize, messages } from "keywright";
import { de } from "keywright/locales/de";
import { describe, expect, test } from "vitest";
import { keyword, tapping } from "../extending/support.js";
import { validatorsOf } from "../support/every-engine.js";
import { text, thrownBy } from "./support.js";

describe.each([
  ["before", -1],
  ["after", 1],
])("a message tap %s that of messages()", (position, stage) => {
  const data = { a: 1, b: 1 };

  test.each([
    ["message", ({ validate }) => validate(data).errors.map((issue) => issue.message + issue.message)],
    ["explain", ({ validate }) => explain(validate(data).errors).map(String)],
    ["formatIssues", ({ validate }) => formatIssues(validate(data).errors)],
    ["another locale", ({ validate }) => formatIssues(explain(validate(data).errors), { locale: de })],
    ["humanize", ({ validate }) => humanize(validate(data).errors)],
    ["assert", ({ assert }) => thrownBy(() => assert(data))],
    ["~standard", (validator) => validator["~standard"].validate(data)],
    ["evaluate", ({ evaluate }) => evaluate(data).basic()],
  ])("is called once for each wording by %s", (_, read) => {
    const compiler = createCompiler({ plugins: [messages({ mask: "*" })] });
    const validator = compiler.compile({ properties: { a: text, b: { minimum: 2 } } });
    const calls = [];
    compiler.hooks.message.tap({ name: "other", stage }, (message, { keyword }) => void calls.push([keyword, message]));
    read(validator);
    const message = position === "before" ? undefined : expect.stringMatching(/^mus[st] /);
    expect(calls).toEqual([
      ["type", message],
      ["minimum", message],
    ]);
  });
});

describe("with a mask, a custom keyword's params never hold the value", () => {
  const keywords = {
    whole: keyword((secret, scope) => scope.fail({ actual: secret, quoted: `"${secret}"`, length: 6 })),
    child: keyword((holder, scope) => scope.report({ at: "a", params: { actual: holder.a } })),
  };
  const masked = [{ actual: "*", quoted: "*", length: 6 }, { actual: "*" }];
  const data = { a: "s3cret" };
  const both = { properties: { a: { whole: true } }, child: true };
  const paramsOf = (issues) => Array.from(issues, ({ params }) => params);

  test("in any engine or method", () => {
    const validators = validatorsOf(both, { keywords, plugins: [messages({ mask: "*" })] }, data);
    for (const { validate, iterErrors, evaluate, assert } of Object.values(validators)) {
      const thrown = thrownBy(() => assert(data));
      for (const issues of [validate(data).errors, iterErrors(data), evaluate(data).errors(), thrown.errors]) {
        expect(paramsOf(issues)).toEqual(masked);
      }
    }
  });

  const paramsFor = (schema, params, value) => {
    const options = {
      keywords: { own: keyword((_, scope) => scope.fail(params)) },
      plugins: [messages({ mask: "*" })],
    };
    return createCompiler(options).compile(schema).validate(value).errors[0].params;
  };

  test("under a name that a built-in keyword uses, or inside a list or an object", () => {
    const params = { expected: "s3cret", suggestion: "s3cret.com", seen: [1, { text: "a s3cret" }], rest: [2] };
    const hidden = { expected: "*", suggestion: "*", seen: [1, { text: "*" }], rest: [2] };
    expect(paramsFor({ own: true }, params, "s3cret")).toEqual(hidden);
    expect(params.seen[1].text).toBe("a s3cret");
  });

  test("in a circular param", () => {
    const ring = { text: "s3cret" };
    ring.next = ring;
    expect(paramsFor({ own: true }, { ring }, "s3cret")).toEqual({ ring: { text: "*", next: "*" } });
  });

  test("but what the schema or the place gives may equal it", () => {
    expect(paramsFor({ own: 5 }, { limit: 5, actual: 5 }, 5)).toEqual({ limit: 5, actual: "*" });
    expect(paramsFor({ own: [0, 5] }, { limit: 5 }, 5)).toEqual({ limit: 5 });
    expect(paramsFor({ items: { own: true } }, { index: 0 }, [0])).toEqual({ index: 0 });
    expect(paramsFor({ enum: ["password"] }, {}, "pass")).toEqual({ allowed: ["password"] });
    expect(paramsFor({ exclusiveMaximum: 5 }, {}, 5)).toEqual({ limit: 5, exclusive: true });
  });

  test("in the branches of a union, or for a later plugin", () => {
    const seen = [];
    const plugins = [messages({ mask: "*" }), tapping("params", (params) => void seen.push(params))];
    const { validate } = createCompiler({ keywords, plugins }).compile({ anyOf: [both, false] });
    expect(paramsOf(validate(data).errors[0].branches[0])).toEqual(masked);
    expect(seen).toEqual(expect.arrayContaining(masked));
    expect(JSON.stringify(seen)).not.toContain("s3cret");
  });
});
