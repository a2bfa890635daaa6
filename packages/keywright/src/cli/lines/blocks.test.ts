import fc from "fast-check";
import { expect, it } from "vitest";
import { ENCODINGS } from "../../../../../test/support/encodings.js";
import { decodeBlock, toBlocks } from "./blocks.js";

const runs = { seed: 7, numRuns: 300 };

it("cuts a stream into whole lines, wherever its chunks end", () =>
  fc.assert(
    fc.asyncProperty(
      fc.string({ unit: fc.constantFrom("a", "\n", "\u0a00", "\u010a", "\u0100", "😀"), maxLength: 40 }),
      fc.constantFrom(...Object.values(ENCODINGS)),
      fc.integer({ min: 1, max: 9 }),
      async (tail, encode, size) => {
        const text = `{}\n${tail}`;
        const bytes = encode(text);
        async function* chunks() {
          yield bytes.subarray(0, 16);
          for (let at = 16; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
        }
        const texts: string[] = [];
        for await (const block of toBlocks(chunks())) texts.push(decodeBlock(block).text);
        expect(texts.join("")).toBe(text);
        expect(texts.slice(0, -1).filter((part) => !part.endsWith("\n"))).toEqual([]);
      },
    ),
    runs,
  ));
