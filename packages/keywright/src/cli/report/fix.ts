import { own, toPointer } from "@keywright/core";
import type { ExplainedIssue, PatchOperation } from "@keywright/messages";
import { pathOf } from "../read/document.js";
import { isRecord } from "../read/records.js";
import { dataOf } from "./data-of.js";

/** Whether any reader of JSON gets the value back as it is. An exact number or an infinity would come back changed. */
function isPlainJson(value: unknown): boolean {
  const pending = [value];
  for (const member of pending) {
    if (Array.isArray(member) || isRecord(member)) for (const inner of Object.values(member)) pending.push(inner);
    else if (member !== null && !["string", "boolean"].includes(typeof member) && !Number.isFinite(member))
      return false;
  }
  return true;
}

function valueAt(data: unknown, pointer: string): unknown {
  return pathOf(pointer).reduce(own, data);
}

/** Whether an operation on the data with its defaults filled in does the same to the data as it is written. */
function fitsWritten(operation: PatchOperation, written: unknown, filled: unknown, made: readonly string[]): boolean {
  const holder = toPointer(pathOf(operation.path).slice(0, -1));
  if (operation.op === "replace") return valueAt(written, operation.path) === valueAt(filled, operation.path);
  if (operation.op === "move" && valueAt(written, operation.from) === undefined) return false;
  return made.includes(holder) || isRecord(valueAt(written, holder));
}

/** The issue's fix, if a report can carry it and it suits the `written` data. */
export function fixForReport(issue: ExplainedIssue, written: unknown): readonly PatchOperation[] | undefined {
  const { fix } = issue;
  if (!fix?.every((operation) => operation.op === "move" || isPlainJson(operation.value))) return undefined;
  const checked = dataOf(issue);
  const made = fix.filter(({ op }) => op !== "move").map(({ path }) => path);
  return fix.every((operation) => fitsWritten(operation, written, checked, made)) ? fix : undefined;
}
