// Says what a JSON Patch does to a text. The patch holds values, which have lost their layout and perhaps digits.
import type { Node } from "jsonc-parser";
import { own, type PatchOperation } from "keywright";
import { fromPointer } from "../../../packages/core/src/json/pointer.js";
import { childOf, nodeAt } from "./json-tree.js";
import type { FixStep } from "./protocol.js";

/** A value as it is written, and as it was validated. A parser makes the two differ. */
interface Versions {
  readonly node: Node;
  readonly value: unknown;
}

/** An object may have gained defaults or lost keys, which a step passes by. */
function agree({ node, value }: Versions): boolean {
  if (Array.isArray(value)) return node.type === "array" && node.children?.length === value.length;
  if (typeof value === "object" && value !== null) return node.type === "object";
  return !node.children && node.value === value;
}

/** `undefined` unless the value at `path`, and each one on the way to it, is written as it was validated. */
function find(start: Versions, [key, ...rest]: readonly string[]): Versions | undefined {
  if (!agree(start)) return undefined;
  if (key === undefined) return start;
  const node = childOf(start.node, key);
  return node && find({ node, value: own(start.value, key) }, rest);
}

function isListOf(list: unknown, item: unknown): boolean {
  return Array.isArray(list) && list.length === 1 && JSON.stringify(list[0]) === JSON.stringify(item);
}

/** A number that loses its quotes keeps its digits: `"3.10"` becomes `3.10`. */
function literalFor(value: unknown, old: unknown): string {
  const isUnquoted = typeof old === "string" && /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(old);
  return isUnquoted && Number(old) === value ? old : JSON.stringify(value);
}

function replacing(root: Versions, path: readonly string[], value: unknown): FixStep | undefined {
  const old = find(root, path);
  if (!old) return undefined;
  if (isListOf(value, old.value)) return { kind: "wrap", path };
  if (isListOf(old.value, value)) return { kind: "unwrap", path };
  return { kind: "write", path, text: literalFor(value, old.value) };
}

/** Whether an object is written that could take this key, and lacks it. */
function isVacant(root: Versions, path: readonly string[]): boolean {
  return find(root, path.slice(0, -1))?.node.type === "object" && !nodeAt(root.node, path);
}

function stepFor(root: Versions, operation: PatchOperation, patch: readonly PatchOperation[]): FixStep | undefined {
  const path = fromPointer(operation.path);
  if (operation.op === "replace") return replacing(root, path, operation.value);
  if (operation.op === "add") {
    const text = JSON.stringify(operation.value);
    if (find(root, path)?.value === null) return { kind: "write", path, text };
    const near = fromPointer(patch.find((other) => other.op === "move")?.from ?? "");
    return isVacant(root, path) ? { kind: "add", path, text, near } : undefined;
  }
  const from = fromPointer(operation.from);
  const holder = operation.path.slice(0, operation.path.lastIndexOf("/"));
  const hasRoom = isVacant(root, path) || patch.some((other) => other.op !== "move" && other.path === holder);
  const isWritten = find(root, from.slice(0, -1)) && nodeAt(root.node, from)?.parent?.type === "property";
  return hasRoom && isWritten ? { kind: "move", from, path } : undefined;
}

/** The steps for a patch of the value `checked`; `undefined` if it does not fit what is written in `tree`. */
export function stepsFor(patch: readonly PatchOperation[], tree: Node, checked: unknown): FixStep[] | undefined {
  const steps = patch.map((operation) => stepFor({ node: tree, value: checked }, operation, patch));
  return steps.every((step) => step !== undefined) ? steps : undefined;
}
