import { createCompiler, formats } from "keywright";
import { extraFormats } from "keywright/formats/extras";
import { describe, expect, it } from "vitest";
import { dialects, standardDrafts } from "../../../fixtures/groups.js";

describe.each(["interpreted", "generated"] as const)("the plugins, %s", (engine) => {
  const verdicts = (options, schema, values: unknown[]) => {
    const { isValid } = createCompiler({ engine, ...options }).compile(schema);
    return values.map((value) => isValid(value));
  };

  it.each([
    ["hostname", "xn--a", true, ["draft4", "draft6"]],
    ["relative-json-pointer", "0-1", false, ["draft4", "draft6", "draft7", "draft2019-09"]],
  ])("check %s by the schema's draft", (format, text, verdict, inDrafts) => {
    const compiler = createCompiler({ engine, assertFormats: true });
    const verdictIn = (draft) => compiler.compile({ $schema: dialects[draft], format }).isValid(text);
    expect(standardDrafts.filter((draft) => verdictIn(draft) === verdict)).toEqual(inDrafts);
  });

  it("leave unknown what `only` leaves out", () => {
    const options = { assertFormats: true, plugins: [formats({ only: ["uuid"] })] };
    expect(verdicts(options, { format: "uuid" }, ["a"])).toEqual([false]);
    expect(verdicts(options, { format: "email" }, ["a"])).toEqual([true]);
    expect(() => verdicts({ ...options, unknownFormats: "error" }, { format: "email" }, [])).toThrow(/email/);
  });

  it("take the e-mail options", () => {
    const options = { assertFormats: true, plugins: [formats({ email: { requireTld: true } })] };
    expect(verdicts(options, { format: "email" }, ["a@b.co", "a@b"])).toEqual([true, false]);
  });

  it("have the extra formats beside the standard ones", () => {
    const options = { assertFormats: true, plugins: [extraFormats()] };
    const schema = { allOf: [{ format: "int32" }, { format: "date" }] };
    expect(verdicts(options, schema, [1, 2 ** 31, "2024-01-01", "a"])).toEqual([true, false, true, false]);
  });
});
