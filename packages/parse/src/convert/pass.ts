import { type Key, readProperty, typeOf } from "@keywright/core/minimal";
import type { Member } from "../plan/children.js";
import type { Applicator, Choice } from "../plan/part.js";
import type { Plan } from "../plan/plan.js";
import { Union } from "../plan/union.js";
import type { Coerce } from "../values/coerce.js";
import { type Container, childOf, isContainer, setChild } from "../values/containers.js";
import { tooDeep, tooManyConversions } from "../values/limits.js";
import { AppliedChildren } from "./applied-children.js";
import type { Call } from "./call.js";
import { coerceFor, convertByKeywords } from "./convert-itself.js";
import { Decisions } from "./decisions.js";
import { defaultFor, type Fill } from "./defaults.js";
import { keepValid } from "./keep-valid.js";

/**
 * What a pass does. Valid data needs only "fill": defaults, and the keywords' own conversions. "convert" also coerces,
 * and removes forbidden keys. "strip" removes undeclared keys, once it is known which subschemas apply.
 */
export type Task = "fill" | "convert" | "strip";

/**
 * Which optional changes a pass makes: "all" without a check, the "harmless" ones that leave a value valid, or only the
 * "needed" ones that make it valid.
 */
export type Extent = "all" | "harmless" | "needed";

/** Data can hold one object in exponentially many places, so from this many objects on, results are remembered. */
const MANY_OBJECTS = 100_000;
/** Beyond one for each subschema, how many plans may convert one value. Only conditions made to multiply need more. */
const SPARE_PLANS = 2000;

const fill: Fill = (call, plan, value) => new Pass(call, "fill", "harmless").convert(plan, value);

/** One walk over the data beside the schema. It copies what it changes, and shares the rest. */
export class Pass {
  declare readonly call: Call;
  declare readonly task: Task;
  declare readonly extent: Extent;
  declare readonly coerce: Coerce | undefined;
  declare readonly removesUndeclared: boolean;
  /** For the items of a list that was made of one value: the pass that it belongs to. */
  declare readonly outer: Pass | undefined;
  declare knownNeeded: Pass | undefined;
  declare knownInner: Pass | undefined;
  declare results: Map<unknown, Map<Plan, unknown>> | undefined;
  /** How many of the values on the way to the present one are converted more than once. */
  declare repeating: number;
  declare objects: number;

  // Assigned here rather than as class fields, which V8 defines more slowly.
  constructor(call: Call, task: Task, extent: Extent, outer?: Pass) {
    this.call = call;
    this.task = task;
    this.extent = extent;
    this.coerce = task === "convert" ? call.settings.coerce : undefined;
    this.removesUndeclared = task === "strip";
    this.outer = outer;
    this.knownNeeded = undefined;
    this.knownInner = undefined;
    this.results = undefined;
    this.repeating = extent === "all" ? 0 : 1;
    this.objects = 0;
  }

  /** The same pass, with the needed changes only. */
  get needed(): Pass {
    if (this.extent === "needed") return this;
    this.knownNeeded ??= this.outer?.needed.inner ?? new Pass(this.call, this.task, "needed");
    return this.knownNeeded;
  }

  /** The same pass for the items of a list that it made. It makes no list again, or a recursive schema would not end. */
  get inner(): Pass {
    if (this.outer) return this;
    this.knownInner ??= new Pass(this.call, this.task, this.extent, this);
    return this.knownInner;
  }

  choicesOf(plan: Plan): readonly Choice[] {
    return this.task === "fill" ? plan.fillingChoices : plan.choices;
  }

  convert(plan: Plan, value: unknown): unknown {
    if (this.task === "fill" ? !plan.fills : plan.finalTypes & typeOf(value)) return value;
    if (typeof value !== "object" || value === null) {
      if (this.removesUndeclared) return value;
      if (plan.isFixed && this.extent !== "needed") return this.apply(plan, value);
    } else if (plan.isFixed && this.repeating === 0 && ++this.objects < MANY_OBJECTS) return this.apply(plan, value);
    return this.#convertOnce(plan, value);
  }

