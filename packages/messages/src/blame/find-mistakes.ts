import { type Issue, type Subschema, typeOf } from "@keywright/core/minimal";
import { actsAs } from "../schema/acts-as.js";
import { expectedBy } from "../schema/expectation.js";
import { branchesOf, isUnion, passingOf } from "../schema/unions.js";
import type { ExplainContext } from "./context.js";
import { type Decision, decide } from "./decide.js";
import { type Mistake, mistakeOf, plainMistake, prependIndex } from "./mistake.js";
import { reduceMistakes } from "./reduce.js";
import { selectByTags } from "./tags.js";
import { widen } from "./widen.js";

interface IndexedIssue {
  readonly issue: Issue;
  /** Its index in the list that it came from. */
  readonly index: number;
}

/** A branch that may have been intended, with those of its issues that need to be examined. */
interface CandidateBranch {
  readonly subschema: Subschema;
  readonly index: number;
  readonly entries: readonly IndexedIssue[];
}

/** One union that failed on one value. */
interface FailedUnion {
  readonly union: Issue;
  /** Set on the first visit. */
  candidates?: readonly CandidateBranch[];
  /** Set once the unions nested in it are decided. */
  decision?: Decision;
}

function withIndices(issues: readonly Issue[]): IndexedIssue[] {
  return issues.map((issue, index) => ({ issue, index }));
}

/**
 * The branches to examine: those that the value's tags select, and those for another type, of which only the issues at
 * the value itself are kept. Empty if the branches' issues cannot be collected, or if a `oneOf` matched twice.
 */
function candidatesOf(union: Issue): CandidateBranch[] {
  const branches = passingOf(union).length > 0 ? undefined : branchesOf(union);
  if (!branches?.every(({ length }) => length > 0)) return [];
  const { instance, instancePath } = union;
  const fitting: CandidateBranch[] = [];
  const others: CandidateBranch[] = [];
  for (const [index, subschema] of (union.branchSchemas ?? []).entries()) {
    const entries = withIndices(branches[index] ?? []);
    const atOwn = entries.filter(({ issue }) => issue.instancePath.length === instancePath.length);
    if (atOwn.some(({ issue }) => actsAs(issue) === "type" && expectedBy(issue))) {
      others.push({ subschema, index, entries: atOwn });
    } else if (subschema.summary.types & typeOf(instance)) {
      fitting.push({ subschema, index, entries });
    } else {
      others.push({ subschema, index, entries });
    }
  }
  return [...selectByTags(fitting, instance), ...others];
}

/**
 * Decides nested unions, the innermost first.
 *
 * A recursive schema can reach one union on one value in exponentially many ways, so decisions are cached. Unions nest
 * as deep as the data, so the search uses its own stack instead of recursion.
 */
class MistakeSearch {
  readonly #context: ExplainContext;
  readonly #unions = new Map<Subschema, Map<string, FailedUnion>>();

  constructor(context: ExplainContext) {
    this.#context = context;
  }

  run(issues: readonly Issue[]): readonly Mistake[] {
    const entries = withIndices(issues);
    const stack = this.#unvisitedIn(entries);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      if (top.candidates) {
        top.decision ??= this.#decide(top.union, top.candidates);
        stack.pop();
        continue;
      }
      this.#context.branchesLeft -= top.union.branchSchemas?.length ?? 0;
      top.candidates = this.#context.branchesLeft < 0 ? [] : candidatesOf(top.union);
      for (const candidate of top.candidates)
        for (const nested of this.#unvisitedIn(candidate.entries)) stack.push(nested);
    }
    return this.#mistakesIn(entries);
  }

  #failedUnionOf(union: Issue): FailedUnion {
    const { subschema } = union.application;
    const byPlace = this.#unions.get(subschema) ?? new Map<string, FailedUnion>();
    this.#unions.set(subschema, byPlace);
    const key = `${union.keyword} ${union.instanceLocation}`;
    const found = byPlace.get(key) ?? { union };
    byPlace.set(key, found);
    return found;
  }

  #unvisitedIn(entries: readonly IndexedIssue[]): FailedUnion[] {
    return entries
      .flatMap(({ issue }) => (isUnion(issue) ? [this.#failedUnionOf(issue)] : []))
      .filter(({ candidates }) => !candidates);
  }

  #decide(union: Issue, candidates: readonly CandidateBranch[]): Decision {
    if (candidates.length === 0) {
      const intended = union.branchSchemas ?? [];
      const mistake = plainMistake(union);
      // `passing` names only the first two that match, so every branch counts.
      const matched = passingOf(union).length === 0 ? [] : intended.map((test) => ({ test, depth: mistake.depth }));
      const conditions = [...matched, ...mistake.conditions];
      return { mistakes: [{ ...mistake, conditions, usesUnionMessage: this.#context.hasOwnMessage(union) }], intended };
    }
    const branches = candidates.map(({ subschema, index, entries }) => {
      return { subschema, mistakes: prependIndex(index, this.#mistakesIn(entries)) };
    });
    return decide(union, branches, this.#context);
  }

  #mistakesIn(entries: readonly IndexedIssue[]): readonly Mistake[] {
    const intended = new Map<string, readonly Subschema[]>();
    const mistakes = entries.flatMap(({ issue, index }) => {
      const decision = isUnion(issue) ? this.#failedUnionOf(issue).decision : undefined;
      if (!decision) return prependIndex(index, [mistakeOf(issue, this.#context.spellChecker)]);
      intended.set(issue.instanceLocation, [...(intended.get(issue.instanceLocation) ?? []), ...decision.intended]);
      return prependIndex(index, decision.mistakes);
    });
    return reduceMistakes(mistakes, intended, this.#context);
  }
}

/**
 * The mistake's issue as it is reached from `issues`. A cached decision may hold the same issue as reached through
 * other references, which has another evaluation path.
 */
function issueAtIndexPath({ indexPath, issue }: Mistake, issues: readonly Issue[]): Issue {
  let found = indexPath && issues[indexPath.index];
  let branch = indexPath?.next;
  while (branch?.next) {
    const inBranch = branch.next;
    found = found?.branches?.[branch.index]?.[inBranch.index];
    branch = inBranch.next;
  }
  return found?.keyword === issue.keyword ? found : issue;
}

export function findMistakes(issues: readonly Issue[], context: ExplainContext): Mistake[] {
  return new MistakeSearch(context)
    .run(issues)
    .map((mistake) => widen({ ...mistake, issue: issueAtIndexPath(mistake, issues) }, context));
}
