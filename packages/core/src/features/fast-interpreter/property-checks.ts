import { listsKey, readProperties } from "../../json/properties.js";
import { ANY, type SchemaObject, type TypeSet, typeOf } from "../../json/types.js";
import type { NodeCache } from "../../run/node-cache.js";
import type { Verdict } from "../../run/verdict.js";
import type { NodeRule } from "../../tree/facts.js";
import { matchesRule, type PropertyPlan } from "../../tree/property-plan.js";

const SLOTS = 64;

/** A property that the schema names. */
interface Member {
  readonly name: string;
  readonly required: boolean;
  /** Worked out when the property is first met. */
  subschemas: readonly NodeCache[] | undefined;
  /** The types that are known to pass them all. */
  alwaysValidTypes: TypeSet;
}

const slotOf = (name: string): number => (name.length * 5 + name.charCodeAt(0)) & (SLOTS - 1);

const NO_SLOTS: readonly (Member | undefined)[] = /* @__PURE__ */ Array.from({ length: SLOTS });

/** The interpreter's way to carry out a `PropertyPlan`. */
export class PropertyChecks {
  readonly #plan: PropertyPlan;
  readonly #members = new Map<string, Member>();
  /** A shortcut past the map, for one member of each slot. An empty slot means that there is no such member. */
  readonly #slots = NO_SLOTS.slice();
  readonly #lookedUp: readonly Member[] | undefined;

  constructor(plan: PropertyPlan) {
    const names = plan.names();
    for (const name of names) {
      const member = { name, required: plan.required.has(name), subschemas: undefined, alwaysValidTypes: 0 };
      this.#members.set(name, member);
      this.#slots[slotOf(name)] ??= member;
    }
    this.#plan = plan;
    this.#lookedUp = plan.looksUp(names) ? [...this.#members.values()] : undefined;
  }

  validate(instance: SchemaObject, scope: Verdict): boolean {
    // A key that is to be marked as evaluated cannot be passed over.
    const skippable = scope.tracking ? 0 : ANY;
    if (this.#lookedUp) return this.#lookUp(this.#lookedUp, instance, scope, skippable);
    // Reading by name is slow where one piece of code meets objects of every shape.
    const children = readProperties(instance, this.#members);
    const { rules, required } = this.#plan;
    let missing = required.size;
    let index = 0;
    scope.work += children.length;
    for (const name in instance) {
      // Inherited keys come last.
      if (index === children.length) break;
      const child = children[index++];
      if (child === undefined) continue;
      let member = this.#slots[slotOf(name)];
      if (member !== undefined && member.name !== name) member = this.#members.get(name);
      if (member === undefined) {
        for (let at = 0; at < rules.length; at++) {
          const rule = rules[at] as NodeRule;
          if (matchesRule(rule, name) && !scope.applyAt(rule.subschema, child, name)) return false;
        }
        continue;
      }
      if (member.required) missing--;
      if (!(member.alwaysValidTypes & skippable & typeOf(child)) && !this.#apply(member, child, scope)) return false;
    }
    return missing === 0;
  }

  #lookUp(members: readonly Member[], instance: SchemaObject, scope: Verdict, skippable: TypeSet): boolean {
    for (let index = 0; index < members.length; index++) {
      const member = members[index] as Member;
      const child = instance[member.name];
      if (!member.required && (child === undefined || member.alwaysValidTypes & skippable & typeOf(child))) continue;
      const present = child !== undefined && listsKey(instance, member.name);
      if (present ? !this.#apply(member, child, scope) : member.required) return false;
    }
    return true;
  }

  #findSubschemas(member: Member, { caches }: Verdict): readonly NodeCache[] {
    member.subschemas = this.#plan.subschemasOf(member.name).map((node) => caches.of(node));
    return member.subschemas;
  }

  #apply(member: Member, child: unknown, scope: Verdict): boolean {
    const subschemas = member.subschemas ?? this.#findSubschemas(member, scope);
    let types = ANY;
    for (let index = 0; index < subschemas.length; index++) {
      const cache = subschemas[index] as NodeCache;
      if (!scope.applyAt(cache.node, child, member.name)) return false;
      types &= cache.alwaysValidTypes;
    }
    member.alwaysValidTypes = types;
    return true;
  }
}
