import { decode } from "../../node/decode.js";
import { Checker, MAX_RAW_ISSUES } from "../checkers/document-checker.js";
import { LineChecker } from "../checkers/line-checker.js";
import type { ValidateOptions } from "../options/options.js";
import { Failure } from "../process/command-error.js";
import { displayName, STDIN } from "../read/files.js";
import { type Input, openInput, readAll } from "../read/input.js";
import { Malformed } from "../read/malformed.js";
import { readText } from "../read/read.js";
import { malformedFinding } from "../report/finding.js";
import { Compilers } from "../schemas/compilers.js";
import { schemaFindings } from "../schemas/failure.js";
import { filesOf, withReport } from "./run.js";

async function checkWhole(path: string, input: Input, checker: Checker): Promise<void> {
  const { strictJson = false, mask = false } = checker.options;
  const name = displayName(path);
  const { source, readings } = await readText(decode(await readAll(input)), input.format, strictJson);
  let first: string | undefined;
  for (const document of readings) {
    if (document instanceof Malformed) {
      checker.report.add(malformedFinding(name, source, document, mask));
      continue;
    }
    const subject = { path, name, source, document };
    const uri = checker.schemaOf(subject, first);
    first ??= uri;
    await checker.check(subject, uri);
  }
}

export async function validate(args: readonly string[], options: ValidateOptions): Promise<void> {
  if (options.schema === STDIN && args.includes(STDIN)) {
    throw new Failure("standard input can be the schema or the data, not both");
  }
  const compilers = await Compilers.open({ ...options, maxErrors: options.all ? MAX_RAW_ISSUES : undefined });
  const given = options.schema === undefined ? undefined : compilers.library.admit(options.schema);

  await withReport(options, async (report) => {
    try {
      if (given !== undefined) await compilers.validator(given, false);
    } catch (error) {
      for (const finding of await schemaFindings(error, given as string, compilers)) report.add(finding);
      return;
    }
    const checker = new Checker(options, compilers, report, given);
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
