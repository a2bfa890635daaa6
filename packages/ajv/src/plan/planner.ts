import { isObject, type Subschema } from "@keywright/core";
import type { InstanceOptions } from "../types/options.js";
import type { SchemaEnv } from "../types/validate-function.js";
import { type Environment, metaOptions } from "./environment.js";
import { KeywordUse } from "./keyword-use.js";
import { planNode } from "./plan-node.js";
import { PlannedNode } from "./planned-node.js";

const REFERENCES = ["$ref", "$recursiveRef", "$recursiveAnchor", "$dynamicRef", "$dynamicAnchor"];

/** How many keys a schema has at all depths; infinitely many if it has a reference. */
function weigh(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  let weight = 0;
  for (const key of Object.keys(value)) {
    if (REFERENCES.includes(key)) return Number.POSITIVE_INFINITY;
    weight += weigh((value as Record<string, unknown>)[key]) + (Array.isArray(value) ? 0 : 1);
    if (weight === Number.POSITIVE_INFINITY) break;
  }
  return weight;
}

/**
 * Makes the nodes of one compilation. Ajv copies a target without references into each place that refers to it, and
 * gives any other a function. That shows in `schemaPath` and in which defaults count, so the nodes follow it.
 */
class Planner {
  readonly #environment: Environment;
  readonly #options: InstanceOptions;
  readonly #metaOptions: InstanceOptions;
  readonly #functions = new Map<Subschema, PlannedNode>();
  readonly #copies = new Map<Subschema, Map<string, PlannedNode>>();

  constructor(given: Omit<Environment, "plan" | "target">, options: InstanceOptions) {
    this.#environment = {
      ...given,
      plan: (node) => planNode(this.#environment, node),
      target: (from, subschema, reference) => this.#target(from, subschema, reference),
    };
    this.#options = options;
    this.#metaOptions = metaOptions(options);
  }

  planAll(subschema: Subschema): PlannedNode {
    const root = this.#function(subschema, this.#environment.root, 0);
    // The map grows during the loop. With recursion, a long chain of references would overflow the stack.
    for (const node of this.#functions.values()) {
      planNode(this.#environment, node);
      const use = new KeywordUse(this.#environment, node, "default", []);
      if (use.value !== undefined && use.options.useDefaults && !node.isEmpty) {
        use.strict("default is ignored in the schema root");
      }
    }
    return root;
  }

  #function(subschema: Subschema, document: SchemaEnv, level: number): PlannedNode {
    const options = document.meta ? this.#metaOptions : this.#options;
    const context = { options, document, allErrors: options.allErrors === true, composite: false, level };
    const node = new PlannedNode(subschema, context, undefined, "#");
    this.#functions.set(subschema, node);
    return node;
  }

  #target(from: PlannedNode, given: Subschema, reference: string | undefined): PlannedNode {
    const subschema = reference?.includes("#/") ? this.#pastAliases(given) : given;
    const known = this.#functions.get(subschema);
    if (known) return known;
    if (reference === undefined || !(this.#copies.has(subschema) || this.#isCopied(subschema))) {
      return this.#function(subschema, this.#environment.documentOf(subschema), Number.POSITIVE_INFINITY);
    }
    const { context } = from;
    const copies = this.#copies.get(subschema) ?? new Map<string, PlannedNode>();
    const key = `${+context.composite}${+context.allErrors}${+(context.options === this.#options)}${reference}`;
    let node = copies.get(key);
    if (!node) {
      node = new PlannedNode(subschema, { ...context, level: Number.POSITIVE_INFINITY }, undefined, reference);
      this.#copies.set(subschema, copies.set(key, node));
      planNode(this.#environment, node);
    }
    return node;
  }

  #isCopied({ schema }: Subschema): boolean {
    const { inlineRefs } = this.#options;
    return weigh(schema) <= (inlineRefs === true ? Number.MAX_VALUE : Number(inlineRefs));
  }

  /** Follows subschemas that do nothing but refer to another. */
  #pastAliases(start: Subschema): Subschema {
    const { rules } = this.#environment;
    const isAlias = ({ schema }: Subschema): boolean =>
      isObject(schema) &&
      typeof schema.$ref === "string" &&
      Object.keys(schema).every((name) => name === "$ref" || !rules.ranked(name)?.length);
    const passed = new Set<Subschema>();
    let subschema = start;
    while (isAlias(subschema) && !passed.has(subschema)) {
      passed.add(subschema);
      subschema = subschema.inPlace?.[0] ?? subschema;
    }
    return subschema;
  }
}

/** The root's node. It throws what Ajv's compiler would, in strict mode or for a misused keyword. */
export function plan(environment: Omit<Environment, "plan" | "target">, root: Subschema): PlannedNode {
  // A copy, since options that are changed later must not reach a compiled schema.
  const options = { ...environment.ajv.opts };
  // `explain` weighs all the mistakes, so the walk must make all its changes and checks.
  if (options.explain) options.allErrors = true;
  return new Planner(environment, options).planAll(root);
}
