import { SchemaChecker } from "../checkers/schema-checker.js";
import type { CheckOptions } from "../options/options.js";
import { displayName } from "../read/files.js";
import { Compilers } from "../schemas/compilers.js";
import { filesOf, withReport } from "./run.js";

export async function check(args: readonly string[], options: CheckOptions): Promise<void> {
  const compilers = await Compilers.open(options);
  const { library } = compilers;
  const checker = new SchemaChecker(compilers);
  await withReport(options, async (report) => {
    // All are admitted first, so that a schema's verdict does not depend on its place among the arguments.
    const schemas = (await filesOf(args, report)).map((file) => ({ file, uri: library.admit(file) }));
    for (const { file, uri } of schemas) {
      await report.file(displayName(file), async () => {
        const findings = await checker.check(await library.load(uri.replace(/#.*/, "")));
        for (const finding of findings) report.addOnce(finding);
        if (options.failOnWarnings && findings.length > 0) report.mark("invalid");
      });
    }
  });
}
