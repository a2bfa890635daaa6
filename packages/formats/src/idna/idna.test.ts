import { createRequire } from "node:module";
import fc from "fast-check";
import { expect, it } from "vitest";
import { isIdnHostname } from "../hostname.js";
import { bidiClass } from "./bidi.js";
import { decodePunycode, encodePunycode } from "./punycode.js";
import { isULabel } from "./u-label.js";

// tr46 is made from Unicode's own data files. It permits more than IDNA2008 does, and may know fewer characters.
const require = createRequire(import.meta.url);
const tr46 = require("tr46");
const tables = require("tr46/lib/regexes.js");
const punycode = createRequire(require.resolve("tr46"))("punycode/");

const permitted: string[] = [];
for (let codePoint = 0x80; codePoint < 0x32000; codePoint++) {
  const character = String.fromCodePoint(codePoint);
  const isKnown = () => !tr46.toUnicode(`一${character}`).error;
  if (/[\p{L}\p{M}\p{N}]/u.test(character) && isULabel(`一${character}`) && isKnown()) permitted.push(character);
}

it("permits no character that UTS 46 would change", () => {
  expect(permitted.length).toBeGreaterThan(120_000);
  expect(permitted.filter((character) => tr46.toUnicode(character).domain !== character)).toEqual([]);
});

it("knows each character's direction", () => {
  const expected = (character: string) => {
    if (tables.bidiS1LTR.test(character)) return "L";
    if (tables.bidiS1RTL.test(character)) return "R";
    if (tables.bidiS4AN.test(character)) return "AN";
    if (tables.bidiS4EN.test(character)) return "EN";
    return tables.bidiS6.test(`a${character}`) ? "NSM" : "N";
  };
  expect(permitted.filter((character) => bidiClass(character) !== expected(character))).toEqual([]);
});

it("knows the viramas and how each character joins", () => {
  const candidates = permitted.filter((character) => !/[\p{Script=Han}\p{Script=Hangul}]/u.test(character));
  const labels = candidates.flatMap((each) => [
    `一${each}\u200d`,
    `一${each}\u200cب`,
    `ب\u200c${each}`,
    `ب${each}\u200cا`,
  ]);
  const differs = (label: string) => isULabel(label) === tr46.toUnicode(label, { checkJoiners: true }).error;
  expect(labels.filter((label) => label.normalize("NFC") === label && differs(label))).toEqual([]);
});

it("agrees on the Bidi rule", () => {
  const names = fc.string({ unit: fc.constantFrom(..."aé1-.אب٣ʹ\u05b0"), minLength: 1, maxLength: 6 });
  const options = { checkBidi: true, checkHyphens: true, verifyDNSLength: true };
  const agrees = (name: string) =>
    /^[ -~]*$/.test(name) || isIdnHostname(name) === (tr46.toASCII(name, options) !== null);
  fc.assert(fc.property(names, agrees), { seed: 1, numRuns: 10_000 });
});

it("encodes and decodes Punycode", () => {
  const texts = fc.string({
    unit: fc.oneof(fc.constantFrom(..."az9-üé"), fc.string({ unit: "binary", minLength: 1, maxLength: 1 })),
    maxLength: 30,
  });
  fc.assert(
    fc.property(texts, (text) => {
      expect(encodePunycode(text)).toBe(punycode.encode(text));
      expect(decodePunycode(encodePunycode(text))).toBe(text);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
