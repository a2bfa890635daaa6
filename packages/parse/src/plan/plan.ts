import { type CompiledKeyword, type Subschema, type TypeSet, Types, typeOf } from "@keywright/core/minimal";
import type { TypeName } from "../values/coerce.js";
import { Items, Members } from "./children.js";
import type { Applicator, Choice, Part } from "./part.js";
import type { Planner } from "./planner.js";
import { Union } from "./union.js";

export const CONTAINERS: TypeSet = Types.object | Types.array;

/** The order in which a value's conversions are tried. */
const TARGETS = ["number", "boolean", "null", "string", "array", "object"] as const;

/** A default with the defaults inside it filled in. `value` is `undefined` if it is passed over. */
export interface FilledDefault {
  readonly value: unknown;
  /** Whether converting it again might change it. */
  readonly unsettled: boolean;
}

const subschemasOf = (choice: Choice): Iterable<Subschema> =>
  choice instanceof Union ? choice.branches : choice.subschemas;

/** All the subschemas that are known to apply to one value, merged. */
export class Plan {
  /** As they were given. `parts` also has all that they apply in place without a condition. */
  readonly given: readonly Part[];
  readonly parts: readonly Part[];
  /** What the value must be, unions aside. */
  readonly types: TypeSet;
  readonly values: ReadonlySet<unknown> | undefined;
  readonly served: readonly CompiledKeyword[];
  /** The types to convert a value to, if it is not one of those. */
  readonly targets: readonly TypeName[];
  readonly converters: readonly CompiledKeyword[];
  readonly choices: readonly Choice[];
  readonly descending: readonly Applicator[];
  /** The choices that matter where only defaults are filled in. */
  readonly fillingChoices: readonly Choice[];
  /** Whether a valid value may still change. */
  readonly fills: boolean;
  /** Whether the facts tell all that there is to do: there is no choice, and no keyword to call. */
  readonly isFixed: boolean;
  /** The types of the values that never change. */
  readonly finalTypes: TypeSet;
  /** The parts that have a default, outermost first. */
  readonly defaults: readonly Subschema[];
  /** Kept from a call in which it could not depend on a context or a place. */
  filledDefault: FilledDefault | undefined = undefined;
  readonly #planner: Planner;
  #members: Members | undefined;
  #items: Items | undefined;

  constructor(planner: Planner, given: readonly Part[], parts: readonly Part[]) {
    const applied = parts.filter(({ onlyDeclares }) => !onlyDeclares);
    const fills = (choice: Choice): boolean => [...subschemasOf(choice)].some((one) => planner.parts.fills(one));
    const [listed, ...lists] = parts.flatMap(({ values }) => values.map((list) => new Set(list)));
    this.#planner = planner;
    this.given = given;
    this.parts = parts;
    this.values = listed && new Set([...listed].filter((value) => lists.every((list) => list.has(value))));
    const listedTypes = listed ? [...listed].reduce<TypeSet>((types, value) => types | typeOf(value), 0) : Types.any;
    this.types = parts.reduce((types, part) => types & part.types, listedTypes);
    this.served = parts.flatMap(({ served }) => served);
    this.targets = TARGETS.filter((name) => this.types & Types[name]).map((name) =>
      name === "number" && (this.types & Types.number) === Types.integer ? "integer" : name,
    );
    this.converters = parts.flatMap(({ converters }) => converters);
    this.choices = parts.flatMap(({ choices }) => choices);
    this.descending = parts.flatMap(({ descending }) => descending);
    // Which keys are evaluated depends on every choice.
    this.fillingChoices = this.descending.some(fills) ? this.choices : this.choices.filter(fills);
    this.fills = applied.some(({ subschema }) => planner.parts.fills(subschema));
    this.isFixed = this.choices.length + this.descending.length + this.converters.length === 0;
    const descends = parts.some(
      (part) => part.properties.length + part.rules.length + part.prefixes.length + part.rests.length > 0,
    );
    const isOpen = this.choices.length + this.converters.length + this.served.length > 0 || this.values !== undefined;
    this.finalTypes = isOpen ? 0 : this.types & ~(descends || !this.isFixed ? CONTAINERS : 0);
    this.defaults = applied
      .map(({ subschema }) => subschema)
      .filter((one) => planner.parts.defaultOf(one) !== undefined);
  }

  /** The types that a valid value can have, unions included. */
  get admittedTypes(): TypeSet {
    return this.given.reduce<TypeSet>(
      (types, { subschema, onlyDeclares }) => (onlyDeclares ? types : types & subschema.summary.types),
      Types.any,
    );
  }

  get members(): Members {
    this.#members ??= new Members(this.#planner, this.parts);
    return this.#members;
  }

  get items(): Items {
    this.#items ??= new Items(this.#planner, this.parts);
    return this.#items;
  }
}
