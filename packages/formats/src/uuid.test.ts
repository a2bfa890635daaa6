import { describe } from "vitest";
import { cases } from "../test/cases.js";
import { isUuid } from "./uuid.js";

describe("uuid", () => {
  const uuid = "3f2b8c1e-7a4d-4e9b-b1c6-5d08e2f7a913";
  const withOneBadCharacter = [...uuid].map((_, index) => `${uuid.slice(0, index)}g${uuid.slice(index + 1)}`);
  cases(
    isUuid,
    [uuid, uuid.toUpperCase(), "ffffffff-ffff-ffff-ffff-ffffffffffff"],
    [`urn:uuid:${uuid}`, `{${uuid}}`, uuid.replaceAll("-", ""), ...withOneBadCharacter],
  );
});
