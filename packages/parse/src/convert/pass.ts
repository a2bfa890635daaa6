import { type Key, typeOf } from "@keywright/core/minimal";
import type { Choice } from "../plan/part.js";
import type { Plan } from "../plan/plan.js";
import type { Coerce } from "../values/coerce.js";
import { type Container, deepCopy, isContainer } from "../values/containers.js";
import { tooDeep, tooManyConversions } from "../values/limits.js";
import { AppliedChildren } from "./applied-children.js";
import type { Call } from "./call.js";
import { convertItems, convertProperties } from "./convert-children.js";
import { coerceFor, convertByKeywords } from "./convert-itself.js";
import { convertScalar, Decisions } from "./decisions.js";
import { defaultFor, type Fill } from "./defaults.js";
import { keepValid } from "./keep-valid.js";
import { finishPostponed, type Results } from "./postponed.js";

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
/** How many remembered conversions may be on the call stack, where each takes about ten frames. */
const MAX_NESTING = 64;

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
  declare results: Map<unknown, Results> | undefined;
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

  get removesForbidden(): boolean {
    return this.task === "convert" && this.call.settings.removeUnknown !== undefined;
  }

  choicesOf(plan: Plan): readonly Choice[] {
    return this.task === "fill" ? plan.fillingChoices : plan.choices;
  }

  convertData(data: unknown): unknown {
    const { call } = this;
    call.root = data;
    const result = this.convert(call.planner.root, data);
    return call.undone ? finishPostponed(call, () => this.convert(call.planner.root, data)) : result;
  }

  convert(plan: Plan, value: unknown, isChild = false): unknown {
    if (this.task === "fill" ? !plan.fills : plan.finalTypes & typeOf(value)) return value;
    if (typeof value !== "object" || value === null) {
      if (this.removesUndeclared) return value;
      if (this.extent === "needed" && !plan.isFixed) return this.#convertOnce(plan, value, false);
      return plan.isFixed && this.extent !== "needed" ? this.apply(plan, value) : this.#convertAnew(plan, value);
    }
    if (this.removesUndeclared && Array.isArray(value) && !value.some(isContainer)) return value;
    // Without a choice or a check above it, a value is met once.
    const isMetOnce = plan.isFixed && this.extent === "all" && this.call.nesting === 0 && ++this.objects < MANY_OBJECTS;
    return isMetOnce ? this.apply(plan, value) : this.#convertOnce(plan, value, isChild);
  }

  defaultFor(plan: Plan, key: Key): unknown {
    return defaultFor(this.call, plan, key, fill);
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
    const { isJsonObject } = call.settings;
    if (isJsonObject !== undefined && !Array.isArray(converted) && !isJsonObject(converted)) return converted;
    if (++call.depth > call.compiled.limits.maxDepth + 1) tooDeep(call.compiled.limits.maxDepth);
    const pass = this.outer ?? this;
    const all = everyDefault || this.extent !== "needed";
    const result = Array.isArray(converted)
      ? convertItems(Array.isArray(value) ? pass : pass.inner, plan, converted, all, applied)
      : convertProperties(pass, plan, converted as Container, all, applied);
    call.depth--;
    return result;
  }

  /** Remembers its results, so that the branches of nested unions share their work. */
  #convertOnce(plan: Plan, value: unknown, mayWait: boolean): unknown {
    const { call } = this;
    this.results ??= new Map();
    const results: Results = this.results.get(value) ?? new Map();
    if (results.has(plan)) {
      const known = results.get(plan);
      // To a map, -0 is 0. And equal text in two places must not end up as one list.
      return known === value ? value : isContainer(value) ? known : deepCopy(known);
    }
    const isFirst = results.size === 0;
    if (isFirst) this.results.set(value, results);
    if (results.size > call.compiled.size + SPARE_PLANS) tooManyConversions();
    // For a reference loop, or circular data, that comes back here. The verdict then throws the error.
    results.set(plan, value);
    let result = value;
    if (mayWait && call.nesting >= MAX_NESTING && call.mayPostpone) {
      call.postpone(() => this.#convertOnce(plan, value, false));
    } else {
      call.nesting++;
      result = this.#convertAnew(plan, value);
      call.nesting--;
    }
    results.set(plan, result);
    call.undone?.provisional.push([results, plan]);
    // A million texts need not be kept, and a verdict that depends on the place holds only there.
    if (isFirst && !isContainer(value) && (call.path || this.results.size > MANY_OBJECTS)) this.results.delete(value);
    return result;
  }

  #convertAnew(plan: Plan, value: unknown): unknown {
    // Under a fixed plan, a scalar only changes if it has to.
    if (this.extent === "needed" && (isContainer(value) || !plan.isFixed) && this.call.passes(plan, value))
      return value;
    const result = this.#decideAndApply(plan, value, false);
    if (this.extent === "all" || (this.extent === "needed" && !isContainer(result))) return result;
    const passes = (candidate: unknown): boolean => this.call.passes(plan, candidate);
    if (this.extent === "harmless") {
      if (Object.is(result, value) || passes(result)) return result;
      const base = this.needed.convert(plan, value);
      return passes(base) ? keepValid(base, result, passes) : result;
    }
    if (!this.call.settings.defaults || !plan.fills || passes(result)) return result;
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
    const scalar = isContainer(value) ? undefined : convertScalar(this, plan, value);
    if (scalar !== undefined) return scalar;
    // A valid value needs no conversion, and its verdict costs far less than its choices.
    if (this.extent === "all" && this.task === "convert" && !plan.fills && call.passes(plan, value)) return value;
    const decisions = new Decisions(this, plan, value, everyDefault);
    const { view } = decisions;
    const applied = isContainer(view) ? AppliedChildren.of(call, decisions, view) : undefined;
    const result = applied || this.removesUndeclared ? this.apply(decisions.plan, value, everyDefault, applied) : view;
    if (!Object.is(result, value) || (this.task === "convert" && isContainer(value))) call.unsettled = true;
    return result;
  }
}
