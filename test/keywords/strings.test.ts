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
  rule("anchors hold for the whole string", drafts("draft4"), {
    schema: { pattern: "^v\\d+$" },
    valid: ["v12"],
    invalid: [
      ["v1\n", "pattern"],
      ["x\r\nv1", "pattern"],
    ],
  });
  rule("needless escapes and bare braces", drafts("draft4"), {
    schema: { pattern: "^\\@[\\w-.]+\\={\\d}$" },
    valid: ["@a-b.c={1}"],
    invalid: [["@a=1", "pattern"]],
  });
});

describe("patterns", () => {
  rule("have the u flag", drafts("draft3"), {
    schema: { pattern: "^\\p{L}.$" },
    valid: ["é🍋"],
    invalid: [["p{L}x", "pattern"]],
  });
  rule("keep it beside a needless escape", drafts("draft3"), {
    schema: { pattern: "^\\-.$" },
    valid: ["-🍋"],
    invalid: [["-🍋🍋", "pattern"]],
  });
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
  const label = "a".repeat(63);
  for (const [format, valid, invalid] of [
    [
      "date-time",
      ["1999-12-31T10:00:00-05:30", "0000-01-01t00:00:00z"],
      ["1999-12-31T10:00:00-0530", "1999-12-31 10:00:00Z", "1999-12-31T00:60:00+01:01"],
    ],
    ["date", ["0000-02-29", "2400-02-29"], ["2100-02-29", "2020-01-01\n"]],
    ["uri", ["about:", "x:?q", "x:#f"], ["://host", "/path"]],
    [
      "uuid",
      ["0f8e2a64-1b3c-4d5e-9f70-a1b2c3d4e5f6"],
      ["{0f8e2a64-1b3c-4d5e-9f70-a1b2c3d4e5f6}", "urn:uuid:0f8e2a64-1b3c-4d5e-9f70-a1b2c3d4e5f6"],
    ],
    ["hostname", [`${label}.${label}.${label}.example`], [`${label}a.example`, `${label}.${label}.${label}.${label}`]],
  ]) {
    rule(format, drafts("draft2019-09"), {
      schema: { format },
      options: { assertFormats: true },
      valid,
      invalid: invalid.map((text) => [text, "format"]),
    });
  }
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
