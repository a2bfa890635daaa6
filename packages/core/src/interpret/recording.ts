import { exceeded } from "../limits.js";
import type { SiteHost } from "../schema/site.js";

/** The share of `maxOutputUnits` after which work that repeats is refused. */
const EARLY = 1 / 10;
/** An issue, with its message, takes as much memory as this many units. */
const ISSUE_UNITS = 4;

/** How many values the data holds, or `limit` if that is fewer. */
function countValues(data: unknown, limit: number): number {
  const values = [data];
  for (let index = 0; index < values.length && values.length < limit; index++) {
    const value = values[index];
    if (typeof value === "object" && value !== null) for (const child of Object.values(value)) values.push(child);
  }
  return values.length;
}

/** What the recorders of one evaluation share: the compilation, and the count of units. */
export class Recording {
  readonly host: SiteHost;
  readonly #data: unknown;
  #units = 0;
  /** What the issues and annotations weigh, in units. */
  #extra = 0;
  #limit: number | undefined;

  constructor(host: SiteHost, data: unknown) {
    this.host = host;
    this.#data = data;
  }

  countIssue(): void {
    this.#extra += ISSUE_UNITS;
  }

  countAnnotation(): void {
    this.#extra++;
  }

  countUnit(): void {
    const { size, settings } = this.host;
    const { maxOutputUnits } = settings.limits;
    if (++this.#units <= maxOutputUnits * EARLY) return;
    // More units than pairs of a subschema and a value means repeats, which are likely to be exponential.
    this.#limit ??= Math.min(maxOutputUnits, size * countValues(this.#data, maxOutputUnits / size));
    const fits = this.#units + this.#extra <= maxOutputUnits;
    if (fits && this.#units <= this.#limit) return;
    const what = fits ? "repeats itself too often" : "is too large";
    throw exceeded(settings.limits, "maxOutputUnits", `The evaluation ${what} to record`);
  }
}
