import type { Json } from "./vocabulary.js";

/** Each value that is one step simpler, the largest steps first. */
function* simpler(value: Json): Generator<Json> {
  if (typeof value !== "object" || value === null) return;
  const entries = Object.entries(value);
  const rebuild = (kept: [string, Json][]): Json =>
    Array.isArray(value) ? kept.map(([, item]) => item) : Object.fromEntries(kept);
  for (let size = entries.length; size > 0; size >>= 1) {
    for (let at = 0; at < entries.length; at += size)
      yield rebuild([...entries.slice(0, at), ...entries.slice(at + size)]);
  }
  for (const [, member] of entries) {
    yield member;
    if (typeof member === "object" && member !== null) yield* Object.values(member);
  }
  for (const [at, [key, member]] of entries.entries()) {
    for (const smaller of simpler(member)) yield rebuild(entries.with(at, [key, smaller]));
  }
}

/** Simplifies a value for as long as `persists` holds, or until `deadline`, a time as `Date.now` gives it. */
export async function shrink(
  value: Json,
  persists: (candidate: Json) => Promise<boolean>,
  deadline: number,
): Promise<Json> {
  // A step that has failed seldom works later, so a pass goes on where the last success was.
  for (let skip = 0; ; ) {
    let index = 0;
    let found = false;
    for (const candidate of simpler(value)) {
      if (Date.now() > deadline) return value;
      if (index++ < skip || !(await persists(candidate))) continue;
      [value, found] = [candidate, true];
      break;
    }
    if (!found && skip === 0) return value;
    skip = found ? index - 1 : 0;
  }
}
