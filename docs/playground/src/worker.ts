import { createCompiler, draft3, explain, messages, type Schema, SchemaError } from "keywright";
import { de } from "keywright/locales/de";
import { es } from "keywright/locales/es";
import { fr } from "keywright/locales/fr";
import type { Answer, Draft, Question } from "./protocol.js";
import { Source } from "./source.js";

function validate(question: Question, schema: Source, data: Source): Answer {
  const { locale, assertFormats, outputFormat } = question;
  const compiler = createCompiler({
    plugins: [draft3(), messages({ locale, locales: [de, es, fr] })],
    defaultDialect: question.draft,
    assertFormats,
    // "auto" would try eval once, which the browser reports as a violation of the policy.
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

function answer(question: Question): Answer {
  const schema = new Source("schema", question.schema);
  const data = new Source("data", question.data);
  if (schema.syntaxProblems.length > 0) return { problems: [...schema.syntaxProblems, ...data.syntaxProblems] };
  try {
    return validate(question, schema, data);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    return { problems: [...explain(error.errors).map((issue) => schema.problem(issue)), ...data.syntaxProblems] };
  }
}

addEventListener("message", ({ data }: MessageEvent<Question>) => {
  try {
    postMessage(answer(data));
  } catch (error) {
    postMessage({ problems: [], remark: String(error) } satisfies Answer);
  }
});
postMessage("ready");
