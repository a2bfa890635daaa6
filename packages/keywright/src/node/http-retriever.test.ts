import type { RequestListener, ServerResponse } from "node:http";
import { gzipSync } from "node:zlib";
import { createCompiler } from "keywright";
import { httpRetriever } from "keywright/node";
import { describe, expect, it } from "vitest";
import { redirect, serve } from "../../../../test/support/server.js";

describe("httpRetriever", () => {
  it("admits every port of a host that is listed without one", async () => {
    const { origin } = await serve({ "/a": { type: "string" } });
    expect(await httpRetriever({ hosts: ["127.0.0.1"] })(`${origin}/a`)).toEqual({ type: "string" });
  });

  it("does not contact a host that is not listed, directly or by a redirect", async () => {
    const other = await serve({ "/a": true });
    const listed = await serve({ "/away": redirect(`${other.origin}/a`) });
    const retrieve = httpRetriever({ hosts: [listed.host] });
    await expect(retrieve(`${other.origin}/a`)).rejects.toThrow(`it is on ${other.host}`);
    await expect(retrieve(`http://${listed.host}@${other.host}/a`)).rejects.toThrow(`it is on ${other.host}`);
    await expect(retrieve(`${listed.origin}/away`)).rejects.toThrow(`it redirects to ${other.host}`);
    await expect(httpRetriever({ hosts: [] })(`${other.origin}/a`)).rejects.toThrow("not among the allowed hosts");
    expect(other.requests).toEqual([]);
  });

  it.each([301, 302, 303, 307, 308])("follows a %i redirect among the listed hosts", async (status) => {
    const second = await serve({ "/b": redirect("c", status), "/c": { const: 1 } });
    const first = await serve({ "/a": redirect(`${second.origin}/b`, status) });
    expect(await httpRetriever({ hosts: [first.host, second.host] })(`${first.origin}/a`)).toEqual({ const: 1 });
  });

  const endless: RequestListener = (_, response) => {
    const more = () => response.write(" ".repeat(1024), (error) => error || setImmediate(more));
    more();
  };
  const bomb = gzipSync(`${" ".repeat(1_000_000)}true`);

  it.each<[string, RequestListener | string, string]>([
    ["an error status", (_, response) => response.writeHead(503).end("{}"), "answered 503"],
    ["a loop of redirects", redirect("/a"), "redirects more than 5 times"],
    ["a redirect to another scheme", redirect("data:application/json,true"), "not an HTTP URL"],
    ["a page", "<html>", "not JSON"],
    ["an empty body", "", "is empty"],
    ["a dropped connection", (request) => request.socket.destroy(), "the request failed"],
    ["an endless body", endless, "larger than 10000 bytes"],
    ["a small body that unpacks large", (_, r) => r.setHeader("content-encoding", "gzip").end(bomb), "larger than"],
  ])("names the URI, the reference and the cause for %s", async (_, route, cause) => {
    const { host, origin } = await serve({ "/a": route });
    const compiler = createCompiler({ retrieve: httpRetriever({ hosts: [host], maxBytes: 10_000 }) });
    const error = await compiler
      .compileAsync({ items: { $ref: "a#/x" } }, { baseUri: `${origin}/main` })
      .catch((thrown) => thrown);
    expect(error).toMatchObject({ name: "UnresolvedReferenceError", cause: expect.any(Error) });
    for (const part of [`${origin}/a`, "main#/items/$ref", cause]) expect(error.message).toContain(part);
  });

  it.each<[string, RequestListener]>([
    ["no answer", () => {}],
    ["a body that stalls", (_, response) => response.write("{")],
  ])("times out on %s", async (_, route) => {
    const { host, origin } = await serve({ "/a": route });
    await expect(httpRetriever({ hosts: [host], timeout: 100 })(`${origin}/a`)).rejects.toThrow("timed out after 100");
  });

  it("leaves other schemes to other retrievers", async () => {
    expect(await httpRetriever({ hosts: [] })("urn:example:a")).toBeUndefined();
  });

  it("refuses wrong options", () => {
    expect(() => httpRetriever({} as never)).toThrow('needs "hosts"');
    expect(() => httpRetriever({ hosts: [], timeout: 0 })).toThrow('"timeout" must be a positive number');
    expect(() => httpRetriever({ hosts: [], timeOut: 1 } as never)).toThrow('no option "timeOut"');
    for (const host of ["*", "http://127.0.0.1", "127.0.0.1/a", ""]) {
      expect(() => httpRetriever({ hosts: [host] })).toThrow("is not a host");
    }
  });
});

describe("compileAsync over HTTP", () => {
  it("loads each document once, through cycles, fragments and concurrent compilations", async () => {
    const { host, origin, requests } = await serve({
      "/a": { properties: { b: { $ref: "b" }, name: { $ref: "c#/$defs/name" } } },
      "/b": { properties: { a: { $ref: "a" }, size: { $ref: "c#/$defs/size" } } },
      "/c": { $defs: { name: { type: "string" }, size: { type: "integer" } } },
    });
    const compiler = createCompiler({ retrieve: httpRetriever({ hosts: [host] }) });
    const [a] = await Promise.all(["a", "b"].map((name) => compiler.compileAsync({ $ref: `${origin}/${name}` })));
    await compiler.compileAsync({ $ref: `${origin}/c` });
    expect([{ b: { a: { name: "x" } } }, { b: { size: "x" } }].map(a.isValid)).toEqual([true, false]);
    expect(requests.sort()).toEqual(["/a", "/b", "/c"]);
  });

  it("loads independent documents side by side", async () => {
    const waiting: ServerResponse[] = [];
    // Nothing is answered until all four are asked for.
    const { host, origin } = await serve({
      "*": (_: unknown, response: ServerResponse) => {
        if (waiting.push(response) === 4) for (const each of waiting) each.end('{"type":"string"}');
      },
    });
    const compiler = createCompiler({ retrieve: httpRetriever({ hosts: [host] }) });
    const validator = await compiler.compileAsync({ allOf: [1, 2, 3, 4].map((n) => ({ $ref: `${origin}/${n}` })) });
    expect(["x", 1].map(validator.isValid)).toEqual([true, false]);
  });

  it.each([1, 3])("stops at limits.maxDocuments when each document names %i more", async (width) => {
    let next = 0;
    const { host, origin, requests } = await serve({
      "*": (_: unknown, response: ServerResponse) =>
        response.end(JSON.stringify({ allOf: Array.from({ length: width }, () => ({ $ref: `${++next}` })) })),
    });
    const compiler = createCompiler({ retrieve: httpRetriever({ hosts: [host] }), limits: { maxDocuments: 10 } });
    await expect(compiler.compileAsync({ $ref: `${origin}/0` })).rejects.toMatchObject({ limit: "maxDocuments" });
    expect(requests.length).toBeLessThanOrEqual(10);
  });
});
