// A parser and Ajv, set up alike for one schema.
import { Ajv, type Options } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import AjvDraft04 from "ajv-draft-04";
import { createCompiler, createParser, type Result, type Validator } from "keywright";
import { dialects, type Schema } from "../../fixtures/groups.js";

export type Removal = "forbidden" | "all";

export interface AjvResult {
  /** The data as Ajv leaves it, valid or not. */
  readonly value: unknown;
  /** The pointers of its errors. */
  readonly errors: readonly string[];
}

export interface Pair {
  readonly validator: Validator;
  readonly removal: Removal;
  ours(data: unknown): Result;
  ajv(data: unknown): AjvResult;
}

type Remotes = Readonly<Record<string, Schema>>;

/** Some published patterns are only valid without the `u` flag. */
function lenientRegExp(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, flags);
  } catch {
    return new RegExp(source);
  }
}

const AJV_OPTIONS: Options = {
  useDefaults: true,
  coerceTypes: "array",
  // Otherwise it stops converting at the first mistake.
  allErrors: true,
  strict: false,
  logger: false,
  validateFormats: false,
  // These three only make compiling quicker.
  validateSchema: false,
  messages: false,
  code: { optimize: false, regExp: Object.assign(lenientRegExp, { code: "lenientRegExp" }) },
};

function ajvFor(schema: Schema, options: Options): Ajv {
  const dialect = typeof schema === "object" ? String(schema.$schema) : "";
  if (dialect.includes("draft-04")) return new AjvDraft04.default(options);
  const Class = dialect.includes("2020-12") ? Ajv2020 : dialect.includes("2019-09") ? Ajv2019 : Ajv;
  // After draft 4, `id` is an unknown keyword like any other, but Ajv throws on it.
  return new Class(options).removeKeyword("id");
}

export function compileForComparison(schema: Schema, schemas: Remotes = {}): Validator {
  return createCompiler({ defaultDialect: dialects.draft7, assertFormats: false, schemas }).compile(schema);
}

export function createPair(validator: Validator, removal: Removal, remotes: Remotes = {}): Pair {
  const { parse } = createParser(validator, { defaults: true, coerce: true, removeUnknown: removal });
  const ajv = ajvFor(validator.schema, { ...AJV_OPTIONS, removeAdditional: removal === "all" ? "all" : true });
  for (const [uri, remote] of Object.entries(remotes)) {
    // It brings its own meta-schemas.
    if (!uri.startsWith("http://json-schema.org/")) ajv.addSchema(remote, uri);
  }
  const validate = ajv.compile(validator.schema);
  return {
    validator,
    removal,
    ours: parse,
    ajv(data) {
      // Ajv converts in place, and can replace the root only through a parent.
      const parentData = { root: structuredClone(data) };
      const { root } = parentData;
      const context = { parentData, parentDataProperty: "root", instancePath: "", rootData: root, dynamicAnchors: {} };
      validate(root, context as Parameters<typeof validate>[1]);
      return { value: parentData.root, errors: (validate.errors ?? []).map(({ instancePath }) => instancePath) };
    },
  };
}
