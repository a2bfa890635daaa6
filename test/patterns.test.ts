import fc from "fast-check";
import { compile } from "keywright";
import { expect, it } from "vitest";

const patterns = [
  ...["", "^", "$", "^$", "a", "^a", "a$", "^a-$", "^a.*", ".*", "a\\.", "^\\$", "a\\\\$", "^a*$", "^.*$", "^.+$"],
  ...[
    "^[a-]+$",
    "^[^a]*$",
    "^\\S+$",
    "^\\d{1,2}$",
    "^[\\]a]{2,30}$",
    "^[]*$",
    "^[^]+$",
    "^[\\p{L}]{0,3}$",
    "^[\\_a]+$",
  ],
  "^[a]+[-]+$",
];

it.each(patterns)("generated code tests %j as RegExp does", (pattern) => {
  const [generated, interpreted] = ["generated", "interpreted"].map((engine) => compile({ pattern }, { engine }));
  const unit = fc.constantFrom("a", "a", "a", "-", ".", "$", "]", "\\", "1", " ", "\n", "é", "😀");
  const text = fc.oneof(
    fc.string({ unit, maxLength: 4 }),
    fc.nat(40).map((length) => "a".repeat(length)),
  );
  fc.assert(
    fc.property(text, (text) => {
      expect(generated.isValid(text)).toBe(interpreted.isValid(text));
    }),
    { seed: 262, numRuns: 300 },
  );
});
