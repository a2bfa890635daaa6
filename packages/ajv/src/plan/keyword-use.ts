import type { CompiledKeyword, Key, Subschema } from "@keywright/core";
import type { ErrorObject } from "../types/error-object.js";
import type { InstanceOptions } from "../types/options.js";
import type { AnySchemaObject, Unchecked } from "../types/schema.js";
import { type Check, Trust } from "../walk/node.js";
import { after } from "../walk/outcome.js";
import type { Place } from "../walk/place.js";
import type { Run } from "../walk/run.js";
import type { Environment } from "./environment.js";
import { type Declared, NOTHING_DECLARED, PlannedNode } from "./planned-node.js";

/** How a keyword applies a subschema. */
export interface Application {
  /** To a property or an item. */
  readonly descends?: boolean;
  /** Errors are collected though they may be dropped, and defaults are not filled in. */
  readonly composite?: boolean;
  /** The keyword may pass though the subschema fails. */
  readonly tolerant?: boolean;
  /** Only the verdict is wanted. */
  readonly quiet?: boolean;
  /** What the keyword itself tells strict mode about the value. */
  readonly declared?: Declared;
}

export const IN_PLACE: Application = {};
export const TO_CHILD: Application = { descends: true };

/** One keyword in one schema, as its rule sees it. */
export class KeywordUse {
  declare readonly environment: Environment;
  declare readonly node: PlannedNode;
  declare readonly options: InstanceOptions;
  declare readonly schema: AnySchemaObject;
  declare readonly name: string;
  declare readonly value: Unchecked;
  /** Keywright's keywords of the same schema. */
  declare readonly siblings: readonly CompiledKeyword[];
  declare knownPath: string | undefined;

  constructor(environment: Environment, node: PlannedNode, name: string, siblings: readonly CompiledKeyword[]) {
    this.environment = environment;
    this.node = node;
    this.options = node.context.options;
    this.schema = node.subschema.schema as AnySchemaObject;
    this.name = name;
    this.value = this.schema[name];
    this.siblings = siblings;
    this.knownPath = undefined;
  }

  /** Keywright's keyword of this name, or of another one. */
  compiled(name = this.name): CompiledKeyword | undefined {
    return this.siblings.find((keyword) => keyword.name === name);
  }

  get subschemas(): readonly Subschema[] {
    return this.compiled()?.subschemas ?? [];
  }

  /** Plans a subschema that is written at `key` in the value of `keyword`. */
  child(subschema: Subschema, how: Application, key?: Key, keyword = this.name): PlannedNode {
    const { node } = this;
    const outer = node.context;
    const context = {
      options: outer.options,
      document: outer.document,
      allErrors: outer.allErrors && !how.quiet,
      composite: outer.composite || how.composite === true,
      level: how.descends ? outer.level + 1 : outer.level,
    };
    const child = new PlannedNode(subschema, context, node, keyword, key);
    child.declared = how.declared ?? (how.descends ? NOTHING_DECLARED : node.declared);
    this.environment.plan(child);
    return node.use(child, how.tolerant === true);
  }

  /** Plans the only subschema. */
  only(how: Application): PlannedNode {
    return this.child(this.subschemas[0] as Subschema, how);
  }

  /** Plans a list of subschemas. */
  each(how: Application): PlannedNode[] {
    return this.subschemas.map((subschema, index) => this.child(subschema, how, index));
  }

  /** Throws, logs or does nothing, as strict mode is set. */
  strict(message: string, mode = this.options.strictSchema): void {
    if (mode === true) throw new Error(`strict mode: ${message}`);
    if (mode) this.environment.ajv.logger.warn(`strict mode: ${message}`);
  }

  expectAsync(what: string): void {
    if (!this.environment.root.$async) throw new Error(`async ${what} in sync schema`);
  }

  /** Reports an error. Where the walk stops at the first, it is the only one. */
  fail(place: Place, run: Run, params: object, message: string): false {
    if (run.wantsErrors && this.#stops) run.errors.length = run.start;
    return this.#report(place, run, params, message);
  }

  /** Reports an error that follows those of the keyword's subschemas. */
  failAfter(place: Place, run: Run, params: object, message: string): false {
    return !run.finished && this.#report(place, run, params, message);
  }

  /** Marks a check that Keywright's keyword leaves to the walk. For `explain`, its errors are replayed there. */
  judgedByWalk(check: Check): Check {
    this.node.distrust(Trust.never);
    const keyword = this.compiled()?.object;
    if (!this.options.explain || !keyword) return check;
    return (place, run, evaluated) => {
      const start = run.errors.length;
      return after(check(place, run, evaluated), (valid) => {
        if (valid || !run.failures) return valid;
        const byValue = run.failures.get(keyword) ?? new Map<unknown, ErrorObject[]>();
        const errors = byValue.get(place.value) ?? [];
        for (const error of run.errors.slice(start)) errors.push(error);
        run.failures.set(keyword, byValue.set(place.value, errors));
        return false;
      });
    };
  }

  get #stops(): boolean {
    return !this.node.allErrors && !this.node.context.composite;
  }

  #report(place: Place, run: Run, params: object, message: string): false {
    if (!run.wantsErrors) return false;
    const { name, schema, options } = this;
    this.knownPath ??= `${this.node.schemaPath}/${name}`;
    const error: ErrorObject = {
      instancePath: place.pointer,
      schemaPath: this.knownPath,
      keyword: name,
      params,
      message,
    };
    if (!options.messages) delete error.message;
    if (options.verbose)
      Object.assign(error, { schema: schema && this.value, parentSchema: schema, data: place.value });
    if (run.propertyName !== undefined) error.propertyName = run.propertyName;
    run.errors.push(error);
    run.finished = this.#stops;
    return false;
  }
}
