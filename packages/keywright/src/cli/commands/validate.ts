import { decode } from "../../node/decode.js";
import { DocumentChecker } from "../checkers/document-checker.js";
import { LineChecker } from "../checkers/line-checker.js";
import { MAX_RAW_ISSUES } from "../checkers/raw-issues.js";
import type { ValidateOptions } from "../options/options.js";
import { CommandError } from "../process/command-error.js";
import { displayName, STDIN } from "../read/files.js";
import { type Input, openInput, readAll } from "../read/input.js";
import { readText } from "../read/read.js";
import { ReadError } from "../read/read-error.js";
import { readErrorDiagnostic } from "../report/diagnostic.js";
import { compileDiagnostics } from "../schemas/compile-diagnostics.js";
import { Compilers } from "../schemas/compilers.js";
import { filesOf, withReport } from "./run.js";

async function checkWhole(path: string, input: Input, checker: DocumentChecker): Promise<void> {
  const { strictJson = false, mask = false } = checker.options;
  const name = displayName(path);
  const { source, results } = await readText(decode(await readAll(input)), input.format, strictJson);
  let first: string | undefined;
  for (const document of results) {
    if (document instanceof ReadError) {
      checker.report.add(readErrorDiagnostic(name, source, document, mask));
      continue;
    }
    const inputDocument = { path, name, source, document };
    const uri = checker.schemaOf(inputDocument, first);
    first ??= uri;
    await checker.check(inputDocument, uri);
  }
}

export async function validate(args: readonly string[], options: ValidateOptions): Promise<void> {
  if (options.schema === STDIN && args.includes(STDIN)) {
    throw new CommandError("standard input can be the schema or the data, not both");
  }
  const compilers = await Compilers.open({ ...options, maxErrors: options.all ? MAX_RAW_ISSUES : undefined });
  const schemaOption = options.schema === undefined ? undefined : compilers.schemaFiles.addArgument(options.schema);

  await withReport(options, async (report) => {
    try {
      if (schemaOption !== undefined) await compilers.validator(schemaOption, false);
    } catch (error) {
      const diagnostics = await compileDiagnostics(error, schemaOption as string, compilers);
      for (const diagnostic of report.arrange(diagnostics)) report.add(diagnostic);
      return;
    }
    const checker = new DocumentChecker(options, compilers, report, schemaOption);
    const lines = new LineChecker(checker);
    for (const path of await filesOf(args, report)) {
      await report.file(displayName(path), async () => {
        const input = await openInput(path, options.inputFormat);
        await (input.format === "jsonl" ? lines.check(path, input) : checkWhole(path, input, checker));
      });
    }
    lines.close();
  });
}
