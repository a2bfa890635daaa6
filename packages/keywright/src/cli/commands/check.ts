import { SchemaChecker } from "../checkers/schema-checker.js";
import type { CheckOptions } from "../options/options.js";
import { displayName } from "../read/files.js";
import { Compilers } from "../schemas/compilers.js";
import { filesOf, withReport } from "./run.js";

export async function check(args: readonly string[], options: CheckOptions): Promise<void> {
  const compilers = await Compilers.open(options);
  const { schemaFiles } = compilers;
  const checker = new SchemaChecker(compilers);
  await withReport(options, async (report) => {
    // Register all the arguments first, so that a schema's verdict does not depend on their order.
    const schemas = (await filesOf(args, report)).map((file) => ({ file, uri: schemaFiles.addArgument(file) }));
    for (const { file, uri } of schemas) {
      await report.file(displayName(file), async () => {
        const diagnostics = await checker.check(await schemaFiles.load(uri.replace(/#.*/, "")));
        for (const diagnostic of report.arrange(diagnostics)) report.addOnce(diagnostic);
        if (options.failOnWarnings && diagnostics.length > 0) report.mark("invalid");
      });
    }
  });
}
