import Ajv, { Ajv2020, type ErrorObject, Ajv as Named, type ValidateFunction } from "keywright/ajv";
import { expect } from "./expect.js";

export const ajv: Ajv = new Ajv({ allErrors: true });
export const isCount: ValidateFunction<number> = ajv.compile<number>({ type: "integer" });
expect(isCount("1"), false);
const errors: ErrorObject[] = isCount.errors ?? [];
expect(errors[0]?.message, "must be integer");
// @ts-expect-error: the class has a type, not `any`
ajv satisfies string;

expect(Named, Ajv);
expect(
  new Ajv2020().validate({ type: "array", prefixItems: [{ type: "string" }], minItems: 1, items: false }, [1]),
  false,
);
