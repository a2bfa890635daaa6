import type { Subschema } from "@keywright/core/minimal";
import type { Part } from "./part.js";
import type { Parts } from "./parts.js";
import { Plan } from "./plan.js";

/** The plans of the lists of parts that begin alike. */
interface Prefix {
  plan: Plan | undefined;
  readonly longer: Map<Part, Prefix>;
}

/** Makes each plan once, so that plans can be compared, and results remembered under them. */
export class Planner {
  readonly parts: Parts;
  readonly root: Plan;
  /** Roughly, the memory that its plans take. */
  size = 0;
  readonly #empty: Prefix = { plan: undefined, longer: new Map() };

  constructor(parts: Parts, root: Subschema) {
    this.parts = parts;
    this.root = this.planFor(root);
  }

  planFor(subschema: Subschema): Plan {
    const part = this.parts.of(subschema);
    return this.#empty.longer.get(part)?.plan ?? this.planOf([part]);
  }

  planOf(given: readonly Part[]): Plan {
    const prefix = this.#find(given);
    if (prefix.plan) return prefix.plan;
    const parts = this.#withConjuncts(given);
    const same = this.#find(parts);
    same.plan ??= new Plan(this, given, parts);
    prefix.plan = same.plan;
    this.size += parts.reduce((size, { properties }) => size + (properties.at(0)?.size ?? 0), 0);
    return same.plan;
  }

  #find(parts: readonly Part[]): Prefix {
    let prefix = this.#empty;
    for (const part of parts) {
      let longer = prefix.longer.get(part);
      if (!longer) {
        longer = { plan: undefined, longer: new Map() };
        prefix.longer.set(part, longer);
        this.size += 4;
      }
      prefix = longer;
    }
    return prefix;
  }

  /** Depth first, without recursion, since a chain of references can be long. */
  #withConjuncts(given: readonly Part[]): Part[] {
    const found = new Set<Part>();
    const waiting = [...given].reverse();
    for (let part = waiting.pop(); part; part = waiting.pop()) {
      if (found.has(part)) continue;
      found.add(part);
      for (const conjunct of [...part.conjuncts].reverse()) waiting.push(this.parts.of(conjunct, part.onlyDeclares));
    }
    return [...found];
  }
}
