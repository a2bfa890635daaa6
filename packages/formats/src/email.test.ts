import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cases } from "../test/cases.js";
import { isEmail } from "./email.js";
import { isIdnEmail } from "./idn-email.js";

const valid = [
  "a@b",
  "a.b+c@d-e.f--g.example",
  "!#$%&'*+-/=?^_`{|}~@example.com",
  '""@b',
  '"a\\"@ \\\\"@b',
  "a@[192.0.2.001]",
  "a@[ipv6:2001:db8::1]",
  "a@[IPv6:::192.0.2.1]",
];
const invalid = [
  "",
  "a",
  "@b",
  "a@",
  "a@b@c",
  "a..b@c",
  "a.@b",
  "a@b.",
  "a@-b",
  "a@b-.c",
  "a@b_c",
  "a b@c",
  "a@b\n",
  '"a"b"@c',
  '"a\\"@b',
  '"a".b@c',
  '"\t"@b',
  '"@b',
  "a(note)@b",
  "a@[::1]",
  "a@[1.2.3]",
  "a@[tag:x]",
  "a@[IPv6:1:2:3:4:5:6:7::]",
  "A <a@b>",
];

describe("email", () => {
  cases(isEmail, valid, [...invalid, "é@b", "a@é"]);

  it("has the same rules for long addresses", () => {
    const padding = "a".repeat(1000);
    for (const tail of [...valid, ...invalid]) expect(isEmail(padding + tail), tail).toBe(isEmail(`a${tail}`));
  });

  it("agrees with the grammar, written as a pattern", () => {
    const atom = "[\\w!#$%&'*+/=?^`{|}~-]+";
    const quoted = '"(?:[ !#-[\\]-~]|\\\\[ -~])*"';
    const label = "[A-Za-z\\d](?:[A-Za-z\\d-]*[A-Za-z\\d])?";
    const mailbox = new RegExp(`^(?:${atom}(?:\\.${atom})*|${quoted})@${label}(?:\\.${label})*$`);
    const part = fc.string({ unit: fc.constantFrom(...'aaaZ0..--_"\\@ '), maxLength: 5 });
    const texts = fc.sample(fc.tuple(part, part), { seed: 1, numRuns: 20_000 }).map((parts) => parts.join("@"));
    for (let code = 0; code < 0x200; code++) {
      const character = String.fromCharCode(code);
      texts.push(`a${character}a@b`, `"${character}"@b`, `"\\${character}"@b`, `a@b${character}b`);
    }
    expect(texts.filter((text) => isEmail(text) !== mailbox.test(text))).toEqual([]);
  });
});

describe("idn-email", () => {
  cases(
    isIdnEmail,
    [...valid, "é.😀@b", '"é ü"@[192.0.2.1]', '"\\\\é"@b', "a@Bücher.example", "a@bu\u0308cher.example"],
    [...invalid, "é..ü@b", '"\\é"@b', "\ud800@b", "a@☃.example", "a@ü。b", "é@b_c", "é"],
  );
});
