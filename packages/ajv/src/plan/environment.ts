import type { Introspection, Subschema } from "@keywright/core";
import type { AjvInstance } from "../types/instance.js";
import type { InstanceOptions } from "../types/options.js";
import type { SchemaEnv } from "../types/validate-function.js";
import type { Trust } from "../walk/node.js";
import type { PropertyRule } from "../walk/properties.js";
import type { PlannedNode } from "./planned-node.js";
import type { RuleLookup } from "./rule.js";

/** What one compilation's rules share. */
export interface Environment {
  readonly ajv: AjvInstance;
  readonly root: SchemaEnv;
  readonly rules: RuleLookup;
  readonly compiled: Introspection;
  readonly properties: PropertyRule;
  /** Whether the items that `contains` matches count as evaluated. */
  readonly containsEvaluates: boolean;
  /** What planning has found so far. */
  readonly usage: { callsKeywords: boolean };
  /** The most that any node can have. */
  readonly trust: Trust;
  /** For a pattern that `$data` finds. */
  regExp(source: string): { test(text: string): boolean };
  /** The known schema that a subschema is part of. */
  documentOf(subschema: Subschema): SchemaEnv;
  /** Gives a new node its steps. */
  plan(node: PlannedNode): void;
  /** The node of a reference's target. `reference` is its text, unless it is dynamic. */
  target(from: PlannedNode, subschema: Subschema, reference: string | undefined): PlannedNode;
}

/** A meta-schema never changes the schema that it checks, and asserts no formats. */
export function metaOptions(options: InstanceOptions): InstanceOptions {
  return {
    ...options,
    removeAdditional: false,
    useDefaults: false,
    coerceTypes: false,
    validateFormats: false,
    strictTypes: false,
    explain: false,
  };
}
