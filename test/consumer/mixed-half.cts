import { compile } from "keywright";
import { Ajv } from "keywright/ajv";

declare module "keywright" {
  interface CallTypes {
    context: { user: string };
  }
}

export const ajv = new Ajv();
export const validator = compile({ type: "string" });
for (const issue of validator.iterErrors(1, { context: { user: "ada" } })) {
  if (issue.keyword === "fromImport") issue.params.size satisfies number;
}
