import { describe } from "vitest";
import { drafts, rule } from "../support/rule.js";

const notStrings = [1234567, null, false, [], [1, 2, 3, 4], { length: 9 }];

describe("length", () => {
  rule("minLength and maxLength", drafts("draft3"), {
    schema: { minLength: 2, maxLength: 3 },
    valid: ["ab", "abc", ...notStrings],
    invalid: [
      ["", "minLength"],
      ["a", "minLength"],
      ["abcd", "maxLength"],
    ],
  });
  rule("counts code points", drafts("draft3"), {
    schema: { minLength: 2, maxLength: 3 },
    valid: ["🍋🍋", "🍋🍋🍋", "e\u0301", "\udc00\ud800", "\ud800a"],
    invalid: [
      ["🍋", "minLength"],
      ["🍋🍋🍋a", "maxLength"],
      ["\ud800\ud800\ud800\ud800", "maxLength"],
    ],
  });
  rule("zero", drafts("draft3"), {
    schema: { minLength: 0, maxLength: 0 },
    valid: [""],
    invalid: [[" ", "maxLength"]],
  });
});

describe("pattern", () => {
  const patterns = [
    ["b+c", ["abbcd"], ["ac", "BC"]],
    ["", ["", "x"], []],
    ["^ab", ["ab", "abc"], ["cab", "\nab"]],
    ["ab$", ["ab", "cab"], ["abc", "ab\n"]],
    ["^ab$", ["ab"], ["abab", "ab\n", ""]],
    ["^a|b$", ["ax", "xb"], ["xa", "bx"]],
    ["^(a|b)$", ["a", "b"], ["ab", ""]],
    ["^a\\.b", ["a.b"], ["axb"]],
    ["a\\$", ["a$b"], ["a"]],
    [".*", ["", "\n"], []],
    ["^.*$", ["", "ab"], ["a\nb", "\r", "\u2028"]],
    [".+", ["\na"], ["", "\n", "\u2029"]],
    ["^.+$", ["a"], ["", "a\n"]],
    ["^.$", ["🍋"], ["ab"]],
    ["^\\ud83c", ["\ud83c!"], ["🍋"]],
    ["^\ud83c", ["\ud83c!"], ["🍋"]],
    ["^\\d\\w$", ["1_"], ["٣a", "1é"]],
    ["^\\p{Lu}$", ["Ж"], ["ж", "p{Lu}"]],
    ["a/b", ["a/b"], ["ab"]],
  ];
  for (const [pattern, matches, others] of patterns) {
    rule(JSON.stringify(pattern), drafts("draft3"), {
      schema: { pattern },
      valid: [...matches, ...matches, ...notStrings],
      invalid: others.map((text) => [text, "pattern"]),
    });
  }
});

describe("format", () => {
  const schema = { format: "ipv6" };
  const asserted = { valid: ["::1", ...notStrings], invalid: [["::g", "format"]] };
  rule("asserts by default", drafts("draft3", "draft7"), { schema, ...asserted });
  rule("annotates by default", drafts("draft2019-09"), { schema, valid: ["::g"] });
  rule("asserts when told to", drafts("draft3"), { schema, options: { assertFormats: true }, ...asserted });
  rule("annotates when told to", drafts("draft3"), { schema, options: { assertFormats: false }, valid: ["::g"] });
  rule("ignores an unknown name", drafts("draft3"), {
    schema: { allOf: [{ format: "constructor" }], format: "shoe-size" },
    options: { assertFormats: true },
    valid: ["anything"],
  });
});

describe("content", () => {
  const schema = { contentEncoding: "base64", contentMediaType: "application/json" };
  rule("annotates by default", drafts("draft7"), {
    schema: { ...schema, contentSchema: { type: "array" } },
    valid: ["%%%", btoa("{"), btoa("{}")],
  });
  rule("contentEncoding under assertContent", drafts("draft7"), {
    schema: { contentEncoding: "base64" },
    options: { assertContent: true },
    valid: ["", btoa("a"), btoa("ab"), ...notStrings],
    invalid: [
      ["%%%%", "contentEncoding"],
      ["a", "contentEncoding"],
    ],
  });
  rule("contentMediaType under assertContent", drafts("draft7"), {
    schema: { contentMediaType: "application/json" },
    options: { assertContent: true },
    valid: ["[1]", "null", ...notStrings],
    invalid: [
      ["[1", "contentMediaType"],
      ["", "contentMediaType"],
    ],
  });
  rule("contentMediaType reads the decoded text", drafts("draft7"), {
    schema,
    options: { assertContent: true },
    valid: [btoa("[1]")],
    invalid: [[btoa("[1"), "contentMediaType"]],
  });
});
