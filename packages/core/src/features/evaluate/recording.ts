import { exceeded } from "../../api/limits.js";
import { readProperty } from "../../json/properties.js";
import type { SiteLinker } from "../../tree/site.js";

/** The share of `maxOutputUnits` after which work that repeats is refused. */
const EARLY = 1 / 10;
/** An issue, with its message, takes as much memory as this many units. */
const ISSUE_UNITS = 4;

/** How many values the data holds, or `limit` if that is fewer. */
function countValues(data: unknown, limit: number): number {
  const values = [data];
  for (let index = 0; index < values.length && values.length < limit; index++) {
    const value = values[index];
    if (typeof value === "object" && value !== null)
      for (const key of Object.keys(value)) values.push(readProperty(value, key));
  }
  return values.length;
}

/** What the recorders of one evaluation share: the compilation, and the count of units. */
export class Recording {
  readonly linker: SiteLinker;
  readonly #data: unknown;
  #units = 0;
  /** What the issues and annotations weighAndGuard, in units. */
  #extra = 0;
  #limit: number | undefined;

  constructor(linker: SiteLinker, data: unknown) {
    this.linker = linker;
    this.#data = data;
  }

  countIssue(): void {
    this.#extra += ISSUE_UNITS;
  }

  countAnnotation(): void {
    this.#extra++;
  }

  countUnit(): void {
    const { size, settings } = this.linker;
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
