import { describe, expect, it } from "vitest";
import { cases } from "../test/cases.js";
import { isDate, isDateTime, isDuration, isTime } from "./date-time.js";

describe("date", () => {
  cases(
    isDate,
    ["2024-02-29", "2000-02-29", "0000-01-01", "9999-12-31"],
    ["1900-02-29", "2024-4-01", "2024-04-01\n", "2024-13-01"],
  );

  it("knows the length of every month in the 400-year cycle", () => {
    for (let year = 2000; year < 2400; year++) {
      for (let month = 1; month <= 12; month++) {
        const prefix = `${year}-${String(month).padStart(2, "0")}-`;
        const last = [28, 29, 30, 31, 32].findLast((day) => isDate(prefix + day));
        expect(last).toBe(new Date(Date.UTC(year, month, 0)).getUTCDate());
      }
    }
  });
});

describe("time", () => {
  cases(
    isTime,
    [
      "00:00:00Z",
      "23:59:59.5z",
      "07:15:00-00:00",
      "23:59:60.12345Z",
      "05:29:60+05:30",
      "00:59:60+01:00",
      "18:59:60-05:00",
    ],
    ["07:15:00", "07:15Z", "24:00:00Z", "07:15:00.Z", "07:15:00+0100", "07:15:00+24:00", "12:00:60Z", "23:59:60+05:30"],
  );
});

describe("date-time", () => {
  cases(
    isDateTime,
    ["2024-02-29T12:00:00Z", "2024-01-31t12:00:00.000001+14:00", "2016-12-31T23:59:60Z", "2017-01-01T08:59:60+09:00"],
    [
      "2023-02-29T12:00:00Z",
      "2024-02-29 12:00:00Z",
      "2024-02-29T12:00:00",
      "2024-02-29",
      "2016-12-31T23:59:60+09:00",
      "2024-04-31T00:00:00Z",
    ],
  );
});

describe("duration", () => {
  cases(
    isDuration,
    ["P3W", "P3Y", "P3Y4M", "P4M5D", "P3YT7S", "PT6H7M8S", "p1dt2h"],
    ["P", "PT", "P3DT", "P3Y5D", "PT6H8S", "P3W1D", "P3WT1H", "PT1.5S", "-P3D", "P5D4M", "PT1\u017f"],
  );
});
