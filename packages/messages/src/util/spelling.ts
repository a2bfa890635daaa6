import { compareText } from "./collections.js";

export interface SpellingMatch {
  readonly value: unknown;
  /** Above 0, and about 1 where only case, separators or quotes differ. */
  readonly similarity: number;
  /** Whether it is close enough, and far enough ahead of the other candidates, to be applied without asking. */
  readonly isClear: boolean;
}

const MAX_LENGTH = 100;
const MAX_EDITS = 3;
/** Bounds the work for one call of `explain`. Once it is spent, the remaining issues get no spelling hint. */
const BUDGET = 10_000_000;
/** Below one edit in five letters, above one in three: "PST" is nearer to "PST8PDT" than to "EST". */
const PREFIX = 0.76;
const MIN_PREFIX = 3;
/** A candidate that is less far behind the best one is as likely. */
const MARGIN = 0.05;

/** Whether a match differs only in case, separators or quotes. */
export function isSameWord({ similarity }: Pick<SpellingMatch, "similarity">): boolean {
  return similarity > 0.99;
}

/** Without case and separators. */
export function normalize(text: string): string {
  return text.toLowerCase().replace(/[-_\s]/g, "") || text;
}

/** "30s" is no misspelling of "60s", though "06s" may be. */
function isOtherNumber(a: string, b: string): boolean {
  const sorted = (text: string): string => [...text].sort().join("");
  return a.replace(/\d+/g, "0") === b.replace(/\d+/g, "0") && sorted(a) !== sorted(b);
}

/** Whether one word is short for the other, as "warn" is for "warning". "100" is not short for "1000". */
function isPrefix(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const splitsNumber = /^\d\d$/.test(long.slice(short.length - 1, short.length + 1));
  return short.length >= MIN_PREFIX && long.startsWith(short) && !splitsNumber;
}

/** Whether two words are each other's opposite, as "include" and "exclude" are, or "cache" and "nocache". */
function areOpposites(a: string, b: string): boolean {
  const neutral = (word: string): string =>
    word.replace(/min(?:or)?|max|major/, "*").replace(/^(?:i[nm]|ex|en|dis)(?=.{4})/, "*");
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return neutral(a) === neutral(b) || ["no", "non", "in", "un", "dis"].some((prefix) => prefix + short === long);
}

/** Whether `written` becomes `intended` by an edit that cannot well change what it says. */
function isHarmless(written: string, intended: string, similarity: number, isValue: boolean): boolean {
  const [a, b] = [normalize(written), normalize(intended)];
  // "https" is not "http", nor "read-write" "read".
  if (isValue && a.startsWith(b)) return a === `${b}ing`;
  const length = Math.max(a.length, b.length);
  return similarity === PREFIX || (length >= 4 && Math.round((1 - similarity) * length) <= 1);
}

/** The pairs of neighbouring characters, with the first and the last character as pairs of their own. */
function pairsOf(value: unknown): Set<string> {
  const text = ` ${normalize(String(value).slice(0, MAX_LENGTH))} `;
  return new Set(Array.from({ length: text.length - 1 }, (_, index) => text.slice(index, index + 2)));
}

export class SpellChecker {
  #budget = BUDGET;

  /** How much of the budget is used. */
  get spent(): number {
    return BUDGET - this.#budget;
  }

  /** The candidate that `written` is most likely a misspelling of. */
  closest(written: unknown, candidates: Iterable<unknown>): SpellingMatch | undefined {
    return this.#best(written, candidates, false);
  }

  /** Like `closest`, but a candidate may also be short for `written`, or the other way round. */
  closestOrPrefix(written: unknown, candidates: Iterable<unknown>): SpellingMatch | undefined {
    return this.#best(written, candidates, true);
  }

