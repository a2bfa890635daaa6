// Uses each entry point that has a dependency of its own, or must share a class with `keywright`.
import { compile, LimitError, SchemaError } from "keywright";
import { exactNumbers, parseExact } from "keywright/exact";
import { isIdnHostname } from "keywright/formats";
import { extraFormats } from "keywright/formats/extras";
import { boundedRegExp, linearRegExp } from "keywright/linear";
import { fileRetriever } from "keywright/node";
import { standalone } from "keywright/standalone";
import { expect, thrownBy } from "./expect.js";

expect(isIdnHostname("xn--bcher-kva.example"), true);
const semver = compile({ format: "semver" }, { assertFormats: true, plugins: [extraFormats()] });
expect([semver.isValid("1.2.3"), semver.isValid("1.2")].join(), "true,false");
expect(standalone(semver).includes("keywright/formats/extras"), true);

const even = compile({ multipleOf: 2 }, { plugins: [exactNumbers()] });
expect(even.isValid(parseExact("9007199254740993")), false);

expect(compile({ pattern: "^(a+)+$" }, { regExp: linearRegExp }).isValid("aaa"), true);
const twice = compile({ pattern: "^(a+)+-\\1$" }, { regExp: boundedRegExp({ steps: 1000 }) });
expect(thrownBy(() => twice.isValid("a".repeat(50))) instanceof LimitError, true);

const retrieve = fileRetriever({ root: "examples" });
expect(compile({ $ref: "order.schema.json" }, { retrieve }).isValid(1), false);
expect(thrownBy(() => compile({ $ref: "missing.json" }, { retrieve })) instanceof SchemaError, true);
