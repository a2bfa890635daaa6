// What a handler can do with `validateInput`, `compileValidationSchema` and `getValidationFunction`.
import { defineKeyword } from "keywright";
import { expect, test } from "vitest";
import { object, pluginApp, post } from "./apps.js";

const body = object({ n: { type: "integer" }, size: { default: 1 } }, { additionalProperties: false });
const even = defineKeyword({ async: true, validate: async (n) => n % 2 === 0 });

/** The request that a handler in a child scope gets. */
async function aRequest() {
  const app = await pluginApp({ keywords: { even } });
  let seen: unknown;
  app.register(async (child) => {
    child.addSchema({ $id: "count", type: "integer" }).post("/", { schema: { body } }, async (request) => {
      seen = request;
      return {};
    });
  });
  await post(app, {});
  return seen;
}

test("validateInput gives a boolean, and converts in place", async () => {
  const request = await aRequest();
  const [record, list] = [{ n: "1", other: 1 }, ["1"]];
  expect(request.validateInput(record, "body")).toBe(true);
  expect(request.validateInput(list, { items: { $ref: "count#" } })).toBe(true);
  expect(request.validateInput({ n: "x" }, "body")).toBe(false);
  expect([record, list, request.body]).toEqual([{ n: 1, size: 1 }, [1], { size: 1 }]);
});

test("a validation function has the errors of its last call", async () => {
  const request = await aRequest();
  for (const validate of [request.getValidationFunction("body"), request.compileValidationSchema({ ...body })]) {
    expect([validate({ n: "x" }), validate.errors]).toMatchObject([false, [{ instancePath: "/n", keyword: "type" }]]);
    expect([validate({}), validate.errors]).toEqual([true, null]);
    expect([{}, 1, "x"].map(validate)).toEqual([true, false, false]);
  }
});

test("__proto__ stays an ordinary key", async () => {
  const data = JSON.parse('{ "__proto__": { "n": "1" } }');
  (await aRequest()).validateInput(data, { additionalProperties: body });
  expect([Object.getPrototypeOf(data), JSON.stringify(data)]).toEqual([
    Object.prototype,
    '{"__proto__":{"n":1,"size":1}}',
  ]);
});

test("a schema that a handler compiles keeps the case of its names", async () => {
  const validate = (await aRequest()).compileValidationSchema({ required: ["X-Id"] }, "headers");
  expect([validate({ "X-Id": 1 }), validate({ "x-id": 1 })]).toEqual([true, false]);
});

test("an asynchronous schema gives a promise only if it says so", async () => {
  const request = await aRequest();
  expect(() => request.validateInput(1, { even: true })).toThrow(/"\$async": true/);
  const validate = request.compileValidationSchema({ $async: true, even: true });
  await expect(validate(2)).resolves.toBe(2);
  await expect(validate(1)).rejects.toMatchObject({ errors: [{ keyword: "even" }] });
});
