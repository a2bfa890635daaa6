import type { KeywordClass, KeywordSettings, KeywordSite, Scope } from "../../api/keyword.js";
import type { Subschema } from "../../api/subschema.js";
import type { Key, Schema, SchemaObject } from "../../json/types.js";
import type { Run } from "../../run/call.js";

/** What a module knows of the place where a keyword is written. */
export interface WrittenSite {
  readonly keyword: string;
  readonly schema: SchemaObject;
  readonly schemaLocation: string;
  readonly settings: KeywordSettings;
  readonly dialect: object;
  /** In the order that the constructor asks for them: the schema, its location, and its two functions. */
  readonly subschemas: readonly (readonly [Schema, string, Run, Run])[];
}

/**
 * Constructs a keyword that has no `emit`, and returns a function that calls its `validate`.
 * `ask` answers the constructor's questions about the dialect and patterns.
 * Self-contained: standalone modules carry a copy.
 */
export function bindKeyword(
  Class: KeywordClass,
  { keyword, schema, schemaLocation, settings, dialect, subschemas }: WrittenSite,
  ask: (question: string, name: string) => unknown,
  toVerdict: (result: unknown, name: string) => boolean,
): Run {
  type Bound = Subschema & { readonly run: Run; readonly track: Run };
  const summary = {
    types: 255,
    values: undefined,
    required: new Set(),
    tags: new Map(),
    properties: new Map(),
    unions: [],
  };
  const pending = subschemas.map(([schema, location, run, track]) => ({ schema, location, summary, run, track }));
  const questions = ["hasKeyword", "format", "customType"].map((name) => [name, (of: string) => ask(name, of)]);
  const siteOf = (name: string): unknown => ({
    keyword: name,
    value: schema[name],
    schema,
    location: `${schemaLocation}/${encodeURI(name.replaceAll("~", "~0").replaceAll("/", "~1"))}`,
    settings,
    dialect: { ...dialect, ...Object.fromEntries(questions) },
    sibling: (other: string) =>
      Object.hasOwn(schema, other) && schema[other] !== undefined && ask("hasKeyword", other)
        ? siteOf(other)
        : undefined,
    subschema: () => pending.shift(),
    reference: () => pending.shift(),
    pattern: (source: string) => ask("pattern", source),
    error: (message: string) => new Error(message),
  });
  const parsed = Class.value ? Class.value["~standard"].validate(schema[keyword]) : { value: schema[keyword] };
  const object = new Class((parsed as { value: never }).value, siteOf(keyword) as KeywordSite);

  return (instance, depth, call, log) => {
    const test = (subschema: Subschema, value: unknown): boolean => {
      if (!log) return (subschema as Bound).run(value, depth, call);
      const { length } = log;
      if ((subschema as Bound).track(value, depth, call, log)) return true;
      log.length = length;
      return false;
    };
    const scope: Omit<Scope, "path" | "parent" | "root"> = {
      context: call.context,
      exhaustive: false,
      tracking: log !== undefined,
      fail: () => false,
      report: () => false,
      annotate() {},
      apply: test,
      test,
      applyAt(subschema, child, key) {
        log?.push(key);
        return (subschema as Bound).run(child, depth + 1, call);
      },
      testAt: (subschema, value) => (subschema as Bound).run(value, depth + 1, call),
      markEvaluated: (key: Key) => void log?.push(key),
      evaluated: () => new Set(log),
    };
    return toVerdict(object.validate(instance, scope as Scope), keyword);
  };
}
