import { isAbsolute, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { EXIT } from "../process/status.js";
import { inertJson } from "./escape.js";
import { type Finding, type Reporter, type Summary, sentenceOf } from "./finding.js";
import type { Terminal } from "./terminal.js";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const BASE = "%SRCROOT%";

function artifactLocation(file: string): object {
  if (/^https?:/.test(file)) return { uri: file };
  const segments = relative(".", file).split(sep);
  if (segments[0] === ".." || isAbsolute(segments.join(sep))) return { uri: pathToFileURL(file).href };
  return { uri: segments.map(encodeURIComponent).join("/"), uriBaseId: BASE };
}

/** In a SARIF message, `{0}` is a placeholder (3.11.5) and `[text](target)` a link (3.11.6). */
function messageText(text: string): string {
  const plain = text.replace(/[{}]/g, "$&$&");
  return plain.includes("](") ? plain.replace(/[\\[\]]/g, "\\$&") : plain;
}

function resultOf(finding: Finding, ruleIndex: number): object {
  const { file, region, rule, severity, instanceLocation, schemaLocation } = finding;
  const physicalLocation = {
    artifactLocation: artifactLocation(file),
    region: region && {
      startLine: region.line,
      startColumn: region.column,
      endLine: region.endLine,
      endColumn: region.endColumn,
    },
  };
  return {
    ruleId: rule,
    ruleIndex,
    level: severity === "warning" ? "warning" : "error",
    message: { text: messageText(sentenceOf(finding)) },
    locations: [{ physicalLocation }],
    properties: instanceLocation === undefined ? undefined : { instanceLocation, schemaLocation },
  };
}

/** A SARIF 2.1.0 log, written as it grows. */
export function sarifReporter(terminal: Terminal, version: string): Reporter {
  const rules = new Map<string, number>();
  terminal.write("stdout", `{"version":"2.1.0","$schema":"${SCHEMA}","runs":[{"results":[`);
  return {
    finding(finding: Finding): void {
      const separator = rules.size > 0 ? "," : "";
      const index = rules.get(finding.rule) ?? rules.size;
      rules.set(finding.rule, index);
      terminal.write("stdout", `${separator}\n${inertJson(resultOf(finding, index))}`);
    },
    finish({ status }: Summary): void {
      const run = {
        tool: { driver: { name: "Keywright", version, rules: Array.from(rules.keys(), (id) => ({ id })) } },
        invocations: [{ executionSuccessful: status !== "unchecked", exitCode: EXIT[status] }],
        originalUriBaseIds: { [BASE]: { uri: pathToFileURL(`.${sep}`).href } },
        columnKind: "utf16CodeUnits",
      };
      terminal.write("stdout", `\n],${inertJson(run).slice(1)}]}\n`);
    },
  };
}
