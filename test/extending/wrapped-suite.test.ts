// With every keyword wrapped, none has `emit` or `facts`: the drafts run as a stranger's plainest keywords would.
import { describe, expect, it } from "vitest";
import { hasCorpus } from "../../fixtures/corpus/files.js";
import { loadSuite } from "../../fixtures/corpus/suite.js";
import { standardDrafts } from "../../fixtures/groups.js";
import { inBothEngines, issues, tapping } from "./support.js";

describe.skipIf(!hasCorpus("test-suite"))("the official suite", () => {
  inBothEngines("with every keyword wrapped", (compile) => {
    it.each(standardDrafts)("passes in %s", (draft) => {
      let calls = 0;
      const wrap = (Base) =>
        class extends Base {
          validate(instance, scope) {
            calls++;
            return super.validate(instance, scope);
          }
        };
      const plugins = [
        tapping("keywords", (registry) => {
          for (const name of registry.names()) registry.replace(name, wrap(registry.get(name)));
        }),
      ];
      for (const { description, schema, options, tests } of loadSuite(draft, "required").flatMap((f) => f.groups)) {
        const validator = compile(schema, { ...options, plugins });
        const verdicts = tests.map(({ data }) => issues(validator, data).length === 0);
        expect(verdicts, description).toEqual(tests.map(({ valid }) => valid));
      }
      expect(calls).toBeGreaterThan(1000);
    });
  });
});
