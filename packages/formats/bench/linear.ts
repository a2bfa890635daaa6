// The slowest near-match of each format, at 1 MB and at a tenth of that. Run `pnpm build` first.

import { expand, nearMatches, testNamed } from "../../../fixtures/hostile/near-matches.js";
import * as extras from "../dist/extras.js";
import * as standard from "../dist/index.js";

function milliseconds(test: (text: string) => boolean, text: string): number {
  let best = Number.POSITIVE_INFINITY;
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    test(text);
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

const rows = Object.entries(nearMatches).map(([name, shapes]) => {
  const test = testNamed({ ...standard, ...extras }, name);
  const timed = shapes.map((shape) => ({ shape, time: milliseconds(test, expand(shape, 1e6)) }));
  const { shape, time } = timed.reduce((slowest, each) => (each.time > slowest.time ? each : slowest));
  const tenth = milliseconds(test, expand(shape, 1e5));
  return {
    name,
    slowest: JSON.stringify(shape).slice(0, 40),
    "100 KB, ms": +tenth.toFixed(2),
    "1 MB, ms": +time.toFixed(2),
  };
});
console.table(rows);
