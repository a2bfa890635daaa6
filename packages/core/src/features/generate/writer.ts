import type { Pattern } from "../../api/subschema.js";
import { ANY, ARRAY, type Key, OBJECT, type TypeSet } from "../../json/types.js";
import type { Call, Run } from "../../run/call.js";
import { type SchemaNode, targetOf } from "../../tree/node.js";
import { PlanEmitter, type Reading } from "./emitter.js";
import type { Environment } from "./environment.js";
import { type Evaluated, staticallyEvaluated } from "./evaluated.js";
import { trivialTest } from "./patterns.js";
import { Plan } from "./plan.js";
import { argumentsFor, fillEmptyLists } from "./syntax.js";
import { type Variant, Walks } from "./walks.js";

/** A value that generated code is looking at. The strings are JavaScript. */
export interface Subject {
  readonly value: string;
  readonly depth: string;
  /** How far it is below the function's argument. Variables are named after it, so equal checks read the same. */
  readonly level: number;
  readonly isItem: boolean;
  /** The types that it can have at this point. */
  readonly known: TypeSet;
  /** The list that takes its evaluated keys, if they are wanted. */
  readonly log: string | undefined;
}

/** A child of up to this weight is checked where it is met, rather than in a function of its own. */
const LIGHT = 8;
/** How many subschemas one function inlines, and how deeply. V8 does not optimise very large functions. */
const CAPACITY = 400;
const MAX_NESTING = 24;

/** Takes back what a subschema marked, if it fails. Self-contained: standalone modules carry a copy. */
function attempt(run: Run, instance: unknown, depth: number, call: Call, log: Key[]): boolean {
  const { length } = log;
  if (run(instance, depth, call, log)) return true;
  log.length = length;
  return false;
}

/** What each keyword that reads evaluated keys will see, if the schema alone tells. */
function readingsOf({ sites }: SchemaNode): (Reading | undefined)[] | undefined {
  const readings: (Reading | undefined)[] = [];
  for (const [index, { info, types }] of sites.entries()) {
    readings.push(undefined);
    if (!info.readsEvaluated) continue;
    const reading = new Map<TypeSet, Evaluated>();
    for (const type of [OBJECT, ARRAY].filter((type) => type & types)) {
      const evaluated = info.emits && staticallyEvaluated(sites.slice(0, index), type);
      if (!evaluated) return undefined;
      reading.set(type, evaluated);
    }
    readings[index] = reading;
  }
  return readings;
}

/** Writes one function, deciding which subschemas it inlines and which it calls. */
export class Writer {
  readonly environment: Environment;
  readonly walks: Walks;
  #size = 0;
  #nesting = 0;
  #variables = 0;

  constructor(environment: Environment, variant?: Variant) {
    this.environment = environment;
    this.walks = new Walks(environment, variant);
  }

  /** The source of the function `name(v0, depth, $call, log)`, which gives the node's verdict. */
  function(name: string, node: SchemaNode, tracked: boolean): string {
    const log = tracked ? "log" : undefined;
    const plan = new Plan(this, { value: "v0", depth: "depth", level: 0, isItem: false, known: ANY, log });
    this.#inline(node, plan, ANY);
    const parameters = argumentsFor(plan.subject);
    let body = `${plan.statements()}return true;\n`;
    if (node.loop) {
      body = `if (!$call.enter(${name}, v0, depth)) throw ${this.environment.loopError(node)};
try {\n${body}} finally {\n$call.leave();\n}\n`;
    }
    if (node.guarded) {
      body = `if (--$call.untilSample < 0 || depth > $call.maxDepth) return $call.watch(${name}, v0, depth, ${log});\n${body}`;
    }
    const handOver = this.walks.handOver(parameters, (variant, overMap) =>
      this.environment.variant(node, tracked, variant, overMap),
    );
    return fillEmptyLists(`function ${name}(${parameters}) {\n${handOver}${body}}`);
  }

  variable(): string {
    return `t${this.#variables++}`;
  }

  matches(pattern: Pattern, text: string): string {
    return trivialTest(pattern, text) ?? `${this.environment.constant(pattern)}.test(${text})`;
  }

