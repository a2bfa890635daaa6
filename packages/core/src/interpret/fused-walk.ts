import { ANY, bare, type SchemaObject, type TypeSet, typeOf } from "../json/types.js";
import type { Facts, PropertyRule, Scope } from "../plugins/keyword.js";
import type { SchemaNode } from "../schema/node.js";
import type { Subschema } from "../schema/subschema.js";

/** Up to this many properties are looked up rather than walked. */
const LOOKED_UP = 2;
const SLOTS = 64;

/** A property that the schema names. */
interface Member {
  readonly name: string;
  required: boolean;
  /** Worked out when the property is first met. */
  subschemas: readonly Subschema[] | undefined;
  /** The types that are known to pass them all. */
  open: TypeSet;
}

const slotOf = (name: string): number => (name.length * 5 + name.charCodeAt(0)) & (SLOTS - 1);

/** Whether a rule covers a name that is not among its `except`. */
function matches({ matching, exceptMatching = NO_PATTERNS }: PropertyRule, name: string): boolean {
  if (matching && !matching.test(name)) return false;
  for (let index = 0; index < exceptMatching.length; index++) if (exceptMatching[index]?.test(name)) return false;
  return true;
}

const NO_PATTERNS: readonly never[] = [];
const NO_SLOTS: readonly (Member | undefined)[] = Array.from({ length: SLOTS });

/** One walk over an object that serves all the keywords whose facts say what they ask of its properties. */
export class FusedWalk {
  readonly #sources: readonly Facts[];
  readonly #members = new Map<string, Member>();
  /** A shortcut past the map, for one member of each slot. An empty slot means that there is no such member. */
  readonly #slots = NO_SLOTS.slice();
  readonly #rules: PropertyRule[] = [];
  readonly #few: readonly Member[] | undefined;
  readonly #required: number = 0;

  constructor(sources: readonly Facts[]) {
    this.#sources = sources;
    for (const { required = [], properties, propertyRules = [] } of sources) {
      for (const name of required) {
        const member = this.#add(name);
        if (!member.required) this.#required++;
        member.required = true;
      }
      for (const name of properties?.keys() ?? []) this.#add(name);
      for (const { subschema, matching, except, exceptMatching } of propertyRules.map(bare)) {
        this.#rules.push({ subschema, matching, except, exceptMatching });
        for (const name of except ?? []) this.#add(name);
      }
    }
    this.#few = this.#members.size <= LOOKED_UP && this.#rules.length === 0 ? [...this.#members.values()] : undefined;
  }

  validate(instance: SchemaObject, scope: Scope & { work: number }): boolean {
    // A key that is to be marked as evaluated cannot be passed over.
    const skipped = scope.tracking ? 0 : ANY;
    if (this.#few) return this.#lookUp(this.#few, instance, scope, skipped);
    // Reading by name is slow where one piece of code meets objects of every shape.
    const children = Object.values(instance);
    const rules = this.#rules;
    let required = 0;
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
          const rule = rules[at] as PropertyRule;
          if (matches(rule, name) && !scope.applyAt(rule.subschema, child, name)) return false;
        }
        continue;
      }
      if (member.required) required++;
      if ((member.open & skipped & typeOf(child)) === 0 && !this.#apply(member, child, scope)) return false;
    }
    return required === this.#required;
  }

  #lookUp(members: readonly Member[], instance: SchemaObject, scope: Scope, skipped: TypeSet): boolean {
    for (let index = 0; index < members.length; index++) {
      const member = members[index] as Member;
      const child = instance[member.name];
      if (!member.required && (child === undefined || member.open & skipped & typeOf(child))) continue;
      const present = child !== undefined && Object.hasOwn(instance, member.name);
      if (present ? !this.#apply(member, child, scope) : member.required) return false;
    }
    return true;
  }

  #apply(member: Member, child: unknown, scope: Scope): boolean {
    member.subschemas ??= this.#subschemasOf(member.name);
    const { subschemas } = member;
    let open = ANY;
    for (let index = 0; index < subschemas.length; index++) {
      if (!scope.applyAt(subschemas[index] as Subschema, child, member.name)) return false;
      open &= (subschemas[index] as SchemaNode).open;
    }
    member.open = open;
    return true;
  }

  #add(name: string): Member {
    let member = this.#members.get(name);
    if (!member) {
      member = { name, required: false, subschemas: undefined, open: 0 };
      this.#members.set(name, member);
      this.#slots[slotOf(name)] ??= member;
    }
    return member;
  }

  #subschemasOf(name: string): Subschema[] {
    const subschemas: Subschema[] = [];
    for (const { properties } of this.#sources) {
      const declared = properties?.get(name);
      if (declared) subschemas.push(declared);
    }
    for (const rule of this.#rules) if (!rule.except?.has(name) && matches(rule, name)) subschemas.push(rule.subschema);
    return subschemas;
  }
}
