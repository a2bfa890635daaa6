import { isObject, Types } from "@keywright/core";
import type { JSONType } from "../types/schema.js";
import { coercionTargets } from "../walk/coerce.js";
import { runSteps, type Step } from "../walk/node.js";
import { after } from "../walk/outcome.js";
import { defaultsStep } from "./defaults.js";
import type { Environment } from "./environment.js";
import { KeywordUse } from "./keyword-use.js";
import type { PlannedNode } from "./planned-node.js";
import type { RankedRule } from "./rule.js";
import { checkTypes } from "./strict-types.js";
import { typeCheck, typesOf } from "./type-step.js";

/** The keywords of a schema that apply to one type, or to all. */
interface Group {
  readonly type: JSONType | undefined;
  readonly steps: Step[];
}

/** The rules of the schema's keywords, in the order in which they run. */
function rulesOf(use: KeywordUse): RankedRule[] {
  const { schema, environment } = use;
  const found: RankedRule[] = [];
  for (const name of Object.keys(schema)) {
    const ranked = environment.rules.ranked(name);
    if (!ranked) {
      if (name === "id" && use.options.strictSchema === true) {
        throw new Error('NOT SUPPORTED: keyword "id", use "$id" for schema ID');
      }
      use.strict(`unknown keyword: "${name}"`);
    } else if (schema[name] !== undefined) {
      for (const entry of ranked) found.push(entry);
    }
  }
  if (use.options.ignoreKeywordsWithRef && schema.$ref && found.length > 1) {
    environment.ajv.logger.warn(`$ref: keywords ignored in schema at path "${use.node.schemaPath}"`);
    return found.filter(({ name }) => name === "$ref");
  }
  return found.length > 1 ? found.sort((a, b) => a.group - b.group || a.rank - b.rank) : found;
}

function groupsOf(rules: readonly RankedRule[], { environment, node, siblings }: KeywordUse): Group[] {
  const groups: Group[] = [];
  let steps: Step[] = [];
  let current: number | undefined;
  for (const { name, rule, group, type } of rules) {
    const use = new KeywordUse(environment, node, name, siblings);
    const types = type ? Types[type] : Types.any;
    if (group !== current) {
      const fill = use.options.useDefaults ? defaultsStep(use, type) : undefined;
      steps = fill ? [{ types, check: fill }] : [];
      groups.push({ type, steps });
      current = group;
    }
    // Without Keywright's keyword, a custom meta-schema has left its vocabulary out.
    const check = rule.passive || use.compiled() ? rule.plan?.(use, type) : undefined;
    if (check) steps.push({ types, check });
  }
  return groups;
}

/** Puts the check of `type` where Ajv has it, which decides the order of errors and which one is the first. */
function addTypeStep(use: KeywordUse, types: readonly JSONType[], groups: readonly Group[]): void {
  const check = typeCheck(use, types);
  const mayWait = types.length === 1 && types[0] !== "integer" && !coercionTargets(types, use.options.coerceTypes)[0];
  const own = mayWait ? groups.find(({ type }) => type === types[0]) : undefined;
  const { steps } = own ?? (groups[0] as Group);
  if (own || use.node.allErrors || !use.node.context.composite || steps.length === 0) {
    steps.unshift({ types: Types.any, check });
    return;
  }
  // In a branch, Ajv goes on after a wrong type with the keywords for all types, though `allErrors` is off.
  const others = [...steps];
  steps.unshift({
    types: Types.any,
    check: (place, run, evaluated) =>
      check(place, run, evaluated) || after(runSteps(others, false, place, run, evaluated), () => false),
  });
}

function planFalse(environment: Environment, node: PlannedNode): void {
  const use = new KeywordUse(environment, node, "false schema", []);
  node.steps = [{ types: Types.any, check: (place, run) => use.fail(place, run, {}, "boolean schema is false") }];
}

/** Checks a subschema as Ajv's compiler would, and gives its node the steps. */
export function planNode(environment: Environment, node: PlannedNode): void {
  const { subschema } = node;
  node.isEmpty = subschema.schema === true;
  if (subschema.schema === false) planFalse(environment, node);
  if (typeof subschema.schema === "boolean") return;

  const use = new KeywordUse(environment, node, "type", environment.compiled.keywordsOf(subschema));
  const { schema, options } = use;
  const rules = rulesOf(use);
  node.isEmpty = rules.length === 0;
  if (node.isEmpty) return;
  node.distrust(environment.trust);
  if (schema.$async && node.parent) use.expectAsync("schema");

  const types = typesOf(schema);
  if (options.strictTypes || options.strictRequired) {
    const { declared } = node;
    node.declared = {
      types: options.strictTypes ? checkTypes(use, types, rules) : [],
      properties: isObject(schema.properties) ? [...declared.properties, schema.properties] : declared.properties,
    };
  }
  const groups = groupsOf(rules, use);
  if (types.length > 0 && use.compiled()) addTypeStep(use, types, groups);
  node.steps = groups.length === 1 ? (groups[0] as Group).steps : groups.flatMap(({ steps }) => steps);
  node.readsEvaluated = use.siblings.some((keyword) => keyword.readsEvaluated);
}