  childOf({ level }: Subject): Subject {
    return {
      value: `v${level + 1}`,
      depth: `depth + ${level + 1}`,
      level: level + 1,
      isItem: false,
      known: ANY,
      log: undefined,
    };
  }

  /** Adds a subschema that is applied in place. Inlining it lets its rules share the plan's walk. */
  apply(subschema: SchemaNode, plan: Plan, types: TypeSet): void {
    const node = targetOf(subschema);
    const fits = node.children.length === 0 || this.#size + node.children.length < CAPACITY;
    if (!node.guarded && fits && this.#nesting < MAX_NESTING) this.#inline(node, plan, types);
    else plan.add(types, `if (!${this.#call(node, plan.subject)}) return false;\n`);
  }

  /** Statements that apply subschemas to a child. */
  check(subschemas: readonly SchemaNode[], child: Subject): string {
    const plan = new Plan(this, child);
    for (const node of subschemas.map(targetOf)) {
      if (this.#isLight(node) && (node.weight === 1 || this.#size < CAPACITY)) this.#inline(node, plan, ANY);
      else plan.assert(ANY, this.#call(node, child));
    }
    this.#nesting++;
    const statements = plan.statements();
    this.#nesting--;
    return statements;
  }

  /** A condition for subschemas that apply no others and call no `validate`, if they need no statement. */
  simpleCondition(subschemas: readonly SchemaNode[], child: Subject): string | undefined {
    const nodes = subschemas.map(targetOf);
    if (!nodes.every(({ weight, sites }) => weight === 1 && sites.every(({ info }) => info.emits))) return undefined;
    const plan = new Plan(this, child);
    for (const node of nodes) this.#inline(node, plan, ANY);
    return plan.condition();
  }

  /** A condition: the subject is valid against the subschema. */
  test(subschema: SchemaNode, subject: Subject): string {
    const node = targetOf(subschema);
    const { value, log } = subject;
    if (this.#isLight(node) && /^\w+$/.test(value)) {
      const size = this.#size;
      const plan = new Plan(this, subject);
      this.#inline(node, plan, ANY);
      const condition = plan.condition();
      // What a failed subschema marked must be taken back, which takes a function.
      if (condition !== undefined && !(log && condition.includes(log))) return condition;
      this.#size = size;
    }
    if (!log) return this.#call(node, subject);
    return `${this.environment.helper(attempt)}(${this.environment.callee(node, true)}, ${argumentsFor(subject)})`;
  }

  #isLight(node: SchemaNode): boolean {
    return !node.guarded && node.weight <= LIGHT && this.#nesting < MAX_NESTING;
  }

  #call(node: SchemaNode, subject: Subject): string {
    return `${this.environment.callee(node, subject.log !== undefined)}(${argumentsFor(subject)})`;
  }

  #inline(node: SchemaNode, plan: Plan, types: TypeSet): void {
    if (node.schema === false) plan.assert(types, "false");
    this.#size += node.children.length;
    this.#nesting++;
    const readings = node.readsEvaluated ? readingsOf(node) : [];
    if (readings) {
      this.#addKeywords(node, plan, types, (index) => readings.at(index));
    } else {
      // The node sees only its own evaluated keys, so it gets a plan and a log of its own.
      const log = `log${this.variable()}`;
      const outer = plan.subject.log;
      const own = new Plan(this, { ...plan.subject, known: types & plan.types, log });
      this.#addKeywords(node, own, ANY, (index) => (node.sites[index]?.info.readsEvaluated ? "logged" : undefined));
      const handOn = outer ? `for (const key of ${log}) ${outer}.push(key);\n` : "";
      plan.add(types, `{\nconst ${log} = [];\n${own.statements()}${handOn}}\n`);
    }
    this.#nesting--;
  }

  #addKeywords(
    { sites }: SchemaNode,
    plan: Plan,
    types: TypeSet,
    reading: (index: number) => Reading | undefined,
  ): void {
    for (const [index, site] of sites.entries()) {
      const applicable = site.types & types & plan.types;
      if (applicable) new PlanEmitter(this, plan, applicable, site, reading(index)).write();
    }
  }
}
