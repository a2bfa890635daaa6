// Registers formats in each of their forms, beside the standard ones.
import assert from "node:assert/strict";
import { createCompiler } from "keywright";
import { z } from "zod";

const compiler = createCompiler({
  // Without this, 2020-12 asserts only the formats below, and takes `date` as an annotation.
  assertFormats: true,
  formats: {
    sku: /^[A-Z]{3}-\d{4}$/,
    ulid: z.ulid(),
    // Throws on a malformed tag.
    locale: (text) => Boolean(new Intl.Locale(text)),
    dozens: { type: "number", validate: (count) => count % 12 === 0 },
  },
});

const order = compiler.compile({
  type: "object",
  properties: {
    id: { type: "string", format: "ulid" },
    item: { type: "string", format: "sku" },
    count: { type: "integer", format: "dozens" },
    language: { type: "string", format: "locale" },
    due: { type: "string", format: "date" },
  },
});

assert.ok(
  order.isValid({
    id: "01HZX3K9Q4T7V2B8N5M6C1D0EF",
    item: "EGG-0042",
    count: 24,
    language: "en-GB",
    due: "2024-02-29",
  }),
);

const { errors } = order.validate({ id: "7", item: "egg", count: 25, language: "en_GB", due: "2023-02-29" });
assert.deepEqual(
  errors.map((issue) => issue.instanceLocation),
  ["/id", "/item", "/count", "/language", "/due"],
);
assert.ok(errors[3]?.cause instanceof RangeError);
