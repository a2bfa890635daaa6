import { setImmediate as nextTurn } from "node:timers/promises";
import { collectGarbage } from "./timing.js";

export interface HeapReading {
  readonly schemas: number;
  readonly bytes: number;
}

/** Compiles and drops schemas that differ in everything a cache could be keyed by, and reads the heap five times. */
export async function watchHeap(count: number): Promise<HeapReading[]> {
  const { createCompiler } = await import("keywright");
  const compiler = createCompiler();
  const readings: HeapReading[] = [];
  for (let index = 1; index <= count; index++) {
    const key = `key${index}`;
    const validator = compiler.compile({
      $id: `https://example.com/schemas/${index}`,
      type: "object",
      required: [key],
      properties: { [key]: { $ref: `#/$defs/${key}` }, kind: { enum: [key, index] } },
      $defs: { [key]: { type: "string", pattern: `^${index}-[a-z]+$` } },
    });
    const valid = { [key]: `${index}-a`, kind: index };
    // Now and then one gets warm, so that generated code is dropped too.
    for (let calls = index % 100 === 0 ? 1000 : 1; calls > 0; calls--) {
      if (!validator.isValid(valid)) throw new Error(`rejects valid document ${index}`);
    }
    if (index % 10 === 0 && !validator.validate({ [key]: "" }).errors[0]?.message) {
      throw new Error(`accepts invalid document ${index}`);
    }
    if (index % (count / 5) === 0) {
      // Weak references hold until the end of a turn, and V8 lets go of some code only at a second collection.
      await nextTurn();
      collectGarbage();
      collectGarbage();
      readings.push({ schemas: index, bytes: process.memoryUsage().heapUsed });
    }
  }
  // The compiler has to outlive the last reading, or what it holds would not be counted.
  compiler.compile(true);
  return readings;
}
