import type { Guard } from "../interpret/guard.js";
import { runOf, Verdict } from "../interpret/verdict.js";
import { toVerdict } from "../plugins/standard-schema.js";
import { loopError } from "../schema/loops.js";
import type { Run, SchemaNode, Step } from "../schema/node.js";
import type { Environment } from "./environment.js";
import type { Variant } from "./walks.js";
import { Writer } from "./writer.js";

/** How often a subschema that must earn its function is interpreted first. */
const OFTEN = 100;
/** Compiling a function costs far more than interpreting it once, so past this many callees each must earn its own. */
const EAGER = 2000;

let evalAllowed: boolean | undefined;

/** Tries once: under a Content Security Policy, each refusal is reported. */
export function canGenerate(): boolean {
  try {
    evalAllowed ??= new Function("return true")() as boolean;
  } catch {
    evalAllowed = false;
  }
  return evalAllowed;
}

/** Generates each function of a program when it is first called, since most of a large schema never is. */
export class Runtime {
  readonly #guard: Guard;
  readonly #tracked = new Map<SchemaNode, Run>();
  readonly #eager = new Set<SchemaNode>();
  readonly #deferred = new Map<SchemaNode, { run: Run }>();

  constructor(guard: Guard) {
    this.#guard = guard;
  }

  link(node: SchemaNode, tracked: boolean): Run {
    const run = (tracked ? this.#tracked.get(node) : node.run) ?? this.#generate(node, tracked);
    if (tracked) {
      this.#tracked.set(node, run);
    } else {
      node.run = run;
      node.special = true;
    }
    return run;
  }

  /** Counts one request, and gives the node's function once there have been enough. */
  linkIfOften(node: SchemaNode): Run | undefined {
    return ++node.asked > OFTEN ? this.link(node, false) : undefined;
  }

  /** Holds a function that interprets the node, and in time replaces itself with the generated one. */
  #defer(node: SchemaNode): { run: Run } {
    const known = this.#deferred.get(node);
    if (known) return known;
    const interpret = runOf(node, this.#guard);
    const holder: { run: Run } = {
      run: (instance, depth) => {
        holder.run = this.linkIfOften(node) ?? holder.run;
        return interpret(instance, depth);
      },
    };
    this.#deferred.set(node, holder);
    return holder;
  }

  #generate(root: SchemaNode, rootTracked: boolean, variant?: Variant): Run {
    const guard = this.#guard;
    const constants = new Map<unknown, number>();
    const constant = (value: unknown): string => {
      if (!constants.has(value)) constants.set(value, constants.size);
      return `c${constants.get(value)}`;
    };
    const callees: (() => Run)[] = [];
    const slot = (number: number): string => `(f${number} ??= link[${number}]())`;
    const numbers = [new Map<SchemaNode, number>(), new Map<SchemaNode, number>()] as const;
    const environment: Environment = {
      constant,
      helper: constant,
      callee: (node, tracked) => {
        if (node === root && tracked === rootTracked) return "check";
        if (this.#eager.size < EAGER) this.#eager.add(node);
        if (!tracked && !this.#eager.has(node)) return `${constant(this.#defer(node))}.run`;
        const known = numbers[tracked ? 1 : 0];
        if (!known.has(node)) known.set(node, callees.push(() => this.link(node, tracked)) - 1);
        return slot(known.get(node) as number);
      },
      variant: (node, tracked, other) => slot(callees.push(() => this.#generate(node, tracked, other)) - 1),
      interpreted: (step) => constant(interpreted(step, guard)),
      loopError: (node) => `${constant(() => loopError(node))}()`,
    };
    const source = new Writer(environment, variant).function("check", root, rootTracked);
    const head = [...constants.values()].map((index) => `const c${index} = constants[${index}];\n`).join("");
    const slots = callees.map((_, index) => `var f${index};\n`).join("");
    const prelude = '"use strict";\nconst guard = g, hasOwn = Object.prototype.hasOwnProperty;\n';
    // The parentheses make V8 compile the function at once, and not parse it twice.
    return new Function("g", "constants", "link", `${prelude}${head}${slots}return (${source});`)(
      guard,
      [...constants.keys()],
      callees,
    );
  }
}

function interpreted({ object, keyword }: Step, guard: Guard): Run {
  return (instance, depth, log) => {
    const result = object.validate(instance, new Verdict(guard, depth, log));
    return typeof result === "boolean" ? result : toVerdict(result, keyword);
  };
}
