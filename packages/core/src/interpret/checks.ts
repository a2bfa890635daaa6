import { ANY } from "../json/types.js";
import type { Scope } from "../plugins/keyword.js";
import { passesGuards } from "../plugins/keyword-info.js";
import type { Check, SchemaNode, Step } from "../schema/node.js";
import { isAbsorbable } from "../schema/site.js";
import { fuse, unfuse } from "./fused-walk.js";

/** Absorbing saves calls; it must not copy much or recurse far. */
const MAX_CHECKS = 24;
const MAX_NESTING = 8;

function toCheck(step: Step): Check {
  const { keyword, types, applies, object, info } = step;
  // One that reads evaluated keys keeps its place at the end, so it shows no facts that could move it.
  if (!info.guards) return info.readsEvaluated ? { keyword, types, applies, facts: undefined, object } : step;
  const validate = (instance: unknown, scope: Scope): boolean =>
    !passesGuards(step.info, instance) || step.object.validate(instance, scope);
  return { keyword, types, applies, facts: undefined, object: { validate } };
}

/**
 * Works out what the interpreter runs for a node. A keyword whose facts are its whole verdict is absorbed:
 * its types join the node's, and the checks of its subschemas become the node's own.
 */
export function prepare(node: SchemaNode, nesting = 0): readonly Check[] {
  if (!node?.steps)
    throw new TypeError("A scope takes a subschema that site.subschema() returned, not a plain schema.");
  const assertions: Check[] = [];
  const applicators: Check[] = [];
  const absorbable = (child: SchemaNode): boolean =>
    !child.guarded &&
    !child.readsEvaluated &&
    nesting < MAX_NESTING &&
    unfuse(child.checks ?? prepare(child, nesting + 1)).length + assertions.length + applicators.length <= MAX_CHECKS;
  let { types } = node;
  let tail: SchemaNode | undefined;
  for (const step of node.steps) {
    const { facts } = step;
    const all = (facts?.all ?? []) as readonly SchemaNode[];
    if (facts && isAbsorbable(facts) && (all.length === 0 || (step.types === ANY && all.length <= MAX_CHECKS))) {
      const absorbed = all.filter(absorbable);
      const left = absorbed.length < all.length ? all.filter((child) => !absorbed.includes(child)) : [];
      for (const child of absorbed) if (child.tail) left.push(child.tail);
      if (left.length <= (tail || node.readsEvaluated ? 0 : 1)) {
        tail ??= left.at(0);
        types &= (facts.types ?? ANY) | ~step.types;
        for (const child of absorbed) {
          types &= child.types;
          for (const check of unfuse(child.checks ?? [])) (check.applies ? applicators : assertions).push(check);
        }
        continue;
      }
    }
    (step.applies || step.info.readsEvaluated ? applicators : assertions).push(toCheck(step));
  }
  node.tail = tail;
  node.types = types;
  node.special ||= node.guarded;
  node.checks = applicators.length === 0 ? assertions : fuse(assertions.concat(applicators));
  node.onlyTypes = node.checks.length === 0 && !tail;
  return node.checks;
}
