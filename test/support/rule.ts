import { type CompilerOptions, createCompiler, draft3 } from "keywright";
import { expect, it } from "vitest";
import { type Draft, deepFreeze, dialects, type Schema } from "../../fixtures/groups.js";
import { engines } from "./conformance.js";

const allDrafts = Object.keys(dialects) as Draft[];

/** The drafts from `first` to `last`, both included. Without `last`, up to the newest. */
export function drafts(first: Draft, last?: Draft): Draft[] {
  return allDrafts.slice(allDrafts.indexOf(first), last && allDrafts.indexOf(last) + 1);
}

/** An issue as `"type /items/0"`, or as `"type"` at the root. */
export function brief(issue: { keyword: string; instanceLocation: string }): string {
  return issue.instanceLocation === "" ? issue.keyword : `${issue.keyword} ${issue.instanceLocation}`;
}

/** What `action` throws. */
export function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

interface Rule {
  readonly schema: Schema;
  readonly options?: CompilerOptions;
  readonly valid?: readonly unknown[];
  /** Each is a value, then all its issues in the form of `brief`, in any order. */
  readonly invalid?: readonly (readonly [unknown, string, ...string[]])[];
}

/** The values of a rule whose schema should come to `{ items: { type: "string" } }`. */
export const onlyStrings = { valid: [["a"]], invalid: [[[1], "type /0"]] } as const;

/** Declares a test of one schema's verdicts and issues, in each of the given drafts and in both engines. */
export function rule(title: string, inDrafts: readonly Draft[], definition: Rule): void {
  const { schema, options, valid = [], invalid = [] } = definition;
  const rows = deepFreeze([...valid.map((data) => [data] as const), ...invalid]);
  it(`${title} (${[...new Set([inDrafts[0], inDrafts.at(-1)])].join(" to ")})`, () => {
    expect(rows.length * inDrafts.length).toBeGreaterThan(0);
    for (const draft of inDrafts) {
      for (const engine of engines) {
        const plugins = draft === "draft3" ? [draft3()] : [];
        const compiler = createCompiler({ plugins, defaultDialect: dialects[draft], engine, ...options });
        const validator = compiler.compile(deepFreeze(schema));
        for (const [data, ...issues] of rows) {
          const label = `${draft}, ${engine}: ${JSON.stringify(data)?.slice(0, 200)}`;
          const result = validator.validate(data);
          expect(validator.isValid(data), label).toBe(issues.length === 0);
          expect(result.valid, label).toBe(issues.length === 0);
          expect(result.errors.map(brief).sort(), label).toEqual(issues.sort());
        }
      }
    }
  });
}
