// Nanoseconds per string, beside ajv-formats in its full mode and the libraries that could have done the job.
// Run `pnpm build` first.
import { createRequire } from "node:module";
import { isDateTime, isEmail, isIpv4, isUri, isUuid } from "../dist/index.js";

type Test = (text: string) => boolean;

const from = (path: string): NodeJS.Require => createRequire(new URL(path, import.meta.url));
const { fullFormats } = from("../../../bench/")("ajv-formats/dist/formats.js");
const validator = from("../")("validator");
const hyperjump = await import(from("../../core/").resolve("@hyperjump/uri"));

function ajv(name: string): Test {
  const check = fullFormats[name].validate ?? fullFormats[name];
  return check instanceof RegExp ? (text) => check.test(text) : check;
}

const FORMATS: Record<string, { own: Test; library: Test; valid: string[]; invalid: string[] }> = {
  "date-time": {
    own: isDateTime,
    library: validator.isRFC3339,
    valid: ["2024-03-09T17:45:02Z", "1999-12-31T23:59:59.123+02:00", "2031-07-30T04:00:00.123456-08:00"],
    invalid: ["2024-03-09", "2023-02-29T10:00:00Z", "2024-03-09T17:45:02", "yesterday"],
  },
  email: {
    own: isEmail,
    library: validator.isEmail,
    valid: ["ada@example.com", "first.last+news@mail.example.co.uk", "no-reply@build-server.example.org"],
    invalid: ["ada.example.com", "ada@", "first last@example.com", "ada@example..com"],
  },
  uri: {
    own: isUri,
    library: hyperjump.isUri,
    valid: [
      "https://example.com",
      "https://www.example.org/docs/guide/index.html?lang=en&q=a%20b#top",
      "urn:isbn:0451450523",
      "postgres://app:secret@db.example:5432/main",
    ],
    invalid: ["example.com", "/docs/index.html", "https://example.com/a b", "not a uri"],
  },
  uuid: {
    own: isUuid,
    library: (text) => validator.isUUID(text, "loose"),
    valid: ["3f2b8c1e-7a4d-4e9b-b1c6-5d08e2f7a913", "9A1C44D0-0B7E-11EF-8C3A-0242AC120002"],
    invalid: ["3f2b8c1e7a4d4e9bb1c65d08e2f7a913", "3f2b8c1e-7a4d-4e9b-b1c6-5d08e2f7a91g", "12345"],
  },
  ipv4: {
    own: isIpv4,
    library: (text) => validator.isIP(text, 4),
    valid: ["192.168.1.20", "10.0.0.1", "203.0.113.254"],
    invalid: ["192.168.1", "192.168.1.256", "example.com", "10.0.0.1/24"],
  },
};

const CALLS = 60_000;

/** Each contender gets a loop of its own, as it would in generated code. */
function timer(name: string, test: Test, texts: string[], expected: boolean): () => number {
  const body = `let n = 0; for (let i = 0; i < ${CALLS}; i++) if (test(texts[i % texts.length])) n++; return n; // ${name}`;
  const loop = new Function("test", "texts", body);
  const parsed = JSON.parse(JSON.stringify(texts));
  return () => {
    const start = performance.now();
    const accepted = loop(test, parsed);
    const time = ((performance.now() - start) * 1e6) / CALLS;
    return accepted === (expected ? CALLS : 0) ? time : Number.NaN;
  };
}

const rows = Object.entries(FORMATS).flatMap(([format, { own, library, valid, invalid }]) =>
  [valid, invalid].map((texts) => {
    const strings = texts === valid ? "valid" : "invalid";
    const timers = [own, ajv(format), library].map((test, index) =>
      timer(`${format} ${strings} ${index}`, test, texts, texts === valid),
    );
    let best = timers.map(() => Number.POSITIVE_INFINITY);
    for (let round = 0; round < 9; round++) best = timers.map((run, index) => Math.min(run(), best[index] as number));
    const [keywright, peer, other] = best.map(Math.round) as [number, number, number];
    return { format, strings, keywright, "ajv-formats": peer, ratio: +(peer / keywright).toFixed(2), library: other };
  }),
);
console.table(rows);
console.log("library: @hyperjump/uri for uri, otherwise validator. NaN: a wrong verdict.");
