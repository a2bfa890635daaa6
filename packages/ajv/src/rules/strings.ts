import { isAsync, testOf, typeOfFormat } from "../link/format.js";
import type { KeywordUse } from "../plan/keyword-use.js";
import type { Rule } from "../plan/rule.js";
import type { AddedFormat } from "../types/format.js";
import type { JSONType } from "../types/schema.js";
import { type Check, Trust } from "../walk/node.js";
import { after } from "../walk/outcome.js";
import { assertion, type Wording, withData } from "./assertion.js";

export const patternRule: Rule = assertion({
  type: ["string"],
  schemaType: ["string"],
  test(text, source, { environment }) {
    try {
      return environment.regExp(source).test(text);
    } catch {
      // The pattern is data here, so a bad one makes the data invalid.
      return false;
    }
  },
  word: (pattern) => [{ pattern }, `must match pattern "${pattern}"`],
});

const mismatch = (format: unknown): Wording => [{ format }, `must match format "${format}"`];

function formatCheck(
  use: KeywordUse,
  name: string,
  format: AddedFormat,
  type: JSONType | undefined,
): Check | undefined {
  if (format === true || typeOfFormat(format) !== type) return undefined;
  const test = testOf(format);
  if (!isAsync(format)) return (place, run) => !!test(place.value) || use.fail(place, run, ...mismatch(name));
  use.expectAsync("format");
  return (place, run) =>
    after(
      Promise.resolve(test(place.value)).then(Boolean),
      (valid) => valid || use.fail(place, run, ...mismatch(name)),
    );
}

function planFormat(use: KeywordUse, type: JSONType | undefined): Check | undefined {
  const { formats, logger } = use.environment.ajv;
  const { validateFormats, strictSchema } = use.options;
  if (!validateFormats) {
    // Keywright's keyword asserts in meta-schemas too, since it cannot tell them from other schemas.
    if (use.node.context.document.meta && formats[use.value]) use.node.distrust(Trust.ifValid);
    return undefined;
  }
  const checkFor = (name: string): Check => {
    const format = formats[name];
    if (format) return formatCheck(use, name, format, type) ?? (() => true);
    return (place, run) => !strictSchema || name === "" || use.fail(place, run, ...mismatch(name));
  };
  const dynamic = withData(use, ["string"], checkFor, mismatch);
  if (dynamic) return dynamic;

  const format = formats[use.value];
  const check = format && formatCheck(use, use.value, format, type);
  if (!format && type === "string") {
    const message = `unknown format "${use.value}" ignored in schema at path "${use.node.schemaPath}"`;
    if (strictSchema) throw new Error(message);
    logger.warn(message);
  }
  return check && isAsync(format) ? use.judgedByWalk(check) : check;
}

export const formatRule: Rule = { type: ["number", "string"], schemaType: ["string"], $data: true, plan: planFormat };
