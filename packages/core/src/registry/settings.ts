import type { CompilerOptions, Engine } from "../api/compiler.js";
import type { KeywordSettings } from "../api/keyword.js";
import { defaultLimits, type Limits } from "../api/limits.js";
import type { Pattern } from "../api/subschema.js";
import { preview } from "../json/text.js";
import { isObject } from "../json/types.js";

/** The options, checked and with their defaults. */
export interface Settings extends KeywordSettings {
  readonly defaultDialect: string | undefined;
  readonly retrieve: ((uri: string) => unknown) | undefined;
  /** `undefined`: check if the feature is plugged in. */
  readonly checkSchema: boolean | undefined;
  readonly engine: Engine;
  readonly regExp: (source: string) => Pattern;
}

type Expectation = readonly [description: string, test: (value: unknown) => boolean];

const ofType = (type: string): Expectation => [`a ${type}`, (value) => typeof value === type];
const among = (...values: unknown[]): Expectation => [
  values.map(preview).join(" or "),
  (value) => values.includes(value),
];
const isPlugin = (plugin: unknown): boolean => isObject(plugin) && typeof plugin.apply === "function";

const TABLE: Expectation = [
  "an object with a property for each name",
  (value) => isObject(value) && !(value instanceof Map),
];

const EXPECTED: Record<keyof CompilerOptions, Expectation> = {
  plugins: ["a list of { name, apply }, as draft7() returns", (value) => Array.isArray(value) && value.every(isPlugin)],
  keywords: TABLE,
  formats: TABLE,
  types: TABLE,
  defaultDialect: ofType("string"),
  assertFormats: ofType("boolean"),
  unknownFormats: among("ignore", "error"),
  assertContent: ofType("boolean"),
  schemas: ["a list or a map", (value) => Array.isArray(value) || isObject(value)],
  retrieve: ofType("function"),
  checkSchema: ofType("boolean"),
  engine: among("auto", "generated", "interpreted"),
  regExp: ofType("function"),
  limits: TABLE,
};

function check(options: object, prefix: string, names: object, expect: (name: string) => Expectation): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(names, name)) {
      throw new TypeError(`There is no option ${preview(prefix + name)}. There are: ${Object.keys(names).join(", ")}.`);
    }
    const [description, test] = expect(name);
    if (value !== undefined && !test(value)) {
      throw new TypeError(`The option "${prefix}${name}" must be ${description}, not ${preview(value)}.`);
    }
  }
}

/** What would be read as letters without the `u` flag: `\Z`, `\p{L}`, `\x{41}`, `[:alpha:]`, `a{,3}` and the like. */
const MISREAD = /\\(?![bBdDsSwWfnrtv\d]|[xu][^{]|[ck])|\[:\^?\w+:\]|\{,\d/;

const SIGN_ESCAPE = /\\[^a-zA-Z\d]/gu;

/** With the `u` flag if at all possible, since it changes what `.` and `\p` mean. */
function builtInRegExp(source: string): RegExp {
  try {
    return new RegExp(source, "u");
  } catch {}
  try {
    return new RegExp(
      source.replace(SIGN_ESCAPE, (escaped) => `\\u{${escaped.codePointAt(1)?.toString(16)}}`),
      "u",
    );
  } catch (error) {
    if (MISREAD.test(source.replace(SIGN_ESCAPE, "_"))) throw error;
    return new RegExp(source);
  }
}

function resolveLimits(limits: Partial<Limits>): Limits {
  const isCount = (value: unknown): boolean => typeof value === "number" && value >= 1 && Math.floor(value) === value;
  check(limits, "limits.", defaultLimits, () => ["a positive integer or Infinity", isCount]);
  return { ...defaultLimits, ...Object.fromEntries(Object.entries(limits).filter(([, value]) => value !== undefined)) };
}

export function resolveOptions(options: CompilerOptions): Settings {
  check(options, "", EXPECTED, (name) => EXPECTED[name as keyof CompilerOptions]);
  return {
    defaultDialect: options.defaultDialect,
    assertFormats: options.assertFormats,
    unknownFormats: options.unknownFormats ?? "ignore",
    assertContent: options.assertContent ?? false,
    retrieve: options.retrieve,
    checkSchema: options.checkSchema,
    engine: options.engine ?? "auto",
    regExp: options.regExp ?? builtInRegExp,
    limits: options.limits ? resolveLimits(options.limits) : defaultLimits,
  };
}
