import { describe } from "vitest";
import { cases } from "../test/cases.js";
import { isDraft7RelativeJsonPointer, isJsonPointer, isRelativeJsonPointer } from "./json-pointer.js";

describe("json-pointer", () => {
  cases(isJsonPointer, ["", "/", "/a/0/~0~1", "/ \n%"], ["a", "#/a", "/~", "/~2"]);
});

describe("relative-json-pointer", () => {
  cases(
    isRelativeJsonPointer,
    ["0", "12#", "3/a~1b", "0-1", "0+2/a", "1-1#"],
    ["", "/a", "00", "1#/a", "1a", "1/~", "0+", "0+01", "+1"],
  );
});

describe("relative-json-pointer before 2020-12", () => {
  cases(isDraft7RelativeJsonPointer, ["0", "12#", "3/a~1b"], ["0-1", "0+2/a", "00", "1/~"]);
});
