import { ARRAY, OBJECT, type TypeSet } from "../json/types.js";
import type { SchemaNode, Step } from "../schema/node.js";
import type { Pattern, Subschema } from "../schema/subschema.js";
import { Code } from "./code.js";
import type { Case, Emit, Emitter } from "./emitter-types.js";

/** A set of evaluated keys, as far as a schema tells. */
export class Evaluated {
  readonly names = new Set<string>();
  readonly patterns = new Set<Pattern>();
  /** How many items, from the first on. */
  items = 0;
  everything = false;

  covers({ names, patterns, items, everything }: Evaluated): boolean {
    if (this.everything) return true;
    const known = [...this.patterns];
    return (
      !everything &&
      items <= this.items &&
      [...patterns].every((pattern) => this.patterns.has(pattern)) &&
      [...names].every((name) => this.names.has(name) || known.some((pattern) => pattern.test(name)))
    );
  }
}

const NOTHING = new Code("");
const nothing = (): Code => NOTHING;

/** An emitter that writes nothing, and notes which keys of an object or an array the keywords would mark. */
class Probe implements Emitter {
  readonly instance = NOTHING;
  readonly tooDeep = NOTHING;
  readonly tracking = true;
  readonly js = nothing;
  readonly join = nothing;
  readonly helper = nothing;
  readonly variable = nothing;
  readonly has = nothing;
  readonly equals = nothing;
  readonly matches = nothing;
  readonly testAt = nothing;
  readonly assert = nothing;
  readonly statement = nothing;
  readonly requireProperty = nothing;
  readonly keys = nothing;
  readonly propertyCount = nothing;
  readonly marked = new Evaluated();
  readonly nodes = new Set<SchemaNode>();
  /** Takes what is marked only under some condition. */
  readonly conditional: Probe;
  readonly #type: TypeSet;

  constructor(type: TypeSet, certain: boolean) {
    this.#type = type;
    this.conditional = certain ? new Probe(type, false) : this;
  }

  visit(steps: readonly Step[]): void {
    for (const { types, info, object } of steps) {
      if (!(types & this.#type)) continue;
      if (info.emits) object.emit?.(info.guards ? this.conditional : this);
      else this.markEvaluated();
    }
  }

  apply(subschema: Subschema): void {
    this.nodes.add(subschema as SchemaNode);
  }

  test(subschema: Subschema): Code {
    this.conditional.apply(subschema);
    return NOTHING;
  }

  block(emit: Emit): Code {
    emit(this.conditional);
    return NOTHING;
  }

  cases(_value: Code, cases: readonly Case[], otherwise: Emit): void {
    for (const { emit } of cases) emit(this.conditional);
    otherwise(this.conditional);
  }

  when(types: TypeSet, emit: Emit): void {
    if (types & this.#type) emit(this);
  }

  markEvaluated(): Code {
    this.conditional.marked.everything = true;
    return NOTHING;
  }

  property(name: string): void {
    if (this.#type === OBJECT) this.marked.names.add(name);
  }

  propertiesMatching(pattern: Pattern): void {
    if (this.#type === OBJECT) this.marked.patterns.add(pattern);
  }

  propertiesExcept(names: Iterable<string>, patterns: readonly Pattern[]): void {
    const excepted = new Evaluated();
    for (const name of names) excepted.names.add(name);
    for (const pattern of patterns) excepted.patterns.add(pattern);
    if (this.#type === OBJECT) this.#rests.push(excepted);
  }

  item(index: number): void {
    if (this.#type !== ARRAY) return;
    if (index > this.marked.items) this.markEvaluated();
    else this.marked.items = Math.max(this.marked.items, index + 1);
  }

  itemsFrom(index: number): void {
    if (this.#type === ARRAY) this.#rests.push(Object.assign(new Evaluated(), { items: index }));
  }

  unevaluated(): void {
    this.marked.everything = true;
  }

  /** What each rule for "all other keys" leaves out. */
  readonly #rests: Evaluated[] = [];

  finish(): Evaluated {
    for (const node of this.nodes) this.visit(node.steps);
    for (const excepted of this.#rests) {
      if (this.marked.covers(excepted)) this.marked.everything = true;
      else this.markEvaluated();
    }
    return this.marked;
  }
}

/** The keys that `steps` evaluate in a valid value of this type, if they are the same for all such values. */
export function settleEvaluated(steps: readonly Step[], type: TypeSet): Evaluated | undefined {
  const probe = new Probe(type, true);
  probe.visit(steps);
  const certain = probe.finish();
  return certain.everything || certain.covers(probe.conditional.finish()) ? certain : undefined;
}
