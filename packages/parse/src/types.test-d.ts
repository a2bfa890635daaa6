import * as core from "@keywright/core";
import { compile, createCompiler, draft7, type Validator } from "keywright";
import { expectTypeOf, test } from "vitest";
import type { Parsed, ParserInput } from "./types.js";

declare function parsed<V extends Validator, const Options>(validator: V, options: Options): Parsed<V, Options>;
declare function filled<V extends Validator>(validator: V): Parsed<V, { defaults: true }>;
declare function input<V extends Validator, const Options>(validator: V, options: Options): ParserInput<V, Options>;
declare const loaded: ReturnType<typeof JSON.parse>;

/** Whether a parser's result certainly has a property with this subschema. */
declare function isFilled<const S, const Defs = unknown>(
  subschema: S,
  $defs?: Defs,
): Parsed<core.InferValidator<{ type: "object"; properties: { a: S }; $defs: Defs }>, { defaults: true }> extends {
  a: unknown;
}
  ? true
  : false;

const closed = { type: "object", additionalProperties: false } as const;
const string = { type: "string" } as const;
const port = { type: "integer", default: 80 } as const;
const server = { ...closed, properties: { host: string, port } } as const;
const draft7Uri = "http://json-schema.org/draft-07/schema#";

type Server = { host?: string; port?: number };
type FilledServer = { host?: string; port: number };

test("only `defaults: true` makes a defaulted property present", () => {
  const validator = compile(server);
  expectTypeOf(parsed(validator, { defaults: true, coerce: true })).toEqualTypeOf<FilledServer>();
  expectTypeOf(parsed(validator, {})).toEqualTypeOf<Server>();
  expectTypeOf(parsed(validator, { defaults: false })).toEqualTypeOf<Server>();
  expectTypeOf(parsed(validator, {} as { defaults: boolean })).toEqualTypeOf<Server>();
  expectTypeOf(parsed(validator, {} as { defaults?: true })).toEqualTypeOf<Server>();
});

test("every way to compile hands the defaults on", async () => {
  const options = { defaults: true } as const;
  const nested = parsed(compile({ ...closed, properties: { port: { type: "integer", default: 80 } } }), options);
  const wrapped = <const S extends core.Schema>(schema: S) => compile(schema);
  expectTypeOf(nested).toEqualTypeOf<{ port: number }>();
  expectTypeOf(filled(compile(server, { engine: "generated" }))).toEqualTypeOf<FilledServer>();
  expectTypeOf(filled(createCompiler().compile(server))).toEqualTypeOf<FilledServer>();
  expectTypeOf(filled(await createCompiler().compileAsync(server))).toEqualTypeOf<FilledServer>();
  expectTypeOf(filled(core.createCompiler({ plugins: [draft7()] }).compile(server))).toEqualTypeOf<FilledServer>();
  expectTypeOf(filled(wrapped(server))).toEqualTypeOf<FilledServer>();
});

test("a type that was given is kept", () => {
  const annotated: Validator<Server> = compile(server);
  const generic = <T>(validator: Validator<T>): T => parsed(validator, { defaults: true });
  expectTypeOf(filled(compile<Server>(server))).toEqualTypeOf<Server>();
  expectTypeOf(filled(annotated)).toEqualTypeOf<Server>();
  expectTypeOf(generic(compile(server))).toEqualTypeOf<Server>();
  expectTypeOf(filled(compile(loaded))).toBeUnknown();
  expectTypeOf(filled(compile(string))).toEqualTypeOf<string>();
  expectTypeOf(filled(compile(server, { types: { integer: () => true } }))).toBeUnknown();
});

test("defaults are present at every depth, but an absent object is not created", () => {
  const properties = {
    optional: server,
    created: { ...server, default: {} },
    list: { type: "array", items: server },
    map: { type: "object", additionalProperties: server },
  } as const;
  expectTypeOf(filled(compile({ ...closed, properties }))).toEqualTypeOf<{
    optional?: FilledServer;
    created: FilledServer;
    list?: FilledServer[];
    map?: { [key: string]: FilledServer };
  }>();
});

test("each branch of a union has its own defaults", () => {
  const shape = filled(
    compile({
      type: "object",
      properties: { size: port },
      required: ["kind"],
      oneOf: [
        { properties: { kind: { const: "a" }, port } },
        { properties: { kind: { const: "b" }, port: { type: "integer" } } },
      ],
    }),
  );
  expectTypeOf(shape.size).toEqualTypeOf<number>();
  if (shape.kind === "a") expectTypeOf(shape.port).toEqualTypeOf<number>();
  else expectTypeOf(shape.port).toEqualTypeOf<number | undefined>();
});

