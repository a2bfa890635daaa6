import { describe } from "vitest";
import { cases } from "../test/cases.js";
import { isDraft4Hostname, isHostname, isIdnHostname } from "./hostname.js";

const longest = `${"a".repeat(63)}.`.repeat(3) + "a".repeat(61);
const plain = ["a", "3com.Example", "r3--cache.example", "XN--BCHER-KVA.example", longest];
const malformed = ["", "a.", ".a", "a..b", "a-.b", "a.-b", "a_b", "a".repeat(64), `${longest}a`];
const fakeALabels = ["xn--a", "xn--ls8h.example", "xn--999999999999999999999a", "1a.xn--4db"];

describe("hostname in drafts 4 and 6", () => {
  cases(isDraft4Hostname, [...plain, ...fakeALabels], [...malformed, "bücher.example"]);
});

describe("hostname", () => {
  cases(isHostname, plain, [...malformed, ...fakeALabels, "bücher.example"]);
});

describe("idn-hostname", () => {
  cases(
    isIdnHostname,
    [
      ...plain,
      "bücher.EXAMPLE",
      "faß.example",
      "日本語。jp",
      "col·legi.cat",
      "مثال.example",
      "א1.a1",
      "ب\u064e\u200cا",
      "𐐨".repeat(40),
      "Ꭰ",
    ],
    [
      ...malformed,
      ...fakeALabels,
      "Bücher.example",
      "bu\u0308cher.example",
      "１２３",
      "a\u200bb",
      "☃.example",
      "ü-",
      "üü--a",
      "ab--c.ü",
      "xn--ü",
      "ا\u200cب",
      "אa",
      "א.1",
      "\ud800",
      "ü.".repeat(32).concat("a"),
    ],
  );
});
