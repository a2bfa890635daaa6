import { createCompiler, draft3, explain, messages, type Schema, SchemaError } from "keywright";
import { de } from "keywright/locales/de";
import { es } from "keywright/locales/es";
import { fr } from "keywright/locales/fr";
import { EditorText } from "./editor-text.js";
import type { Draft, ValidationRequest, ValidationResponse } from "./protocol.js";

function validate(request: ValidationRequest, schema: EditorText, data: EditorText): ValidationResponse {
  const { locale, assertFormats, outputFormat } = request;
  const compiler = createCompiler({
    plugins: [draft3(), messages({ locale, locales: [de, es, fr] })],
    defaultDialect: request.draft,
    assertFormats,
    // "auto" would try eval once, which the browser reports as a violation of the page's content security policy.
    engine: "interpreted",
  });
  const validator = compiler.compile(schema.parse() as Schema);
  const draft = compiler.inspect(validator.schema)[0]?.dialect.draft as Draft;
  if (data.syntaxProblems.length > 0) return { problems: data.syntaxProblems, draft };

  const instance = data.parse();
  const { valid, errors, truncated } = validator.validate(instance);
  return {
    valid,
    problems: explain(errors).map((issue) => data.problem(issue)),
    remark: valid ? "The data is valid against the schema." : truncated ? "There are more problems than these." : "",
    draft,
    output: outputFormat && JSON.stringify(validator.evaluate(instance)[outputFormat](), null, 2),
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
    return { problems: [...explain(error.errors).map((issue) => schema.problem(issue)), ...data.syntaxProblems] };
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
