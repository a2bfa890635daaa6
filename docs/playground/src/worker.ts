import {
  createCompiler,
  createParser,
  draft3,
  type Locale,
  messages,
  type Result,
  type Schema,
  SchemaError,
} from "keywright";
import { LOCALE_NAMES } from "../../../packages/keywright/src/tables/locales.js";
import { checkedValueOf, EditorText } from "./editor-text.js";
import type { Draft, ValidationRequest, ValidationResponse } from "./protocol.js";

// esbuild bundles every file that a relative path with a variable can match.
const locales: Locale[] = await Promise.all(
  LOCALE_NAMES.map(async (name) => (await import(`../../../packages/messages/src/locales/${name}.ts`))[name]),
);

/** The data that a result is about. An invalid one has no value, but its issues lead back to the root. */
function checkedValue(result: Result, data: unknown): unknown {
  if (result.valid) return result.value;
  return result.errors[0] ? checkedValueOf(result.errors[0]) : data;
}

function validate(request: ValidationRequest, schema: EditorText, data: EditorText): ValidationResponse {
  const { locale, assertFormats, parserOptions, outputFormat } = request;
  const compiler = createCompiler({
    plugins: [draft3(), messages({ locale, locales })],
    defaultDialect: request.draft,
    assertFormats,
    // "auto" would try eval once, which the browser reports as a violation of the page's content security policy.
    engine: "interpreted",
  });
  const validator = compiler.compile(schema.parse() as Schema);
  const draft = compiler.inspect(validator.schema)[0]?.dialect.draft as Draft;
  if (data.syntaxProblems.length > 0) return { problems: data.syntaxProblems, draft };

  const instance = data.parse();
  const result = parserOptions ? createParser(validator, parserOptions).parse(instance) : validator.validate(instance);
  const { valid, errors, truncated } = result;
  const checked = checkedValue(result, instance);
  const success = `The ${parserOptions ? "parsed value" : "data"} is valid against the schema.`;
  return {
    valid,
    problems: data.problems(errors),
    remark: valid ? success : truncated ? "There are more problems than these." : "",
    draft,
    output: outputFormat && JSON.stringify(validator.evaluate(checked)[outputFormat](), null, 2),
    parsed: parserOptions && valid ? JSON.stringify(checked, null, 2) : undefined,
  };
}

function respond(request: ValidationRequest): ValidationResponse {
  const schema = new EditorText("schema", request.schema);
  const data = new EditorText("data", request.data);
  if (schema.syntaxProblems.length > 0) return { problems: [...schema.syntaxProblems, ...data.syntaxProblems] };
  try {
    return validate(request, schema, data);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    return { problems: [...schema.problems(error.errors), ...data.syntaxProblems] };
  }
}

addEventListener("message", ({ data }: MessageEvent<ValidationRequest>) => {
  try {
    postMessage(respond(data));
  } catch (error) {
    postMessage({ problems: [], remark: String(error) } satisfies ValidationResponse);
  }
});
postMessage("ready");
