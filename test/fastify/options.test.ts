import { coerceWithoutLoss, defineKeyword, formats, messages } from "keywright";
import { extraFormats } from "keywright/formats/extras";
import { de } from "keywright/locales/de";
import { expect, test } from "vitest";
import { appFor, object, pluginApp, post } from "./apps.js";

const answer = async (body, options, data) =>
  post(await appFor({ body }, options), data, { headers: { plan: "free" } });

test("keywords, formats and message functions get the request", async () => {
  const isPlan = (text, request) => text === request.headers.plan;
  const keywords = { plan: defineKeyword({ validate: (text, _value, scope) => isPlan(text, scope.context) }) };
  const templates = { maximum: (issue, request) => `${issue.message} on the ${request.headers.plan} plan` };
  for (const [schema, options] of [
    [{ plan: true }, { keywords }],
    [{ format: "plan" }, { formats: { plan: { type: "string", validate: isPlan } } }],
    [
      { format: "plan" },
      { formats: { plan: { type: "string", async: true, validate: async (...args) => isPlan(...args) } } },
    ],
  ]) {
    const statuses = [(await answer(schema, options, "free")).status, (await answer(schema, options, "pro")).status];
    expect(statuses).toEqual([200, 400]);
  }
  expect((await answer({ maximum: 5 }, { messages: { templates } }, 6)).message).toBe(
    "body must be at most 5 on the free plan",
  );
});

test("messages come from a locale, or from the schema", async () => {
  expect((await answer({ minLength: 2 }, { messages: { locale: de } }, "")).message).toBe(
    "body muss mindestens 2 Zeichen lang sein",
  );
  expect((await answer({ minimum: 1, errorMessage: "is too small" }, {}, 0)).message).toBe("body is too small");
});

test("a plugin is added, or takes the place of the built-in one", async () => {
  expect((await answer({ format: "iban" }, { plugins: [extraFormats()] }, "x")).status).toBe(400);
  expect((await answer({ format: "date-time" }, { plugins: [formats()] }, "2024-01-01 10:00:00Z")).status).toBe(400);
});

test("unknown formats and keywords are ignored, or formats are refused", async () => {
  expect((await answer({ format: "sku", example: "a" }, {}, "x")).status).toBe(200);
  await expect(answer({ format: "sku" }, { unknownFormats: "error" }, "x")).rejects.toThrow(/"sku" is not registered/);
  expect((await answer({ format: "password" }, { unknownFormats: "error" }, "x")).status).toBe(200);
});

test.for([
  [{}, { n: "007", other: 1 }, { n: 7, size: 1, other: 1 }],
  [{ coerce: false }, { n: "7" }, undefined],
  [{ coerce: coerceWithoutLoss }, { n: "007" }, undefined],
  [{ coerce: coerceWithoutLoss }, { n: "7" }, { n: 7, size: 1 }],
  [{ defaults: false }, {}, {}],
  [{ removeUnknown: "all" }, { other: 1 }, { size: 1 }],
  [{ emptyAsAbsent: true }, { n: "" }, { size: 1 }],
])("with %o, the body %j becomes %j", async ([options, sent, seen]) => {
  expect((await answer(object({ n: { type: "integer" }, size: { default: 1 } }), options, sent)).body).toEqual(seen);
});

test("Fastify's own options of register are accepted", async () => {
  const options = { prefix: "/v1", logLevel: "warn", logSerializers: {} };
  expect((await answer({ type: "integer" }, options, "1")).body).toBe(1);
});

test.for([
  [{ allErrors: true }, /no option "allErrors". The options are keywords, formats/],
  [{ keywords: { odd: 1 } }, /"odd" must be a class/],
  [{ formats: [] }, /"formats" must be an object/],
  [{ plugins: {} }, /"plugins" must be a list/],
  [{ limits: { depth: 1 } }, /no option "limits.depth"/],
  [{ coerce: "array" }, /"coerce" must be true, false or a function/],
  [{ messages: { language: "de" } }, /language/],
  [{ messages: {}, plugins: [messages()] }, /not both/],
  [{ defaultDialect: "draft-07" }, /defaultDialect/],
])("the options %j fail the registration", async ([options, message]) => {
  await expect(pluginApp(options)).rejects.toThrow(message);
});
