import * as core from "@keywright/core";
import * as minimal from "@keywright/core/minimal";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  type Compiler,
  type CompilerOptions,
  compile,
  createCompiler,
  draft4,
  draft7,
  draft2020,
  explain,
  formats,
  type Infer,
  type Issue,
  isValid,
  type KeywordSite,
  messages,
  type Scope,
  type Validator,
  validate,
} from "keywright";
import { exactNumbers } from "keywright/exact";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

interface User {
  name: string;
}

declare const data: unknown;
declare const loaded: ReturnType<typeof JSON.parse>;
declare const issue: Issue;
const string = { type: "string" } as const;
const compiler = createCompiler();

test("compile infers a type or takes one", async () => {
  expectTypeOf(compiler.compile({ type: "array", items: { enum: [1, 2] } })).toEqualTypeOf<Validator<(1 | 2)[]>>();
  expectTypeOf(compiler.compile<User>(string)).toEqualTypeOf<Validator<User>>();
  expectTypeOf(compiler.compile(loaded)).toEqualTypeOf<Validator<unknown>>();
  expectTypeOf(await compiler.compileAsync(string, { baseUri: "urn:a" })).toEqualTypeOf<Validator<string>>();
  expectTypeOf(await compiler.compileAsync<User>(loaded)).toEqualTypeOf<Validator<User>>();
  expectTypeOf(compile(string)).toEqualTypeOf<Validator<string>>();
  expectTypeOf(compile(string, { baseUri: "urn:a", engine: "generated" })).toEqualTypeOf<Validator<string>>();
  expectTypeOf(compile<User>(string)).toEqualTypeOf<Validator<User>>();
  expectTypeOf(compile(loaded)).toEqualTypeOf<Validator<unknown>>();
  // @ts-expect-error: the declared type does not steer inference
  compile(string) satisfies Validator<number>;
});

test("the methods narrow", () => {
  const name = compiler.compile(string);
  if (name.isValid(data)) expectTypeOf(data).toEqualTypeOf<string>();
  if (name.isValid(loaded)) expectTypeOf(loaded).toEqualTypeOf<string>();
  expectTypeOf([data].filter(name.isValid)).toEqualTypeOf<string[]>();
  expectTypeOf([data].map(name.assert)).toEqualTypeOf<string[]>();
  const result = name.validate(data);
  if (result.valid) expectTypeOf(result.value).toEqualTypeOf<string>();
  else expectTypeOf(result.value).toEqualTypeOf<undefined>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof name>>().toEqualTypeOf<string>();
});

test("the one-offs narrow", () => {
  if (isValid(string, data)) expectTypeOf(data).toEqualTypeOf<string>();
  if (isValid<User>(loaded, data)) expectTypeOf(data).toEqualTypeOf<User>();
  expectTypeOf(validate(string, data).value).toEqualTypeOf<string | undefined>();
  expectTypeOf(validate<User>(string, data).value).toEqualTypeOf<User | undefined>();
});

test("invalid data keeps the type that it had", () => {
  (user: User, text: string) => {
    if (!compile(loaded).isValid(user)) expectTypeOf(user).toEqualTypeOf<User>();
    if (!compile<User>(loaded).isValid(user)) expectTypeOf(user).toEqualTypeOf<User>();
    if (!isValid(loaded, user)) expectTypeOf(user).toEqualTypeOf<User>();
    if (!isValid({ type: "string", minLength: 1 }, text)) expectTypeOf(text).toEqualTypeOf<string>();
  };
});

test("validators and compilers can be passed on", () => {
  const parse = <T>(schema: object, text: string): T => compiler.compile<T>(schema).assert(JSON.parse(text));
  const wrapped = <const S extends core.Schema>(schema: S) => compiler.compile(schema);
  const first = <T>(validator: Validator<T>): T | undefined => (validator.isValid(data) ? data : undefined);
  expectTypeOf(parse<User>({}, "")).toEqualTypeOf<User>();
  expectTypeOf(first(wrapped(string))).toEqualTypeOf<string | undefined>();
  compile(string) satisfies Validator;
  [compiler, core.createCompiler(), createCompiler({ plugins: [exactNumbers()] })] satisfies Compiler[];
});

