import type { Subschema } from "@keywright/core";
import { type Application, IN_PLACE, type KeywordUse } from "../plan/keyword-use.js";
import type { Rule, Rules } from "../plan/rule.js";
import { apply, attempt, attemptQuietly, type Check } from "../walk/node.js";
import { after, every } from "../walk/outcome.js";

const BRANCH: Application = { composite: true, tolerant: true };
const TEST: Application = { ...BRANCH, quiet: true };

function planNot(use: KeywordUse): Check {
  const child = use.only(TEST);
  return (place, run) =>
    after(attemptQuietly(child, place, run), (valid) => !valid || use.fail(place, run, {}, "must NOT be valid"));
}

function planAnyOf(use: KeywordUse): Check | undefined {
  const branches = use.each(BRANCH);
  // From 2019-09 on Ajv tries every branch, which shows in what it coerces.
  const triesAll = use.options.unevaluated === true;
  if (!triesAll && branches.some(({ isEmpty }) => isEmpty)) return undefined;
  return (place, run, evaluated) => {
    const start = run.errors.length;
    let valid = false;
    const tried = every(branches, triesAll, (branch) =>
      after(attempt(branch, place, run, evaluated), (passed) => {
        valid ||= passed;
        return !passed;
      }),
    );
    return after(tried, () => {
      if (valid) run.errors.length = start;
      return valid || use.failAfter(place, run, {}, "must match a schema in anyOf");
    });
  };
}

function planOneOf(use: KeywordUse): Check | undefined {
  if (use.options.discriminator && use.schema.discriminator) return undefined;
  const branches = use.each(BRANCH);
  return (place, run, evaluated) => {
    const start = run.errors.length;
    const passing: number[] = [];
    const tried = every(branches, false, (branch, index) =>
      after(attempt(branch, place, run, evaluated), (passed) => !passed || passing.push(index) < 2),
    );
    return after(tried, () => {
      if (passing.length === 1) run.errors.length = start;
      const passingSchemas = passing.length > 1 ? passing : null;
      return (
        passing.length === 1 || use.failAfter(place, run, { passingSchemas }, "must match exactly one schema in oneOf")
      );
    });
  };
}

function planAllOf(use: KeywordUse): Check {
  const parts = use.each(IN_PLACE);
  return (place, run, evaluated) => every(parts, use.node.allErrors, (part) => apply(part, place, run, evaluated));
}

function planIf(use: KeywordUse): Check {
  const [first, ...clauses] = use.subschemas;
  if (clauses.length === 0) use.strict('"if" without "then" and "else" is ignored');
  const condition = use.child(first as Subschema, TEST);
  const [then, otherwise] = ["then", "else"].map((name) =>
    use.schema[name] === undefined ? undefined : use.child(clauses.shift() as Subschema, IN_PLACE, undefined, name),
  );
  const decidesNothing = (then?.isEmpty ?? true) && (otherwise?.isEmpty ?? true);
  return (place, run, evaluated) => {
    if (decidesNothing && !evaluated) return true;
    return after(attemptQuietly(condition, place, run, evaluated), (holds) => {
      const [clause, failingKeyword] = holds ? [then, "then"] : [otherwise, "else"];
      if (!clause) return true;
      return after(
        attempt(clause, place, run, evaluated),
        (valid) => valid || use.failAfter(place, run, { failingKeyword }, `must match "${failingKeyword}" schema`),
      );
    });
  };
}

/** A keyword that only its sibling `owner` reads. */
export function readBy(owner: string, declared: Rule): Rule {
  return {
    ...declared,
    passive: true,
    plan(use): undefined {
      if (use.schema[owner] === undefined) use.strict(`"${use.name}" without "${owner}" is ignored`);
    },
  };
}

export const SCHEMA = ["object", "boolean"] as const;

export const inPlaceRules: Rules = {
  not: { schemaType: SCHEMA, plan: planNot },
  anyOf: { schemaType: ["array"], plan: planAnyOf },
  oneOf: { schemaType: ["array"], plan: planOneOf },
  allOf: { schemaType: ["array"], plan: planAllOf },
  if: { schemaType: SCHEMA, plan: planIf },
  then: readBy("if", { schemaType: SCHEMA }),
  else: readBy("if", { schemaType: SCHEMA }),
};
