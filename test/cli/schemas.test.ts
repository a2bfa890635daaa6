import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { folderWith } from "../support/folder.js";
import { redirect, serve } from "../support/server.js";
import { keywright, keywrightIn, reportIn } from "./support/run.js";

const needs = (name: string) => ({ required: [name] });

describe("without --schema", () => {
  it("each file names its own, relative to itself", async () => {
    const { places, statuses } = await reportIn(
      {
        "my schemas/a.json": needs("a"),
        "my schemas/b.yaml": "required: [b]",
        "d/1.json": '{"$schema": "../my schemas/a.json", "a": 1}',
        "d/2.json": '{"$schema": "../my%20schemas/b.yaml", "a": 1}',
        "d/3.yaml": "# yaml-language-server: $schema=../my%20schemas/a.json\na: 1\n---\nb: 1",
        "d/4.yaml": "$schema: ../my schemas/a.json\na: 1\n---\n$schema: ../my schemas/b.yaml\nb: 1\n---\na: 1",
        "d/5.toml": "#:schema ../my%20schemas/a.json\nb = 1",
        "d/6.jsonl": `{"$schema":"../my schemas/a.json","a":1}\n${'{"a":1}\n'.repeat(20_000)}{"$schema":"../my schemas/b.yaml","a":1}`,
        "d/7.json": "{}",
        "d/8.json": '{"$schema": "http://json-schema.org/draft-07/schema#", "minimum": "1"}',
      },
      "validate d/*",
    );
    expect(places).toEqual([
      "d/2.json:1:1 required",
      "d/3.yaml:4:1 required",
      "d/5.toml:2:1 required",
      "d/6.jsonl:20002:1 required",
      "d/7.json schema",
      "d/8.json:1:67 type",
    ]);
    expect(statuses).toMatchObject({ "d/1.json": "valid", "d/4.yaml": "valid", "d/7.json": "unchecked" });
  });

  it("a broken schema spoils only the files that name it, and is shown once", async () => {
    const names = (name: string) => `{"$schema": "${name}"}`;
    const files = { "a.json": names("bad"), "b.json": names("bad"), "c.json": names("none"), "d.json": names("good") };
    const report = await reportIn({ ...files, bad: '{"minimum": "1"}', good: "{}" }, "validate *.json");
    expect(report.places).toEqual(["a.json:1:13 schema", "bad:1:13 type", "b.json:1:13 schema", "c.json:1:13 schema"]);
    expect(report.issues[3].message).toBe(
      "cannot use the schema none: cannot read the file: no such file or directory",
    );
    expect(report).toMatchObject({ status: 2, statuses: { "d.json": "valid" } });
  });

  it("a file cannot get another's text into the log by naming it", async () => {
    const result = await keywrightIn({ ".env": "TOKEN=hunter2", "a.json": { $schema: ".env" } }, "validate a.json");
    expect(result.status).toBe(2);
    expect(result.stdout + result.stderr).not.toContain("hunter2");
  });
});

