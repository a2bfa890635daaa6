import { Command, InvalidArgumentError, Option } from "commander";
import { parseHost } from "../node/hosts.js";
import { DRAFTS } from "../tables/drafts.js";
import { LOCALE_NAMES } from "../tables/locales.js";
import { DIAGNOSTIC_OUTPUTS, STANDARD_OUTPUTS } from "./options/options.js";
import { EXIT } from "./process/status.js";
import { readVersion } from "./process/version.js";
import { INPUT_FORMATS } from "./read/formats.js";
import { escapeFileName } from "./report/escape.js";

const DRAFT_NAMES = DRAFTS.map(({ name }) => name);

/** Also takes `draft-07`, `draft7` and `2020`. */
function parseDraft(text: string): string {
  const wanted = text.replace(/^(?:draft)?[-/]?0?/i, "");
  const known = DRAFTS.find(({ name }) => name === wanted || name.startsWith(`${wanted}-`));
  if (known) return known.uri;
  if (URL.canParse(text)) return text;
  throw new InvalidArgumentError(`Allowed choices are ${DRAFT_NAMES.join(", ")}, or a meta-schema's URI.`);
}

/** Also takes `de-AT` and `de_DE.UTF-8`. */
function parseLocale(text: string): string {
  const known = LOCALE_NAMES.find((name) => name === text.toLowerCase().split(/[-_.]/)[0]);
  if (known) return known;
  throw new InvalidArgumentError(`Allowed choices are ${LOCALE_NAMES.join(", ")}.`);
}

function parseHosts(text: string, earlier: readonly string[] = []): string[] {
  const hosts = text.split(",").map((host) => host.trim());
  if (hosts.every(parseHost)) return [...earlier, ...hosts];
  throw new InvalidArgumentError("Give a host without a scheme or a path, such as example.com or example.com:8443.");
}

/** An unset variable in a script leaves an empty argument. */
function parseName(text: string): string {
  if (text !== "") return text;
  throw new InvalidArgumentError("A name cannot be empty.");
}

function parseNames(text: string, earlier: string[] = []): string[] {
  earlier.push(parseName(text));
  return earlier;
}

/** Taking the last of two would silently leave one schema out. */
function parseOneName(text: string, earlier: string | undefined): string {
  if (earlier === undefined) return parseName(text);
  throw new InvalidArgumentError("The option can be given only once.");
}

function withSchemaOptions(command: Command): Command {
  const drafts = `${DRAFT_NAMES.slice(0, -1).join(", ")} or ${DRAFT_NAMES.at(-1)}`;
  return command
    .option("--draft <draft>", `the dialect of a schema without $schema: ${drafts}`, parseDraft)
    .option("--allow-host <host>", "download schemas from this host; may be repeated", parseHosts)
    .option("--config <file>", "run this module for its plugins, keywords, formats and templates", parseOneName)
    .option("--strict-json", "refuse comments and trailing commas in JSON");
}

function withReportOptions(command: Command, outputs: readonly string[]): Command {
  return command
    .addOption(new Option("--output <format>", "the form of the report").choices(outputs).default("text"))
    .option("-q, --quiet", "report only what could not be checked")
    .option("--locale <locale>", `the language of the issues: ${LOCALE_NAMES.join(", ")}`, parseLocale);
}

/** Each command's code is loaded when it runs. */
function addCommands(program: Command): void {
  const validate = program
    .command("validate")
    .description("check JSON, JSON Lines, YAML and TOML files against a schema")
    .argument("<file...>", "files, globs, or - for standard input", parseNames)
    .option("-s, --schema <file|url>", "the schema; without it, each file names its own", parseOneName)
    .addOption(new Option("--input-format <format>", "read every file as this format").choices(INPUT_FORMATS))
    .option("--fill-defaults", "fill in the schema's defaults before checking; the files are not changed")
    .option("--no-assert-formats", "do not check the format keyword");
  withReportOptions(withSchemaOptions(validate), [...DIAGNOSTIC_OUTPUTS, ...STANDARD_OUTPUTS])
    .option("--all", "show every raw issue, not one for each mistake")
    .option("--mask", "keep the files' values out of the report")
    .action(async (files, options) => (await import("./commands/validate.js")).validate(files, options));

  const check = program
    .command("check")
    .description("check schemas against their meta-schemas, and warn of likely mistakes")
    .argument("<schema...>", "files, globs, URLs, or - for standard input", parseNames);
  withReportOptions(withSchemaOptions(check), DIAGNOSTIC_OUTPUTS)
    .option("--fail-on-warnings", "count a schema with warnings as invalid")
    .action(async (schemas, options) => (await import("./commands/check.js")).check(schemas, options));

  const compile = program
    .command("compile")
    .description("write a schema's validator as a standalone module")
    .argument("<schema>", "a file, a URL, or - for standard input", parseName)
    .requiredOption("-o, --out <file>", "the module, a .js or .mjs file; its declarations go beside it", parseOneName)
    .option("--no-assert-formats", "do not check the format keyword");
  withSchemaOptions(compile).action(async (schema, options) =>
    (await import("./commands/compile.js")).compile(schema, options),
  );
}

/** A shell glob can pass a file's name as an unknown option. Commander's error quotes it, so it must be escaped. */
function escapeLines(text: string): string {
  return text.split("\n").map(escapeFileName).join("\n");
}

export async function runProgram(args: readonly string[]): Promise<void> {
  const program = new Command("keywright")
    .description("Check data against JSON Schemas.\nExit status: 0 all valid, 1 some invalid, 2 could not check.")
    .version(readVersion())
    .configureOutput({ outputError: (text, write) => write(escapeLines(text)) })
    .showHelpAfterError("(add --help for the usage)")
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? EXIT.valid : EXIT.unchecked));
  addCommands(program);
  await program.parseAsync(args, { from: "user" });
}
