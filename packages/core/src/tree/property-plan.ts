import type { PropertyRule } from "../api/keyword.js";
import type { NodeRule } from "./facts.js";
import { type SchemaNode, targetOf } from "./node.js";

/** Looking names up beats walking an object's keys while at most this many are optional. */
const MAX_LOOKUPS = 3;

/** Whether the patterns of a rule admit the name. Its `except` is not looked at. */
export function matchesRule({ matching, exceptMatching }: PropertyRule, name: string): boolean {
  if (matching && !matching.test(name)) return false;
  if (!exceptMatching) return true;
  for (let index = 0; index < exceptMatching.length; index++) if (exceptMatching[index]?.test(name)) return false;
  return true;
}

/** What all the keywords at one object ask of its properties. Both engines carry it out. */
export class PropertyPlan {
  readonly required = new Set<string>();
  /** Subschemas by property name. A name may be in several of the maps. */
  readonly declared: ReadonlyMap<string, SchemaNode>[] = [];
  readonly rules: NodeRule[] = [];

  addRule(rule: NodeRule): void {
    // With every member, so that all rules have one shape and nothing comes from `Object.prototype`.
    this.rules.push({ matching: undefined, except: undefined, exceptMatching: undefined, ...rule });
  }

  /** The names that the schema mentions. */
  names(): Set<string> {
    const names = new Set(this.required);
    for (const declared of this.declared) for (const name of declared.keys()) names.add(name);
    for (const { except = [] } of this.rules) for (const name of except) names.add(name);
    return names;
  }

  /** The subschemas that apply to a property: those declared for it, and those of the `rules` that cover it. */
  subschemasOf(name: string, rules: readonly NodeRule[] = this.rules): SchemaNode[] {
    const subschemas: SchemaNode[] = [];
    for (const declared of this.declared) {
      const subschema = declared.get(name);
      if (subschema) subschemas.push(subschema);
    }
    for (const rule of rules) if (!rule.except?.has(name) && matchesRule(rule, name)) subschemas.push(rule.subschema);
    return subschemas;
  }

  /**
   * Whether to look the names up rather than walk the keys. A value that is looked up may be inherited or hidden, and
   * ruling that out takes a pass over the keys. It has to be ruled out for a required name, and before a nested
   * subschema is applied; for a simple subschema, only if the value fails.
   *
   * With `asRecord`, the required names count as one. That is for generated code, which finds them all in one pass and
   * reads each at a place of its own, where V8 remembers the shape of the objects.
   */
  looksUp(names: ReadonlySet<string>, asRecord = false): boolean {
    if (this.rules.length > 0 || names.size - this.required.size > MAX_LOOKUPS) return false;
    const required = asRecord ? Math.min(this.required.size, 1) : this.required.size;
    const optional = [...names].filter((name) => !this.required.has(name));
    const isNested = (name: string): boolean => this.subschemasOf(name).some((node) => targetOf(node).weight > 1);
    return required + optional.filter(isNested).length <= 1;
  }
}
