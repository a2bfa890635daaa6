import { expect, it } from "vitest";
import { keywords } from "./applicators.js";
import { inBothEngines, keyword } from "./support.js";

inBothEngines("reporting", (compile) => {
  const reporting = (failure, schema = { custom: true }) =>
    compile(schema, { keywords: { custom: keyword((_, scope) => scope.report(failure)) } });

  it("at a child, a descendant or a missing property", () => {
    const data = { a: [7] };
    const issueAt = (at) => reporting({ at }).validate(data).errors[0];
    expect(issueAt("a")).toMatchObject({ instanceLocation: "/a", instance: [7] });
    expect(issueAt(["a", 0])).toMatchObject({ instanceLocation: "/a/0", jsonPath: "$.a[0]", instance: 7 });
    expect(issueAt("b/c")).toMatchObject({ instanceLocation: "/b~1c", instance: undefined });
  });

  it("under a sibling keyword, with a cause", () => {
    const cause = new Error("why");
    const [issue] = reporting({ keyword: "limit", cause }, { custom: true, limit: 3 }).validate(1).errors;
    expect(issue).toMatchObject({ keyword: "limit", keywordValue: 3, evaluationPath: "/limit", cause });
  });

  it("stops at maxErrors, whether or not the keyword does", () => {
    const options = { keywords, limits: { maxErrors: 2 } };
    const result = compile({ extensions: { type: "string" } }, options).validate({ "x-a": 1, "x-b": 1, "x-c": 1 });
    expect(result).toMatchObject({ truncated: true, errors: { length: 2 } });
  });
});
