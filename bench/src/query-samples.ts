import { pick } from "./pick.js";

/** Turns a text into the value that an engine gets. */
export type ReadText = (text: string) => unknown;

const sorts = ["relevance", "price", "newest"];

export const querySchema: Record<string, unknown> = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
    q: { type: "string", minLength: 1 },
    page: { type: "integer", minimum: 1 },
    maxPrice: { type: "number", minimum: 0 },
    inStock: { type: "boolean" },
    sort: { type: "string", enum: sorts, default: "relevance" },
  },
  required: ["q"],
  additionalProperties: false,
};

/** Query strings, each with the value that it must become. About half leave `sort` to its default. */
export function validQueries(): { text: string; value: Record<string, unknown> }[] {
  return Array.from({ length: 1000 }, (_, index) => {
    const fields = {
      q: pick(index, 0, ["lamp", "desk chair", "café table", "shelf"]),
      page: 1 + (index % 40),
      maxPrice: index + pick(index, 1, [0, 0.5]),
      inStock: pick(index, 2, [true, false]),
      ...(pick(index, 3, [true, false]) && { sort: pick(index, 4, sorts) }),
    };
    const pairs = Object.entries(fields).map(([name, value]): [string, string] => [name, String(value)]);
    return { text: new URLSearchParams(pairs).toString(), value: { sort: "relevance", ...fields } };
  });
}

export const invalidQueries: readonly string[] = [
  "page=1",
  "q=lamp&page=0",
  "q=lamp&page=1.5",
  "q=lamp&maxPrice=low",
  "q=lamp&inStock=maybe",
  "q=lamp&sort=size",
];

/** The objects of these parsers have different prototypes, so V8 stores and copies them differently. */
export const queryParsers: Readonly<Record<string, () => Promise<ReadText>>> = {
  "fast-querystring": async () => (await import("fast-querystring")).parse,
  querystring: async () => (await import("node:querystring")).parse,
  URLSearchParams: async () => (text) => Object.fromEntries(new URLSearchParams(text)),
};
