import { type Compiler, type InspectedSchema, SchemaError, toPointer } from "@keywright/core";
import { pathOf, type TextPlace } from "../read/document.js";
import { isRecord } from "../read/records.js";
import { type Diagnostic, regionOf } from "../report/diagnostic.js";
import { LocatedError } from "../report/located-error.js";
import { compileDiagnostics } from "../schemas/compile-diagnostics.js";
import type { Compilers } from "../schemas/compilers.js";
import type { SchemaFile } from "../schemas/parse-schema-file.js";
import { DownloadError } from "../schemas/schema-files.js";
import { stringsUnder } from "../schemas/strings-under.js";
import { SchemaLinter } from "./schema-linter.js";

type Subschemas = readonly InspectedSchema[];

const DEFINITION = /\/(?:\$defs|definitions)\/[^/]*$/;

/** All subschemas, including those under `$defs` in a draft without that keyword: a `$ref` can still reach them. */
function subschemasOf(compiler: Compiler, root: object, baseUri: string): Subschemas {
  return compiler.inspect(root, { baseUri }).flatMap((found) => {
    const { schema, pointer, dialect } = found;
    if (!isRecord(schema) || !isRecord(schema.$defs) || dialect.hasKeyword("$defs")) return found;
    const inner = subschemasOf(compiler, { $schema: dialect.uri, definitions: schema.$defs }, baseUri).slice(1);
    const moved = inner.map((each) => ({
      ...each,
      pointer: `${pointer}/$defs${each.pointer.slice("/definitions".length)}`,
    }));
    return [found, ...moved];
  });
}

/**
 * A `$ref` to a host that is not allowed is only a warning, since it may be correct. A `$schema` that cannot be loaded
 * is fatal, since nothing can be checked without the dialect.
 */
function severityOf(error: unknown, severityIfInvalid: Diagnostic["severity"]): Diagnostic["severity"] {
  if (!(error instanceof SchemaError) || error.cause instanceof LocatedError) return "fatal";
  if (error.cause !== undefined && error.errors[0]?.instancePath.at(-1) === "$schema") return "fatal";
  if (error.cause instanceof DownloadError) return error.cause.hostAllowed ? "fatal" : "warning";
  return severityIfInvalid;
}

/** Finds the errors and the likely mistakes in a schema file. */
export class SchemaChecker {
  readonly #linter: SchemaLinter;

  constructor(private readonly compilers: Compilers) {
    this.#linter = new SchemaLinter(compilers.plain, compilers.wording);
  }

  async check(file: SchemaFile): Promise<Diagnostic[]> {
    const { uri, document } = file;
    const schema = document.value as object;
    // Compiling checks the meta-schema, and what that cannot see: references, patterns and identifiers.
    const errors = await this.#tryCompile(file, "error", () => this.compilers.compile(uri, false));
    const subschemas = await this.compilers
      .use(document.exact, (compiler) => subschemasOf(compiler, schema, uri))
      .catch((error): Subschemas => {
        if (errors.length === 0) throw error;
        return [];
      });
    const inDefinitions = errors.length === 0 ? await this.#checkDefinitions(file, subschemas) : [];
    return [...errors, ...inDefinitions, ...(await this.#lint(file, subschemas))];
  }

  /** Compiles every definition. The root may not refer to them all, but other schemas may. */
  async #checkDefinitions(file: SchemaFile, subschemas: Subschemas): Promise<Diagnostic[]> {
    const anyOf = subschemas
      .filter(({ pointer }) => DEFINITION.test(pointer))
      .map(({ pointer }) => ({ $ref: `${file.uri}#${pointer.replaceAll("%", "%25")}` }));
    if (anyOf.length === 0) return [];
    return this.#tryCompile(file, "warning", () =>
      this.compilers.use(false, (compiler) => compiler.compileAsync({ anyOf })),
    );
  }

  async #tryCompile(
    file: SchemaFile,
    severityIfInvalid: Diagnostic["severity"],
    compile: () => Promise<unknown>,
  ): Promise<Diagnostic[]> {
    try {
      await compile();
      return [];
    } catch (error) {
      const severity = severityOf(error, severityIfInvalid);
      return (await compileDiagnostics(error, file.uri, this.compilers)).map((diagnostic) => ({
        ...diagnostic,
        severity,
      }));
    }
  }

  async #lint({ name, source, document, masked }: SchemaFile, subschemas: Subschemas): Promise<Diagnostic[]> {
    let targets: ReadonlySet<string> | undefined;
    const isTarget = (key: string): boolean => {
      targets ??= new Set(stringsUnder(document, ["$ref"]).map((reference) => pathOf(reference).at(-1) ?? ""));
      return targets.has(key);
    };
    const warnings = subschemas.flatMap(({ schema, pointer: schemaPointer, dialect }) =>
      this.#linter.lint(schema, dialect, isTarget).map(({ keyword, key, isAboutSchema, ...warning }) => {
        const pointer = schemaPointer + toPointer(key === undefined ? [keyword] : [keyword, key]);
        return { ...warning, pointer, instanceLocation: isAboutSchema ? schemaPointer : pointer };
      }),
    );
    if (warnings.length === 0) return [];
    const places = await document.locate(warnings.map(({ pointer }) => pathOf(pointer)));
    return warnings.map(({ rule, message, instanceLocation, inValue }, index) => {
      const { key, value } = places[index] as TextPlace;
      const region = regionOf(source, inValue ? value : (key ?? value), masked);
      return {
        severity: "warning",
        rule,
        message,
        file: name,
        region,
        instanceLocation,
      };
    });
  }
}
