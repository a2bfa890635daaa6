import {
  type AnyKeywordClass,
  type AsyncKeywordClass,
  compile,
  createCompiler,
  defineKeyword,
  type Format,
  type Key,
  type KeywordClass,
  type Plugin,
  type Result,
  type SchemaObject,
  type Scope,
  type Vocabulary,
} from "keywright";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

interface Plan {
  seats: number;
}

declare const data: unknown;

test("defineKeyword infers the instance and the value", () => {
  const defined = defineKeyword({
    appliesTo: "integer",
    value: z.string().transform((text) => [text]),
    validate(instance, value, scope) {
      expectTypeOf(instance).toEqualTypeOf<number>();
      expectTypeOf(value).toEqualTypeOf<string[]>();
      expectTypeOf(scope.context).toEqualTypeOf<unknown>();
      expectTypeOf(scope.path).toEqualTypeOf<readonly Key[]>();
      return true;
    },
  });
  expectTypeOf(defined).toExtend<KeywordClass>();
  defineKeyword({
    appliesTo: ["string", "array", "object"],
    validate: (instance) => expectTypeOf(instance).toEqualTypeOf<string | readonly unknown[] | SchemaObject>(),
  });
  defineKeyword({ appliesTo: "date", validate: (instance) => expectTypeOf(instance).toEqualTypeOf<unknown>() });
  defineKeyword({ validate: (instance, value) => expectTypeOf([instance, value]).toEqualTypeOf<unknown[]>() });
  // @ts-expect-error: without `appliesTo`, the instance may be anything
  defineKeyword({ validate: (instance: string) => instance === "" });
});

test("only an asynchronous keyword or format may return a promise", () => {
  class Known {
    static async = true;
    async validate(instance: string, scope: Scope<Plan>): Promise<boolean> {
      return instance.length < scope.context.seats;
    }
  }
  class Undeclared {
    async validate(): Promise<boolean> {
      return true;
    }
  }
  const defined = defineKeyword({ async: true, appliesTo: "string", validate: async (text) => text.length > 0 });
  const vocabulary: Vocabulary<AnyKeywordClass> = { uri: "urn:x", keywords: { known: Known } };
  const plugin: Plugin = {
    name: "known",
    apply({ hooks }) {
      hooks.keywords.tap("known", (keywords) => keywords.add("known", Known));
      hooks.vocabularies.tap("known", (vocabularies) => vocabularies.add(vocabulary));
    },
  };
  expectTypeOf(defined).toExtend<AsyncKeywordClass>();
  createCompiler({ keywords: { known: Known, defined }, plugins: [plugin] });
  createCompiler({ formats: { f: { type: "number", async: true, validate: async (count) => count > 0 } } });
  // @ts-expect-error: no `static async`
  createCompiler({ keywords: { undeclared: Undeclared } });
  // @ts-expect-error: no `async`
  defineKeyword({ validate: async () => true });
  // @ts-expect-error: no `async`
  createCompiler({ formats: { f: { type: "string", validate: async () => true } } });
});

test("a keyword or a format may state its context", () => {
  defineKeyword({ appliesTo: "number", validate: (count, _, scope: Scope<Plan>) => count <= scope.context.seats });
  createCompiler({
    formats: { f: { type: "number", validate: (count, plan: Plan) => count <= plan.seats, throws: [RangeError] } },
  });
});

test("the methods take options, and remain callbacks", async () => {
  const { isValid, validateAsync } = compile({ type: "string" });
  if (isValid(data, { context: 1 })) expectTypeOf(data).toEqualTypeOf<string>();
  expectTypeOf([data].filter(isValid)).toEqualTypeOf<string[]>();
  expectTypeOf([data].map(validateAsync)).toEqualTypeOf<Promise<Result<string>>[]>();
  await validateAsync(data, { context: 1, locale: "de", signal: AbortSignal.timeout(1), concurrency: 2 });
});

test("a format in its long form can be called with the value alone", () => {
  const format = {} as Extract<Format, { type: "number"; async?: false }>;
  if (typeof format.validate === "function") expectTypeOf(format.validate(1)).toBeBoolean();
});
