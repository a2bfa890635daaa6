import type { DataPlace } from "../api/introspection.js";
import type { WordingOptions } from "../api/issue.js";
import type { Subschema } from "../api/subschema.js";
import { Frame } from "../issues/frame.js";
import type { Key } from "../json/types.js";
import { SchemaNode } from "../tree/node.js";
import type { Program } from "./program.js";

export function nodeOf(subschema: Subschema): SchemaNode {
  if (subschema instanceof SchemaNode) return subschema;
  throw new TypeError("Expected a compiled subschema, not a plain schema.");
}

/** The verdict of any subschema on a value, as a call of its own. `log` takes the evaluated keys. */
export function testAtPlace(
  program: Program,
  subschema: Subschema,
  value: unknown,
  at: DataPlace | undefined,
  options: WordingOptions | undefined,
  log: Key[] | undefined,
): boolean {
  const node = nodeOf(subschema);
  const holder = at && new Frame(program.root, at.root).descend(at.path.slice(0, -1));
  const from = holder && new Frame(node, value, holder, undefined, at.path.at(-1));
  return program.call(
    (call) => {
      call.expectRepeats();
      return program.test(node, value, 0, call, log);
    },
    options,
    from,
  );
}
