// Each engine imports its package only when it is loaded, so a process holds one validator and no other.
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Ajv, Options as AjvOptions } from "ajv";
import type { Validator } from "keywright";
import type { Schema } from "./workloads.js";

export type Check = (instance: unknown) => boolean;

export interface Job {
  readonly schema: Schema;
  readonly remotes: Record<string, Schema>;
  readonly assertFormats: boolean;
}

/** From nothing to a validator: makes a new compiler, if the engine has such a thing. */
export type Compile = (job: Job) => Check | Promise<Check>;

export interface Engine {
  readonly label: string;
  /** Whether it interprets a validator's first calls, and generates code later. */
  readonly tiered?: boolean;
  load(): Promise<Compile>;
}

const require = createRequire(import.meta.url);

function draftOf(schema: Schema): "4" | "6" | "7" | "2019-09" | "2020-12" {
  const uri = String(schema.$schema);
  return (["4", "6", "2019-09", "2020-12"] as const).find((draft) => uri.includes(`${draft}/schema`)) ?? "7";
}

const withoutMetaSchemas = (remotes: Job["remotes"]): [string, Schema][] =>
  Object.entries(remotes).filter(([uri]) => !uri.startsWith("http://json-schema.org/"));

export async function loadKeywright(engine: "auto" | "interpreted" = "auto"): Promise<(job: Job) => Validator> {
  const { createCompiler } = await import("keywright");
  return ({ schema, remotes, assertFormats }) => {
    const schemas = Object.fromEntries(withoutMetaSchemas(remotes));
    return createCompiler({ engine, assertFormats, schemas }).compile(schema);
  };
}

async function keywright(engine: "auto" | "interpreted"): Promise<Compile> {
  const compile = await loadKeywright(engine);
  return (job) => {
    const validator = compile(job);
    return (instance) => validator.isValid(instance);
  };
}

async function keywrightValidate(): Promise<Compile> {
  const compile = await loadKeywright();
  return (job) => {
    const validator = compile(job);
    return (instance) => validator.validate(instance).valid;
  };
}

async function keywrightStandalone(): Promise<Compile> {
  const compile = await loadKeywright();
  const { standalone } = await import("keywright/standalone");
  return async (job) => {
    // A file beside this one, so that the module's own imports resolve.
    const file = new URL(`standalone-${process.pid}.js`, import.meta.url);
    writeFileSync(file, standalone(compile(job)));
    try {
      return (await import(file.href)).isValid;
    } finally {
      rmSync(file);
    }
  };
}

/** Ajv refuses a schema with a pattern that is only valid without the `u` flag. This keeps it in the race. */
function lenientRegExp(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, flags);
  } catch {
    return new RegExp(source);
  }
}

/** Ajv itself, or the classes of `keywright/ajv`. */
export type AjvName = "ajv" | "ajv-class";

function ajvClasses(name: AjvName): Record<ReturnType<typeof draftOf>, typeof Ajv> {
  if (name === "ajv-class") {
    const { Ajv, Ajv2019, Ajv2020, AjvDraft04 } = require("keywright/ajv");
    return { 4: AjvDraft04, 6: Ajv, 7: Ajv, "2019-09": Ajv2019, "2020-12": Ajv2020 };
  }
  return {
    4: require("ajv-draft-04"),
    6: require("ajv"),
    7: require("ajv"),
    "2019-09": require("ajv/dist/2019"),
    "2020-12": require("ajv/dist/2020"),
  };
}

