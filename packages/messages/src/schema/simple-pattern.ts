// Reads the regular expressions that can be said in a few words.

/** One thing that a pattern asks of a text. */
export type PatternRule =
  | { readonly kind: "equals" | "startsWith" | "endsWith" | "contains"; readonly texts: readonly string[] }
  /** `characters` are ranges such as "a-z", and single characters. */
  | { readonly kind: "firstOf" | "onlyOf" | "noneOf"; readonly characters: readonly string[] }
  | { readonly kind: "length"; readonly min: number; readonly max: number }
  | { readonly kind: "noSpace" | "notBlank" };

const MAX_SOURCE = 400;
const LITERAL = String.raw`(?:[^\\^$.*+?()[\]{}|]|\\[^a-zA-Z\d])+`;
const GROUP = String.raw`(?:\((?:\?:)?${LITERAL}(?:\|${LITERAL})*\)|[a-zA-Z\d]\?)`;
const CHOICE = `${LITERAL}|(?:${LITERAL})?${GROUP}(?:${LITERAL})?`;
const CLASS = String.raw`\\[dw]|\[(?:[^\\[\]]|\\[^a-zA-Z\d]|\\[dw])+\]`;
const TEXTS = /* @__PURE__ */ new RegExp(String.raw`^(\^|\^?\.[*+])?(${CHOICE})(?:\.[*+](${CHOICE}))?(\$|\.[*+]\$?)?$`);
const CLASSES = /* @__PURE__ */ new RegExp(String.raw`^\^(${CLASS})??(${CLASS})(?:([*+])|\{(\d+)(,\d*)?\})\$$`);
const SHORTHANDS: Readonly<Record<string, readonly string[]>> = { "\\d": ["0-9"], "\\w": ["a-z", "A-Z", "0-9", "_"] };

function textsOf(choice: string): string[] {
  const optional = /^((?:[^\\(]|\\.)*)([a-z\d])\?(.*)$/is.exec(choice);
  if (optional) return ["", optional[2]].flatMap((letter) => textsOf(`${optional[1]}${letter}${optional[3]}`));
  const [, before = choice, inner = "", after = ""] =
    /^((?:[^\\(]|\\.)*)\((?:\?:)?((?:[^\\)]|\\.)*)\)(.*)$/s.exec(choice) ?? [];
  const middles = inner.match(/(?:[^\\|]|\\.)+/gs) ?? [""];
  return middles.map((middle) => (before + middle + after).replace(/\\(.)/gs, "$1"));
}

/** `undefined` for a range that is not between two letters or digits. */
function charactersOf(source: string): string[] | undefined {
  const members = source.replace(/^\[\^?(.*)\]$/s, "$1").match(/\\[dw]|(?:\\.|.)(?:-(?:\\.|.))?/gsu) ?? [];
  const characters = members.flatMap((member) => {
    if (/^\\[dw]$/.test(member)) return SHORTHANDS[member];
    return /^(\\?.|[a-z\d]-[a-z\d])$/isu.test(member) ? member.replace("\\", "") || undefined : undefined;
  });
  return characters.includes(undefined) ? undefined : [...new Set(characters as string[])];
}

function readTexts(source: string): PatternRule[] | undefined {
  const [, start, first, last, end] = TEXTS.exec(source) ?? [];
  if (first === undefined) return undefined;
  const texts = textsOf(first);
  const [atStart, atEnd] = [start === "^", end === "$"];
  if (last === undefined && atStart && atEnd) return [{ kind: "equals", texts }];
  if (last === undefined) return [{ kind: atStart ? "startsWith" : atEnd ? "endsWith" : "contains", texts }];
  return [
    { kind: atStart ? "startsWith" : "contains", texts },
    { kind: atEnd ? "endsWith" : "contains", texts: textsOf(last) },
  ];
}

function readClasses(source: string): PatternRule[] | undefined {
  const [, first, rest, repeat, least, most] = CLASSES.exec(source) ?? [];
  const characters = rest === undefined || first?.startsWith("[^") ? undefined : charactersOf(rest);
  const leading = first === undefined ? [] : charactersOf(first);
  if (!characters || !leading) return undefined;
  const isNegated = rest?.startsWith("[^");
  // The first character need not be among the others, and then no one list holds for the whole text.
  if (first !== undefined && (isNegated || !leading.every((member) => characters.includes(member)))) return undefined;
  const extra = first === undefined ? 0 : 1;
  const min = Number(least ?? (repeat === "+" ? 1 : 0)) + extra;
  const max = repeat || most === "," ? Number.POSITIVE_INFINITY : Number(most?.slice(1) ?? least) + extra;
  const rules: PatternRule[] = [
    { kind: isNegated ? "noneOf" : "onlyOf", characters },
    { kind: "length", min, max },
  ];
  return first === undefined ? rules : [{ kind: "firstOf", characters: leading }, ...rules];
}

/** What every text that matches the pattern meets; `undefined` if the pattern is not simple. */
export function readPattern(source: string): readonly PatternRule[] | undefined {
  if (source.length > MAX_SOURCE) return undefined;
  if (/^\^(\\S|\[\^\\s\])[*+]\$$/.test(source)) return [{ kind: "noSpace" }];
  if (/^(\^?\.\*)?\\S(\.\*\$?)?$/.test(source)) return [{ kind: "notBlank" }];
  if (/^\^?\.\+\$?$/.test(source)) return [{ kind: "length", min: 1, max: Number.POSITIVE_INFINITY }];
  return readTexts(source) ?? readClasses(source);
}

/** The only texts that a pattern such as `^(get|put)$` matches. */
export function textsListedBy(pattern: string): readonly string[] | undefined {
  const [rule] = pattern.endsWith("$") ? (readPattern(pattern) ?? []) : [];
  return rule?.kind === "equals" ? rule.texts : undefined;
}

function isAmong(character: string, characters: readonly string[]): boolean {
  return characters.some((member) =>
    member.length === 3 ? character >= member.charAt(0) && character <= member.charAt(2) : member === character,
  );
}

/** A rule is worded only if the text breaks it, since a pattern may ask for more than its rules say. */
export function breaks(text: string, rule: PatternRule): boolean {
  switch (rule.kind) {
    case "equals":
      return !rule.texts.includes(text);
    case "startsWith":
    case "endsWith":
      return !rule.texts.some((part) => text[rule.kind as "startsWith" | "endsWith"](part));
    case "contains":
      return !rule.texts.some((part) => text.includes(part));
    case "firstOf":
      return !isAmong(String.fromCodePoint(text.codePointAt(0) ?? 0), rule.characters);
    case "onlyOf":
    case "noneOf":
      for (const character of text) if (isAmong(character, rule.characters) === (rule.kind === "noneOf")) return true;
      return false;
    case "length": {
      // Counting is slow, and a character is at most two code units.
      const { length } = text.length > 2 * (Number.isFinite(rule.max) ? rule.max : rule.min) ? text : [...text];
      return length < rule.min || length > rule.max;
    }
    case "noSpace":
      return /\s/.test(text);
    case "notBlank":
      return text.trim() === "";
  }
}
