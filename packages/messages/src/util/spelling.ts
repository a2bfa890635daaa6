import { compareText } from "./collections.js";

export interface SpellingMatch {
  readonly value: unknown;
  /** Above 0, and about 1 where only case, separators or quotes differ. */
  readonly similarity: number;
}

const MAX_LENGTH = 100;
const MAX_EDITS = 3;
/** Bounds the work for one call of `explain`. Once it is spent, the remaining issues get no spelling hint. */
const BUDGET = 10_000_000;

function normalize(text: string): string {
  return text.toLowerCase().replace(/[-_\s]/g, "") || text;
}

/** "30s" is no misspelling of "60s", though "06s" may be. */
function isOtherNumber(a: string, b: string): boolean {
  const sorted = (text: string): string => [...text].sort().join("");
  return a.replace(/\d+/g, "0") === b.replace(/\d+/g, "0") && sorted(a) !== sorted(b);
}

export class SpellChecker {
  #budget = BUDGET;

  /** The candidate that `written` is most likely a misspelling of. */
  closest(written: unknown, candidates: Iterable<unknown>): SpellingMatch | undefined {
    if (typeof written === "object" && written !== null) return undefined;
    let best: SpellingMatch | undefined;
    for (const value of candidates) {
      if (this.#budget < 0) return undefined;
      const similarity = this.#similarity(written, value);
      if (similarity === 0) continue;
      const winsTie = similarity === best?.similarity && compareText(String(value), String(best.value)) < 0;
      if (!best || similarity > best.similarity || winsTie) best = { value, similarity };
    }
    return best;
  }

  /** 0 unless one could be a misspelling of the other. */
  #similarity(written: unknown, intended: unknown): number {
    this.#budget -= 20;
    if (written === intended || this.#budget < 0 || (typeof intended === "object" && intended !== null)) return 0;
    if (typeof written !== "string" || typeof intended !== "string") {
      return String(written).toLowerCase() === String(intended).toLowerCase() ? 1 : 0;
    }
    if (written.length > MAX_LENGTH || intended.length > MAX_LENGTH) return 0;
    const [a, b] = [normalize(written), normalize(intended)];
    const length = Math.max(a.length, b.length);
    // A small penalty for another length breaks ties between candidates that differ only in separators.
    const penalty = written.length === intended.length ? 0 : 0.001;
    if (a === b) return 1 - penalty;
    if (length === 2) return a === `${b[1]}${b[0]}` ? 0.5 : 0;
    const allowed = Math.min(Math.floor(length / 3), MAX_EDITS);
    const edits = this.#distance(a, b, allowed);
    return edits > allowed || isOtherNumber(a, b) ? 0 : 1 - edits / length - penalty;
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
