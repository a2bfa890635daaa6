import type { Plugin } from "../../api/compiler.js";
import { SchemaError, UnresolvedReferenceError } from "../../api/errors.js";
import type { Issue } from "../../api/issue.js";
import type { Result } from "../../api/validator.js";
import type { Compilation } from "../../compile/compilation.js";
import { featurePlugin, type SchemaChecker } from "../../compile/features.js";
import { invalidResult, validResult } from "../../compile/validator.js";
import type { SchemaDocument } from "../../documents/document.js";
import { checkValue } from "../../documents/keyword-value.js";
import { Frame } from "../../issues/frame.js";
import { describeSchemaIssues } from "../../issues/schema-error.js";
import type { Schema } from "../../json/types.js";
import { IssueFinder } from "../../run/search.js";
import { withAdvice } from "./advice.js";
import { MetaSchemas } from "./meta-schemas.js";
import { partsOf } from "./parts.js";

class Checker implements SchemaChecker {
  readonly #compilation: Compilation;
  readonly #metaSchemas: MetaSchemas;
  readonly #maxErrors: number;

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
    this.#metaSchemas = new MetaSchemas(compilation);
    this.#maxErrors = compilation.state.settings.limits.maxErrors;
  }

  check(schema: unknown, uri: string): Result<Schema> {
    let issues: Issue[];
    try {
      issues = this.#issuesOf(this.#compilation.loader.root(schema, uri));
    } catch (thrown) {
      const error = this.reword(thrown);
      if (!(error instanceof SchemaError) || error instanceof UnresolvedReferenceError) throw error;
      issues = [...error.errors];
    }
    return issues.length > 0 ? invalidResult(issues, this.#maxErrors) : validResult(schema as Schema);
  }

  reword(error: unknown): unknown {
    return withAdvice(error, this.#compilation);
  }

  expectValid(document: SchemaDocument): void {
    if (document.checked) return;
    const issues = this.#issuesOf(document).slice(0, this.#maxErrors);
    if (issues.length > 0) {
      throw new SchemaError(describeSchemaIssues(document.uri, this.#compilation.hooks.explain.call(issues)), issues);
    }
    document.checked = true;
  }

  /** A document's issues against its meta-schemas, each resource against that of its own dialect. */
  #issuesOf(document: SchemaDocument): Issue[] {
    const issues = partsOf(document).flatMap(({ schema, dialect, path }) => {
      const program = this.#metaSchemas.programOf(dialect, { document, path });
      const { root } = program;
      if (program.call((call) => program.run(schema, call))) return [];
      const top = Frame.detached(document.schema as Schema, root.location, document.schema);
      const frame = new Frame(root, schema, path.length > 0 ? top.descend(path) : undefined);
      const finder = new IssueFinder(program, this.#maxErrors, this.#compilation.hooks, undefined);
      return finder.find(frame, this.#maxErrors + 1);
    });
    if (issues.length === 0) for (const { type, path } of document.typedValues) checkValue(type, { document, path });
    return issues;
  }
}

/** Checks each schema against its meta-schema before it is compiled, and serves `compiler.checkSchema`. */
export function schemaCheck(): Plugin<"schemaCheck"> {
  return featurePlugin("schemaCheck", (compilation) => new Checker(compilation));
}
