// Ajv's own types where it is installed, so that a client typed against Ajv infers `T` from a schema too.
import type { realSchemas, WhereInstalled } from "./real-ajv.js";
import type { Definition, Fragment, PropertySchemas, RequiredNames, TypedSchema } from "./typed-schema.js";

/** Without `strictNullChecks`, every property would look optional. */
type Strictly<Type> = undefined extends null ? "This type needs strictNullChecks in tsconfig.json" : Type;

/** A schema for values of the type `T`. `compile` and `validate` infer `T` from it. */
export type JSONSchemaType<T> = WhereInstalled<realSchemas.JSONSchemaType<T>, Strictly<TypedSchema<T>>>;

/** A schema that says only some things of `T`, as in `allOf`. */
export type PartialSchema<T> = WhereInstalled<realSchemas.PartialSchema<T>, Strictly<Fragment<T>>>;

/** The value of `properties` for `T`. */
export type PropertiesSchema<T> = WhereInstalled<realSchemas.PropertiesSchema<T>, Strictly<PropertySchemas<T>>>;

/** The names that `required` may list for `T`. */
export type RequiredMembers<T> = WhereInstalled<realSchemas.RequiredMembers<T>, Strictly<RequiredNames<T>>>;

/** A schema for any JSON, as in `definitions`. */
export type SomeJSONSchema = WhereInstalled<realSchemas.SomeJSONSchema, Definition>;