export function loadAjv(name: AjvName, extra: AjvOptions = {}): (job: Job) => ReturnType<Ajv["compile"]> {
  const classes = ajvClasses(name);
  const draft6: Schema = require("ajv/dist/refs/json-schema-draft-06.json");
  const addFormats: (ajv: Ajv) => void = require("ajv-formats");
  const code = { regExp: Object.assign(lenientRegExp, { code: "lenientRegExp" }) };
  return ({ schema, remotes, assertFormats }) => {
    const draft = draftOf(schema);
    const ajv = new classes[draft]({ strict: false, logger: false, validateFormats: assertFormats, code, ...extra });
    if (draft === "6") ajv.addMetaSchema(draft6);
    // After draft 4, `id` is an unknown keyword like any other, but Ajv throws on it.
    if (draft !== "4") ajv.removeKeyword("id");
    if (assertFormats) addFormats(ajv);
    for (const [uri, remote] of withoutMetaSchemas(remotes)) ajv.addSchema(remote, uri, undefined, false);
    return ajv.compile(schema);
  };
}

async function ata(engine: "auto" | "interpreter"): Promise<Compile> {
  const { Validator } = await import("ata-validator");
  return ({ schema, remotes, assertFormats }) => {
    const known = Object.keys(remotes).length > 0 && { schemas: remotes };
    const validator = new Validator(schema, { engine, useDefaults: false, assertFormat: assertFormats, ...known });
    // It replaces the method as it warms up, so the method is looked up on each call.
    return (instance) => validator.isValidObject(instance);
  };
}

async function tjs(): Promise<Compile> {
  const { createValidator } = await import("tjs");
  return ({ schema, remotes, assertFormats }) =>
    createValidator(schema, { remotes, formatAssertion: assertFormats, contentAssertion: false });
}

async function typebox(): Promise<Compile> {
  const { Compile } = await import("typebox/schema");
  // It has no option for formats, only this registry.
  (await import("typebox/format")).Clear();
  return ({ schema, remotes }) => {
    const validator = Compile(remotes, schema);
    return (instance) => validator.Check(instance);
  };
}

async function cfworker(): Promise<Compile> {
  const { Validator, format } = await import("@cfworker/json-schema");
  // It has no option for formats, only this table.
  for (const name of Object.keys(format)) delete format[name];
  return ({ schema, remotes }) => {
    const draft = draftOf(schema);
    const validator = new Validator(schema, draft === "6" ? "7" : draft, true);
    for (const remote of Object.values(remotes)) validator.addSchema(remote);
    return (instance) => validator.validate(instance).valid;
  };
}

/** Visits every value and checks nothing. */
function walk(value: unknown): number {
  if (typeof value !== "object" || value === null) return 1;
  let count = 1;
  if (Array.isArray(value)) for (let index = 0; index < value.length; index++) count += walk(value[index]);
  else for (const key in value) count += walk((value as Schema)[key]);
  return count;
}

const table = {
  keywright: { label: "Keywright", tiered: true, load: () => keywright("auto") },
  validate: { label: "Keywright validate", tiered: true, load: keywrightValidate },
  standalone: { label: "Keywright standalone", load: keywrightStandalone },
  interpreted: { label: "Keywright interpreted", load: () => keywright("interpreted") },
  "ajv-class": { label: "Keywright Ajv class", tiered: true, load: async () => loadAjv("ajv-class") as Compile },
  ajv: { label: "Ajv", load: async () => loadAjv("ajv") as Compile },
  ata: { label: "ata", tiered: true, load: () => ata("auto") },
  "ata-interpreted": { label: "ata interpreted", load: () => ata("interpreter") },
  "ata-cached": { label: "ata, text seen before", load: () => ata("auto") },
  tjs: { label: "tjs", load: tjs },
  typebox: { label: "TypeBox", load: typebox },
  cfworker: { label: "cfworker", load: cfworker },
  walk: { label: "bare walk", load: async () => () => (instance) => walk(instance) > 0 },
} satisfies Record<string, Engine>;

export type EngineName = keyof typeof table;

export const engines: Readonly<Record<EngineName, Engine>> = table;

export const ownEngines: readonly EngineName[] = ["keywright", "validate", "standalone", "interpreted", "ajv-class"];

/** Each in its default set-up. */
export const peers: readonly EngineName[] = ["ajv", "ata", "tjs", "typebox", "cfworker"];
