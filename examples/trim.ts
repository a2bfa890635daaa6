// A keyword with `convert` changes values for a parser. A validator never calls it.
import assert from "node:assert/strict";
import { compile, createParser, defineKeyword } from "keywright";
import { z } from "zod";

const trim = defineKeyword({
  appliesTo: "string",
  value: z.literal(true),
  // A parser never makes valid input invalid. If padded text passed, "   " would stay as it is and satisfy `minLength`.
  validate: (text, _, scope) => text === text.trim() || scope.fail({}, "must not start or end with white space"),
  convert: (text) => text.trim(),
});

const profile = compile(
  { type: "object", properties: { name: { type: "string", trim: true, minLength: 2 } } },
  { keywords: { trim } },
);
const parser = createParser(profile);

assert.deepEqual(parser.assert({ name: "  Ada " }), { name: "Ada" });
assert.ok(!profile.isValid({ name: "  Ada " }), "only a parser converts");

// The other keywords check the converted value.
const { errors } = parser.parse({ name: " A " });
assert.deepEqual(errors.map(String), ["/name: must be at least 2 characters long"]);
