// A plugin with its own vocabulary, whose keyword counts only in schemas whose meta-schema declares it.
import assert from "node:assert/strict";
import { createCompiler, type Plugin, SchemaError, type Scope } from "keywright";

class Sorted {
  static readonly appliesTo = "array";

  constructor(private readonly order: "ascending" | "descending") {}

  validate(items: number[], scope: Scope): boolean {
    const sign = this.order === "ascending" ? 1 : -1;
    const at = items.findIndex((item, index) => sign * (item - (items[index - 1] ?? item)) < 0);
    return at === -1 || scope.report({ at, params: { order: this.order }, message: "breaks the {order} order" });
  }
}

const vocabulary = { uri: "https://example.com/vocab/order", keywords: { sorted: Sorted } };

const metaSchema = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://example.com/meta/order",
  $vocabulary: {
    "https://json-schema.org/draft/2020-12/vocab/core": true,
    "https://json-schema.org/draft/2020-12/vocab/applicator": true,
    "https://json-schema.org/draft/2020-12/vocab/validation": true,
    [vocabulary.uri]: true,
  },
  // Makes the draft's meta-schema check subschemas against this one.
  $dynamicAnchor: "meta",
  $ref: "https://json-schema.org/draft/2020-12/schema",
  properties: { sorted: { enum: ["ascending", "descending"] } },
};

function order(): Plugin {
  return {
    name: "order",
    apply(compiler) {
      compiler.hooks.vocabularies.tap("order", (vocabularies) => vocabularies.add(vocabulary));
      compiler.addSchema(metaSchema);
    },
  };
}

const compiler = createCompiler({ plugins: [order()] });
const scores = compiler.compile({ $schema: metaSchema.$id, items: { type: "number" }, sorted: "descending" });

assert.ok(scores.isValid([9, 7, 7, 2]));

const [issue] = scores.validate([9, 2, 7]).errors;
assert.equal(issue?.instanceLocation, "/2");
assert.equal(issue?.message, "breaks the descending order");

assert.throws(() => compiler.compile({ $schema: metaSchema.$id, items: { sorted: "upwards" } }), SchemaError);
assert.ok(compiler.compile({ sorted: "descending" }).isValid([1, 2]), "in plain 2020-12 it is an unknown keyword");
