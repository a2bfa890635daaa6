import type { RankedRule, Rule, RuleLookup } from "./plan/rule.js";
import type { BuiltInKeywords } from "./rules/tables.js";
import type { AddedKeywordDefinition } from "./types/keyword.js";
import type { JSONType } from "./types/schema.js";

/** The order in which the keywords for each type run. Those marked `post` come last. */
const GROUPS: readonly (JSONType | undefined)[] = [
  ...[undefined, "number", "string", "array", "object"],
  ...["integer", "boolean", "null"],
] as (JSONType | undefined)[];

const VALID_NAME = /^[a-z_$][\w$:-]*$/i;

/** The keywords of one instance. */
export class KeywordTable implements RuleLookup {
  /** In the order in which they run. One that is only a name has no rule. */
  #entries: Map<string, Rule | undefined>;
  #ranked: Map<string, RankedRule[]> | undefined;
  /** The names whose meaning is not the built-in one. */
  readonly changed = new Set<string>();

  constructor({ rules, names }: BuiltInKeywords) {
    this.#entries = new Map(Object.entries(rules));
    for (const name of names) this.#entries.set(name, undefined);
  }

  has(name: string): boolean {
    return this.#entries.has(name);
  }

  rule(name: string): Rule | undefined {
    return this.#entries.get(name);
  }

  definition(name: string): AddedKeywordDefinition | undefined {
    const rule = this.rule(name);
    if (!rule || rule.definition) return rule?.definition;
    const { type = [], schemaType = [], $data } = rule;
    return { keyword: name, type: [...type], schemaType: [...schemaType], ...($data && { $data }) };
  }

  /** The built-in keywords whose value may be a `$data` reference. */
  takingData(): string[] {
    return [...this.#entries].flatMap(([name, rule]) => (rule?.$data && !rule.definition ? name : []));
  }

  expectFree(name: string): void {
    if (this.has(name)) throw new Error(`Keyword ${name} is already defined`);
    if (!VALID_NAME.test(name)) throw new Error(`Keyword ${name} has invalid name`);
  }

  /** At the end, or in front of the keyword `before`. */
  add(name: string, rule?: Rule, before?: string): void {
    if (before === undefined || !this.has(before)) {
      this.#entries.set(name, rule);
    } else {
      const entries = [...this.#entries];
      entries.splice([...this.#entries.keys()].indexOf(before), 0, [name, rule]);
      this.#entries = new Map(entries);
    }
    if (rule?.definition) this.changed.add(name);
    this.#ranked = undefined;
  }

  remove(name: string): void {
    if (this.rule(name)) this.changed.add(name);
    this.#entries.delete(name);
    this.#ranked = undefined;
  }

  ranked(keyword: string): readonly RankedRule[] | undefined {
    this.#ranked ??= new Map(
      [...this.#entries].map(([name, rule], rank) => [name, rule ? ranks(name, rule, rank) : []]),
    );
    return this.#ranked.get(keyword);
  }
}

function ranks(name: string, rule: Rule, rank: number): RankedRule[] {
  return (rule.type ?? [undefined]).map((type) => {
    const group = rule.definition?.post ? GROUPS.length : GROUPS.indexOf(type);
    return { name, rule, group, rank, type };
  });
}
