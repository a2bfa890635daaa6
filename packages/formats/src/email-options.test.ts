import { describe, expect, it } from "vitest";
import { cases } from "../test/cases.js";
import { createEmailFormat, createIdnEmailFormat } from "./email-options.js";

describe("no options", () => {
  cases(createEmailFormat(), ["a@b", "a@[192.0.2.1]"], ["A <a@b>", "é@b"]);
});

describe("requireTld", () => {
  cases(
    createEmailFormat({ requireTld: true }),
    ["a@b.co", "a@b.xn--p1ai"],
    ["a.b@localhost", '"@b.co"@c', "a@b.c", "a@192.0.2.10", "a@[192.0.2.1]"],
  );
  cases(createIdnEmailFormat({ requireTld: true }), ["я@пример.рф"], ["я@пример"]);
});

describe("allowDomainLiteral", () => {
  cases(createEmailFormat({ allowDomainLiteral: false }), ["a@b"], ["a@[192.0.2.1]", "a@[IPv6:::1]"]);
  cases(createEmailFormat({ allowDomainLiteral: true, requireTld: true }), ["a@[IPv6:::1]"], ["a@c"]);
});

describe("minDomainSegments", () => {
  cases(createEmailFormat({ minDomainSegments: 3 }), ["a@b.c.d", "a@b.c.d.e"], ["a.b@c.d", "a@[192.0.2.1]"]);
});

describe("allowDisplayName", () => {
  cases(
    createEmailFormat({ allowDisplayName: true }),
    ["a@b", "<a@b>", "Ada K. Löw <a@b>", '"A" "B"c<a@b>', '"<"@b', '"Löw, \\"Ada\\" <x>" <a@b>', 'A <"<"@b>'],
    [
      "A a@b",
      "A <a@b",
      "A <a@>",
      "A <a@b> ",
      "Löw, Ada <a@b>",
      '"A <a@b>',
      "A\\a <a@b>",
      "A\r\n <a@b>",
      "<<a@b>>",
      "A <é@b>",
    ],
  );
});

it.each([
  [{ requireTLD: true }, /unknown option "requireTLD".*requireTld/],
  [{ requireTld: "yes" }, /"requireTld" must be true or false, not "yes"/],
  [{ minDomainSegments: 0 }, /"minDomainSegments" must be a positive integer, not 0/],
  [null, /must be an object, not null/],
])("refuses the options %j", (options, message) => {
  expect(() => createEmailFormat(options as never)).toThrow(message);
});
