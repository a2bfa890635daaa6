// A user of the core and one draft, whose program loads no other package's types.
import { createCompiler } from "@keywright/core";
import { draft3 } from "@keywright/draft3";

for (const issue of createCompiler({ plugins: [draft3()] })
  .compile({})
  .iterErrors(1)) {
  if (issue.keyword === "minimum") issue.params.limit satisfies number;
  if (issue.keyword === "disallow") issue.params.types satisfies readonly string[];
}
