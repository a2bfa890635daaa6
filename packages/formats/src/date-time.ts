// RFC 3339, section 5.6 and appendix A. The patterns fix each field's place and range; code checks what they cannot.
const FULL_DATE = /^\d\d\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;
const FULL_TIME = /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;
const DATE_TIME =
  /^\d\d\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])[Tt](?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;
// Units may not skip a neighbour: "P1Y2D" lacks its months. Letters in ABNF match either case.
const DURATION =
  /^P(?:\d+W|(?!$)(?:\d+(?:D|M(?:\d+D)?|Y(?:\d+M(?:\d+D)?)?))?(?:T\d+(?:S|M(?:\d+S)?|H(?:\d+M(?:\d+S)?)?))?)$/i;

const MINUTES_PER_DAY = 1440;

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

function dayExists(text: string): boolean {
  const day = twoDigits(text, 8);
  if (day <= 28) return true;
  const month = twoDigits(text, 5);
  // April, June, September and November have 30 days.
  if (month !== 2) return day <= 30 || (month !== 4 && month !== 6 && month !== 9 && month !== 11);
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  return day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

function minutes(text: string, at: number): number {
  return twoDigits(text, at) * 60 + twoDigits(text, at + 3);
}

/** Second 60 exists only in the last minute of a day in UTC. */
function secondExists(text: string, timeStart: number): boolean {
  if (twoDigits(text, timeStart + 6) < 60) return true;
  const sign = text[text.length - 6];
  const offset = sign === "+" || sign === "-" ? minutes(text, text.length - 5) : 0;
  const utc = minutes(text, timeStart) + (sign === "-" ? offset : -offset);
  return (utc + 1) % MINUTES_PER_DAY === 0;
}

/** RFC 3339 `full-date`, such as `2024-02-29`. */
export function isDate(text: string): boolean {
  return FULL_DATE.test(text) && dayExists(text);
}

/** RFC 3339 `full-time`, such as `08:30:00+01:00`. The offset is required. */
export function isTime(text: string): boolean {
  return FULL_TIME.test(text) && secondExists(text, 0);
}

/** RFC 3339 `date-time`, such as `2024-02-29T08:30:00Z`. */
export function isDateTime(text: string): boolean {
  return DATE_TIME.test(text) && dayExists(text) && secondExists(text, 11);
}

/** RFC 3339 `duration`, such as `P1DT12H`. */
export function isDuration(text: string): boolean {
  return DURATION.test(text);
}
