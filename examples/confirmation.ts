// A keyword that declares `readsPlace` can compare a value with its neighbours.
import assert from "node:assert/strict";
import { compile, defineKeyword, own } from "keywright";
import { z } from "zod";

const sameAs = defineKeyword({
  readsPlace: true,
  value: z.string(),
  validate: (instance, field, scope) =>
    instance === own(scope.parent, field) || scope.fail({ field }, "must be the same as {field}"),
});

const signUp = compile(
  {
    properties: { password: { type: "string", minLength: 8 }, confirmation: { sameAs: "password" } },
    required: ["password", "confirmation"],
  },
  { keywords: { sameAs } },
);

assert.ok(signUp.isValid({ password: "correct horse", confirmation: "correct horse" }));

const { errors } = signUp.validate({ password: "correct horse", confirmation: "correct house" });
assert.deepEqual(errors.map(String), ["/confirmation: must be the same as password"]);