test("defaults do not change a validator's type", async () => {
  type Server = { port?: number };
  const server = {
    type: "object",
    properties: { port: { type: "integer", default: 80 } },
    additionalProperties: false,
  } as const;
  expectTypeOf(compile(server)).toEqualTypeOf<Validator<Server>>();
  expectTypeOf(compiler.compileAsync(server)).toEqualTypeOf<Promise<Validator<Server>>>();
  let replaced = compile(server);
  replaced = compile<Server>(loaded);
  expectTypeOf(replaced.assert(data)).toEqualTypeOf<Server>();
});

test("a validator of a schema that is a type parameter is a `Validator`", () => {
  const dataOf = <T>(validator: Validator<T>): T => validator.assert(data);
  async <const S extends core.SchemaInput>(schema: S, cached: Validator<Infer<S>>) => {
    let validator = compile(schema);
    validator satisfies Validator<Infer<S>>;
    validator satisfies StandardSchemaV1<Infer<S>>;
    validator.assert(data) satisfies Infer<S>;
    dataOf(validator) satisfies Infer<S>;
    if (validator.isValid(data)) data satisfies Infer<S>;
    (await compiler.compileAsync(schema)) satisfies Validator<Infer<S>>;
    ({ ...validator }) satisfies Validator<Infer<S>>;
    validator = cached;
  };
  <const S extends core.SchemaInput>(schema: S): Validator<Infer<S>> => compile(schema);
  <const S extends core.SchemaInput>(schema: S): Promise<Validator<Infer<S>>> => compiler.compileAsync(schema);
});

test("inference follows the default dialect", () => {
  const tag = { type: "string", const: "a" } as const;
  const defaultDialect = "http://json-schema.org/draft-04/schema#";
  const typeUnder = <Default extends core.Draft>(compiler: Compiler<Default>) => compiler.compile(tag).assert(data);
  expectTypeOf(typeUnder(compiler)).toEqualTypeOf<"a">();
  expectTypeOf(typeUnder(createCompiler({ plugins: [draft4()] }))).toEqualTypeOf<"a">();
  expectTypeOf(typeUnder(createCompiler({ defaultDialect }))).toEqualTypeOf<string>();
  expectTypeOf(typeUnder(createCompiler({} as CompilerOptions))).toEqualTypeOf<string>();
  expectTypeOf(typeUnder(core.createCompiler({ plugins: [draft7(), draft4()] }))).toEqualTypeOf<"a">();
  expectTypeOf(typeUnder(core.createCompiler({ plugins: [draft4(), draft7()] }))).toEqualTypeOf<string>();
  expectTypeOf(typeUnder(core.createCompiler({ plugins: [] as core.Plugin[] }))).toEqualTypeOf<string>();
  expectTypeOf(compile(tag, { defaultDialect })).toEqualTypeOf<Validator<string>>();
  expectTypeOf(compile(tag, { defaultDialect: "https://example.com/meta" })).toEqualTypeOf<Validator<unknown>>();
});

test("nothing is inferred where a type or a keyword has another meaning", () => {
  const exact = createCompiler({ plugins: [formats(), exactNumbers()] });
  expectTypeOf(exact.compile({ type: "integer" })).toEqualTypeOf<Validator<unknown>>();
  const plugins = [exactNumbers()];
  expectTypeOf(compile({ type: "integer" }, { plugins })).toEqualTypeOf<Validator<unknown>>();
  expectTypeOf(compile(string, { types: { string: (value) => value !== 1 } })).toEqualTypeOf<Validator<unknown>>();
  expectTypeOf(compile(string, { keywords: { type: DivisibleBy } })).toEqualTypeOf<Validator<unknown>>();
  expectTypeOf(compile(string, { types: { date: (value) => value !== 1 } })).toEqualTypeOf<Validator<string>>();
});

test("options are checked", () => {
  // @ts-expect-error: misspelt
  createCompiler({ engine: "auto", assertFormat: true });
  // @ts-expect-error: misspelt
  compile(string, { engine: "auto", assertFormat: true });
  // @ts-expect-error: no such engine
  core.createCompiler({ engine: "fast" });
});

