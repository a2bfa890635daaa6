// With Ajv installed, what is typed against it takes our classes and values without a cast, and the other way round.
import { AjvJsonSchemaValidator } from "@modelcontextprotocol/sdk/validation/ajv";
import * as real from "ajv";
import formatsModule from "ajv-formats";
import keywordsModule from "ajv-keywords";
import envSchema from "env-schema";
import type * as ours from "keywright/ajv";
import Ajv, { Ajv2019, Ajv2020, AjvDraft04 } from "keywright/ajv";
import { expectTypeOf } from "vitest";

const addFormats = formatsModule.default;
const ajvKeywords = keywordsModule.default;
declare const schema: ours.JSONSchemaType<{ port: number }>;

const ajv: Ajv = addFormats(new Ajv(), ["date"]);
ajvKeywords(new Ajv2020(), "range");
addFormats(new AjvDraft04()).compile(schema) satisfies ours.ValidateFunction<{ port: number }>;
ajv.addFormat("day", addFormats.get("date")).addKeyword(envSchema.keywords.separator);
ajv.addKeyword({
  keyword: "even",
  code: (cxt) => cxt.fail(real._`${cxt.data} % 2`),
  error: { message: real.str`odd` },
});

new AjvJsonSchemaValidator(ajv);
// What `AjvClass` of @rjsf/validator-ajv8 means. Under this project's resolution it names Ajv's whole module instead.
[Ajv, Ajv2019] satisfies (typeof real.Ajv)[];
expectTypeOf(envSchema({ ajv, schema })).toEqualTypeOf<{ port: number }>();

type Mutual<Ours, Real> = [Ours, Real] extends [Real, Ours] ? true : false;
type Holds<Verdict extends true> = Verdict;

export type Interchangeable = [
  Holds<Mutual<Ajv, real.Ajv>>,
  Holds<Mutual<ours.Options, real.Options>>,
  Holds<Mutual<ours.Plugin<string>, real.Plugin<string>>>,
  Holds<Mutual<ours.AnySchema, real.AnySchema>>,
  Holds<Mutual<ours.ErrorObject, real.ErrorObject>>,
  Holds<Mutual<ours.ValidationError, real.ValidationError>>,
  Holds<Mutual<ours.ValidateFunction<string>, real.ValidateFunction<string>>>,
  Holds<Mutual<ours.AsyncValidateFunction<string>, real.AsyncValidateFunction<string>>>,
  Holds<Mutual<ours.Format, real.Format>>,
  Holds<Mutual<ours.KeywordDefinition, real.KeywordDefinition>>,
  Holds<Mutual<ours.CodeKeywordDefinition, real.CodeKeywordDefinition>>,
  Holds<Mutual<ours.MacroKeywordDefinition, real.MacroKeywordDefinition>>,
  Holds<Mutual<ours.SchemaObjCxt, real.SchemaObjCxt>>,
  Holds<Mutual<ours.DefinedError["keyword"], real.DefinedError["keyword"]>>,
  // Ajv's `params.error` is an enum, to which no string can be assigned.
  Holds<Mutual<Exclude<ours.DefinedError, Discriminator>, Exclude<real.DefinedError, Discriminator>>>,
  Holds<real.DefinedError extends ours.DefinedError ? true : false>,
];

type Discriminator = { keyword: "discriminator" };
