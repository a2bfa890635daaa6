import type { Guard } from "../interpret/guard.js";
import { Verdict } from "../interpret/verdict.js";
import { toVerdict } from "../plugins/standard-schema.js";
import { loopError } from "../schema/loops.js";
import type { Run, SchemaNode, Step } from "../schema/node.js";
import type { Environment } from "./environment.js";
import { Writer } from "./writer.js";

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

  #generate(root: SchemaNode, rootTracked: boolean): Run {
    const guard = this.#guard;
    const constants = new Map<unknown, number>();
    const constant = (value: unknown): string => {
      if (!constants.has(value)) constants.set(value, constants.size);
      return `c${constants.get(value)}`;
    };
    const callees: [SchemaNode, boolean][] = [];
    const numbers = [new Map<SchemaNode, number>(), new Map<SchemaNode, number>()] as const;
    const environment: Environment = {
      constant,
      helper: constant,
      callee(node, tracked) {
        if (node === root && tracked === rootTracked) return "check";
        const known = numbers[tracked ? 1 : 0];
        if (!known.has(node)) known.set(node, callees.push([node, tracked]) - 1);
        return `(f${known.get(node)} ??= link(${known.get(node)}))`;
      },
      interpreted: (step) => constant(interpreted(step, guard)),
      loopError: (node) => `${constant(() => loopError(node))}()`,
    };
    const source = new Writer(environment).function("check", root, rootTracked);
    const head = [...constants.values()].map((index) => `const c${index} = constants[${index}];\n`).join("");
    const slots = callees.map((_, index) => `var f${index};\n`).join("");
    const link = (index: number): Run => this.link(...(callees[index] as [SchemaNode, boolean]));
    const prelude = '"use strict";\nconst guard = g, hasOwn = Object.prototype.hasOwnProperty;\n';
    // The parentheses make V8 compile the function at once, and not parse it twice.
    return new Function("g", "constants", "link", `${prelude}${head}${slots}return (${source});`)(
      guard,
      [...constants.keys()],
      link,
    );
  }
}

function interpreted({ object, keyword }: Step, guard: Guard): Run {
  return (instance, depth, log) => {
    const result = object.validate(instance, new Verdict(guard, depth, log));
    return typeof result === "boolean" ? result : toVerdict(result, keyword);
  };
}
