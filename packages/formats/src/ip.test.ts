import { isIPv4, isIPv6 } from "node:net";
import fc from "fast-check";
import { describe, it } from "vitest";
import { cases } from "../test/cases.js";
import { isIpv4, isIpv6 } from "./ip.js";

describe("ipv4", () => {
  cases(
    isIpv4,
    ["0.0.0.0", "198.51.100.255"],
    ["198.51.100.256", "198.51.100.01", "198.51.100", "198.51.100.", "1.2.3.4.5", "1.2.3.4 "],
  );
});

describe("ipv6", () => {
  cases(
    isIpv6,
    ["::", "2001:DB8::a", "1:2:3:4:5:6:7::", "::2:3:4:5:6:7:8", "::198.51.100.1", "1:2:3:4:5:6:1.2.3.4"],
    ["", ":", ":::", "1::2::3", "1:2:3:4::5:6:7:8", "1.2.3.4", "1.2.3.4::", "::1%lo", "::g"],
  );
});

it("agrees with Node", () => {
  const joined = (parts: string[], separator: string, maxLength: number) =>
    fc.array(fc.constantFrom(...parts), { maxLength }).map((list) => list.join(separator));
  const ipv4 = joined(["0", "9", "00", "10", "255", "256", "099", ""], ".", 5);
  const ipv6 = joined(["0", "a", "FFFF", "1b", "c", "", "12345", "1.2.3.4"], ":", 9);
  fc.assert(
    fc.property(ipv4, ipv6, (four, six) => isIpv4(four) === isIPv4(four) && isIpv6(six) === isIPv6(six)),
    { seed: 1, numRuns: 20_000 },
  );
});
