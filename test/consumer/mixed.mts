// A program with both kinds of module has one set of types: what either file declares holds in the other.
import type { Context, Validator } from "keywright";
import type Ajv from "keywright/ajv";
import { ajv, validator } from "./mixed-half.cjs";

declare module "keywright" {
  interface KeywordParams {
    fromImport: { size: number };
  }
}

ajv satisfies Ajv;
validator satisfies Validator;
export const user = (context: Context): string => context.user;
