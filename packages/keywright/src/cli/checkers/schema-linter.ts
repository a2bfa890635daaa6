import {
  type Compiler,
  type Dialect,
  preview,
  type SchemaFault,
  type Validator,
  type WordingOptions,
} from "@keywright/core";
import { explain } from "@keywright/messages";
import { en } from "@keywright/messages/locales/en";
import { readPattern } from "../../patterns/read-pattern.js";
import { isRecord } from "../read/records.js";
import { strayProperties } from "./stray-properties.js";
import { describeUnportable } from "./unportable-pattern.js";

/** Something in a valid schema that is unlikely to do what its author meant. */
export interface LintWarning {
  readonly rule:
    | "misspelt-keyword"
    | "unknown-format"
    | "other-draft"
    | "ignored-beside-ref"
    | "unportable-pattern"
    | "missing-properties"
    | "glob-pattern"
    | "unknown-type";
  /** The keyword at fault. */
  readonly keyword: string;
  /** The key at fault in the keyword's value. */
  readonly key?: string;
  /** Whether the fault is in the keyword's value as a whole, and not in its name. */
  readonly inValue?: boolean;
  /** Whether the message is about the whole schema. `keyword` is then only the text to point at. */
  readonly isAboutSchema?: boolean;
  readonly message: string;
}

/** Keywords that constrain nothing, so that nothing is lost where they are ignored. */
const HARMLESS = new Set(
  "$schema $comment $defs definitions title description default examples deprecated readOnly writeOnly".split(" "),
);

/** Schema generators routinely put these beside `$ref`, so they get no warning there. */
const IDENTIFIERS = ["$id", "id"];

/** For a keyword of one draft, the keywords that other drafts use instead. */
const COUNTERPARTS: Readonly<Record<string, readonly string[]>> = {
  id: ["$id"],
  $id: ["id"],
  const: ["enum"],
  divisibleBy: ["multipleOf"],
  extends: ["allOf"],
  disallow: ["not"],
  prefixItems: ["items"],
  additionalItems: ["prefixItems", "items"],
  dependentRequired: ["dependencies"],
  dependentSchemas: ["dependencies"],
  $recursiveRef: ["$dynamicRef"],
  $recursiveAnchor: ["$dynamicAnchor"],
  $dynamicRef: ["$recursiveRef"],
  $dynamicAnchor: ["$recursiveAnchor"],
};

const MOST_NAMED = 5;

/** Candidates for a spelling hint. Whether a format is known is decided by the dialect, not by this list. */
const FORMATS = `date-time date time duration email idn-email hostname idn-hostname ipv4 ipv6 uri uri-reference iri
  iri-reference uri-template uuid json-pointer relative-json-pointer regex`.split(/\s+/);

function draftName({ draft }: Dialect): string {
  const name = /json-schema\.org\/draft[-/]0?([\d-]+)\//.exec(draft)?.[1];
  return name ? `draft ${name}` : draft;
}

function isReadable(pattern: string): boolean {
  try {
    readPattern(pattern);
    return true;
  } catch {
    return false;
  }
}

export class SchemaLinter {
  readonly #enumValidators = new Map<string, Validator>();

  constructor(
    private readonly compiler: Compiler,
    private readonly wording: WordingOptions,
  ) {}

