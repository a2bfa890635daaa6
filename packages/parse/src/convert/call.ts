import {
  type DataPlace,
  type Introspection,
  type Key,
  SchemaError,
  type Subschema,
  type Tester,
} from "@keywright/core/minimal";
import type { FilledDefault, Plan } from "../plan/plan.js";
import type { Planner } from "../plan/planner.js";
import type { Coerce } from "../values/coerce.js";
import type { Undone } from "./postponed.js";

/** What holds for all calls of a parser. */
export interface Settings {
  readonly defaults: boolean;
  readonly coerce: Coerce | undefined;
  readonly removeUnknown: "forbidden" | "all" | undefined;
  readonly emptyAsAbsent: boolean;
  readonly inPlace: boolean;
  /** Where a plugin redefines the type, as exact numbers do: whether an object is one in JSON. */
  readonly isJsonObject: ((value: unknown) => boolean) | undefined;
}

/** A default whose inner defaults are being filled in, or that is on a cycle with such a one. */
export interface OpenDefault {
  readonly plan: Plan;
  /** The position of the outermost open default that it contains. */
  reaches: number;
}

/** The state of one call of a parser. */
export class Call {
  declare readonly compiled: Introspection;
  declare readonly planner: Planner;
  declare readonly settings: Settings;
  declare readonly tester: Tester;
  declare readonly context: unknown;
  /** The data that the present pass started from. */
  declare root: unknown;
  /** The keys down to the present value, if the validator needs them. */
  declare readonly path: Key[] | undefined;
  declare depth: number;
  /** How many remembered conversions are on the call stack. */
  declare nesting: number;
  declare undone: Undone | undefined;
  /** Whether the user's code made an object or an array. It would make another for a second attempt. */
  declare madeContainer: boolean;
  /** False in a second attempt at invalid data, which would put the items of the lists made so far into lists. */
  declare makesLists: boolean;
  /** Whether a branch that fails has converted a value. */
  declare guessed: boolean;
  /** Whether converting the result again might change it. */
  declare unsettled: boolean;
  /** Whether a change was made that validity does not call for, and that may therefore harm it. */
  declare madeOptionalChange: boolean;
  /** The defaults that are known only for this call, since they may depend on its context or on a place. */
  declare defaults: Map<Plan, FilledDefault> | undefined;
  declare openDefaults: OpenDefault[] | undefined;
  /** The default whose inner defaults are being filled in. */
  declare innermostDefault: OpenDefault | undefined;

  // Assigned here rather than as class fields, which V8 defines more slowly.
  constructor(compiled: Introspection, planner: Planner, settings: Settings, tester: Tester, context: unknown) {
    this.compiled = compiled;
    this.planner = planner;
    this.settings = settings;
    this.tester = tester;
    this.context = context;
    this.root = undefined;
    this.path = compiled.needsPlace ? [] : undefined;
    this.depth = 0;
    this.nesting = 0;
    this.undone = undefined;
    this.madeContainer = false;
    this.makesLists = true;
    this.guessed = false;
    this.unsettled = false;
    this.madeOptionalChange = false;
    this.defaults = undefined;
    this.openDefaults = undefined;
    this.innermostDefault = undefined;
  }

  get place(): DataPlace | undefined {
    return this.path && { root: this.root, path: this.path };
  }

  get mayPostpone(): boolean {
    return !this.madeContainer && this.innermostDefault === undefined;
  }

  postpone(convert: () => unknown): void {
    this.undone ??= { postponed: [], provisional: [] };
    this.undone.postponed.push({ convert, depth: this.depth, path: [...(this.path ?? [])] });
  }

  isValid(data: unknown): boolean {
    return this.tester.test(this.compiled.root, data);
  }

  /** The verdict on a value at the present place. */
  test(subschema: Subschema, value: unknown): boolean {
    try {
      return this.tester.test(subschema, value, this.place);
    } catch (error) {
      return failOnLoop(error) ?? false;
    }
  }

  evaluated(subschema: Subschema, value: unknown): readonly Key[] | undefined {
    try {
      return this.tester.evaluated(subschema, value, this.place);
    } catch (error) {
      return failOnLoop(error);
    }
  }

  passes(plan: Plan, value: unknown): boolean {
    for (const { subschema, onlyDeclares } of plan.given)
      if (!onlyDeclares && !this.test(subschema, value)) return false;
    return true;
  }

  /** Runs `action` at the place of a child. */
  at<T>(key: Key, action: () => T): T {
    this.path?.push(key);
    const result = action();
    this.path?.pop();
    return result;
  }
}

/** A parser tries subschemas that the validator may never reach, so a reference loop there is only a failure. */
function failOnLoop(error: unknown): undefined {
  if (!(error instanceof SchemaError)) throw error;
}
