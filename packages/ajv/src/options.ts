import type { InstanceOptions, Logger, Options } from "./types/options.js";

/** Options of Ajv 6. Ajv 8 logs an error for each, and ignores it. */
const REMOVED = [
  ["ajvErrors", "cache", "errorDataPath", "extendRefs", "format", "jsonPointers", "missingRefs", "nullable"],
  ["processCode", "serialize", "sourceCode", "strictDefaults", "strictKeywords", "uniqueItems", "unknownFormats"],
].flat();

const silent = (): void => {};

export function loggerOf({ logger = console }: Options): Logger {
  if (logger === false) return { log: silent, warn: silent, error: silent };
  if ([logger.log, logger.warn, logger.error].every((method) => typeof method === "function")) return logger;
  throw new Error("logger must implement log, warn and error methods");
}

/** `isModern` means a class for 2019-09 or later. */
function refuseUnsupported({ jtd, jsPropertySyntax, unicode, next }: Options, isModern: boolean): void {
  const [option, advice] =
    (jtd && ["jtd", "JSON Type Definition is left out"]) ||
    (jsPropertySyntax && ["jsPropertySyntax", "instancePath is always a JSON Pointer"]) ||
    (unicode === false && ["unicode: false", "lengths are always counted in code points"]) ||
    (next && !isModern && ["next", "use Ajv2019 or Ajv2020"]) ||
    [];
  if (option) throw new Error(`The option "${option}" is not supported by Keywright: ${advice}.`);
}

export function resolveOptions(options: Options, isModern: boolean, logger: Logger): InstanceOptions {
  refuseUnsupported(options, isModern);
  for (const name of REMOVED) {
    if (name in options) logger.error(`NOT SUPPORTED: option ${name}. It was removed after Ajv 6.`);
  }
  const { strict } = options;
  return {
    ...options,
    ...(isModern && { next: true, unevaluated: true, dynamicRef: true }),
    strictSchema: options.strictSchema ?? strict ?? true,
    strictNumbers: options.strictNumbers ?? strict ?? true,
    strictTypes: options.strictTypes ?? strict ?? "log",
    strictTuples: options.strictTuples ?? strict ?? "log",
    strictRequired: options.strictRequired ?? strict ?? false,
    addUsedSchema: options.addUsedSchema ?? true,
    code: { ...options.code },
    inlineRefs: options.inlineRefs ?? true,
    messages: options.messages ?? true,
    meta: options.meta ?? true,
    schemaId: options.schemaId ?? "$id",
    unicodeRegExp: options.unicodeRegExp ?? true,
    validateFormats: options.validateFormats ?? true,
    validateSchema: options.validateSchema ?? true,
  };
}
