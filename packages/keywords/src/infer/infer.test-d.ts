import type { Infer, Schema } from "keywright";
import { expectTypeOf, test } from "vitest";

declare function infer<const S>(schema: S): Infer<S>;
type Open = { [key: string]: unknown };

const draft3 = "http://json-schema.org/draft-03/schema#";
const draft4 = "http://json-schema.org/draft-04/schema#";
const draft7 = "https://json-schema.org/draft-07/schema";
const string = { type: "string" } as const;
const number = { type: "number" } as const;

test("types and constants", () => {
  expectTypeOf(infer(true)).toBeUnknown();
  expectTypeOf<Infer<false>>().toBeNever();
  expectTypeOf(infer({})).toBeUnknown();
  expectTypeOf(infer({ type: "integer", minimum: 1 })).toEqualTypeOf<number>();
  expectTypeOf(infer({ type: ["string", "boolean", "null"] })).toEqualTypeOf<string | boolean | null>();
  expectTypeOf(infer({ type: "object" })).toEqualTypeOf<Open>();
  expectTypeOf(infer({ type: "array" })).toEqualTypeOf<unknown[]>();
  expectTypeOf(infer({ enum: ["a", 1, null, true] })).toEqualTypeOf<"a" | 1 | null | true>();
  expectTypeOf(infer({ type: "string", enum: ["a", 1] })).toEqualTypeOf<"a">();
  expectTypeOf(infer({ const: { a: [1] } })).toEqualTypeOf<{ a: [1] }>();
});

test("without `type`, the keywords of one type admit all others", () => {
  expectTypeOf(infer({ properties: { a: string }, required: ["a"] })).toBeUnknown();
  expectTypeOf(infer({ items: string })).toBeUnknown();
  expectTypeOf(infer({ anyOf: [string, { required: ["a"] }] })).toBeUnknown();
});

test("objects", () => {
  const user = { type: "object", properties: { a: string, b: { ...number, default: 1 } }, required: ["a"] } as const;
  expectTypeOf(infer(user)).toEqualTypeOf<{ [key: string]: unknown; a: string; b?: number }>();
  expectTypeOf(infer({ ...user, additionalProperties: false })).toEqualTypeOf<{ a: string; b?: number }>();
  expectTypeOf(infer({ type: "object", required: ["a"] })).toEqualTypeOf<{ [key: string]: unknown; a: unknown }>();
  expectTypeOf(infer({ type: "object", additionalProperties: number })).toEqualTypeOf<{ [key: string]: number }>();
  expectTypeOf(infer({ type: "object", additionalProperties: false })).toEqualTypeOf<{ [key: string]: never }>();
  expectTypeOf(infer({ type: "object", properties: { toString: string } }).toString).toBeUnknown();
});

test("`additionalProperties` does not apply to declared or matched keys", () => {
  const matched = { type: "object", patternProperties: { "^x": string } } as const;
  expectTypeOf(infer(matched)).toEqualTypeOf<Open>();
  expectTypeOf(infer({ ...matched, additionalProperties: false })).toEqualTypeOf<{ [key: string]: string }>();
  const mixed = infer({ ...matched, properties: { a: { type: "null" } }, additionalProperties: number });
  expectTypeOf(mixed.other).toEqualTypeOf<string | number | null | undefined>();
});

test("arrays", () => {
  const pair = { type: "array", prefixItems: [string, number] } as const;
  expectTypeOf(infer({ type: "array", items: string })).toEqualTypeOf<string[]>();
  expectTypeOf(infer(pair)).toEqualTypeOf<[string?, number?, ...unknown[]]>();
  expectTypeOf(infer({ ...pair, minItems: 1, items: number })).toEqualTypeOf<[string, number?, ...number[]]>();
  expectTypeOf(infer({ ...pair, minItems: 2, items: false })).toEqualTypeOf<[string, number]>();
  expectTypeOf(infer({ ...pair, minItems: 2, maxItems: 2 })).toEqualTypeOf<[string, number]>();
  expectTypeOf(infer({ ...pair, minItems: 2 as number, items: false })).toEqualTypeOf<[string?, number?]>();
});

test("unions and intersections", () => {
  expectTypeOf(infer({ anyOf: [string, number, false] })).toEqualTypeOf<string | number>();
  expectTypeOf(infer({ allOf: [{ type: ["string", "null"] }, { enum: ["a", 1] }] })).toEqualTypeOf<"a">();
  const shape = infer({
    type: "object",
    properties: { kind: string },
    required: ["kind"],
    oneOf: [
      { properties: { kind: { const: "circle" }, radius: number }, required: ["radius"] },
      { properties: { kind: { const: "text" }, text: string } },
    ],
  });
  if (shape.kind === "circle") expectTypeOf(shape.radius).toEqualTypeOf<number>();
  else expectTypeOf(shape.text).toEqualTypeOf<string | undefined>();
});

