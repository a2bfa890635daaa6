import type { Subschema } from "@keywright/core";
import type { KeywordUse } from "../plan/keyword-use.js";
import type { Rule, Rules } from "../plan/rule.js";
import type { AnySchemaObject } from "../types/schema.js";
import { apply, type Check, Trust } from "../walk/node.js";
import { after } from "../walk/outcome.js";

function planReference(use: KeywordUse): Check {
  const { environment, node } = use;
  const target = environment.target(node, use.subschemas[0] as Subschema, use.name === "$ref" ? use.value : undefined);
  node.use(target, false);
  if ((target.subschema.schema as AnySchemaObject).$async && !environment.root.$async) {
    throw new Error("async schema referenced by sync schema");
  }
  if (target.schemaPath !== "#") return (place, run, evaluated) => apply(target, place, run, evaluated);
  // Ajv calls a function here, whose errors are added to those of the caller.
  return (place, run, evaluated) => {
    const { start, propertyName } = run;
    run.start = run.errors.length;
    run.propertyName = undefined;
    return after(apply(target, place, run, evaluated), (valid) => {
      run.start = start;
      run.propertyName = propertyName;
      run.finished = false;
      return valid;
    });
  };
}

const reference: Rule = { schemaType: ["string"], plan: planReference };

function planComment({ environment, node, options, value }: KeywordUse): Check | undefined {
  const { $comment } = options;
  if (!$comment || !value || node.context.document.meta) return undefined;
  node.distrust(Trust.never);
  return () => {
    if ($comment === true) environment.ajv.logger.log(value);
    else $comment(value, `${node.schemaPath}/$comment`, node.context.document.root.schema as AnySchemaObject);
    return true;
  };
}

export const coreRules: Rules = { $comment: { passive: true, plan: planComment }, $ref: reference };

export const dynamicRules: Rules = {
  $dynamicAnchor: { schemaType: ["string"] },
  $dynamicRef: reference,
  $recursiveAnchor: { schemaType: ["boolean"] },
  $recursiveRef: reference,
};
