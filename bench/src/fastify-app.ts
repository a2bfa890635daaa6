// A shop's API of 200 routes, each with schemas of its own, and a request for each route.
import type { Schema } from "./workloads.js";

export interface Route {
  readonly method: "GET" | "POST" | "PUT" | "PATCH";
  readonly url: string;
  readonly schema: { readonly params?: Schema; readonly querystring?: Schema; readonly body?: Schema };
  readonly request: { readonly path: string; readonly body?: unknown };
  /** What the handler must see of `params`, `query` and `body` together. */
  readonly expected: object;
}

/** The routes of one kind of record, which the app registers as one plugin. */
export interface Resource {
  readonly prefix: string;
  readonly routes: readonly Route[];
}

const object = (properties: Record<string, Schema>, required: string[] = []): Schema => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});

export const sharedSchemas = (): Schema[] => [
  {
    $id: "address",
    ...object({ street: { type: "string" }, zip: { type: "string", pattern: "^\\d{5}$" } }, ["street", "zip"]),
  },
  {
    $id: "money",
    ...object({ cents: { type: "integer", minimum: 0 }, currency: { enum: ["EUR", "USD"] } }, ["cents"]),
  },
];

/** Kinds of field, each with a valid value. `n` makes the bounds differ between resources. */
const fieldKinds = (n: number): [name: string, schema: Schema, value: unknown][] => [
  ["title", { type: "string", minLength: 1, maxLength: 80 + n }, "A chair of oak"],
  ["email", { type: "string", format: "email" }, "ada@example.com"],
  ["quantity", { type: "integer", minimum: 1, maximum: 100 + n }, 12],
  ["state", { type: "string", enum: ["draft", "open", `closed${n}`] }, "open"],
  ["due", { type: "string", format: "date-time" }, "2026-03-01T09:30:00Z"],
  ["tags", { type: "array", items: { type: "string" }, maxItems: 10 + n }, ["new", "sale"]],
  ["address", { $ref: "address#" }, { street: "1 Main Street", zip: "12345" }],
  ["note", { type: "string", nullable: true }, null],
  ["owner", { type: "string", format: "uuid" }, "123e4567-e89b-12d3-a456-426614174000"],
  ["price", { $ref: "money#" }, { cents: 1999, currency: "EUR" }],
  [
    "lines",
    { type: "array", items: object({ sku: { type: "string" }, count: { type: "integer", minimum: 1 } }, ["sku"]) },
    [1, 2, 3].map((count) => ({ sku: `A-${count}`, count })),
  ],
];

function resource(n: number): Resource {
  // Each call makes new objects, as each route of an app has its own.
  const fields = () => [...fieldKinds(n), ...fieldKinds(n)].slice(n % 11, (n % 11) + 6 + (n % 4));
  const schemas = () => Object.fromEntries(fields().map(([name, schema]) => [`${name}${n}`, schema]));
  const record = Object.fromEntries(fields().map(([name, , value]) => [`${name}${n}`, value]));
  const names = Object.keys(record);
  const change = Object.fromEntries(Object.entries(record).slice(0, 2));
  const id = `id${n}`;
  const params = () => object({ [id]: { type: "integer", minimum: 1 } }, [id]);
  const routes: Route[] = [
    {
      method: "GET",
      url: "/list",
      schema: {
        querystring: object({
          page: { type: "integer", minimum: 1, default: 1 },
          size: { type: "integer", maximum: 100 + n, default: 20 },
          sort: { type: "string", enum: names },
          archived: { type: "boolean" },
        }),
      },
      request: { path: `/list?page=3&sort=${names[0]}&archived=false&utm=ad` },
      expected: { page: 3, size: 20, sort: names[0], archived: false },
    },
    {
      method: "GET",
      url: `/:${id}`,
      schema: {
        params: params(),
        querystring: object({ fields: { type: "array", items: { type: "string", enum: names } } }),
      },
      request: { path: `/17?fields=${names[1]}` },
      expected: { [id]: 17, fields: [names[1]] },
    },
    {
      method: "POST",
      url: "/new",
      schema: { body: object({ ...schemas(), visible: { type: "boolean", default: true } }, names.slice(0, 3)) },
      request: { path: "/new", body: record },
      expected: { ...record, visible: true },
    },
    {
      method: "PUT",
      url: `/:${id}`,
      schema: { params: params(), body: object(schemas(), names) },
      request: { path: "/17", body: record },
      expected: { [id]: 17, ...record },
    },
    {
      method: "PATCH",
      url: `/:${id}`,
      schema: { params: params(), body: { ...object(schemas()), minProperties: 1 } },
      request: { path: "/17", body: change },
      expected: { [id]: 17, ...change },
    },
  ];
  return { prefix: `/records${n}`, routes };
}

export const resources = (): Resource[] => Array.from({ length: 40 }, (_, n) => resource(n));
