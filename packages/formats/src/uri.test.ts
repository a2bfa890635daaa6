import { describe } from "vitest";
import { cases } from "../test/cases.js";
import { isUri, isUriReference } from "./uri.js";

describe("uri", () => {
  cases(
    isUri,
    [
      "a:",
      "a:#",
      "a://",
      "file:///etc/hosts",
      "x+y.z-1://u:p@h:/p;a=b?q/?#f/?",
      "http://[::1]:80/",
      "http://[v7.a:b]",
      "a:b//c",
      "a:%7e",
    ],
    [
      "",
      "a",
      "//h",
      "1a:b",
      "a://h:x",
      "a://u@v@h",
      "a://[::1",
      "a://[::1]x",
      "a://[1]",
      "a://[v.a]",
      "a://[v1.]",
      "a://[fe80::1%25lo]",
      "a:[",
      "a:?[]",
      "a:#a#",
      "a:%7",
      "a:é",
      "a:b\n",
    ],
  );
});

describe("uri-reference", () => {
  cases(
    isUriReference,
    ["", "a:b", "//h:1", "///", "../a:b", "a@b", "?a:b", "#a:b"],
    [":", ":a", "1:a", "a_b:c", "//h:x", "a b", "%", "##"],
  );
});
