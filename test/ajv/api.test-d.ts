// What a program that has changed its import can write. None of it needs Ajv to be installed.
import Ajv, {
  Ajv2019,
  Ajv2020,
  AjvDraft04,
  type AsyncValidateFunction,
  type CodeKeywordDefinition,
  type DataValidateFunction,
  type DefinedError,
  type ErrorObject,
  type JSONSchemaType,
  type KeywordCxt,
  type MissingRefError,
  type Plugin,
  type PropertiesSchema,
  type RequiredMembers,
  type SchemaObject,
  type SomeJSONSchema,
  type ValidateFunction,
  type ValidationError,
} from "keywright/ajv";
import { expectTypeOf } from "vitest";

interface User {
  name: string;
  age?: number;
}

const properties: PropertiesSchema<User> = { name: { type: "string" }, age: { type: "integer", nullable: true } };
const schema: JSONSchemaType<User> = { type: "object", properties, required: ["name"] };
declare const untyped: SchemaObject;
declare const data: unknown;

// @ts-expect-error: `age` is optional
({ type: "object", properties, required: ["age"] }) satisfies JSONSchemaType<User>;
// @ts-expect-error: no such type
({ type: "text" }) satisfies SomeJSONSchema;
expectTypeOf<RequiredMembers<User>>().toEqualTypeOf<"name">();

export const ajv: Ajv = new Ajv({ allErrors: true, explain: true }).addFormat("a", /a/).addKeyword("b").addSchema({});
export const all: Ajv[] = [new Ajv2019(), new Ajv2020(), new AjvDraft04()];
// @ts-expect-error: no such option
new Ajv({ allError: true });
// @ts-expect-error: no such method
ajv.compileSync({});

export const isUser = ajv.compile(schema);
expectTypeOf(isUser).toEqualTypeOf<ValidateFunction<User>>();
expectTypeOf(ajv.compileAsync(schema)).toEqualTypeOf<Promise<ValidateFunction<User>>>();
expectTypeOf(ajv.compile<User>(untyped)).toEqualTypeOf<ValidateFunction<User>>();
expectTypeOf(ajv.compile<User>({ type: "object" })).toEqualTypeOf<ValidateFunction<User>>();
expectTypeOf(ajv.compile(untyped)).toEqualTypeOf<ValidateFunction<unknown>>();
expectTypeOf(ajv.compile<User>({ $async: true })).toEqualTypeOf<AsyncValidateFunction<User>>();
expectTypeOf(ajv.validate("key", data)).toEqualTypeOf<boolean>();
if (isUser(data)) expectTypeOf(data).toEqualTypeOf<User>();
if (ajv.validate(schema, data)) expectTypeOf(data).toEqualTypeOf<User>();
if (ajv.validate<User>("key", data)) expectTypeOf(data).toEqualTypeOf<User>();

for (const error of isUser.errors as DefinedError[]) {
  error satisfies ErrorObject;
  if (error.keyword === "required") expectTypeOf(error.params).toEqualTypeOf<{ missingProperty: string }>();
  if (error.keyword === "discriminator") expectTypeOf(error.params.error).toEqualTypeOf<"tag" | "mapping">();
  // @ts-expect-error: a param of another keyword
  if (error.keyword === "minLength") error.params.comparison;
}

export class Mine extends Ajv {
  readonly names: string[] = [];

  override removeKeyword(name: string): this {
    this.names.push(name);
    return super.removeKeyword(name);
  }
}
expectTypeOf(new Mine({ strict: false }).addSchema({}).removeSchema()).toEqualTypeOf<Mine>();

if (data instanceof Ajv) expectTypeOf(data).toEqualTypeOf<Ajv>();
if (data instanceof Ajv.ValidationError) expectTypeOf(data).toEqualTypeOf<ValidationError>();
if (data instanceof Ajv2020.MissingRefError) expectTypeOf(data).toEqualTypeOf<MissingRefError>();

const range: Plugin<{ name: string }> = (instance: Ajv, options) =>
  instance.addKeyword({
    keyword: options?.name ?? "range",
    error: { message: ({ schema }) => `must be in ${schema}` },
    compile([min, max], _parent, it): DataValidateFunction {
      it.self.logger.log(it.errSchemaPath, it.schema.title, it.opts.allErrors);
      return (value, place) => place?.instancePath === "" || (value >= min && value <= max);
    },
  });
range(new Ajv2020(), { name: "between" }).compile(schema) satisfies ValidateFunction<User>;

const even: CodeKeywordDefinition = { keyword: "even", code: (cxt: KeywordCxt) => cxt.fail(cxt.data) };
ajv.addVocabulary([even, { keyword: "anything", macro: (_value, _parent, it) => it.schemaEnv.schema }]);
