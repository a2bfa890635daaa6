import { describe } from "vitest";
import { cases } from "../test/cases.js";
import { isUriTemplate } from "./uri-template.js";

describe("uri-template", () => {
  cases(
    isUriTemplate,
    ["", "/users/{id}{?page,sort*}{#part:9999}", "{a.b_c%20}", "/é[1]'\ue000", "{.a}"],
    [
      "{",
      "}",
      "{{a}}",
      "{a{b}}",
      "{+}",
      "{a.}",
      "{a.*}",
      "{..a}",
      "{a-b}",
      "{a:1*}",
      "{a:}",
      "{é}",
      "{a%2}",
      "%{a}41",
      "a|b",
      "a\\b",
      "\x85",
    ],
  );
});
