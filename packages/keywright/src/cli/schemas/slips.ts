import type { Compiler, Dialect, Validator } from "@keywright/core";
import { explain } from "@keywright/messages";
import { isRecord } from "../read/records.js";

/** Something in a valid schema that is unlikely to do what its author meant. */
export interface Slip {
  readonly rule: "misspelt-keyword" | "unknown-format" | "other-draft" | "ignored-beside-ref";
  /** The keyword at fault. */
  readonly keyword: string;
  readonly message: string;
}

/** Keywords that constrain nothing, so that nothing is lost where they are ignored. */
const HARMLESS = new Set(
  "$schema $comment $defs definitions title description default examples deprecated readOnly writeOnly".split(" "),
);

/** These name a schema. Generators put them beside `$ref` as a matter of course. */
const IDENTIFIERS = ["$id", "id"];

/** What a draft has in the place of another's keyword. */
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

/** Only to suggest from: whether a format is known is the dialect's to say. */
const FORMATS = `date-time date time duration email idn-email hostname idn-hostname ipv4 ipv6 uri uri-reference iri
  iri-reference uri-template uuid json-pointer relative-json-pointer regex`.split(/\s+/);

function draftName({ draft }: Dialect): string {
  const name = /json-schema\.org\/draft[-/]0?([\d-]+)\//.exec(draft)?.[1];
  return name ? `draft ${name}` : draft;
}

export class SlipFinder {
  readonly #spellers = new Map<string, Validator>();

  constructor(private readonly compiler: Compiler) {}

  /** The slips among one subschema's own keywords. */
  find(schema: unknown, dialect: Dialect): Slip[] {
    if (!isRecord(schema)) return [];
    return Object.keys(schema).flatMap((keyword): Slip | [] => {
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
      return (keyword === "format" && this.#unknownFormat(schema.format, dialect)) || [];
    });
  }

  #unknownKeyword(keyword: string, dialect: Dialect): Slip | undefined {
    const others = this.compiler.dialects.filter((other) => other.hasKeyword(keyword));
    if (others.length > 0) {
      const counterparts = COUNTERPARTS[keyword];
      const advice = counterparts?.every((name) => dialect.hasKeyword(name))
        ? `; use ${counterparts.join(" and ")}`
        : "";
      const homes = others.map(draftName).sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
      const message = `is ignored in ${draftName(dialect)}: it is a keyword of ${homes.join(", ").replaceAll(", draft", ",")}${advice}`;
      return { rule: "other-draft", keyword, message };
    }
    if (/^x-/i.test(keyword)) return undefined;
    const meant = dialect.hasKeyword(`$${keyword}`) ? `$${keyword}` : this.#suggest(keyword, dialect.keywordNames);
    if (meant === undefined) return undefined;
    return { rule: "misspelt-keyword", keyword, message: `is not a keyword, and is ignored; did you mean "${meant}"?` };
  }

  #unknownFormat(format: unknown, dialect: Dialect): Slip | undefined {
    if (typeof format !== "string" || dialect.format(format)) return undefined;
    const meant = this.#suggest(
      format,
      FORMATS.filter((name) => dialect.format(name)),
    );
    const hint = meant === undefined ? "" : `; did you mean "${meant}"?`;
    const message = `names ${JSON.stringify(format)}, an unknown format in ${draftName(dialect)}, and checks nothing${hint}`;
    return { rule: "unknown-format", keyword: "format", message };
  }

  /** The hint that a misspelt `enum` value gets. */
  #suggest(word: string, candidates: readonly string[]): string | undefined {
    if (candidates.length === 0) return undefined;
    const key = candidates.join();
    const speller = this.#spellers.get(key) ?? this.compiler.compile({ enum: candidates });
    this.#spellers.set(key, speller);
    const [issue] = explain(speller.validate(word).errors);
    return (issue?.params as { suggestion?: string } | undefined)?.suggestion;
  }
}
