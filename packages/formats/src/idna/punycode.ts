// RFC 3492, for labels: short and in lower case.
const BASE = 36;
const MAX_CODE_POINT = 0x10ffff;
const INITIAL_BIAS = 72;
const FIRST_NON_ASCII = 128;
const DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";

function threshold(position: number, bias: number): number {
  return Math.min(Math.max(BASE * position - bias, 1), 26);
}

function adaptBias(delta: number, length: number, isFirst: boolean): number {
  let scaled = Math.floor(delta / (isFirst ? 700 : 2));
  scaled += Math.floor(scaled / length);
  let bias = 0;
  for (; scaled > 455; bias += BASE) scaled = Math.floor(scaled / (BASE - 1));
  return bias + Math.floor((BASE * scaled) / (scaled + 38));
}

/** Returns `undefined` for text that is not Punycode. */
export function decodePunycode(text: string): string | undefined {
  const delimiter = text.lastIndexOf("-");
  const output = delimiter > 0 ? [...text.slice(0, delimiter)] : [];
  let next = delimiter > 0 ? delimiter + 1 : 0;
  let codePoint = FIRST_NON_ASCII;
  let bias = INITIAL_BIAS;
  let index = 0;
  while (next < text.length) {
    let delta = 0;
    for (let position = 1, weight = 1; ; position++) {
      const digit = next < text.length ? DIGITS.indexOf(text.charAt(next++)) : -1;
      if (digit < 0) return undefined;
      delta += digit * weight;
      if (digit < threshold(position, bias)) break;
      weight *= BASE - threshold(position, bias);
    }
    const length = output.length + 1;
    bias = adaptBias(delta, length, index === 0);
    codePoint += Math.floor((index + delta) / length);
    if (codePoint > MAX_CODE_POINT) return undefined;
    index = (index + delta) % length;
    output.splice(index++, 0, String.fromCodePoint(codePoint));
  }
  return output.join("");
}

function encodeDelta(delta: number, bias: number): string {
  let digits = "";
  for (let position = 1, rest = delta; ; position++) {
    const limit = threshold(position, bias);
    if (rest < limit) return digits + DIGITS.charAt(rest);
    digits += DIGITS.charAt(limit + ((rest - limit) % (BASE - limit)));
    rest = Math.floor((rest - limit) / (BASE - limit));
  }
}

export function encodePunycode(text: string): string {
  const codePoints = Array.from(text, (character) => character.codePointAt(0) as number);
  const basic = codePoints.filter((codePoint) => codePoint < FIRST_NON_ASCII);
  let output = basic.length > 0 ? `${String.fromCharCode(...basic)}-` : "";
  let handled = basic.length;
  let current = FIRST_NON_ASCII;
  let bias = INITIAL_BIAS;
  let delta = 0;
  while (handled < codePoints.length) {
    const lowest = Math.min(...codePoints.filter((codePoint) => codePoint >= current));
    delta += (lowest - current) * (handled + 1);
    for (const codePoint of codePoints) {
      if (codePoint < lowest) delta++;
      if (codePoint !== lowest) continue;
      output += encodeDelta(delta, bias);
      bias = adaptBias(delta, handled + 1, handled === basic.length);
      delta = 0;
      handled++;
    }
    delta++;
    current = lowest + 1;
  }
  return output;
}
