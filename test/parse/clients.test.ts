import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { Hono } from "hono";
import { compile, createParser, defineKeyword, explain } from "keywright";
import { createFormControl } from "react-hook-form";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

describe("in react-hook-form", () => {
  const order = compile({
    type: "object",
    properties: {
      name: { type: "string" },
      age: { type: "integer", minimum: 18 },
      country: { type: "string", default: "DE" },
      address: { type: "object", properties: { city: { type: "string" } }, required: ["city"] },
      items: {
        type: "array",
        items: {
          type: "object",
          properties: { sku: { type: "string" }, count: { type: "integer", default: 1 } },
          required: ["sku", "count"],
        },
      },
    },
    required: ["name", "country"],
  });
  const parser = createParser(order, { defaults: true, coerce: true, emptyAsAbsent: true });

  /** The form that `useForm` wraps. Each field is registered and gets its text as from an input's change event. */
  async function fillIn(schema, fields: Record<string, string | undefined>) {
    const form = createFormControl({ resolver: standardSchemaResolver(schema) });
    form.subscribe({ formState: { errors: true }, callback() {} });
    const type = (name, value) => form.register(name).onChange({ type: "change", target: { name, value } });
    for (const [name, value] of Object.entries(fields)) await type(name, value);
    const onValid = vi.fn();
    return {
      type,
      getValues: form.getValues,
      /** What the submit handler got, if it was called. */
      async submit() {
        await form.handleSubmit(onValid)();
        return onValid.mock.lastCall?.[0];
      },
      errors() {
        const messages = [...Object.keys(fields), "root"].map((name) => [
          name,
          form.getFieldState(name).error?.message,
        ]);
        return Object.fromEntries(messages.filter(([, message]) => message));
      },
    };
  }

  test("the submit handler gets converted values, and the form keeps its text", async () => {
    const fields = { name: "Ada", age: "36", country: "", "items.0.sku": "7", "items.0.count": "" };
    const form = await fillIn(parser, fields);
    expect(await form.submit()).toStrictEqual({ name: "Ada", age: 36, country: "DE", items: [{ sku: "7", count: 1 }] });
    expect(form.getValues()).toEqual({ name: "Ada", age: "36", country: "", items: [{ sku: "7", count: "" }] });
  });

  test.for([undefined, ""])("a required field that is %j has the error, nested and in arrays too", async (value) => {
    const fields = { name: value, age: value, "address.city": value, "items.0.sku": "a", "items.1.sku": value };
    const form = await fillIn(parser, fields);
    expect(await form.submit()).toBeUndefined();
    expect(form.errors()).toEqual({ name: "is required", "address.city": "is required", "items.1.sku": "is required" });
  });

  test("without emptyAsAbsent, an empty field is text", async () => {
    const form = await fillIn(createParser(order, { defaults: true, coerce: true }), { name: "", age: "" });
    await form.submit();
    expect(form.errors()).toEqual({ age: "must be an integer, not a string" });
  });

  test("an error is about the converted value, and goes when the field is put right", async () => {
    const form = await fillIn(parser, { name: "", age: "17" });
    await form.submit();
    expect(form.errors()).toEqual({ name: "is required", age: "must be at least 18" });
    await form.type("name", "Ada");
    expect(form.errors()).toEqual({ age: "must be at least 18" });
    await form.type("age", "18");
    expect(await form.submit()).toEqual({ name: "Ada", age: 18, country: "DE" });
  });

  test("an asynchronous keyword is awaited", async () => {
    const free = defineKeyword({
      async: true,
      appliesTo: "number",
      validate: async (seat, _, scope) => seat !== 1 || scope.fail({}, "is taken"),
    });
    const booking = compile({ properties: { seat: { type: "integer", free: true } } }, { keywords: { free } });
    const form = await fillIn(createParser(booking, { coerce: true }), { seat: "1" });
    await form.submit();
    expect(form.errors()).toEqual({ seat: "is taken" });
    await form.type("seat", "2");
    expect(await form.submit()).toEqual({ seat: 2 });
  });
});

describe("in a Hono query route", () => {
  const search = compile({
    type: "object",
    properties: {
      n: { type: "integer" },
      ids: { type: "array", items: { type: "integer" } },
      exact: { type: "boolean", default: false },
    },
    required: ["n"],
    additionalProperties: false,
  });
  const parser = createParser(search, { defaults: true, coerce: true, removeUnknown: "forbidden" });
  const app = new Hono().get("/", sValidator("query", parser), (context) => context.json(context.req.valid("query")));

  test.for([
    ["n=5", { n: 5, exact: false }],
    ["n=5&ids=1&ids=2&exact=true", { n: 5, ids: [1, 2], exact: true }],
    ["n=5&ids=1", { n: 5, ids: [1], exact: false }],
    ["n=5&utm_source=mail", { n: 5, exact: false }],
  ])("?%s reaches the handler converted", async ([query, expected]) => {
    const response = await app.request(`/?${query}`);
    expect([response.status, await response.json()]).toEqual([200, expected]);
  });

  test.for([
    ["ids=1", ["n"], "is required"],
    ["n=", ["n"], "must be an integer, not a string"],
    ["n=5&n=6", ["n"], "must be an integer, not an array"],
    ["n=5&ids=1&ids=x", ["ids", 1], "must be an integer, not a string"],
  ])("?%s is answered with its one mistake", async ([query, path, message]) => {
    const response = await app.request(`/?${query}`);
    expect([response.status, (await response.json()).error]).toEqual([400, [{ path, message }]]);
  });
});

describe("on process.env", () => {
  const settings = compile({
    type: "object",
    properties: {
      SHOP_PORT: { type: "integer" },
      SHOP_DEBUG: { type: "boolean", default: false },
      SHOP_HOST: { type: "string", default: "localhost" },
    },
    required: ["SHOP_PORT"],
  });
  const options = { defaults: true, coerce: true, emptyAsAbsent: true };
  const parser = createParser(settings, { ...options, removeUnknown: "all" });

  beforeEach(() => {
    vi.stubEnv("SHOP_PORT", "8080").stubEnv("SHOP_DEBUG", "").stubEnv("SHOP_HOST", undefined).stubEnv("OTHER", "1");
  });
  afterEach(() => {
    vi.unstubAllEnvs();
  });

  test("the result has only the declared variables, converted, and the environment is as it was", () => {
    const before = { ...process.env };
    expect(parser.assert(process.env)).toStrictEqual({ SHOP_PORT: 8080, SHOP_DEBUG: false, SHOP_HOST: "localhost" });
    // Only names are compared, so that a failure does not print the environment.
    const names = Object.keys({ ...before, ...process.env });
    expect(names.filter((name) => process.env[name] !== before[name])).toEqual([]);
    // The real object, unlike a copy, turns what is assigned to it into text.
    Object.assign(process.env, { OTHER: 2 });
    expect(process.env.OTHER).toBe("2");
  });

  test("without removeUnknown, the other variables stay text", () => {
    const { SHOP_PORT, OTHER } = createParser(settings, options).assert(process.env);
    expect([SHOP_PORT, OTHER]).toEqual([8080, "1"]);
  });

  test("a wrong and a missing variable are named, and no other", () => {
    vi.stubEnv("SHOP_PORT", "").stubEnv("SHOP_DEBUG", "maybe");
    expect(explain(parser.parse(process.env).errors).map(String).sort()).toEqual([
      '(root): is missing the required property "SHOP_PORT"',
      "/SHOP_DEBUG: must be a boolean, not a string",
    ]);
  });
});
