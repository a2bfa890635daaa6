import { readdirSync } from "node:fs";
import { formats } from "@keywright/formats";
import { describe, expect, it } from "vitest";
import { corpusPath, hasCorpus, readCorpusJson } from "../../../fixtures/corpus/files.js";
import { dialects } from "../../../fixtures/groups.js";
import { registeredBy } from "./registered.js";

type Group = { schema: { format: string }; tests: { data: unknown; valid: boolean }[] };

describe.skipIf(!hasCorpus("test-suite"))("the official suite's strings", () => {
  it.each(Object.entries(dialects))("%s", (folder, draft) => {
    const registered = registeredBy(formats(), draft);
    const path = ["test-suite", "tests", folder, "optional", "format"] as const;
    const groups = readdirSync(corpusPath(...path)).flatMap((file) => readCorpusJson<Group[]>(...path, file));
    const wrong = groups.flatMap(({ schema, tests }) => {
      const test = registered.get(schema.format) as ((text: string) => boolean) | undefined;
      return tests.filter(({ data, valid }) => test && typeof data === "string" && test(data) !== valid);
    });
    expect(wrong).toEqual([]);
    const others = groups.map(({ schema }) => schema.format).filter((name) => !registered.has(name));
    expect([...new Set(others)].sort()).toEqual(
      folder === "draft3" ? ["color", "host-name", "ip-address", "time"] : ["unknown"],
    );
  });
});