  /** The candidates, those with most in common with `written` first. Once the budget is spent, as they are. */
  nearestFirst<T>(written: unknown, candidates: readonly T[]): readonly T[] {
    if (this.#budget < 0 || (typeof written === "object" && written !== null)) return candidates;
    this.#budget -= 200 * candidates.length;
    const wanted = pairsOf(written);
    const nearness = (candidate: T): number => {
      if (typeof written === "number" && typeof candidate === "number") return 1 / (1 + Math.abs(written - candidate));
      if (typeof candidate === "object") return 0;
      const pairs = pairsOf(candidate);
      return [...pairs].filter((pair) => wanted.has(pair)).length / (pairs.size + wanted.size);
    };
    return candidates
      .map((candidate) => ({ candidate, nearness: nearness(candidate) }))
      .sort((a, b) => b.nearness - a.nearness)
      .map(({ candidate }) => candidate);
  }

  #best(written: unknown, candidates: Iterable<unknown>, withPrefixes: boolean): SpellingMatch | undefined {
    if (typeof written === "object" && written !== null) return undefined;
    const matches: { value: unknown; similarity: number }[] = [];
    for (const value of candidates) {
      if (this.#budget < 0) return undefined;
      const similarity = this.#similarity(written, value, withPrefixes);
      if (similarity > 0) matches.push({ value, similarity });
    }
    matches.sort((a, b) => b.similarity - a.similarity || compareText(String(a.value), String(b.value)));
    const [best, second] = matches;
    if (!best) return undefined;
    const { value, similarity } = best;
    const lead = similarity - (second?.similarity ?? 0);
    // "int" is as short for "int32" as for "int64".
    if (similarity === PREFIX && lead === 0) return undefined;
    const isClear =
      (isSameWord(best) && lead > 0) ||
      (lead > MARGIN && isHarmless(String(written), String(value), similarity, withPrefixes));
    return { value, similarity, isClear };
  }

  /** 0 unless one could be a misspelling of the other. */
  #similarity(written: unknown, intended: unknown, withPrefixes: boolean): number {
    this.#budget -= 20;
    if (written === intended || this.#budget < 0 || (typeof intended === "object" && intended !== null)) return 0;
    if (typeof written !== "string" || typeof intended !== "string") {
      return String(written).toLowerCase() === String(intended).toLowerCase() ? 1 : 0;
    }
    if (written.length > MAX_LENGTH || intended.length > MAX_LENGTH) return 0;
    const [a, b] = [normalize(written), normalize(intended)];
    // A small penalty for another length breaks ties between candidates that differ only in separators.
    const penalty = written.length === intended.length ? 0 : 0.001;
    if (a === b) return 1 - penalty;
    const similarity = Math.max(this.#byEdits(a, b) - penalty, withPrefixes && isPrefix(a, b) ? PREFIX : 0);
    return similarity > 0 && areOpposites(a, b) ? 0 : similarity;
  }

  #byEdits(a: string, b: string): number {
    const length = Math.max(a.length, b.length);
    if (length === 2) return a === `${b[1]}${b[0]}` ? 0.5 : 0;
    // Three letters with another first one are another word: "PST" and "EST".
    if (a.length === 3 && b.length === 3 && a.slice(1) === b.slice(1)) return 0;
    const allowed = Math.min(Math.floor(length / 3), MAX_EDITS);
    const edits = this.#distance(a, b, allowed);
    return edits > allowed || isOtherNumber(a, b) ? 0 : 1 - edits / length;
  }

  /** The edit distance, counting a swap of neighbours as one edit. May return `Infinity` if it is above `allowed`. */
  #distance(a: string, b: string, allowed: number): number {
    if (Math.abs(a.length - b.length) > allowed) return Infinity;
    let older: number[] = [];
    let above: number[] = [];
    for (let j = 0; j <= b.length; j++) above.push(j);
    for (let i = 1; i <= a.length; i++) {
      const row = [i];
      for (let j = 1; j <= b.length; j++) {
        const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
        row[j] = Math.min(
          (above[j] as number) + 1,
          (row[j - 1] as number) + 1,
          (above[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1),
          swapped ? (older[j - 2] as number) + 1 : Infinity,
        );
      }
      this.#budget -= b.length;
      if (Math.min(...row) > allowed) return Infinity;
      [older, above] = [above, row];
    }
    return above[b.length] as number;
  }
}
