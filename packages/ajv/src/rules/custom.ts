import { isValidationError } from "../errors.js";
import { checkUsage } from "../link/usage.js";
import type { KeywordUse } from "../plan/keyword-use.js";
import type { Rule } from "../plan/rule.js";
import type { ErrorObject } from "../types/error-object.js";
import type {
  AddedKeywordDefinition,
  FuncKeywordDefinition,
  KeywordErrorDefinition,
  KeywordPlace,
  SchemaObjCxt,
} from "../types/keyword.js";
import type { Unchecked } from "../types/schema.js";
import type { DataValidationCxt } from "../types/validate-function.js";
import { apply, type Check } from "../walk/node.js";
import { after } from "../walk/outcome.js";
import type { Place } from "../walk/place.js";
import type { Run } from "../walk/run.js";
import { type Wording, withData } from "./assertion.js";
import { isFormatLimit, planFormatLimit } from "./format-limits.js";

type KeywordFunction = { (...args: Unchecked[]): unknown; errors?: Partial<ErrorObject>[] | null };

/** The text of a definition's message. Ajv's `str` makes code, which can be read only if it is one string literal. */
function textOf(error: KeywordErrorDefinition | undefined, use: KeywordUse, value: unknown): string | undefined {
  const { name: keyword, schema: parentSchema } = use;
  const cxt = { keyword, schema: value, schemaCode: value, schemaValue: value, parentSchema, params: {} };
  try {
    const message = typeof error?.message === "function" ? error.message(cxt as Unchecked) : error?.message;
    return typeof message === "object" ? String(JSON.parse(`${message}`)) : message;
  } catch {
    // It counts on Ajv's code generator.
    return undefined;
  }
}

function wordingOf(use: KeywordUse, { error }: AddedKeywordDefinition, value: unknown): Wording {
  return [{}, textOf(error, use, value) ?? `must pass "${use.name}" keyword validation`];
}

/** Adds the errors that the keyword's function gave, with what it left out. */
function addErrors(use: KeywordUse, errors: readonly Partial<ErrorObject>[], place: Place, run: Run): false {
  for (const given of run.wantsErrors ? errors : []) {
    const error = Object.isExtensible(given) ? given : { ...given };
    error.instancePath ??= place.pointer;
    error.schemaPath = `${use.node.schemaPath}/${use.name}`;
    if (use.options.verbose) Object.assign(error, { schema: use.value, data: place.value });
    run.errors.push(error as ErrorObject);
  }
  return false;
}

function contextOf({ pointer, holder, parent, key }: Place, { rootData }: Run): DataValidationCxt {
  // A property name has no holder.
  const parentData = holder ?? parent?.value;
  return { instancePath: pointer, parentData, parentDataProperty: key, rootData } as DataValidationCxt;
}

/** `takesValue` means that `validate` gets the keyword's value and its schema around the data. */
function callCheck(
  use: KeywordUse,
  definition: FuncKeywordDefinition & AddedKeywordDefinition,
  validate: KeywordFunction,
  takesValue: boolean,
  value: unknown,
): Check {
  const setsErrors = definition.errors !== false;
  const call = (place: Place, run: Run): unknown => {
    const self = use.options.passContext ? run.context : use.environment.ajv;
    if (takesValue) return validate.call(self, value, place.value, use.schema, contextOf(place, run));
    return validate.call(self, place.value, contextOf(place, run));
  };
  const conclude = (result: unknown, errors: unknown, place: Place, run: Run): boolean => {
    if (definition.modifying) place.refresh();
    if (definition.valid ?? result) return true;
    if (setsErrors && Array.isArray(errors)) return addErrors(use, errors, place, run);
    return use.fail(place, run, ...wordingOf(use, definition, value));
  };
  if (!definition.async) {
    return (place, run) => {
      if (setsErrors) Reflect.set(validate, "errors", null);
      return conclude(call(place, run), validate.errors, place, run);
    };
  }
  return async (place, run) => {
    try {
      return conclude(await call(place, run), undefined, place, run);
    } catch (error) {
      if (!isValidationError(error)) throw error;
      return conclude(false, error.errors, place, run);
    }
  };
}

function planFunction(use: KeywordUse, definition: FuncKeywordDefinition & AddedKeywordDefinition): Check | undefined {
  const { environment, node, name, schema, value } = use;
  const { ajv } = environment;
  if (definition.async) use.expectAsync("keyword");
  if (definition.validate || definition.compile) environment.usage.callsKeywords = true;
  const takesValue = definition.schema !== false;
  if (definition.$data && definition.validate) {
    const { schemaType, validateSchema, validate } = definition;
    const misfit = (): Wording => [
      {},
      textOf(definition.$dataError, use, value) ?? `"${name}" keyword must be ${schemaType} ($data)`,
    ];
    const checkFor = (found: unknown): Check =>
      !validateSchema || validateSchema(found)
        ? callCheck(use, definition, validate, takesValue, found)
        : (place, run) => use.fail(place, run, ...misfit());
    const dynamic = withData(use, schemaType, checkFor, misfit);
    if (dynamic) return dynamic;
  }
  if ("macro" in definition) return planMacro(use, definition);
  if (!definition.compile) {
    return definition.validate && use.judgedByWalk(callCheck(use, definition, definition.validate, takesValue, value));
  }
  const { document, composite, allErrors } = node.context;
  const it: KeywordPlace = {
    self: ajv,
    opts: use.options,
    schema,
    schemaEnv: document,
    baseId: document.baseId,
    errSchemaPath: node.schemaPath,
    compositeRule: composite,
    allErrors,
  };
  const compiled = definition.compile.call(ajv, value, schema, it as SchemaObjCxt);
  if (typeof compiled !== "function") throw new Error(`keyword "${name}" failed to compile`);
  return use.judgedByWalk(callCheck(use, definition, compiled, false, value));
}

/** The macro was expanded when the schema was linked. */
function planMacro(use: KeywordUse, definition: AddedKeywordDefinition): Check {
  const child = use.only({ composite: true });
  return (place, run, evaluated) =>
    after(
      apply(child, place, run, evaluated),
      (valid) => valid || use.failAfter(place, run, ...wordingOf(use, definition, use.value)),
    );
}

/** The rule of a keyword that the user adds. */
export function customRule(definition: AddedKeywordDefinition): Rule {
  const { type, schemaType, $data } = definition;
  return {
    type: type.length > 0 ? type : undefined,
    schemaType,
    $data,
    definition,
    passive: true,
    plan(use) {
      const { environment, node, name, schema } = use;
      if (!("macro" in definition)) checkUsage(environment.ajv, definition, name, schema, node.schemaPath);
      if (!("code" in definition)) return planFunction(use, definition);
      if (isFormatLimit(definition)) return planFormatLimit(use);
      throw new Error(
        `The keyword "${name}" at "${node.schemaPath}" is defined by "code", which needs Ajv's code generator. Define it by "validate", "compile" or "macro".`,
      );
    },
  };
}