class DivisibleBy {
  static readonly appliesTo = "number";
  static readonly value = z.number().positive();
  constructor(
    private readonly divisor: number,
    _site: KeywordSite,
  ) {}
  validate(instance: number, scope: Scope): boolean {
    return instance % this.divisor === 0 || scope.fail({ divisor: this.divisor }, "must be divisible by {divisor}");
  }
}

test("a keyword is a class, a format a function", () => {
  const extended = core.createCompiler({
    plugins: [draft2020(), draft7(), formats(), messages()],
    keywords: { divisibleBy: DivisibleBy },
    formats: {
      currency: (text) => expectTypeOf(text).toEqualTypeOf<string>(),
      even: { type: "number", validate: (value) => expectTypeOf(value).toEqualTypeOf<number>() },
    },
    retrieve: (uri) => expectTypeOf(uri).toEqualTypeOf<string>(),
  });
  expectTypeOf(extended.compile({ const: 3, divisibleBy: 3 })).toEqualTypeOf<Validator<3>>();

  class Asynchronous {
    validate = async () => true;
  }
  // @ts-expect-error: validation is synchronous
  createCompiler({ keywords: { Asynchronous } });
  // @ts-expect-error: no `validate`
  createCompiler({ keywords: { empty: class {} } });
  // @ts-expect-error: a format tests strings, unless it says otherwise
  createCompiler({ formats: { even: (value: number) => value % 2 === 0 } });
});

declare module "@keywright/core" {
  interface KeywordParams {
    sorted: { position: number; limit: string };
  }
}

test("`keyword` narrows `params`", () => {
  if (issue.keyword === "minimum") expectTypeOf(issue.params.limit).toEqualTypeOf<number>();
  if (issue.keyword === "sorted") expectTypeOf(issue.params.limit).toEqualTypeOf<string>();
  if (issue.keyword === "undeclared") expectTypeOf(issue.params.anything).toBeUnknown();
  for (const { keyword, params } of explain([issue])) {
    if (keyword === "required") expectTypeOf(params.property).toEqualTypeOf<string>();
  }
  switch (issue.keyword) {
    case "minLength":
    case "maxLength":
      expectTypeOf(issue.params.limit).toEqualTypeOf<number>();
      break;
    case "sorted":
      expectTypeOf(issue.params.position).toEqualTypeOf<number>();
      break;
    default:
      expectTypeOf(issue.keyword).toEqualTypeOf<string>();
  }
});

test("without narrowing, any param can be read", () => {
  expectTypeOf(issue.params.limit).toBeUnknown();
  expectTypeOf(issue.params[String(data)]).toBeUnknown();
  issue.params satisfies core.Params;
});

test("another library's schema is not read as a JSON Schema", () => {
  expectTypeOf(compile(z.string().min(3))).toEqualTypeOf<Validator<unknown>>();
  expectTypeOf(compile(z.object({ a: z.string() }))).toEqualTypeOf<Validator<unknown>>();
  expectTypeOf(compile(z.string().optional())).toEqualTypeOf<Validator<unknown>>();
  expectTypeOf(compile(z.enum(["a", "b"]))).toEqualTypeOf<Validator<unknown>>();
  expectTypeOf(compile(z.int())).toEqualTypeOf<Validator<unknown>>();
  expectTypeOf(compile(z.toJSONSchema(z.string()))).toEqualTypeOf<Validator<unknown>>();
  expectTypeOf(compile({ type: "array", items: z.array(z.string()) })).toEqualTypeOf<Validator<unknown[]>>();
});

test("the kernel infers as the full core does, with or without features", () => {
  expectTypeOf(minimal.createCompiler({ plugins: [draft2020()] }).compile(string)).toEqualTypeOf<Validator<string>>();
  const tuple = { type: "array", prefixItems: [string], items: false, minItems: 1 } as const;
  const full = core.createCompiler({ plugins: [draft2020()] }).compile(tuple);
  const first = minimal.createCompiler({ plugins: [core.codeGeneration(), core.evaluation(), draft2020()] });
  const last = minimal.createCompiler({ plugins: [draft2020(), core.schemaCheck(), core.fastInterpreter()] });
  expectTypeOf(first.compile(string)).toEqualTypeOf<Validator<string>>();
  expectTypeOf(last.compile(tuple)).toEqualTypeOf(full);
});
