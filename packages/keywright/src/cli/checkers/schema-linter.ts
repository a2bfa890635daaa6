import type { Compiler, Dialect, Validator } from "@keywright/core";
import { explain } from "@keywright/messages";
import { isRecord } from "../read/records.js";
import { describeUnportable } from "./unportable-pattern.js";

/** Something in a valid schema that is unlikely to do what its author meant. */
export interface LintWarning {
  readonly rule: "misspelt-keyword" | "unknown-format" | "other-draft" | "ignored-beside-ref" | "unportable-pattern";
  /** The keyword at fault. */
  readonly keyword: string;
  /** The key at fault in the keyword's value. */
  readonly key?: string;
  /** Whether the fault is in the keyword's value as a whole, and not in its name. */
  readonly inValue?: boolean;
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

/** Candidates for a spelling hint. Whether a format is known is decided by the dialect, not by this list. */
const FORMATS = `date-time date time duration email idn-email hostname idn-hostname ipv4 ipv6 uri uri-reference iri
  iri-reference uri-template uuid json-pointer relative-json-pointer regex`.split(/\s+/);

function draftName({ draft }: Dialect): string {
  const name = /json-schema\.org\/draft[-/]0?([\d-]+)\//.exec(draft)?.[1];
  return name ? `draft ${name}` : draft;
}

function patternWarnings(pattern: unknown, place: Pick<LintWarning, "keyword" | "key" | "inValue">): LintWarning[] {
  const message = typeof pattern === "string" ? describeUnportable(pattern) : undefined;
  return message === undefined ? [] : [{ rule: "unportable-pattern", ...place, message }];
}

export class SchemaLinter {
  readonly #enumValidators = new Map<string, Validator>();

  constructor(private readonly compiler: Compiler) {}

  /** The warnings for one subschema's own keywords. */
  lint(schema: unknown, dialect: Dialect): LintWarning[] {
    if (!isRecord(schema)) return [];
    return Object.keys(schema).flatMap((keyword): LintWarning | LintWarning[] => {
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
      if (keyword === "format") return this.#unknownFormat(schema.format, dialect) ?? [];
      if (keyword === "pattern") return patternWarnings(schema.pattern, { keyword, inValue: true });
      if (keyword === "patternProperties" && isRecord(schema.patternProperties)) {
        return Object.keys(schema.patternProperties).flatMap((key) => patternWarnings(key, { keyword, key }));
      }
      return [];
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