describe("--schema", () => {
  it("wins over a file's own, and may have a fragment", async () => {
    const files = { "s.json": { $defs: { a: needs("a") } }, "a.json": '{"$schema": "none.json"}' };
    expect((await reportIn(files, "validate -s s.json#/$defs/a a.json")).places).toEqual(["a.json:1:1 required"]);
  });

  it("loads relative references from disk, also under an $id that names a host", async () => {
    const { origin, requests } = await serve({});
    const files = {
      "s/main.json": { $id: `${origin}/v1/main.json`, allOf: [{ $ref: "parts/a.yaml" }, { $ref: "../c.json" }] },
      "s/parts/a.yaml": "allOf: [{$ref: ../b.json}]",
      "s/b.json": needs("b"),
      "c.json": needs("c"),
      "a.json": "{}",
    };
    const { issues } = await reportIn(files, "validate -s s/main.json --all a.json");
    expect(issues.map(({ message }) => message)).toEqual([
      expect.stringContaining('"b"'),
      expect.stringContaining('"c"'),
    ]);
    expect(requests).toEqual([]);
  });

  it("takes a file beside it for a URL only if that is the file's identifier", async () => {
    const { origin } = await serve({});
    const files = { "s.json": { $ref: `${origin}/x/t.json` }, "a.json": "{}" };
    const statusWith = async ($id: string) =>
      (await keywrightIn({ ...files, "t.json": { $id, ...needs("a") } }, "validate -s s.json a.json")).status;
    expect([await statusWith(`${origin}/x/t.json`), await statusWith(`${origin}/y/t.json`)]).toEqual([1, 2]);
  });

  it.each([
    [{ "s.yaml": "items:\n  minimum: x" }, ["s.yaml:2:12"], "must be a number"],
    [{ "s.yaml": "pattern: (" }, ["s.yaml:1:10"], "regular expression"],
    [{ "s.yaml": "$ref: none.json" }, ["s.yaml:1:7"], "no such file"],
    [{ "s.yaml": "$ref: t.json", "t.json": '{\n"minimum": "x"}' }, ["t.json:2:12"], "must be a number"],
    [{ "s.yaml": "$ref: t.json", "t.json": "{\n,}" }, ["s.yaml:1:7", "t.json:2:1"], "invalid JSON"],
    [{ "s.yaml": "[]" }, ["s.yaml:1:1"], "must be an object or a boolean"],
    [{ "s.yaml": "$ref: '#'" }, ["a.json:1:1"], "loop"],
    [{}, ["s.yaml"], "no such file"],
  ])("says where and why %j cannot be used", async (files, places, cause) => {
    const report = await reportIn({ ...files, "a.json": "{}" }, "validate -s s.yaml a.json");
    expect(report.places.map((place) => place.split(" ")[0])).toEqual(places);
    expect(report).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });

  it("asserts formats unless told not to", async () => {
    const files = { "s.json": { format: "date" }, "a.json": '"2023-02-29"' };
    expect((await keywrightIn(files, "validate -s s.json a.json")).status).toBe(1);
    expect((await keywrightIn(files, "validate -s s.json --no-assert-formats a.json")).status).toBe(0);
  });

  it("is read as 2020-12, or as --draft says", async () => {
    const files = { "s.json": { prefixItems: [false] }, "a.json": [1] };
    expect((await keywrightIn(files, "validate -s s.json a.json")).status).toBe(1);
    expect((await keywrightIn(files, "validate -s s.json --draft draft-07 a.json")).status).toBe(0);
  });
});

describe("the network", () => {
  it("is used for the host of a URL on the command line, once for each document", async () => {
    const { origin, requests } = await serve({ "/s.json": { $ref: "a.yaml" }, "/a.yaml": "required: [a]" });
    const report = await reportIn({ "a.json": { a: 1 }, "b.json": "{}" }, `validate -s ${origin}/s.json a.json b.json`);
    expect(report.statuses).toEqual({ "a.json": "valid", "b.json": "invalid" });
    expect(requests).toEqual(["/s.json", "/a.yaml"]);
  });

  it("is used for another host only under --allow-host, which the message names", async () => {
    const other = await serve({ "/a": needs("a") });
    const { origin } = await serve({
      "/refers": { $ref: `${other.origin}/a` },
      "/moved": redirect(`${other.origin}/a`),
    });
    const files = { "a.json": { $schema: `${other.origin}/a` } };
    const commands = ["validate a.json", `validate -s ${origin}/refers a.json`, `validate -s ${origin}/moved a.json`];
    for (const command of commands) {
      const stderr = expect.stringContaining(`--allow-host ${other.host}`);
      expect(await keywrightIn(files, command)).toMatchObject({ status: 2, stderr });
    }
    expect(other.requests).toEqual([]);
    for (const command of commands) {
      expect((await keywrightIn(files, `${command} --allow-host ${other.host}`)).status).toBe(1);
    }
  });

  it("does not let a downloaded schema read files", async () => {
    const routes = {};
    const { origin } = await serve(routes);
    const cwd = folderWith({ "private.json": { const: "hunter2" }, "a.json": "1" });
    Object.assign(routes, { "/s": { $ref: pathToFileURL(`${cwd}/private.json`).href } });
    const result = await keywright(`validate -s ${origin}/s a.json`, { cwd });
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining("cannot refer to files") });
  });

  it("names the URL and the cause of a failed download", async () => {
    const { origin } = await serve({});
    const result = await keywrightIn({ "a.json": "1" }, `validate -s ${origin}/s a.json`);
    expect(result).toEqual({ status: 2, stdout: "", stderr: `${origin}/s  the server answered 404 Not Found\n` });
  });
});
