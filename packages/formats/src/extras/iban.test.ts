import { describe, expect, it } from "vitest";
import { cases } from "../../test/cases.js";
import { isIban } from "./iban.js";
import { IBAN_LAYOUTS } from "./iban-layouts.js";

function withCheckDigits(country: string, account: string): string {
  const number = BigInt([...`${account}${country}00`].map((character) => Number.parseInt(character, 36)).join(""));
  return `${country}${String(98n - (number % 97n)).padStart(2, "0")}${account}`;
}

describe("iban", () => {
  cases(
    isIban,
    [
      "DE89370400440532013000",
      "GB82 WEST 1234 5698 7654 32",
      "nl91-abna-0417-1643-00",
      "BR6699999A03000010009795493C1",
      "BY13NBRB3600900000002Z00AB00",
      "FK88SC123456789012",
      "HN88CABF00000000000250005469",
      "MN121234123456789123",
      "NO9386011117947",
      "RU0304452522540817810538091310419",
      "YE15CBYE0001018861234567891234",
      withCheckDigits("JO", "CBJO0010ABC000000131000302"),
      withCheckDigits("MA", "0".repeat(24)),
    ],
    [
      "",
      "DE89370400440532013001",
      "DE89370400440532013000\n",
      "GB82WEſT12345698765432",
      withCheckDigits("US", "370400440532013000"),
      withCheckDigits("DE", "37040044053201300"),
      withCheckDigits("DE", "37040044053201300A"),
      withCheckDigits("GB", "123412345698765432"),
    ],
  );

  it("refuses check digits that only have the right remainder", () => {
    const ibans = Array.from({ length: 97 }, (_, number) => withCheckDigits("BE", String(number).padStart(12, "0")));
    expect(ibans.filter(isIban)).toEqual(ibans);
    for (const [right, wrong] of Object.entries({ BE97: "BE00", BE98: "BE01", BE02: "BE99" })) {
      expect(isIban((ibans.find((iban) => iban.startsWith(right)) as string).replace(right, wrong))).toBe(false);
    }
  });

  it("has one layout for each of the registry's 89 countries, and for four more", () => {
    const countries = Object.values(IBAN_LAYOUTS).flatMap((list) => list.split(" "));
    expect([countries.length, new Set(countries).size]).toEqual([93, 93]);
  });
});
