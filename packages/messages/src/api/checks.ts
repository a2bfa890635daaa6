import { type Issue, isObject, own } from "@keywright/core/minimal";
import type { MessagesOptions } from "./options.js";

const PLUGIN_ONLY = ["locales", "templates", "mask"];
const OPTION_NAMES = ["locale", ...PLUGIN_ONLY];

function checkTemplates(templates: unknown): void {
  if (!isObject(templates)) throw new TypeError('The option "templates" must be an object.');
  for (const [key, template] of Object.entries(templates)) {
    if (!isObject(template) && !["string", "function", "undefined"].includes(typeof template)) {
      throw new TypeError(`The template ${JSON.stringify(key)} must be a string, a function or an object.`);
    }
  }
}

/** Checks the options, and copies them without a prototype so that nothing is inherited from `Object.prototype`. */
export function readOptions(given: unknown): MessagesOptions {
  if (!isObject(given)) throw new TypeError("The options of messages() must be an object.");
  const unknown = Object.keys(given).find((name) => !OPTION_NAMES.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(
      `messages() has no option ${JSON.stringify(unknown)}. The options are ${OPTION_NAMES.join(", ")}.`,
    );
  }
  const options: MessagesOptions = Object.assign(Object.create(null), given);
  const { locales, mask, templates } = options;
  if (locales !== undefined && !Array.isArray(locales)) {
    throw new TypeError('The option "locales" must be an array of locales.');
  }
  if (mask !== undefined && typeof mask !== "string") {
    throw new TypeError('The option "mask" must be the text to show in place of a value, such as "[REDACTED]".');
  }
  if (templates !== undefined) checkTemplates(templates);
  return options;
}

/** Catches the common error of passing a whole result instead of its `errors`. */
export function checkIssues(issues: readonly Issue[]): void {
  if (!Array.isArray(issues)) throw new TypeError("Expected the `errors` of a result or of a thrown error.");
}

/** Catches options of `messages()` that were given to `explain` or to another function that reads issues. */
export function checkExplainOptions(options: object): void {
  for (const name of PLUGIN_ONLY) {
    if (own(options, name) === undefined) continue;
    throw new TypeError(
      `The option "${name}" has no effect here. Give it to the compiler, as plugins: [messages({ ${name} })].`,
    );
  }
}
