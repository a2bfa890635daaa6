import { describe, expect, it } from "vitest";
import { isHostname, isIdnHostname } from "../hostname.js";
import { decodePunycode, encodePunycode } from "./punycode.js";

it.each([
  ["bücher", "bcher-kva"],
  ["\u{10428}", "hj8c"],
  ["\u{10ffff}", "dn32g"],
])("converts between %j and %j", (text, encoded) => {
  expect(encodePunycode(text)).toBe(encoded);
  expect(decodePunycode(encoded)).toBe(text);
});

it.each([
  ["a number that is cut off", "bcher-kv"],
  ["a delimiter with nothing before it", "-tda"],
  ["a number above 32 bits", "999999999999999999999a"],
  ["a code point above U+10FFFF", "en32g"],
])("refuses %s without throwing", (_, encoded) => {
  expect(decodePunycode(encoded)).toBeUndefined();
  expect(isHostname(`xn--${encoded}`)).toBe(false);
});

describe("a host name", () => {
  it("may not encode a character as its two surrogates", () => {
    expect(decodePunycode("jb9b09e")).toBe(decodePunycode("hj8c"));
    expect(isHostname("xn--hj8c")).toBe(true);
    expect(isHostname("xn--jb9b09e")).toBe(false);
  });

  it("may not encode a lone surrogate", () => {
    expect(decodePunycode("ib9b")).toBe("\ud800");
    expect(isHostname("xn--ib9b")).toBe(false);
  });

  it("is refused before a long label can overflow the encoder", () => {
    const label = `${"a".repeat(2000)}\u{10ffff}`;
    expect(() => encodePunycode(label)).toThrow(RangeError);
    expect(isIdnHostname(label)).toBe(false);
  });
});
