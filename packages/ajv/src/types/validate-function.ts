import type { ErrorObject } from "./error-object.js";
import type { realCore, WhereInstalled } from "./real-ajv.js";
import type { AnySchema, Unchecked } from "./schema.js";

/** Where a value stands in the data. */
export interface DataValidationCxt<Key extends string | number = string | number> {
  instancePath: string;
  parentData: { [K in Key]: Unchecked };
  parentDataProperty: Key;
  rootData: Record<string, Unchecked> | Unchecked[];
  dynamicAnchors: { [anchor: string]: ValidateFunction | undefined };
}

/** A schema as an instance knows it. */
export interface SchemaEnv {
  readonly schema: AnySchema;
  /** The document that it is part of. */
  readonly root: SchemaEnv;
  baseId: string;
  readonly meta?: boolean;
  readonly $async?: boolean;
  validate?: AnyValidateFunction;
}

export interface ValidateFunction<T = unknown> {
  (this: Unchecked, data: Unchecked, dataCxt?: DataValidationCxt): data is T;
  errors?: null | ErrorObject[];
  schema: AnySchema;
  schemaEnv: SchemaEnv & WhereInstalled<realCore.ValidateFunction["schemaEnv"]>;
}

export interface AsyncValidateFunction<T = unknown> extends ValidateFunction<T> {
  (...args: Parameters<ValidateFunction<T>>): Promise<T>;
  $async: true;
}

export type AnyValidateFunction<T = Unchecked> = ValidateFunction<T> | AsyncValidateFunction<T>;
