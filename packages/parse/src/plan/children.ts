import type { PropertyRule, Subschema } from "@keywright/core/minimal";
import type { Part } from "./part.js";
import type { Plan } from "./plan.js";
import type { Planner } from "./planner.js";

/** What applies to one property. */
export interface Member {
  readonly name: string;
  readonly plan: Plan;
  /** Whether `additionalProperties: false` rejects it. */
  readonly forbidden: boolean;
  readonly required: boolean;
  /** Whether every object inherits the name. */
  readonly isInherited: boolean;
}

function covers({ matching, except, exceptMatching = [] }: PropertyRule, name: string): boolean {
  return !except?.has(name) && (matching?.test(name) ?? true) && !exceptMatching.some((pattern) => pattern.test(name));
}

/** What a plan applies to the properties of an object. */
export class Members {
  /** Whether an applied subschema declares any property, by name or by a rule. */
  readonly declaresAny: boolean;
  /** Whether names that no subschema mentions can have a subschema. */
  readonly hasRules: boolean;
  /** How many objects it has served, and the code that was then generated for them. */
  visits = 0;
  fillWalk: unknown;
  convertWalk: unknown;
  readonly #planner: Planner;
  readonly #declared = new Map<string, Part[]>();
  readonly #required = new Set<string>();
  readonly #rules: (readonly [PropertyRule, Part])[] = [];
  readonly #named = new Map<string, Member>();
  #withDefaults: readonly Member[] | undefined;
  #filling: ReadonlyMap<string, Member> | undefined | null = null;

  constructor(planner: Planner, parts: readonly Part[]) {
    this.#planner = planner;
    for (const { properties, required, rules, onlyDeclares } of parts) {
      for (const [name, subschema] of properties.flatMap((map) => [...map])) {
        const part = planner.parts.of(subschema, onlyDeclares);
        if (!this.#declared.get(name)?.push(part)) this.#declared.set(name, [part]);
      }
      for (const name of required.flat()) this.#required.add(name);
      for (const rule of rules) {
        // What a subschema forbids, it does not declare.
        if (onlyDeclares && rule.subschema.schema === false) continue;
        this.#rules.push([rule, planner.parts.of(rule.subschema, onlyDeclares)]);
      }
    }
    for (const name of this.#required) if (!this.#declared.has(name)) this.#declared.set(name, []);
    this.hasRules = this.#rules.length > 0;
    this.declaresAny = parts.some(
      ({ onlyDeclares, properties, rules }) =>
        !onlyDeclares && (rules.length > 0 || properties.some(({ size }) => size > 0)),
    );
  }

  /** `undefined` if no subschema mentions or covers the name. */
  get(name: string): Member | undefined {
    return this.#named.get(name) ?? this.#find(name);
  }

  /** How many names the subschemas mention. */
  get size(): number {
    return this.#declared.size;
  }

  get all(): Member[] {
    return [...this.#declared.keys()].map((name) => this.get(name) as Member);
  }

  get withDefaults(): readonly Member[] {
    this.#withDefaults ??= this.#membersThatFill().filter(({ plan }) => plan.defaults.length > 0);
    return this.#withDefaults;
  }

  /** The only properties that have a default, or whose valid values may still change; `undefined` if any may. */
  get filling(): ReadonlyMap<string, Member> | undefined {
    if (this.#filling === null) {
      const isOpen = this.#rules.some(([, { subschema }]) => this.#planner.parts.fills(subschema));
      this.#filling = isOpen ? undefined : new Map(this.#membersThatFill().map((member) => [member.name, member]));
    }
    return this.#filling;
  }

  /** Those with a default or a converting keyword somewhere, so that the plans of the others are not made in vain. */
  #membersThatFill(): Member[] {
    const { parts } = this.#planner;
    const matters = ({ subschema }: Part): boolean =>
      parts.fills(subschema) || parts.defaultOf(subschema) !== undefined;
    const byRule = this.#rules.some(([, part]) => matters(part));
    return [...this.#declared]
      .filter(([, declared]) => declared.length > 0 && (byRule || declared.some(matters)))
      .map(([name]) => this.get(name) as Member);
  }

  #find(name: string): Member | undefined {
    const declared = this.#declared.get(name);
    if (!declared && !this.hasRules) return undefined;
    const parts = declared ? [...declared] : [];
    let forbidden = false;
    for (const [rule, part] of this.#rules) {
      if (!covers(rule, name)) continue;
      parts.push(part);
      forbidden ||= rule.subschema.schema === false && !rule.matching;
    }
    if (!declared && parts.length === 0) return undefined;
    const member = {
      name,
      plan: this.#planner.planOf(parts),
      forbidden,
      required: this.#required.has(name),
      isInherited: name in Object.prototype,
    };
    // Other names come from the data, so there is no end to them.
    if (declared) this.#named.set(name, member);
    return member;
  }
}

/** What a plan applies to the items of an array. */
export class Items {
  /** From this index on, all items have the same plan. */
  readonly restIndex: number;
  readonly #planner: Planner;
  readonly #parts: readonly Part[];
  readonly #plans = new Map<number, Plan>();

  constructor(planner: Planner, parts: readonly Part[]) {
    this.#planner = planner;
    this.#parts = parts.filter(({ prefixes, rests }) => prefixes.length + rests.length > 0);
    this.restIndex = this.#parts
      .flatMap(({ prefixes, rests }) => [...prefixes.map(({ length }) => length), ...rests.map(({ index }) => index)])
      .reduce((most, index) => Math.max(most, index), 0);
  }

  at(index: number): Plan {
    const position = Math.min(index, this.restIndex);
    return this.#plans.get(position) ?? this.#find(position);
  }

  #find(position: number): Plan {
    const plan = this.#planner.planOf(
      this.#parts.flatMap(({ prefixes, rests, onlyDeclares }) => {
        const subschemas: Subschema[] = [
          ...prefixes.flatMap((prefix) => prefix.slice(position, position + 1)),
          ...rests.filter(({ index }) => index <= position).map(({ subschema }) => subschema),
        ];
        return subschemas.map((subschema) => this.#planner.parts.of(subschema, onlyDeclares));
      }),
    );
    this.#plans.set(position, plan);
    return plan;
  }
}
