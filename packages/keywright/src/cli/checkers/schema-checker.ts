import { type Compiler, type InspectedSchema, SchemaError, toPointer } from "@keywright/core";
import type { Place } from "../read/document.js";
import { isRecord } from "../read/records.js";
import { type Finding, regionOf } from "../report/finding.js";
import { LocatedFailure } from "../report/located-error.js";
import type { Compilers } from "../schemas/compilers.js";
import { schemaFindings } from "../schemas/failure.js";
import type { SchemaFile } from "../schemas/file.js";
import { Unreachable } from "../schemas/library.js";
import { SlipFinder } from "../schemas/slips.js";

type Subschemas = readonly InspectedSchema[];

const DEFINITION = /\/(?:\$defs|definitions)\/[^/]*$/;

function pathOf(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** Also those under `$defs` in a draft that does not have it, where references reach them all the same. */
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

/** A reference to a host that is not allowed may well be right, but a schema's dialect has to be known. */
function severityOf(error: unknown, mistake: Finding["severity"]): Finding["severity"] {
  if (!(error instanceof SchemaError) || error.cause instanceof LocatedFailure) return "fatal";
  if (error.cause !== undefined && error.errors[0]?.instancePath.at(-1) === "$schema") return "fatal";
  if (error.cause instanceof Unreachable) return error.cause.allowed ? "fatal" : "warning";
  return mistake;
}

/** Finds the errors and the likely mistakes in a schema file. */
export class SchemaChecker {
  readonly #slips: SlipFinder;

  constructor(private readonly compilers: Compilers) {
    this.#slips = new SlipFinder(compilers.plain);
  }

  async check(file: SchemaFile): Promise<Finding[]> {
    const { uri, document } = file;
    const schema = document.value as object;
    // Compiling checks the meta-schema, and what that cannot see: references, patterns and identifiers.
    const mistakes = await this.#attempt(file, "error", () => this.compilers.compile(uri, false));
    const subschemas = await this.compilers
      .use(document.exact, (compiler) => subschemasOf(compiler, schema, uri))
      .catch((error): Subschemas => {
        if (mistakes.length === 0) throw error;
        return [];
      });
    const dormant = mistakes.length === 0 ? await this.#checkDefinitions(file, subschemas) : [];
    return [...mistakes, ...dormant, ...(await this.#findSlips(file, subschemas))];
  }

  /** Compiling reaches only what the root refers to, and other schemas may refer to the rest. */
  async #checkDefinitions(file: SchemaFile, subschemas: Subschemas): Promise<Finding[]> {
    const anyOf = subschemas
      .filter(({ pointer }) => DEFINITION.test(pointer))
      .map(({ pointer }) => ({ $ref: `${file.uri}#${pointer.replaceAll("%", "%25")}` }));
    if (anyOf.length === 0) return [];
    return this.#attempt(file, "warning", () =>
      this.compilers.use(false, (compiler) => compiler.compileAsync({ anyOf })),
    );
  }

  async #attempt(file: SchemaFile, mistake: Finding["severity"], compile: () => Promise<unknown>): Promise<Finding[]> {
    try {
      await compile();
      return [];
    } catch (error) {
      const severity = severityOf(error, mistake);
      return (await schemaFindings(error, file.uri, this.compilers)).map((finding) => ({ ...finding, severity }));
    }
  }

  async #findSlips({ name, source, document, masked }: SchemaFile, subschemas: Subschemas): Promise<Finding[]> {
    const slips = subschemas.flatMap(({ schema, pointer, dialect }) =>
      this.#slips.find(schema, dialect).map((slip) => ({ ...slip, pointer })),
    );
    if (slips.length === 0) return [];
    const places = await document.locate(slips.map(({ pointer, keyword }) => [...pathOf(pointer), keyword]));
    return slips.map(({ rule, message, pointer, keyword }, index) => {
      const { key, value } = places[index] as Place;
      const region = regionOf(source, rule === "unknown-format" ? value : (key ?? value), masked);
      return {
        severity: "warning",
        rule,
        message,
        file: name,
        region,
        instanceLocation: pointer + toPointer([keyword]),
      };
    });
  }
}
