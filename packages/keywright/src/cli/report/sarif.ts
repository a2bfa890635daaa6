import { isAbsolute, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { EXIT } from "../process/status.js";
import { type Diagnostic, sentenceOf } from "./diagnostic.js";
import { toSafeJson } from "./escape.js";
import type { ReportSummary } from "./summary.js";
import type { Terminal } from "./terminal.js";
import type { ReportWriter } from "./writer.js";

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

function resultOf(diagnostic: Diagnostic, ruleIndex: number): object {
  const { file, region, rule, severity, instanceLocation, schemaLocation } = diagnostic;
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
    message: { text: messageText(sentenceOf(diagnostic)) },
    locations: [{ physicalLocation }],
    properties: instanceLocation === undefined ? undefined : { instanceLocation, schemaLocation },
  };
}

/** A SARIF 2.1.0 log, written as it grows. */
export function sarifWriter(terminal: Terminal, version: string): ReportWriter {
  const rules = new Map<string, number>();
  terminal.write("stdout", `{"version":"2.1.0","$schema":"${SCHEMA}","runs":[{"results":[`);
  return {
    diagnostic(diagnostic: Diagnostic): void {
      const separator = rules.size > 0 ? "," : "";
      const index = rules.get(diagnostic.rule) ?? rules.size;
      rules.set(diagnostic.rule, index);
      terminal.write("stdout", `${separator}\n${toSafeJson(resultOf(diagnostic, index))}`);
    },
    finish({ status }: ReportSummary): void {
      const run = {
        tool: { driver: { name: "Keywright", version, rules: Array.from(rules.keys(), (id) => ({ id })) } },
        invocations: [{ executionSuccessful: status !== "unchecked", exitCode: EXIT[status] }],
        originalUriBaseIds: { [BASE]: { uri: pathToFileURL(`.${sep}`).href } },
        columnKind: "utf16CodeUnits",
      };
      terminal.write("stdout", `\n],${toSafeJson(run).slice(1)}]}\n`);
    },
  };
}
