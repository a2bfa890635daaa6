import { digest, pick } from "./pick.js";

interface Samples {
  /** A different everyday string for each index. */
  valid(index: number): string;
  readonly invalid: readonly string[];
}

const host = (index: number): string => pick(index, 0, ["example.com", "mail.example.org", "eu-west.api.example.net"]);

export const formatSamples: Readonly<Record<string, Samples>> = {
  "date-time": {
    valid: (index) =>
      new Date(digest(index).readUInt32BE(4) * 1000).toISOString().slice(0, 19) +
      pick(index, 0, ["Z", "Z", ".250Z", ".123456Z", "+02:00", "-05:30"]),
    invalid: ["2023-02-30T10:00:00Z", "2023-01-01T25:00:00Z", "2023-01-01", "yesterday"],
  },
  email: {
    valid: (index) => `${pick(index, 1, ["info", "first.last", "orders+shop", "no_reply"])}${index}@${host(index)}`,
    invalid: ["example.com", "a..b@example.com", "a@", "a b@example.com"],
  },
  uri: {
    valid: (index) =>
      `${pick(index, 1, ["https", "https", "http"])}://${host(index)}${pick(index, 2, ["", "", "", ":8080"])}` +
      `${pick(index, 3, ["/", "/docs/guide/", "/v2/users/a%20b/orders/"])}${index}` +
      pick(index, 4, ["", ".html", "?page=2&sort=name", "#section-3"]),
    invalid: ["/relative/path", "https://example.com/a b", "https://example.com/%zz", "example"],
  },
  uuid: {
    valid: (index) =>
      digest(index)
        .toString("hex")
        .replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-4$3-a$4-$5"),
    invalid: ["2eb8aa08-aa98-11ea-b4aa-73b441d1638", "2eb8aa08-aa98-11ea-b4ga-73b441d16380", "uuid"],
  },
  ipv4: {
    valid: (index) => digest(index).subarray(0, 4).join("."),
    invalid: ["256.1.1.1", "1.2.3", "1.2.3.4.5", "a.b.c.d"],
  },
};