test("a default is found through `$ref` and `allOf`, but not through a union", () => {
  isFilled({ $ref: "#/$defs/port" }, { port }) satisfies true;
  isFilled({ allOf: [{ minimum: 1 }, { $ref: "#/$defs/port" }] }, { port }) satisfies true;
  isFilled({ anyOf: [port, string] }) satisfies false;
  isFilled({ oneOf: [port] }) satisfies false;
  isFilled({ $id: "urn:other", $ref: "#/$defs/port" }, { port }) satisfies false;
  isFilled({ $ref: "#/$defs/loop" }, { loop: { $ref: "#/$defs/loop" } }) satisfies false;
  const merged = compile({ allOf: [{ $ref: "#/$defs/server" }, { required: ["host"] }], $defs: { server } });
  expectTypeOf(filled(merged)).toEqualTypeOf<{ host: string; port: number }>();
});

test("up to draft 7, only `default` counts beside `$ref`", () => {
  const $ref = "#/definitions/number";
  const properties = { a: { $ref, default: 1 }, b: { $ref, allOf: [port] } } as const;
  const schema = { ...closed, properties, definitions: { number: { type: "number" } } } as const;
  expectTypeOf(filled(compile(schema))).toEqualTypeOf<{ a: number; b: number }>();
  expectTypeOf(filled(compile({ $schema: draft7Uri, ...schema }))).toEqualTypeOf<{ a: number; b?: number }>();
});

test("a default that its schema rejects leaves the property optional", () => {
  isFilled({ type: "string", default: null }) satisfies false;
  isFilled({ type: ["string", "null"], default: null }) satisfies true;
  isFilled({ anyOf: [string, { type: "null" }], default: null }) satisfies true;
  isFilled({ default: null }) satisfies true;
  isFilled({ type: "boolean", default: false }) satisfies true;
  isFilled({ type: "boolean", default: "false" }) satisfies false;
  isFilled({ enum: ["a", "b"], default: "a" }) satisfies true;
  isFilled({ enum: ["a", "b"], default: "c" }) satisfies false;
  isFilled({ $ref: "#/$defs/string", default: 1 }, { string }) satisfies false;
  isFilled({ type: "string", default: "" }) satisfies true;
  isFilled({ type: "string", minLength: 1, default: "" }) satisfies false;
  isFilled({ type: "string", default: {} }) satisfies false;
  const forbidden = compile({ allOf: [server, { ...closed, properties: { host: string } }] });
  expectTypeOf(filled(forbidden).port).toEqualTypeOf<number | undefined>();
});

test("a default that the rest of the object may rule out leaves the property optional", () => {
  const serverWith = <const Rule extends object>(rule: Rule) => compile({ ...server, ...rule });
  type Optional = number | undefined;
  expectTypeOf(filled(serverWith({ dependentRequired: { port: ["host"] } })).port).toEqualTypeOf<Optional>();
  expectTypeOf(filled(serverWith({ dependentRequired: { host: ["port"] } })).port).toEqualTypeOf<number>();
  expectTypeOf(filled(serverWith({ not: { required: ["host", "port"] } })).port).toEqualTypeOf<Optional>();
  expectTypeOf(filled(serverWith({ maxProperties: 1 })).port).toEqualTypeOf<Optional>();
  const local = { if: { required: ["host"] }, else: { properties: { port: false } } } as const;
  expectTypeOf(filled(serverWith(local)).port).toEqualTypeOf<Optional>();
  expectTypeOf(filled(serverWith({ allOf: [local] })).port).toEqualTypeOf<Optional>();
  expectTypeOf(filled(serverWith({ ...local, else: { required: ["port"] } })).port).toEqualTypeOf<number>();
});

test("the members of a default are checked too", () => {
  isFilled({ type: "array", items: string, default: [] }) satisfies true;
  isFilled({ type: "array", items: string, default: ["a"] }) satisfies true;
  isFilled({ type: "array", items: string, default: ["a", 1] }) satisfies false;
  isFilled({ type: "array", minItems: 1, default: [] }) satisfies false;
  isFilled({ type: "array", prefixItems: [string, port], default: ["a", 1] }) satisfies true;
  isFilled({ type: "array", prefixItems: [string, port], default: [1, "a"] }) satisfies false;
  isFilled({ type: "array", items: server, default: [{ port: "80" }] }) satisfies false;
  isFilled({ ...server, default: { host: "a" } }) satisfies true;
  isFilled({ ...server, default: { other: "a" } }) satisfies false;
  isFilled({ ...server, required: ["host"], default: {} }) satisfies false;
  isFilled({ ...server, required: ["port"], default: {} }) satisfies true;
  const rejected = { ...closed, properties: { host: { ...string, default: null } }, default: {} } as const;
  isFilled(rejected) satisfies true;
  isFilled({ ...rejected, required: ["host"] }) satisfies false;
  const oneOf = [{ properties: { kind: { const: "a" } } }, { properties: { kind: { const: "b" } } }] as const;
  isFilled({ oneOf, default: { kind: "b" } }) satisfies true;
  isFilled({ oneOf, default: { kind: "c" } }) satisfies false;
});

