import { type Issue, LimitError, own, SchemaError, type Subschema, typeOf } from "@keywright/core";
import { expectedBy } from "../schema/expectation.js";
import type { Context } from "./context.js";
import { type Decision, decide } from "./decide.js";
import { type Finding, findingOf, isUnion, plainFinding, through } from "./finding.js";
import { reduce } from "./reduce.js";
import { byTags } from "./tags.js";

interface Entry {
  readonly issue: Issue;
  /** Its index in the list that it came from. */
  readonly index: number;
}

/** A branch that is worth looking into, with the issues that are. */
interface Lead {
  readonly subschema: Subschema;
  readonly index: number;
  readonly entries: readonly Entry[];
}

/** One union on one value. */
interface Case {
  readonly union: Issue;
  leads?: readonly Lead[];
  decision?: Decision;
}

function entriesOf(issues: readonly Issue[]): Entry[] {
  return issues.map((issue, index) => ({ issue, index }));
}

function passingOf({ params }: Issue): readonly number[] {
  return (own(params, "passing") as number[] | undefined) ?? [];
}

/** The search for all of a branch's issues goes further than its verdict did, so it may meet a limit or a loop. */
function branchesOf(union: Issue): Issue["branches"] {
  try {
    return union.branches;
  } catch (error) {
    if (error instanceof LimitError || error instanceof SchemaError) return undefined;
    throw error;
  }
}

/** Drops branches by their tags, and looks no deeper into those of the wrong type. None, if the branches are not to be had. */
function leadsOf(union: Issue): Lead[] {
  const branches = passingOf(union).length > 0 ? undefined : branchesOf(union);
  if (!branches?.every(({ length }) => length > 0)) return [];
  const { instance, instancePath } = union;
  const fitting: Lead[] = [];
  const others: Lead[] = [];
  for (const [index, subschema] of (union.branchSchemas ?? []).entries()) {
    const entries = entriesOf(branches[index] ?? []);
    const atOwn = entries.filter(({ issue }) => issue.instancePath.length === instancePath.length);
    if (atOwn.some(({ issue }) => issue.keyword === "type" && expectedBy(issue))) {
      others.push({ subschema, index, entries: atOwn });
    } else {
      (subschema.summary.types & typeOf(instance) ? fitting : others).push({ subschema, index, entries });
    }
  }
  return [...byTags(fitting, instance), ...others];
}

/**
 * Works through nested unions, the innermost first. A recursive schema reaches one union on one value
 * in exponentially many ways, so each is decided once; and it nests as deep as the data, so nothing recurses.
 */
class Investigation {
  readonly #context: Context;
  readonly #cases = new Map<Subschema, Map<string, Case>>();

  constructor(context: Context) {
    this.#context = context;
  }

  run(issues: readonly Issue[]): readonly Finding[] {
    const entries = entriesOf(issues);
    const stack = this.#openIn(entries);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      if (top.leads) {
        top.decision ??= this.#decide(top.union, top.leads);
        stack.pop();
        continue;
      }
      this.#context.branchesLeft -= top.union.branchSchemas?.length ?? 0;
      top.leads = this.#context.branchesLeft < 0 ? [] : leadsOf(top.union);
      for (const lead of top.leads) for (const open of this.#openIn(lead.entries)) stack.push(open);
    }
    return this.#findingsIn(entries);
  }

  #caseOf(union: Issue): Case {
    const { subschema } = union.application;
    const cases = this.#cases.get(subschema) ?? new Map<string, Case>();
    this.#cases.set(subschema, cases);
    const key = `${union.keyword} ${union.instanceLocation}`;
    const found = cases.get(key) ?? { union };
    cases.set(key, found);
    return found;
  }

  #openIn(entries: readonly Entry[]): Case[] {
    return entries.flatMap(({ issue }) => (isUnion(issue) ? [this.#caseOf(issue)] : [])).filter(({ leads }) => !leads);
  }

  #decide(union: Issue, leads: readonly Lead[]): Decision {
    if (leads.length === 0) {
      const meant = union.branchSchemas ?? [];
      const finding = plainFinding(union);
      // `passing` names only the first two that match, so every branch counts.
      const matched = passingOf(union).length === 0 ? [] : meant.map((test) => ({ test, depth: finding.depth }));
      const conditions = [...matched, ...finding.conditions];
      return { findings: [{ ...finding, conditions, speaks: this.#context.isAuthored(union) }], meant };
    }
    const branches = leads.map(({ subschema, index, entries }) => {
      return { subschema, findings: through(index, this.#findingsIn(entries)) };
    });
    return decide(union, branches, this.#context);
  }

  #findingsIn(entries: readonly Entry[]): readonly Finding[] {
    const meant = new Map<string, readonly Subschema[]>();
    const findings = entries.flatMap(({ issue, index }) => {
      const decision = isUnion(issue) ? this.#caseOf(issue).decision : undefined;
      if (!decision) return through(index, [findingOf(issue, this.#context.speller)]);
      meant.set(issue.instanceLocation, [...(meant.get(issue.instanceLocation) ?? []), ...decision.meant]);
      return through(index, decision.findings);
    });
    return reduce(findings, meant, this.#context);
  }
}

/** The finding's issue as reached from `issues`. The one that it holds may have been reached by another way. */
function locate({ route, issue }: Finding, issues: readonly Issue[]): Issue {
  let found = route && issues[route.index];
  for (let step = route?.next; step?.next; step = step.next.next)
    found = found?.branches?.[step.index]?.[step.next.index];
  return found?.keyword === issue.keyword ? found : issue;
}

export function investigate(issues: readonly Issue[], context: Context): Finding[] {
  return new Investigation(context).run(issues).map((finding) => ({ ...finding, issue: locate(finding, issues) }));
}