  convertItself(plan: Plan, value: unknown): unknown {
    if (this.removesUndeclared) return value;
    const { call, coerce } = this;
    const converted = plan.converters.length > 0 ? convertByKeywords(call, plan, value) : value;
    return coerce ? coerceFor(call, plan, converted, coerce, call.makesLists && this.outer === undefined) : converted;
  }

  /** Converts by the plan as it is, without deciding its choices. `everyDefault` overrules the extent "needed". */
  apply(plan: Plan, value: unknown, everyDefault = false, applied?: AppliedChildren): unknown {
    const converted = this.convertItself(plan, value);
    if (typeof converted !== "object" || converted === null) return converted;
    const { call } = this;
    if (++call.depth > call.compiled.limits.maxDepth + 1) tooDeep(call.compiled.limits.maxDepth);
    const pass = this.outer ?? this;
    const all = everyDefault || this.extent !== "needed";
    const result = Array.isArray(converted)
      ? (Array.isArray(value) ? pass : pass.inner).#applyToItems(plan, converted, all, applied)
      : pass.#applyToProperties(plan, converted as Container, all, applied);
    call.depth--;
    return result;
  }

  #convertOnce(plan: Plan, value: unknown): unknown {
    this.results ??= new Map();
    const results = this.results.get(value) ?? new Map<Plan, unknown>();
    if (results.has(plan)) return results.get(plan);
    // Equal text in two places must not end up as one list.
    const isForgotten = results.size === 0 && !isContainer(value);
    if (results.size === 0) this.results.set(value, results);
    if (results.size > this.call.compiled.size + SPARE_PLANS) tooManyConversions();
    // For a reference loop that comes back here. Circular data is to reach `maxDepth` instead, which the verdict does.
    results.set(plan, value);
    this.repeating++;
    const result = this.extent === "all" ? this.#decideAndApply(plan, value, false) : this.#convertChecked(plan, value);
    this.repeating--;
    results.set(plan, result);
    if (isForgotten) this.results.delete(value);
    return result;
  }

  #convertChecked(plan: Plan, value: unknown): unknown {
    const passes = (candidate: unknown): boolean => this.call.passes(plan, candidate);
    if (this.extent === "needed" && passes(value)) return value;
    const result = this.#decideAndApply(plan, value, false);
    if (this.extent === "harmless") {
      if (Object.is(result, value) || passes(result)) return result;
      const base = this.needed.convert(plan, value);
      return passes(base) ? keepValid(base, result, passes) : result;
    }
    if (!isContainer(result) || !this.call.settings.defaults || !plan.fills || passes(result)) return result;
    // Defaults can also satisfy `minProperties`, `minItems` and the like.
    const filled = this.#decideAndApply(plan, value, true);
    return passes(filled) ? filled : result;
  }

  #decideAndApply(plan: Plan, value: unknown, everyDefault: boolean): unknown {
    const { call } = this;
    if (this.choicesOf(plan).length + plan.descending.length === 0) {
      const result = this.apply(plan, value, everyDefault);
      if (plan.converters.length > 0 && !Object.is(result, value)) call.unsettled = true;
      return result;
    }
    const decisions = new Decisions(this, plan, value, everyDefault);
    const { view } = decisions;
    const inPlace = this.choicesOf(decisions.plan).filter((choice): choice is Applicator => !(choice instanceof Union));
    const applied = isContainer(view) ? new AppliedChildren(call, decisions, view, inPlace) : undefined;
    const result =
      applied?.parts.size || this.removesUndeclared ? this.apply(decisions.plan, value, everyDefault, applied) : view;
    if (!Object.is(result, value) || (this.task === "convert" && isContainer(value))) call.unsettled = true;
    return result;
  }

  #convertChild(plan: Plan, child: unknown, key: Key): unknown {
    const { path } = this.call;
    if (path === undefined) return this.convert(plan, child);
    path.push(key);
    const converted = this.convert(plan, child);
    path.pop();
    return converted;
  }

  #withApplied(plan: Plan | undefined, key: Key, applied: AppliedChildren | undefined): Plan | undefined {
    const parts = applied?.parts.get(key);
    return parts ? this.call.planner.planOf([...(plan?.given ?? []), ...parts]) : plan;
  }

  #applyToItems(
    plan: Plan,
    array: readonly unknown[],
    everyDefault: boolean,
    applied: AppliedChildren | undefined,
  ): unknown {
    const { items } = plan;
    const { restIndex } = items;
    const rest = items.at(restIndex);
    const skipsRest = !applied && (this.task === "fill" ? !rest.fills : rest.parts.length === 0);
    const end = skipsRest ? Math.min(restIndex, array.length) : array.length;
    let copy: unknown[] | undefined;
    for (let index = 0; index < end; index++) {
      const item = array[index];
      const itemPlan = this.#withApplied(index < restIndex ? items.at(index) : rest, index, applied) as Plan;
      const converted = this.#convertChild(itemPlan, item, index);
      if (Object.is(converted, item)) continue;
      copy ??= Array.from(array);
      copy[index] = converted;
    }
    for (let index = array.length; index < restIndex && everyDefault && !this.removesUndeclared; index++) {
      const item = defaultFor(this.call, items.at(index), index, fill);
      if (item === undefined) break;
      copy ??= Array.from(array);
      copy.push(item);
    }
    return copy ?? array;
  }

  #applyToProperties(
    plan: Plan,
    object: Container,
    everyDefault: boolean,
    applied: AppliedChildren | undefined,
  ): unknown {
    const { members } = plan;
    const filling = this.task === "fill" && !applied ? members.filling : undefined;
    let copy = filling ? this.#fillProperties(filling, object) : this.#convertProperties(plan, object, applied);
    if (this.removesUndeclared || !plan.fills) return copy ?? object;
    const { withDefaults } = members;
    for (let index = 0; index < withDefaults.length; index++) {
      const { name, plan, required } = withDefaults[index] as Member;
      if (!(everyDefault || required) || childOf(object, name) !== undefined) continue;
      const value = defaultFor(this.call, plan, name, fill);
      if (value === undefined) continue;
      copy ??= { ...object };
      setChild(copy, name, value);
    }
    return copy ?? object;
  }

  /** Returns a copy, if anything changed. */
  #fillProperties(filling: readonly Member[], object: Container): Container | undefined {
    let copy: Container | undefined;
    for (let index = 0; index < filling.length; index++) {
      const { name, plan } = filling[index] as Member;
      const child = childOf(object, name);
      const converted = child === undefined ? child : this.#convertChild(plan, child, name);
      if (Object.is(converted, child)) continue;
      copy ??= { ...object };
      copy[name] = converted;
    }
    return copy;
  }

  /** Returns a copy, if anything changed. */
  #convertProperties(
    { members }: Plan,
    object: Container,
    applied: AppliedChildren | undefined,
  ): Container | undefined {
    const removesForbidden = this.task === "convert" && this.call.settings.removeUnknown !== undefined;
    const removesUndeclared = this.removesUndeclared && members.declaresAny;
    let copy: Container | undefined;
    for (const name in object) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 folds this form away inside for…in, but not Object.hasOwn.
      if (!Object.prototype.hasOwnProperty.call(object, name)) continue;
      const member = members.get(name);
      const plan = applied ? this.#withApplied(member?.plan, name, applied) : member?.plan;
      const removes = plan
        ? removesForbidden && (member?.forbidden || applied?.forbidden.has(name))
        : removesUndeclared;
      const child = plan || removes ? readProperty(object, name) : undefined;
      if (child === undefined) continue;
      const converted = removes ? undefined : this.#convertChild(plan as Plan, child, name);
      if (Object.is(converted, child)) continue;
      // The copy has the name as its own, so assignment is safe for `__proto__` too.
      copy ??= { ...object };
      if (removes) delete copy[name];
      else copy[name] = converted;
      if (removes && !plan) this.call.madeOptionalChange = true;
    }
    return copy;
  }
}
