// Puts a validator together from only the parts that it needs: one draft, one format, and the messages.
import assert from "node:assert/strict";
import { createCompiler } from "@keywright/core";
import { draft7 } from "@keywright/draft7";
import { formats } from "@keywright/formats";
import { explain, messages } from "@keywright/messages";

const compiler = createCompiler({ plugins: [draft7(), formats({ only: ["email"] }), messages()] });

const user = compiler.compile({
  type: "object",
  properties: { name: { type: "string" }, email: { type: "string", format: "email" } },
  required: ["name"],
});

assert.ok(user.isValid({ name: "Ada", email: "ada@example.com" }));

const issues = explain(user.validate({ name: 1815, email: "ada" }).errors);
assert.deepEqual(issues.map((issue) => `${issue.keyword} ${issue.instanceLocation}`).sort(), [
  "format /email",
  "type /name",
]);

// What is not plugged in is not there.
assert.throws(() => compiler.compile({ $schema: "https://json-schema.org/draft/2020-12/schema" }), /add draft2020\(\)/);
