import { OBJECT, own, type SchemaObject } from "../json/types.js";
import type { Facts, Scope } from "../plugins/keyword.js";
import { toVerdict } from "../plugins/standard-schema.js";
import type { Check } from "../schema/node.js";
import type { Subschema } from "../schema/subschema.js";

/** Up to this many properties are looked up rather than walked. */
const LOOKED_UP = 2;

interface Member {
  readonly name: string;
  required: boolean;
  /** Whether all the deferred checks are exempt from it. */
  exempt: boolean;
  readonly subschemas: Subschema[];
}

/** One walk over an object that serves all the checks whose facts say what they ask of its properties. */
class FusedWalk {
  readonly sources: readonly Check[];
  readonly #members = new Map<string, Member>();
  readonly #few: readonly Member[] | undefined;
  /** The checks that need to run only for an object with other properties. */
  readonly #deferred: readonly Check[];
  readonly #required: number = 0;

  constructor(sources: readonly Check[]) {
    this.sources = sources;
    this.#deferred = sources.filter(({ facts }) => !facts?.complete);
    const memberOf = (name: string): Member => {
      let member = this.#members.get(name);
      if (!member) {
        const exempt = this.#deferred.every(({ facts }) => facts?.exempt?.has(name));
        member = { name, required: false, exempt, subschemas: [] };
        this.#members.set(name, member);
      }
      return member;
    };
    for (const source of sources) {
      const { complete, required = [], properties = [] } = source.facts as Facts;
      if (!complete) continue;
      for (const member of required.map(memberOf)) {
        if (!member.required) this.#required++;
        member.required = true;
      }
      for (const [name, subschema] of properties) memberOf(name).subschemas.push(subschema);
    }
    this.#few =
      this.#members.size <= LOOKED_UP && this.#deferred.length === 0 ? [...this.#members.values()] : undefined;
  }

  validate(instance: SchemaObject, scope: Scope): boolean {
    if (this.#few) return this.#lookUp(this.#few, instance, scope);
    // Reading by name is slow where one piece of code meets objects of every shape.
    const children = Object.values(instance);
    let required = 0;
    let others = false;
    let index = 0;
    for (const name in instance) {
      // Inherited keys come last.
      if (index === children.length) break;
      const member = this.#members.get(name);
      const child = children[index++];
      if (!member?.exempt) others = true;
      if (!member || child === undefined) continue;
      if (member.required) required++;
      for (let at = 0; at < member.subschemas.length; at++) {
        if (!scope.applyAt(member.subschemas[at] as Subschema, child, name)) return false;
      }
    }
    if (required < this.#required) return false;
    for (let at = 0; others && at < this.#deferred.length; at++) {
      const check = this.#deferred[at] as Check;
      if (!toVerdict(check.object.validate(instance, scope), check.keyword)) return false;
    }
    return true;
  }

  #lookUp(members: readonly Member[], instance: SchemaObject, scope: Scope): boolean {
    for (let index = 0; index < members.length; index++) {
      const { name, required, subschemas } = members[index] as Member;
      const child = own(instance, name);
      if (child === undefined && required) return false;
      for (let at = 0; child !== undefined && at < subschemas.length; at++) {
        if (!scope.applyAt(subschemas[at] as Subschema, child, name)) return false;
      }
    }
    return true;
  }
}

function isFusible({ types, facts }: Check): boolean {
  if (types !== OBJECT || !facts) return false;
  return facts.complete ? !facts.all && facts.types === undefined : facts.exempt !== undefined;
}

/** Puts one walk in the place of the checks about properties. */
export function fuse(checks: readonly Check[]): readonly Check[] {
  const first = checks.find((check) => isFusible(check) && check.facts?.complete && check.facts.properties);
  if (!first) return checks;
  const walk: Check = {
    keyword: first.keyword,
    types: OBJECT,
    applies: true,
    facts: undefined,
    object: new FusedWalk(checks.filter(isFusible)),
  };
  return checks.flatMap((check) => (check === first ? walk : isFusible(check) ? [] : check));
}

export function unfuse(checks: readonly Check[]): readonly Check[] {
  return checks.flatMap((check) => (check.object instanceof FusedWalk ? check.object.sources : check));
}
