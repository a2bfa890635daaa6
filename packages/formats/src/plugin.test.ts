import { expect, it } from "vitest";
import { dialects } from "../../../fixtures/groups.js";
import { registeredBy } from "../test/registered.js";
import * as extras from "./extras.js";
import * as standard from "./index.js";

const { formats } = standard;
const { extraFormats } = extras;
const newest = dialects["draft2020-12"];

it.each([
  [dialects.draft4, standard.isDraft4Hostname, standard.isDraft7RelativeJsonPointer],
  [dialects.draft6, standard.isDraft4Hostname, standard.isDraft7RelativeJsonPointer],
  [dialects.draft7, standard.isHostname, standard.isDraft7RelativeJsonPointer],
  [dialects["draft2019-09"], standard.isHostname, standard.isDraft7RelativeJsonPointer],
  [newest, standard.isHostname, standard.isRelativeJsonPointer],
  ["https://example.com/unknown", standard.isHostname, standard.isRelativeJsonPointer],
])("registers every format by the rules of %s", (draft, hostname, pointer) => {
  const registered = registeredBy(formats(), draft);
  expect(registered.size).toBe(19);
  expect(registered.get("hostname")).toBe(hostname);
  expect(registered.get("relative-json-pointer")).toBe(pointer);
  for (const format of registered.values()) expect(Object.values(standard)).toContain(format);
});

it("leaves time to draft 3's own plugin", () => {
  expect(registeredBy(formats(), dialects.draft3).has("time")).toBe(false);
});

it("registers each extra format as the export of its name", () => {
  const registered = registeredBy(extraFormats(), newest);
  const exports = new Map(Object.entries(extras));
  expect(registered.size).toBe(17);
  for (const [name, format] of registered) {
    const exported = `is-${name}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    expect("validate" in format ? format.validate : format).toBe(exports.get(exported));
  }
});

it("registers only what is asked for", () => {
  expect([...registeredBy(formats({ only: ["uuid"], email: {} }), dialects.draft4).keys()]).toEqual(["uuid"]);
  expect([...registeredBy(extraFormats({ only: ["int32"] }), newest).keys()]).toEqual(["int32"]);
  expect(registeredBy(formats({ only: [] }), newest).size).toBe(0);
});

it("takes no option from a prototype", () => {
  const inherited = Object.create({ only: [], requireTld: true });
  expect(registeredBy(formats(inherited), newest).size).toBe(19);
  expect(registeredBy(extraFormats(inherited), newest).size).toBe(17);
  expect(standard.createEmailFormat(inherited)("root@localhost")).toBe(true);
});

it("says how to make a configured e-mail format again", () => {
  const registered = registeredBy(formats({ email: { requireTld: true, allowDisplayName: undefined } }), newest);
  const args = [{ requireTld: true }];
  expect(registered.get("email")).toHaveProperty("origin", { factory: standard.createEmailFormat, args });
  expect(registered.get("idn-email")).toHaveProperty("origin", { factory: standard.createIdnEmailFormat, args });
});

it.each([
  [() => formats({ only: ["url" as never] }), /formats\(\): unknown format "url" in "only".*uri/],
  [() => formats({ only: ["toString" as never] }), /unknown format "toString"/],
  [() => formats({ only: "email" as never }), /"only" must be an array of format names, not "email"/],
  [() => formats({ mode: "fast" } as never), /unknown option "mode"/],
  [() => formats(["email"] as never), /must be an object, not an array/],
  [() => formats({ email: { minDomainSegments: 1.5 } }), /"minDomainSegments"/],
  [() => extraFormats({ only: ["email" as never] }), /extraFormats\(\): unknown format "email"/],
])("names a bad option (%#)", (call, message) => {
  expect(call).toThrow(message);
});
