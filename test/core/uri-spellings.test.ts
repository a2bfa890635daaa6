// RFC 3986, section 6.2.3
import { compile, UnresolvedReferenceError } from "keywright";
import { expect, it } from "vitest";

/** Each way to give a document the URI `id`, and to refer into it by `uri`. */
function ways(id, uri) {
  const $ref = `${uri}#/$defs/a`;
  const anonymous = { $defs: { a: { items: { type: "string" } } } };
  const document = { $id: id, ...anonymous };
  return [
    () => compile({ ...document, $ref }),
    () => compile({ ...anonymous, $ref }, { baseUri: id }),
    () => compile({ $ref, $defs: { document } }),
    () => compile({ $ref }, { schemas: [document] }),
    () => compile({ $ref }, { schemas: { [id]: anonymous } }),
    () => compile({ $ref }, { schemas: { "urn:x:holder": { $defs: { document } } } }),
  ];
}

it.each([
  ["http://a.example/", "http://a.example"],
  ["http://a.example/?q", "http://a.example?q"],
  ["http://a.example:8080/", "http://a.example:8080"],
  ["http://a.example/", "HTTP://A.Example/"],
  ["http://a.example/", "http://a.example:80"],
  ["http://a.example/", "http://a.example:/"],
  ["https://user@a.example/b", "https://user@A.example:443/b"],
  ["http://[::a]/", "http://[::A]:80"],
])("%s and %s identify the same document", (one, other) => {
  for (const way of [...ways(one, other), ...ways(other, one)]) {
    expect([["a"], [1]].map(way().isValid)).toEqual([true, false]);
  }
});

it.each([
  ["http://a.example/", "http://a.example:443/"],
  ["https://a.example/", "https://a.example:80/"],
  ["http://a.example/", "http://a.example:8080/"],
  ["http://a.example/", "https://a.example/"],
  ["http://a.example/", "http://a.example/?"],
  ["http://a.example/b", "http://a.example/b/"],
  ["http://a.example/b", "http://a.example/B"],
  ["http://user@a.example/", "http://User@a.example/"],
])("%s and %s do not", (one, other) => {
  for (const way of ways(one, other)) expect(way).toThrow(UnresolvedReferenceError);
});

it("two spellings cannot identify different schemas", () => {
  const schemas = { "http://a.example": true, "http://a.example:80/": false };
  expect(() => compile({}, { schemas })).toThrow(/already identifies a different schema/);
});

it("retrieve and locations get a URI with its port and path as they are written", () => {
  const retrieve = (uri) => (uri === "http://a.example:80" ? { type: "string" } : undefined);
  const [issue] = compile({ $ref: "HTTP://A.example:80" }, { retrieve }).validate(1).errors;
  expect(issue.schemaLocation).toBe("http://a.example:80#/type");
});
