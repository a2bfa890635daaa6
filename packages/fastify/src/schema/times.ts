// Fastify's users may write dates and times more freely than RFC 3339 does, and may put bounds on them.
import type { KeywordClass, KeywordSite, Scope } from "@keywright/core";
import { isDate, isDateTime, isTime } from "@keywright/formats";

const TIME = /^(\d\d:\d\d:\d\d(?:\.\d+)?)(?:(z)|([+-]\d\d)(?::?(\d\d))?)?$/i;
const SEPARATOR = /[t\s]/i;

/** Respells an offset such as `+0100` or `+01`. `assumed` stands in for a missing one. */
function strictTime(text: string, assumed: string): string {
  const [, clock = "", utc, hours, minutes = "00"] = TIME.exec(text) ?? [];
  return clock + (utc ? "Z" : hours ? `${hours}:${minutes}` : assumed);
}

function strictDateTime(text: string, assumed: string): string {
  return SEPARATOR.test(text.charAt(10)) ? `${text.slice(0, 10)}T${strictTime(text.slice(11), assumed)}` : "";
}

export const timeFormats: Readonly<Record<string, (text: string) => boolean>> = {
  date: isDate,
  time: (text) => isTime(text) || isTime(strictTime(text, "")),
  "date-time": (text) => isDateTime(text) || isDateTime(strictDateTime(text, "")),
  "iso-time": (text) => isTime(strictTime(text, "Z")),
  "iso-date-time": (text) => isDateTime(strictDateTime(text, "Z")),
};

/** The milliseconds of a text in one of those formats. A time of day is taken to be on one fixed day. */
function instantOf(text: string): number {
  if (isDate(text)) return Date.parse(text);
  const strict = strictDateTime(TIME.test(text) ? `2000-01-01T${text}` : text, "Z");
  // `Date` knows no leap second.
  return Date.parse(strict.replace(/:60(\.\d+)?/, ":59.999"));
}

function bound(wording: string, isWithin: (instant: number, limit: number) => boolean): KeywordClass {
  return class {
    static readonly appliesTo = "string";
    readonly #limit: string;
    readonly #instant: number;
    readonly #hasFormat: (text: string) => boolean;

    constructor(limit: unknown, site: KeywordSite) {
      const format = String(site.schema.format);
      const hasFormat = Object.hasOwn(timeFormats, format) && timeFormats[format];
      if (!hasFormat) throw site.error("needs the format of a date or a time beside it");
      this.#limit = String(limit);
      this.#instant = instantOf(this.#limit);
      this.#hasFormat = hasFormat;
      if (Number.isNaN(this.#instant)) throw site.error(`must be in the "${format}" format`);
    }

    validate(text: string, scope: Scope): boolean {
      // A text in another format is for `format` to report.
      if (!this.#hasFormat(text) || isWithin(instantOf(text), this.#instant)) return true;
      return scope.fail({ limit: this.#limit }, wording);
    }
  };
}

export function timeBounds(): Record<string, KeywordClass> {
  return {
    formatMinimum: bound("must be {limit} or later", (instant, limit) => instant >= limit),
    formatMaximum: bound("must be {limit} or earlier", (instant, limit) => instant <= limit),
    formatExclusiveMinimum: bound("must be later than {limit}", (instant, limit) => instant > limit),
    formatExclusiveMaximum: bound("must be earlier than {limit}", (instant, limit) => instant < limit),
  };
}
