import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { Hono } from "hono";
import { hc } from "hono/client";
import { compile, createParser, type Schema } from "keywright";
import { useFieldArray, useForm } from "react-hook-form";
import { expectTypeOf, test } from "vitest";

test("a form knows its fields, takes text for them, and submits the parsed type", () => {
  const order = compile({
    type: "object",
    properties: {
      age: { type: "integer" },
      country: { type: "string", default: "DE" },
      address: { type: "object", properties: { city: { type: "string" } }, required: ["city"] },
      items: { type: "array", items: { type: "object", properties: { count: { type: "integer", default: 1 } } } },
    },
    required: ["age"],
    additionalProperties: false,
  });
  const parser = createParser(order, { defaults: true, coerce: true, emptyAsAbsent: true });
  const form = useForm({ resolver: standardSchemaResolver(parser), defaultValues: { age: "" } });

  form.register("address.city");
  form.register("items.0.count");
  // @ts-expect-error: There is no such field.
  form.register("aeg");
  expectTypeOf(form.formState.errors.age?.message).toEqualTypeOf<string | undefined>();
  expectTypeOf(form.formState.errors.address?.city?.message).toEqualTypeOf<string | undefined>();
  expectTypeOf(form.formState.errors.items?.[0]?.count?.message).toEqualTypeOf<string | undefined>();
  useFieldArray({ control: form.control, name: "items" }).append({ count: "" });
  form.handleSubmit(({ age, country, items }) => {
    expectTypeOf(age).toEqualTypeOf<number>();
    expectTypeOf(country).toEqualTypeOf<string>();
    for (const { count } of items ?? []) expectTypeOf(count).toEqualTypeOf<number>();
  });
});

test("a form for a schema that is not a literal takes any field", () => {
  const parser = createParser(compile({} as Schema), { coerce: true });
  const form = useForm({ resolver: standardSchemaResolver(parser) });
  form.register("anything");
  form.handleSubmit((values) => expectTypeOf(values).toBeUnknown());
});

test("a Hono handler gets the parsed type, and its client sends text", () => {
  const search = compile({
    type: "object",
    properties: {
      n: { type: "integer" },
      ids: { type: "array", items: { type: "integer" } },
      exact: { type: "boolean", default: false },
    },
    required: ["n"],
  });
  const parser = createParser(search, { defaults: true, coerce: true });
  const app = new Hono().get("/search", sValidator("query", parser), (context) => {
    const { n, ids, exact } = context.req.valid("query");
    expectTypeOf(n).toEqualTypeOf<number>();
    expectTypeOf(ids).toEqualTypeOf<number[] | undefined>();
    expectTypeOf(exact).toEqualTypeOf<boolean>();
    return context.body(null);
  });
  hc<typeof app>("/").search.$get({ query: { n: "5", ids: ["1", "2"] } });
});
