import { Code } from "../../api/code.js";
import type { Case, Emit, Emitter } from "../../api/emitter.js";
import type { Pattern } from "../../api/subschema.js";
import { ARRAY, OBJECT, type TypeSet } from "../../json/types.js";
import type { SchemaNode } from "../../tree/node.js";
import type { Site } from "../../tree/site.js";
import { emitKeyword } from "./unions.js";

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

const NOTHING = /* @__PURE__ */ new Code("");
const nothing = (): Code => NOTHING;

/** An emitter that writes nothing, and notes which keys of an object or an array the keywords would mark. */
class KeyCollector implements Emitter {
  readonly instance = NOTHING;
  readonly context = NOTHING;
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
  readonly conditional: KeyCollector;
  readonly #type: TypeSet;

  constructor(type: TypeSet, certain: boolean) {
    this.#type = type;
    this.conditional = certain ? new KeyCollector(type, false) : this;
  }

  visit(sites: readonly Site[]): void {
    for (const site of sites) {
      const { types, info } = site;
      if (!(types & this.#type)) continue;
      if (info.emits) emitKeyword(site, info.typeTests ? this.conditional : this);
      else this.markEvaluated();
    }
  }

  apply(subschema: SchemaNode): void {
    this.nodes.add(subschema);
  }

  test(subschema: SchemaNode): Code {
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
    if (this.#type === OBJECT) this.#exceptions.push(excepted);
  }

  item(index: number): void {
    if (this.#type !== ARRAY) return;
    if (index > this.marked.items) this.markEvaluated();
    else this.marked.items = Math.max(this.marked.items, index + 1);
  }

  itemsFrom(index: number): void {
    if (this.#type === ARRAY) this.#exceptions.push(Object.assign(new Evaluated(), { items: index }));
  }

  unevaluated(): void {
    this.marked.everything = true;
  }

  /** What each rule for "all other keys" leaves out. */
  readonly #exceptions: Evaluated[] = [];

  finish(): Evaluated {
    for (const node of this.nodes) this.visit(node.sites);
    for (const excepted of this.#exceptions) {
      if (this.marked.covers(excepted)) this.marked.everything = true;
      else this.markEvaluated();
    }
    return this.marked;
  }
}

/** The keys that `sites` evaluate in a valid value of this type, if they are the same for all such values. */
export function staticallyEvaluated(sites: readonly Site[], type: TypeSet): Evaluated | undefined {
  const collector = new KeyCollector(type, true);
  collector.visit(sites);
  const certain = collector.finish();
  return certain.everything || certain.covers(collector.conditional.finish()) ? certain : undefined;
}
