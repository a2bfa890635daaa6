import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { CompilerOptions } from "@keywright/core";
import type { MessagesOptions } from "@keywright/messages";
import { z } from "zod";
import { describeError } from "../../node/system-error.js";
import { CommandError } from "../process/command-error.js";

export type ConfigSettings = Pick<
  CompilerOptions,
  "plugins" | "keywords" | "formats" | "types" | "schemas" | "regExp" | "limits"
> &
  Pick<MessagesOptions, "templates">;

export interface Config {
  readonly path: string;
  readonly namespace: Readonly<Record<string, unknown>>;
  readonly settings: ConfigSettings;
}

function isFunction(value: unknown): boolean {
  return typeof value === "function";
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isFormat(value: unknown): boolean {
  return (
    isFunction(value) || value instanceof RegExp || (isObject(value) && ("~standard" in value || "validate" in value))
  );
}

function expecting(what: string, test: (value: unknown) => boolean): z.ZodType {
  return z.custom(test, `must be ${what}`);
}

function table(entry: z.ZodType): z.ZodType {
  return z.record(z.string(), entry, "must be an object");
}

const aFunction = expecting("a function", isFunction);
const aPlugin = z.object(
  { name: z.string("must be a string"), apply: aFunction },
  {
    error: ({ input }) =>
      `must be a plugin, { name, apply }${isFunction(input) ? "; call the function that makes it" : ""}`,
  },
);

const members = {
  plugins: z.array(aPlugin, "must be a list"),
  keywords: table(
    expecting("a keyword class", (value) => isFunction(value) && isObject((value as () => void).prototype)),
  ),
  formats: table(expecting("a function, a RegExp, a Standard Schema or { type, validate }", isFormat)),
  templates: table(
    expecting(
      "a string, a function or an object",
      (value) => typeof value === "string" || isFunction(value) || isObject(value),
    ),
  ),
  types: table(aFunction),
  schemas: expecting("a list of schemas, or an object from URI to schema", isObject),
  regExp: aFunction,
  limits: table(expecting("a positive number", (value) => typeof value === "number" && value > 0)),
};

const known = Object.keys(members).join(", ");
const shape = z
  .strictObject(members, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `has the unknown key "${issue.keys.join('", "')}" (known: ${known})`
        : `must be an object with any of ${known}`,
  })
  .partial();

async function importConfig(file: string, path: string): Promise<Record<string, unknown>> {
  try {
    if (!statSync(path).isFile()) throw new Error("it is not a file");
    return await import(pathToFileURL(path).href);
  } catch (error) {
    throw new CommandError(`cannot load the config ${file}: ${describeError(error)}`);
  }
}

/** The settings are the default export or, without one, the exports of their names. */
export async function loadConfig(file: string): Promise<Config> {
  const path = resolve(file);
  const namespace = await importConfig(file, path);
  const named = Object.entries(namespace).filter(([name]) => Object.hasOwn(members, name));
  if (!("default" in namespace) && named.length === 0) {
    throw new CommandError(`the config ${file} has no default export, and exports none of ${known}`);
  }
  const settings = "default" in namespace ? namespace.default : Object.fromEntries(named);
  const { error } = shape.safeParse(settings);
  // Return the original object rather than Zod's copy, since a plugin may be an instance of a class.
  if (!error) return { path, namespace, settings: settings as ConfigSettings };
  const mistakes = error.issues.map((issue) => `${issue.path.join(".") || "it"} ${issue.message}`);
  throw new CommandError(`the config ${file} is wrong: ${mistakes.join("; ")}`);
}
