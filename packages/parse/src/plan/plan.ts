import { type CompiledKeyword, own, type Subschema, type TypeSet, Types } from "@keywright/core/minimal";
import type { TypeName } from "../values/coerce.js";
import { Items, Members } from "./children.js";
import type { Applicator, Choice, Part } from "./part.js";
import type { Planner } from "./planner.js";
import { Union } from "./union.js";

export const CONTAINERS: TypeSet = Types.object | Types.array;

/** Up to this many branches, it is worth making all their plans at once. */
const FEW_BRANCHES = 16;

/** The order in which a value's conversions are tried. */
const TARGETS = ["number", "boolean", "null", "string", "array", "object"] as const;

/** A default with the defaults inside it filled in. `value` is `undefined` if it is passed over. */
export interface FilledDefault {
  readonly value: unknown;
  /** Whether converting it again might change it. */
  readonly unsettled: boolean;
}

/** All the subschemas that are known to apply to one value, merged. */
export class Plan {
  /** As they were given. `parts` also has all that they apply in place without a condition. */
  readonly given: readonly Part[];
  readonly parts: readonly Part[];
  /** What the value must be, unions aside. */
  readonly types: TypeSet = Types.any;
  readonly values: ReadonlySet<unknown> | undefined;
  readonly served: CompiledKeyword[] = [];
  readonly converters: CompiledKeyword[] = [];
  readonly choices: Choice[] = [];
  readonly descending: Applicator[] = [];
  /** Whether a valid value may still change. */
  readonly fills: boolean = false;
  /** Whether the facts tell all that there is to do: there is no choice, and no keyword to call. */
  readonly isFixed: boolean;
  /** The types of the values that never change. */
  readonly finalTypes: TypeSet;
  /** The subschemas that have a default, outermost first. */
  readonly defaults: Subschema[] = [];
  /** Kept from a call in which it could not depend on a context or a place. */
  filledDefault: FilledDefault | undefined = undefined;
  readonly #planner: Planner;
  #members: Members | undefined;
  #items: Items | undefined;
  #admittedTypes: TypeSet | undefined;
  #targets: readonly TypeName[] | undefined;
  #listedTypes: readonly string[] | undefined;
  #scalarUnion: Union | undefined | null = null;
  #fillingChoices: readonly Choice[] | undefined;

  constructor(planner: Planner, given: readonly Part[], parts: readonly Part[]) {
    this.#planner = planner;
    this.given = given;
    this.parts = parts;
    let descends = false;
    for (const part of parts) {
      descends ||= part.properties.length + part.rules.length + part.prefixes.length + part.rests.length > 0;
      if (part.onlyDeclares) continue;
      const { values } = this;
      if (part.values) this.values = values ? new Set([...values].filter((one) => part.values?.has(one))) : part.values;
      this.types &= part.types;
      this.served.push(...part.served);
      this.converters.push(...part.converters);
      this.choices.push(...part.choices);
      this.descending.push(...part.descending);
      this.fills ||= planner.parts.fills(part.subschema);
      if (planner.parts.defaultOf(part.subschema) !== undefined) this.defaults.push(part.subschema);
    }
    this.isFixed = this.choices.length + this.descending.length + this.converters.length === 0;
    const goesByType = this.choices.length + this.converters.length + this.served.length === 0 && !this.values;
    this.finalTypes = goesByType ? this.types & ~(descends || !this.isFixed ? CONTAINERS : 0) : 0;
  }

  /** The types to convert a value to, if it does not fit. */
  get targets(): readonly TypeName[] {
    this.#targets ??= TARGETS.filter((name) => this.types & Types[name]).map((name) =>
      name === "number" && (this.types & Types.number) === Types.integer ? "integer" : name,
    );
    return this.#targets;
  }

  /** The names in the outermost `type`, in their order, but for those that the other keywords rule out. */
  get listedTypes(): readonly string[] {
    if (!this.#listedTypes) {
      const written = this.parts.map(({ subschema, onlyDeclares }) => !onlyDeclares && own(subschema.schema, "type"));
      const isPossible = (name: unknown): name is string =>
        typeof name === "string" && (this.types & ((own(Types, name) as TypeSet | undefined) ?? Types.any)) !== 0;
      this.#listedTypes = Object.freeze([written.find(Boolean)].flat().filter(isPossible));
    }
    return this.#listedTypes;
  }

  /** Its only choice, if that is a union, and neither it nor a branch has any other, or a keyword that converts. */
  get scalarUnion(): Union | undefined {
    if (this.#scalarUnion === null) {
      const [choice] = this.choices;
      const isPlain = (branch: Subschema): boolean => this.#planner.planFor(branch).isFixed;
      const isAlone = this.choices.length === 1 && this.converters.length + this.descending.length === 0;
      this.#scalarUnion =
        isAlone && choice instanceof Union && choice.branches.length <= FEW_BRANCHES && choice.branches.every(isPlain)
          ? choice
          : undefined;
    }
    return this.#scalarUnion;
  }

  /** The choices that matter where only defaults are filled in. */
  get fillingChoices(): readonly Choice[] {
    const fills = (choice: Choice): boolean => this.#planner.parts.choiceFills(choice);
    // Which keys are evaluated depends on every choice.
    this.#fillingChoices ??= this.descending.some(fills) ? this.choices : this.choices.filter(fills);
    return this.#fillingChoices;
  }

  /** The types that a valid value can have, unions included. */
  get admittedTypes(): TypeSet {
    this.#admittedTypes ??= this.given.reduce<TypeSet>(
      (types, { subschema, onlyDeclares }) => (onlyDeclares ? types : types & subschema.summary.types),
      Types.any,
    );
    return this.#admittedTypes;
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