test("references", () => {
  const $defs = { a: string, "a~1b": string, "a/b": number } as const;
  expectTypeOf(infer({ $id: "urn:a", $defs, $ref: "#/$defs/a" })).toEqualTypeOf<string>();
  expectTypeOf(infer({ $defs, $ref: "#/$defs/a~1b" })).toBeUnknown();
  expectTypeOf(infer({ $defs, $ref: "other.json#/$defs/a" })).toBeUnknown();
  expectTypeOf(infer({ $defs, allOf: [{ $id: "urn:b", $defs: { a: number }, $ref: "#/$defs/a" }] })).toBeUnknown();
  expectTypeOf(infer({ $ref: "#" })).toBeUnknown();

  const tree = infer({
    type: "object",
    properties: { name: string, children: { type: "array", items: { $ref: "#" } }, next: { $ref: "#" } },
    required: ["next", "children"],
  });
  expectTypeOf(tree.next.next.next.next.next.next.next.next.children[0]?.name).toEqualTypeOf<string | undefined>();
});

test("each draft has its own keywords", () => {
  const beside = { definitions: { a: { type: ["string", "null"] } }, $ref: "#/definitions/a", ...string } as const;
  expectTypeOf(infer(beside)).toEqualTypeOf<string>();
  expectTypeOf(infer({ $schema: draft7, ...beside })).toEqualTypeOf<string | null>();
  expectTypeOf(infer({ $schema: draft4, type: "string", const: "a" })).toEqualTypeOf<string>();
  expectTypeOf(infer({ $schema: draft3, anyOf: [string] })).toBeUnknown();
  expectTypeOf(infer({ $schema: draft3, type: ["string", number] })).toBeUnknown();

  const prefixed = { type: "array", prefixItems: [string], items: number } as const;
  expectTypeOf<Infer<typeof prefixed, "draft7">>().toEqualTypeOf<number[]>();
  expectTypeOf<Infer<typeof prefixed, "draft7" | "draft2020">>().toEqualTypeOf<unknown[]>();
  const listed = infer({ $schema: draft7, type: "array", items: [string], additionalItems: number });
  expectTypeOf(listed).toEqualTypeOf<[string?, ...number[]]>();
});

test("what is not the specification's may mean anything", () => {
  expectTypeOf(infer({ type: ["string", "date"] })).toBeUnknown();
  expectTypeOf(infer({ $schema: "https://example.com/meta", ...string })).toBeUnknown();
  expectTypeOf(infer({ allOf: [{ $id: "urn:a", $schema: draft4, const: 1 }] })).toBeUnknown();
});

test("a type that says less than its schema", () => {
  expectTypeOf<Infer<Schema>>().toBeUnknown();
  expectTypeOf<Infer<object>>().toBeUnknown();
  expectTypeOf<Infer<ReturnType<typeof JSON.parse>>>().toBeUnknown();
  expectTypeOf<Infer<{ type: string }>>().toBeUnknown();
  expectTypeOf<Infer<{ type?: "string" }>>().toBeUnknown();
  expectTypeOf<Infer<{ type: "string"; $ref?: string }>>().toBeUnknown();
  expectTypeOf<Infer<{ $schema: string; type: "string" }>>().toBeUnknown();
  expectTypeOf<Infer<{ allOf: (typeof string)[] }>>().toBeUnknown();
  expectTypeOf<Infer<{ enum: ReturnType<typeof JSON.parse>[] }>>().toBeUnknown();
  expectTypeOf<Infer<{ enum: string[] }>>().toEqualTypeOf<string>();
  expectTypeOf<Infer<typeof string | typeof number>>().toEqualTypeOf<string | number>();
  expectTypeOf<Infer<{ type: "object"; required: "a"[] }>>().toEqualTypeOf<Open>();
  expectTypeOf<Infer<{ type: "object"; required: ["a" | "b", string] }>>().toEqualTypeOf<Open>();
  expectTypeOf<Infer<{ type: "object"; additionalProperties: boolean }>>().toEqualTypeOf<Open>();
  type Vague = { type: "object"; properties: Record<string, typeof string>; additionalProperties: false };
  expectTypeOf<Infer<Vague>>().toEqualTypeOf<Open>();
  type Untyped = { type: "object"; properties: { a: ReturnType<typeof JSON.parse> }; required: ["a"] };
  expectTypeOf<Infer<Untyped>["a"]>().toBeUnknown();
});
