import type { Application, WordingOptions } from "../api/issue.js";
import { exceeded, withoutOverflow } from "../api/limits.js";
import type { Validator } from "../api/validator.js";
import { type Key, typeOf } from "../json/types.js";
import type { SchemaNode } from "../tree/node.js";
import type { SiteLinker } from "../tree/site.js";
import { type Call, createCall, type Run } from "./call.js";
import type { ListChecks } from "./checklist.js";
import { NodeCaches } from "./node-cache.js";
import { Verdict } from "./verdict.js";

/** An engine that gives nodes functions which are faster than the interpreter, once they are worth making. */
export interface CodeGenerator {
  /** Asked before each call until it gives the root's function. `visited` counts the values of the last call. */
  forRoot(visited: number): Run | undefined;
  /** The function of a node whose verdict the search for issues asks for. */
  forNode(node: SchemaNode): Run | undefined;
}

/** A linked schema, and the engines that give its verdicts. */
export class Program {
  declare readonly root: SchemaNode;
  declare readonly linker: SiteLinker;
  declare readonly caches: NodeCaches;
  /** The state that calls use, unless one is made from inside another. Get it with `begin`. */
  declare readonly state: Call;
  /** `undefined` if the program is only interpreted. */
  generator: CodeGenerator | undefined;
  /** The root's function, once there is one. */
  generated: Run | undefined;
  /** Replaces methods of the program's validator. */
  adapt: ((validator: Validator) => void) | undefined;
  #visited = 0;

  constructor(root: SchemaNode, linker: SiteLinker, listChecks: ListChecks) {
    const { limits } = linker.settings;
    this.root = root;
    this.linker = linker;
    this.caches = new NodeCaches(linker.size, listChecks);
    this.state = createCall(limits.maxDepth, () => {
      throw exceeded(limits, "maxDepth", "The data is nested too deeply, or is circular");
    });
  }

  /** Runs `action` as one call from the user. A stack overflow becomes a `LimitError`. */
  call<T>(action: (call: Call) => T, options?: WordingOptions, from?: Application): T {
    const call = this.state.begin(options, from);
    try {
      return action(call);
    } catch (error) {
      throw withoutOverflow(error);
    } finally {
      call.end();
    }
  }

  /** The root's verdict. */
  run(instance: unknown, call: Call): boolean {
    this.generated ??= this.generator?.forRoot(this.#visited);
    if (this.generated) return this.generated(instance, 0, call);
    const verdict = new Verdict(this.caches, 0, call, undefined);
    const valid = verdict.run(this.caches.of(this.root), instance);
    this.#visited = verdict.work;
    return valid;
  }

  /** The verdict of any node, for the search for issues. */
  test(node: SchemaNode, instance: unknown, depth: number, call: Call, log?: Key[]): boolean {
    const cache = this.caches.of(node);
    if (cache.alwaysValidTypes & typeOf(instance)) return true;
    const run = !log && this.generated && (cache.generated ?? this.generator?.forNode(node));
    return run ? run(instance, depth, call) : new Verdict(this.caches, depth, call, log).test(node, instance);
  }
}
