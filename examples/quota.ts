// One validator serves every customer: what differs between them comes with each call, as its context.
import assert from "node:assert/strict";
import { compile, defineKeyword, type Scope } from "keywright";
import { z } from "zod";

interface Plan {
  readonly name: string;
  readonly seats: number;
  readonly gigabytes: number;
}

const within = defineKeyword({
  appliesTo: "number",
  value: z.enum(["seats", "gigabytes"]),
  validate(amount, quota, scope: Scope<Plan>) {
    const { name, [quota]: limit } = scope.context;
    return amount <= limit || scope.fail({ limit, name }, "must be at most {limit} on the {name} plan");
  },
});

const workspace = compile(
  { properties: { members: { type: "integer", within: "seats" }, storage: { type: "number", within: "gigabytes" } } },
  { keywords: { within } },
);

const free: Plan = { name: "free", seats: 3, gigabytes: 5 };
const team: Plan = { name: "team", seats: 50, gigabytes: 500 };
const request = { members: 12, storage: 2 };

assert.ok(workspace.isValid(request, { context: team }));

const { errors } = workspace.validate(request, { context: free });
assert.deepEqual(errors.map(String), ["/members: must be at most 3 on the free plan"]);
