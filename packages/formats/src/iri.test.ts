import { describe } from "vitest";
import { cases } from "../test/cases.js";
import { isIri, isIriReference } from "./iri.js";

describe("iri", () => {
  cases(
    isIri,
    ["https://ü:ß@bücher.example/日本?é#😀", "a:?\ue000", "a:?\u{10fffd}", "a:\u{e1000}", "a:b"],
    [
      "é:a",
      "/é",
      "a:\ue000",
      "a:?#\ue000",
      "a:#?\ue000",
      "a:\x85",
      "a:\ufffd",
      "a:\ufdd0",
      "a:\u{1fffe}",
      "a:?\u{10ffff}",
      "a:\u{e0001}",
      "a:\ud800",
      "a:\u202e",
      "a:%é",
      "a://h:１",
      "a://[v1.é]",
    ],
  );
});

describe("iri-reference", () => {
  cases(isIriReference, ["", "é", "//é/ü", "?\ue000"], ["é:a", "é ü", "\ue000"]);
});
