import { toVerdict } from "../../api/standard-schema.js";
import type { Run } from "../../run/call.js";
import type { NodeCaches } from "../../run/node-cache.js";
import { interpreterOf, Verdict } from "../../run/verdict.js";
import { loopError } from "../../tree/loops.js";
import type { SchemaNode } from "../../tree/node.js";
import type { Site } from "../../tree/site.js";
import type { Environment } from "./environment.js";
import type { Variant } from "./walks.js";
import { Writer } from "./writer.js";

/** How often a subschema whose function is deferred is interpreted first. */
const OFTEN = 100;
/** Compiling a function costs far more than interpreting it once, so past this many callees it is deferred. */
const EAGER = 2000;

/** Generates each function of a program when it is first called, since most of a large schema never is. */
export class Runtime {
  readonly #caches: NodeCaches;
  readonly #tracked = new Map<SchemaNode, Run>();
  readonly #eager = new Set<SchemaNode>();
  readonly #deferred = new Map<SchemaNode, { run: Run }>();
  /** How often each node was interpreted where it could have had a function. */
  readonly #requests = new Map<SchemaNode, number>();

  constructor(caches: NodeCaches) {
    this.#caches = caches;
  }

  link(node: SchemaNode, tracked: boolean): Run {
    const cache = this.#caches.of(node);
    const run = (tracked ? this.#tracked.get(node) : cache.generated) ?? this.#generate(node, tracked);
    if (tracked) this.#tracked.set(node, run);
    else cache.generated = run;
    return run;
  }

  /** Counts one request, and gives the node's function once there have been enough. */
  linkIfOften(node: SchemaNode): Run | undefined {
    const requests = (this.#requests.get(node) ?? 0) + 1;
    this.#requests.set(node, requests);
    return requests > OFTEN ? this.link(node, false) : undefined;
  }

  /** Holds a function that interprets the node, and in time replaces itself with the generated one. */
  #defer(node: SchemaNode): { run: Run } {
    const known = this.#deferred.get(node);
    if (known) return known;
    const interpret = interpreterOf(node, this.#caches);
    const holder: { run: Run } = {
      run: (instance, depth, call) => {
        holder.run = this.linkIfOften(node) ?? holder.run;
        return interpret(instance, depth, call);
      },
    };
    this.#deferred.set(node, holder);
    return holder;
  }

  #generate(root: SchemaNode, rootTracked: boolean, variant?: Variant): Run {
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
      interpreted: (site) => constant(interpreted(site, this.#caches)),
      loopError: (node) => `${constant(() => loopError(node))}()`,
    };
    const source = new Writer(environment, variant).function("check", root, rootTracked);
    const head = [...constants.values()].map((index) => `const c${index} = constants[${index}];\n`).join("");
    const slots = callees.map((_, index) => `var f${index};\n`).join("");
    const prelude = '"use strict";\nconst hasOwn = Object.prototype.hasOwnProperty;\n';
    // The parentheses make V8 compile the function at once, and not parse it twice.
    return new Function("constants", "link", `${prelude}${head}${slots}return (${source});`)(
      [...constants.keys()],
      callees,
    );
  }
}

function interpreted({ object, keyword }: Site, caches: NodeCaches): Run {
  return (instance, depth, call, log) => {
    const result = object.validate(instance, new Verdict(caches, depth, call, log));
    return typeof result === "boolean" ? result : toVerdict(result, keyword);
  };
}
