import { describe } from "vitest";
import { cases } from "../test/cases.js";
import * as extras from "./extras.js";

describe("bic", () =>
  cases(
    extras.isBic,
    ["DEUTDEFF", "DEUTDEFF500", "deutdeff", "E097AEXX", "RBKOXKPR"],
    ["DEUTQQFF", "DEUTDEFF5", "DEUTD3FF", "DEUTDEFF\n", "DEUſDEFF"],
  ));
describe("isbn", () =>
  cases(extras.isIsbn, ["0-8044-2957-X", "978-0-306-40615-7"], ["", "978-0-306-40615-8", "4006381333931"]));
describe("semver", () =>
  cases(extras.isSemver, ["0.1.0", "1.0.0-rc.1+build.007"], ["1.0", "v1.0.0", "01.0.0", "1.0.0-01"]));
describe("jwt", () => cases(extras.isJwt, ["e30.e30.c2ln", "e30.e30."], ["..", "e30..c2ln", "e30.e30", "e30.e30.a+b"]));
describe("mac-address", () =>
  cases(
    extras.isMacAddress,
    ["00:00:5e:00:53:af", "00-00-5E-00-53-AF", "0000.5e00.53af"],
    ["00:00:5e:00:53", "00:00-5e:00:53:af", "00\n00\n5e\n00\n53\naf"],
  ));
describe("e164", () =>
  cases(extras.isE164, ["+12025550123"], ["12025550123", "+0123", "+1 202 555 0123", "+1234567890123456"]));
describe("country-code", () => cases(extras.isCountryCode, ["DE", "de"], ["QQ", "DEU", "ß"]));
describe("currency-code", () =>
  cases(extras.isCurrencyCode, ["EUR", "eur", "XAD", "XCG", "zwg", "BGN"], ["EU", "QQQ", "uſd", "DEM", "XCG\n"]));
describe("hex-color", () => cases(extras.isHexColor, ["#09f", "#0099FFcc", "0099ff"], ["#0099f", "#ggg", "red"]));
describe("base64", () => cases(extras.isBase64, ["", "YQ==", "YWI=", "+/+/"], ["YQ", "Y===", "-_-_", "YQ==\n"]));
describe("byte", () => cases(extras.isByte, ["YQ=="], ["YQ"]));
describe("int32", () => cases(extras.isInt32, [0, 2 ** 31 - 1, -(2 ** 31)], [2 ** 31, -(2 ** 31) - 1, 0.5]));
describe("int64", () => cases(extras.isInt64, [JSON.parse("9223372036854775807"), -(2 ** 63)], [1e19, -1e19, 0.5]));
describe("float", () => cases(extras.isFloat, [0.1, -3.4028235e38], [3.5e38, -1e39]));
describe("double", () => cases(extras.isDouble, [Number.MAX_VALUE], [Number.POSITIVE_INFINITY]));
