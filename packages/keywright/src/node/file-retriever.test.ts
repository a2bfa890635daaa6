import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createCompiler } from "keywright";
import { fileRetriever } from "keywright/node";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { type Files, folderWith } from "../../../../test/support/folder.js";

function setUp(files: Files = {}) {
  const folder = folderWith({
    "root/name.json": { type: "string" },
    "secret.json": { const: "secret" },
    "root-sibling/secret.json": { const: "secret" },
    ...files,
  });
  const root = join(folder, "root");
  return { folder, root, base: `${pathToFileURL(root).href}/`, retrieve: fileRetriever({ root }) };
}

describe("fileRetriever", () => {
  it("resolves references between files, each against its own place", () => {
    const { retrieve, base } = setUp({ "root/a b/person #1.json": { properties: { name: { $ref: "../name.json" } } } });
    const schema = { $ref: "a%20b/person%20%231.json" };
    const validator = createCompiler({ retrieve }).compile(schema, { baseUri: `${base}main.json` });
    expect([{ name: "x" }, { name: 1 }].map(validator.isValid)).toEqual([true, false]);
  });

  it("looks in the root for the references of a schema without a base URI", () => {
    const { retrieve } = setUp({ "root/sub/list.json": { items: { $ref: "../name.json" } } });
    const validator = createCompiler({ retrieve }).compile({ $ref: "sub/list.json" });
    expect([["x"], [1]].map(validator.isValid)).toEqual([true, false]);
  });

  it("takes the root as a path, a URL or a link", () => {
    const { folder, root, base } = setUp();
    symlinkSync(root, join(folder, "link"));
    for (const given of [root, base, new URL(base), join(folder, "link")]) {
      expect(fileRetriever({ root: given })(`${base}name.json`)).toEqual({ type: "string" });
    }
  });

  it("lets baseUri stand for the root, and no more than the root", () => {
    const retrieve = fileRetriever({ root: setUp().root, baseUri: "app://schemas/v1" });
    expect(retrieve("app://schemas/v1/name.json")).toEqual({ type: "string" });
    expect(retrieve("app://schemas/v10/name.json")).toBeUndefined();
    expect(() => retrieve("app://schemas/v1/../secret.json")).toThrow("outside the root");
  });

  it.each(["../secret.json", "%2e%2e/secret.json", "a/../../secret.json", "../root-sibling/secret.json", "../none"])(
    "does not leave its root by %s",
    (way) => {
      const { retrieve, base } = setUp();
      expect(() => retrieve(base + way)).toThrow("outside the root");
    },
  );

  it("does not take an escaped slash for a separator", () => {
    const { retrieve, base } = setUp();
    expect(() => retrieve(`${base}..%2Fsecret.json`)).toThrow(/encoded/);
  });

  it("follows a link only within its root", () => {
    const { folder, root, retrieve, base } = setUp();
    symlinkSync(join(root, "name.json"), join(root, "inside.json"));
    symlinkSync(join(folder, "secret.json"), join(root, "file.json"));
    symlinkSync(folder, join(root, "folder"));
    expect(retrieve(`${base}inside.json`)).toEqual({ type: "string" });
    expect(() => retrieve(`${base}file.json`)).toThrow("through a link");
    expect(() => retrieve(`${base}folder/secret.json`)).toThrow("through a link");
  });

  it("leaves other schemes to other retrievers", () => {
    expect(setUp().retrieve("urn:example:name")).toBeUndefined();
  });

  it("reads a byte-order mark and UTF-16", () => {
    const text = '\uFEFF{"const":"é"}';
    const { retrieve, base } = setUp({ "root/8.json": text, "root/16.json": Buffer.from(text, "utf16le") });
    expect([retrieve(`${base}8.json`), retrieve(`${base}16.json`)]).toEqual([{ const: "é" }, { const: "é" }]);
  });

  it("takes a parser and a size limit", () => {
    const { root, base } = setUp({ "root/a.yaml": "type: string" });
    expect(fileRetriever({ root, parse: (text) => parse(text) })(`${base}a.yaml`)).toEqual({ type: "string" });
    expect(() => fileRetriever({ root, maxBytes: 5 })(`${base}a.yaml`)).toThrow("larger than 5 bytes");
  });

  it.each([
    ["missing.json", "no such file"],
    ["folder", "not a regular file"],
    ["empty.json", "is empty"],
    ["broken.json", "not JSON"],
    ["latin.json", "line 2, column 2: the byte 0xE9"],
  ])("names the URI, the reference and the cause for %s", (name, cause) => {
    const { retrieve, base } = setUp({
      "root/folder/a.json": true,
      "root/empty.json": "",
      "root/broken.json": "{",
      "root/latin.json": Buffer.from('\n"é"', "latin1"),
    });
    const compile = () =>
      createCompiler({ retrieve }).compile({ items: { $ref: name } }, { baseUri: `${base}main.json` });
    for (const part of [base + name, "main.json#/items/$ref", cause]) expect(compile).toThrow(part);
    expect(compile).toThrow(expect.objectContaining({ name: "UnresolvedReferenceError", cause: expect.any(Error) }));
  });

  it("refuses wrong options", () => {
    expect(() => fileRetriever({} as never)).toThrow('needs "root"');
    expect(() => fileRetriever({ root: ".", maxBytes: Number.NaN })).toThrow('"maxBytes" must be a positive number');
    expect(() => fileRetriever({ root: ".", maxbytes: 1 } as never)).toThrow('no option "maxbytes"');
    expect(() => fileRetriever({ root: ".", parse: "yaml" } as never)).toThrow('"parse" must be a function');
    expect(() => fileRetriever({ root: ".", baseUri: 1 } as never)).toThrow('"baseUri" must be a string');
  });
});