test("a default that would contain itself leaves the property optional", () => {
  const self = { $ref: "#" } as const;
  isFilled({ ...self, default: {} }) satisfies false;
  isFilled({ type: "array", items: self, default: [{}] }) satisfies false;
  isFilled({ type: "array", prefixItems: [{ ...self, default: {} }], default: [] }) satisfies false;
  isFilled({ type: "object", additionalProperties: self, default: { b: {} } }) satisfies false;
  isFilled({ type: "object", properties: { b: { ...self, default: {} } }, default: {} }) satisfies false;
  isFilled({ anyOf: [self, { type: "null" }], default: { a: null } }) satisfies true;
  const children = { type: "array", items: self, default: [] } as const;
  const tree = filled(compile({ ...closed, properties: { port, children } }));
  for (const child of tree.children)
    expectTypeOf(child.children[0]?.children.length).toEqualTypeOf<number | undefined>();
  for (const child of tree.children) expectTypeOf(child.port).toEqualTypeOf<number>();
});

test("a default whose type says less than its value", () => {
  isFilled({ type: "integer", default: 1 as number }) satisfies true;
  isFilled({ type: "boolean", default: true as boolean }) satisfies true;
  isFilled({ type: "array", items: string, default: [] as string[] }) satisfies true;
  isFilled({ enum: ["a"], default: "a" as string }) satisfies false;
  isFilled({ type: "string", default: process.env.HOST }) satisfies false;
  isFilled({ default: undefined }) satisfies false;
  isFilled({ default: loaded }) satisfies false;
  isFilled({} as { default?: 1 }) satisfies false;
  isFilled({} as typeof port | typeof string) satisfies false;
});

test("a tuple is filled up to the first item without a default", () => {
  const tuple = { type: "array", prefixItems: [string, port, port, string, port], items: false } as const;
  type Rest = [string?, number?];
  expectTypeOf(filled(compile(tuple))).toEqualTypeOf<[string?, number?, number?, ...Rest]>();
  expectTypeOf(filled(compile({ ...tuple, minItems: 1 }))).toEqualTypeOf<[string, number, number, ...Rest]>();
  expectTypeOf(filled(compile({ ...tuple, minItems: 4 }))).toEqualTypeOf<[string, number, number, string, number]>();
  expectTypeOf(filled(compile({ ...tuple, prefixItems: [port, port], maxItems: 1 }))).toEqualTypeOf<
    [number, number?]
  >();
  const listed = compile({ $schema: draft7Uri, type: "array", items: [port, server], additionalItems: false });
  expectTypeOf(filled(listed)).toEqualTypeOf<[number, FilledServer?]>();
});

test("the input is as loose as the options make it", () => {
  type Form = { age: number; tags: { id: number }[] };
  type Scalar = string | number | boolean;
  const form = compile<Form>(loaded);
  expectTypeOf(input(form, { coerce: false, removeUnknown: "all" })).toEqualTypeOf<Form>();
  expectTypeOf(input(form, { defaults: true })).toEqualTypeOf<{ age?: number; tags?: { id?: number }[] }>();
  expectTypeOf(input(form, {} as { defaults?: boolean })).toEqualTypeOf(input(form, { defaults: true }));
  expectTypeOf(input(form, { emptyAsAbsent: true }).age).toEqualTypeOf<number | "">();
  expectTypeOf(input(form, { coerce: true })).toEqualTypeOf<{ age: Scalar; tags: { id: Scalar }[] }>();
  expectTypeOf(input(compile<{ server?: Server }>(loaded), { coerce: true })).toEqualTypeOf<{
    server?: { host?: Scalar; port?: Scalar };
  }>();
  expectTypeOf(input(form, { coerce: (value: unknown) => value }).age).toBeUnknown();
  expectTypeOf(input(compile(loaded), { coerce: true })).toEqualTypeOf<Record<string, unknown>>();
});

test("the input of a recursive type", () => {
  type Json = string | number | Json[] | { [key: string]: Json };
  const json = input(compile<Json>(loaded), { coerce: true, defaults: true });
  [[{ a: [true] }]] satisfies typeof json;
  // @ts-expect-error: nothing converts `null`
  [[{ a: [null] }]] satisfies typeof json;
});
