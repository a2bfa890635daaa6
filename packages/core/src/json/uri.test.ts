import { resolveIri } from "@hyperjump/uri";
import fc from "fast-check";
import { expect, it } from "vitest";
import { resolveUri } from "./uri.js";

const base = "http://a/b/c/d;p?q";

it.each([
  ["g:h", "g:h"],
  ["//g", "http://g"],
  ["?y", "http://a/b/c/d;p?y"],
  [".", "http://a/b/c/"],
  ["../..", "http://a/"],
  ["../../../g", "http://a/g"],
  ["g;x=1/../y", "http://a/b/c/y"],
  ["g?y/../x", "http://a/b/c/g?y/../x"],
  ["..g", "http://a/b/c/..g"],
  ["HTTP://User@Example.COM/%7e%2f", "http://User@example.com/~%2F"],
  ["//[::1]:80/a[0] b%", "http://[::1]:80/a%5B0%5D%20b%25"],
])("%s resolves to %s", (reference, expected) => {
  expect(resolveUri(reference, base)).toBe(expected);
});

it("agrees with @hyperjump/uri", () => {
  const path = fc.array(fc.constantFrom("a", "B.json", ".", "..", "é", "%41", "%2f", "..a"), { maxLength: 5 });
  const reference = fc
    .tuple(
      fc.constantFrom("", "", "/", "//Host/", "https://h/", "file:///"),
      path,
      fc.constantFrom("", "/", "?", "?a/.."),
    )
    .map(([start, segments, end]) => start + segments.join("/") + end)
    .filter((text) => !/(^|[^:/])\/\/+$/.test(text));
  const bases = fc.constantFrom(base, "http://a", "http://a/", "file:///c:/x/y.json", "anonymous:/");
  fc.assert(
    fc.property(reference, bases, (reference, base) => {
      expect(resolveUri(reference, base)).toBe(resolveIri(reference, base));
    }),
    { seed: 3986, numRuns: 3000 },
  );
});