  /** The warnings for one subschema's own keywords. `isTarget` tells the keys that a reference leads to. */
  lint(schema: unknown, dialect: Dialect, isTarget: (key: string) => boolean): LintWarning[] {
    if (!isRecord(schema)) return [];
    const isExplained = (key: string): boolean =>
      isTarget(key) || (key !== "id" && this.#unknownKeyword(key, dialect) !== undefined);
    const stray = strayProperties(schema, dialect, isExplained);
    const isStray = new Set(stray);
    return Object.keys(schema).flatMap((keyword): LintWarning | LintWarning[] => {
      if (isStray.has(keyword)) return keyword === stray[0] ? this.#missingProperties(stray) : [];
      if (HARMLESS.has(keyword)) return [];
      if (!dialect.hasKeyword(keyword)) return this.#unknownKeyword(keyword, dialect) ?? [];
      if (keyword === "dependencies" && dialect.hasKeyword("dependentRequired")) {
        // Keywright still applies it.
        const message = `is not a keyword of ${draftName(dialect)}, so other validators may ignore it; use dependentRequired and dependentSchemas`;
        return { rule: "other-draft", keyword, message };
      }
      const exclusive = dialect.exclusiveKeyword;
      if (exclusive && typeof schema[exclusive] === "string" && ![exclusive, ...IDENTIFIERS].includes(keyword)) {
        const message = `is ignored beside ${exclusive} in ${draftName(dialect)}; move the ${exclusive} into an allOf`;
        return { rule: "ignored-beside-ref", keyword, message };
      }
      if (keyword === "type" && dialect.draft.includes("/draft-03/")) return this.#unknownTypes(schema, dialect);
      if (keyword === "format") return this.#unknownFormat(schema.format, dialect) ?? [];
      if (keyword === "pattern") return this.#pattern(schema.pattern, { keyword, inValue: true });
      if (keyword === "patternProperties" && isRecord(schema.patternProperties)) {
        return Object.keys(schema.patternProperties).flatMap((key) => this.#pattern(key, { keyword, key }));
      }
      return [];
    });
  }

  /** What a `SchemaError` would advise, if the compiler refused this. */
  #adviceFor(fault: SchemaFault): string | undefined {
    return this.compiler.hooks.advice.call("", fault, this.wording) || undefined;
  }

  #missingProperties(names: readonly string[]): LintWarning[] {
    const { locale } = this.wording;
    const { inSchema, and, more } = { ...en.phrases, ...(typeof locale === "object" && locale.phrases) };
    const shown = names.slice(0, MOST_NAMED).map(preview);
    if (names.length > MOST_NAMED) shown.push(more(names.length - MOST_NAMED));
    const listed = shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${and} ${shown.at(-1)}` : `${shown[0]}`;
    const message = inSchema?.missingProperties(listed);
    return message ? [{ rule: "missing-properties", keyword: names[0] as string, isAboutSchema: true, message }] : [];
  }

  #pattern(pattern: unknown, place: Pick<LintWarning, "keyword" | "key" | "inValue">): LintWarning[] {
    if (typeof pattern !== "string") return [];
    const forGlob = this.#adviceFor({ kind: "pattern", written: pattern });
    // Compiling the schema reports a glob that is no regular expression at all.
    if (forGlob) return isReadable(pattern) ? [{ rule: "glob-pattern", ...place, message: forGlob }] : [];
    const message = describeUnportable(pattern);
    return message === undefined ? [] : [{ rule: "unportable-pattern", ...place, message }];
  }

  /** Draft 3 admits any name as a type, and an unknown one admits any value. */
  #unknownTypes(schema: Record<string, unknown>, dialect: Dialect): LintWarning[] {
    const isList = Array.isArray(schema.type);
    return [schema.type].flat().flatMap((name, index): LintWarning | LintWarning[] => {
      if (typeof name !== "string" || name === "any" || dialect.customType(name)) return [];
      const [keyword, at] = ["type", isList ? [index] : []];
      const message = this.#adviceFor({ kind: "value", keyword, schema, schemaPath: [], at, draft: dialect.draft });
      return message
        ? { rule: "unknown-type", keyword, ...(isList && { key: `${index}` }), inValue: true, message }
        : [];
    });
  }

  #unknownKeyword(keyword: string, dialect: Dialect): LintWarning | undefined {
    const others = this.compiler.dialects.filter((other) => other.hasKeyword(keyword));
    if (others.length > 0) {
      const counterparts = COUNTERPARTS[keyword];
      const advice = counterparts?.every((name) => dialect.hasKeyword(name))
        ? `; use ${counterparts.join(" and ")}`
        : "";
      const drafts = others.map(draftName).sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
      const message = `is ignored in ${draftName(dialect)}: it is a keyword of ${drafts.join(", ").replaceAll(", draft", ",")}${advice}`;
      return { rule: "other-draft", keyword, message };
    }
    if (/^x-/i.test(keyword)) return undefined;
    const intended = dialect.hasKeyword(`$${keyword}`) ? `$${keyword}` : this.#suggest(keyword, dialect.keywordNames);
    if (intended === undefined) return undefined;
    return {
      rule: "misspelt-keyword",
      keyword,
      message: `is not a keyword, and is ignored; did you mean "${intended}"?`,
    };
  }

  #unknownFormat(format: unknown, dialect: Dialect): LintWarning | undefined {
    if (typeof format !== "string" || dialect.format(format)) return undefined;
    const intended = this.#suggest(
      format,
      FORMATS.filter((name) => dialect.format(name)),
    );
    const hint = intended === undefined ? "" : `; did you mean "${intended}"?`;
    const message = `names ${JSON.stringify(format)}, an unknown format in ${draftName(dialect)}, and checks nothing${hint}`;
    return { rule: "unknown-format", keyword: "format", inValue: true, message };
  }

  /** The candidate that `word` probably misspells. It validates against an `enum` to reuse the hints of `explain`. */
  #suggest(word: string, candidates: readonly string[]): string | undefined {
    if (candidates.length === 0) return undefined;
    const key = candidates.join();
    const validator = this.#enumValidators.get(key) ?? this.compiler.compile({ enum: candidates });
    this.#enumValidators.set(key, validator);
    const [issue] = explain(validator.validate(word).errors);
    return (issue?.params as { suggestion?: string } | undefined)?.suggestion;
  }
}
