import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { compile, type Validator } from "keywright";
import { type Static, Type } from "typebox";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

test("a Hono handler gets the inferred type", () => {
  const body = compile({ type: "object", properties: { name: { type: "string" } }, required: ["name"] });
  new Hono().post("/", sValidator("json", body), (context) => {
    expectTypeOf(context.req.valid("json").name).toEqualTypeOf<string>();
    return context.body(null);
  });
});

test("Zod's schema has no literal type", () => {
  expectTypeOf(compile(z.toJSONSchema(z.string()))).toEqualTypeOf<Validator<unknown>>();
});

test("TypeBox's schema is a literal, or gives its own type", () => {
  const user = Type.Object({ name: Type.String(), tags: Type.Optional(Type.Array(Type.Literal("admin"))) });
  expectTypeOf(compile(user).assert({}).name).toEqualTypeOf<string>();
  expectTypeOf(compile(user).assert({}).tags).toEqualTypeOf<"admin"[] | undefined>();
  expectTypeOf(compile<Static<typeof user>>(user).assert({})).toEqualTypeOf<Static<typeof user>>();
});
