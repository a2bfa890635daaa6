import { type Issue, type Key, type Subschema, toPointer } from "@keywright/core/minimal";
import { valueAt } from "../edits/edit.js";
import { type Expectation, hasValueOfSameType } from "../schema/expectation.js";
import { namedTypes } from "../schema/unions.js";
import { groupBy } from "../util/collections.js";
import type { ExplainContext } from "./context.js";
import { expectingAnyOf, type Mistake, plainMistake } from "./mistake.js";
import { changeKey, messageKey } from "./mistake-keys.js";
import { inOtherNotation, withOtherValues } from "./other-notation.js";
import { type Branch, closestBranches, editsOf, expectationAt, greatest } from "./rank.js";
import { mostInformative } from "./reduce.js";
import { areDisjoint, tagsOf } from "./tags.js";

/** The mistakes to report for a failed union. */
export interface Decision {
  readonly mistakes: readonly Mistake[];
  /** The branches that the data may have been meant to match. */
  readonly intended: readonly Subschema[];
}

/** The branches that accept the type of `value`, which is the data at `location`. */
function acceptingTypeAt(branches: readonly Branch[], location: string, value: unknown): Branch[] {
  return branches.filter((branch) => {
    const expected = expectationAt(branch, location)?.expected;
    return !expected || hasValueOfSameType(expected, value);
  });
}

function commonPath(mistakes: readonly Mistake[]): readonly Key[] {
  const { path } = mistakes[0] as Mistake;
  let { length } = path;
  for (const other of mistakes) {
    let same = 0;
    while (same < length && other.path[same] === path[same]) same++;
    length = same;
  }
  return path.slice(0, length);
}

/** Decides what to report for one failed union, given the mistakes in each of its branches. */
class UnionDecider {
  readonly #union: Issue;
  readonly #unionMistake: Mistake;
  readonly #context: ExplainContext;

  constructor(union: Issue, context: ExplainContext) {
    this.#union = union;
    this.#unionMistake = plainMistake(union);
    this.#context = context;
  }

  decide(branches: readonly Branch[]): Decision {
    const { instance } = this.#union;
    const fitting = acceptingTypeAt(branches, this.#unionMistake.location, instance);
    const best = this.#narrowByChildType(closestBranches(this.#narrowByChildType(fitting), this.#union, this.#context));
    const isFitting = new Set(fitting);
    const others = branches.filter((branch) => !isFitting.has(branch));
    const mistakes =
      this.#wrongValue(branches, best) ??
      inOtherNotation(this.#union, others, best, this.#context) ??
      this.#unknownTags(fitting, best) ??
      withOtherValues(this.#reportBest(best), others, this.#union);
    // With an unknown tag, any branch of the right type may have been intended.
    const isTagged = mistakes.some(({ issue, expected }) => issue === this.#union && expected);
    const intended = (isTagged ? fitting : best).map(({ subschema }) => subschema);
    return {
      mistakes: this.#context.hasOwnMessage(this.#union)
        ? this.#applyUnionMessage(mistakes, best.length === 1)
        : mistakes,
      intended,
    };
  }

  #valueAt(path: readonly Key[]): unknown {
    return valueAt(this.#union.instance, path.slice(this.#unionMistake.path.length));
  }

  /** If all the branches fail inside the same child of the value, keeps those that accept that child's type. */
  #narrowByChildType(branches: readonly Branch[]): readonly Branch[] {
    if (branches.length < 2) return branches;
    const path = commonPath(branches.flatMap(({ mistakes }) => mistakes));
    const location = toPointer(path);
    const fitting = acceptingTypeAt(branches, location, this.#valueAt(path));
    const takesChild = ({ mistakes }: Branch): boolean =>
      !mistakes.some((mistake) => mistake.location === location && (mistake.expected || mistake.unwanted));
    return fitting.some(takesChild) ? fitting : branches;
  }

  /** A mistake that shows the union's own issue, at `path`. */
  #blameUnion(path: readonly Key[], rest: Partial<Mistake>): Mistake {
    const base = this.#unionMistake;
    return { ...base, path, location: toPointer(path), depth: path.length, undecidedAt: base.location, ...rest };
  }

  #expectingAnyOf(expectations: readonly Expectation[], path: readonly Key[]): Partial<Mistake> {
    return expectingAnyOf(expectations, this.#valueAt(path), this.#context.spellChecker);
  }

  /** If each of the best branches asks for another type or value, reports all that the union would accept. */
  #wrongValue(branches: readonly Branch[], best: readonly Branch[]): Mistake[] | undefined {
    const { location, path } = this.#unionMistake;
    if (!best.every((branch) => expectationAt(branch, location))) return undefined;
    const accepted = branches.flatMap((branch) => expectationAt(branch, location) ?? []);
    const expectations = accepted.map(({ expected }) => expected as Expectation);
    const named = namedTypes(this.#union);
    if (named) expectations.push({ types: named, values: [] });
    const onlyBest = best.length === 1 ? expectationAt(best[0] as Branch, location) : undefined;
    if (expectations.length === 1 && (onlyBest || accepted[0]?.usesUnionMessage)) return accepted;
    const expecting = this.#expectingAnyOf(expectations, path);
    if (onlyBest) return [{ ...onlyBest, ...expecting }];
    return [this.#blameUnion(path, { ...expecting, repairs: this.#withOwnMessages(accepted, named) })];
  }

  /** If some branches have a message of their own: their mistakes, and one for what the other branches accept. */
  #withOwnMessages(accepted: readonly Mistake[], named: readonly string[] | undefined): Mistake[][] | undefined {
    const all = accepted.flatMap((mistake) => (!mistake.usesUnionMessage && mistake.repairs?.flat()) || mistake);
    const worded = all.filter(({ issue }) => this.#context.hasOwnMessage(issue));
    if (worded.length === 0 || this.#context.hasOwnMessage(this.#union)) return undefined;
    const { path } = this.#unionMistake;
    const rest = all.flatMap((mistake) => (worded.includes(mistake) ? [] : (mistake.expected ?? [])));
    if (named) rest.push({ types: named, values: [] });
    const isAnyLeft = rest.some(({ types, values }) => types.length + values.length > 0);
    const others = isAnyLeft ? [this.#blameUnion(path, this.#expectingAnyOf(rest, path))] : [];
    return [...worded, ...others].map((mistake) => [mistake]);
  }

  /** Reports each tag, a child whose value selects the branch, that has a value which no branch accepts. */
  #unknownTags(fitting: readonly Branch[], best: readonly Branch[]): Mistake[] | undefined {
    const depth = this.#unionMistake.path.length + 1;
    const tagsIn = (branches: readonly Branch[]): Map<string, Mistake[]> =>
      groupBy(
        branches.flatMap(({ mistakes }) =>
          mistakes.filter(({ expected, path }) => expected?.values.length && path.length === depth),
        ),
        ({ location }) => location,
      );
    const inAllBranches = tagsIn(fitting);
    const tags = [...tagsIn(best)].flatMap(([location, mistakes]) => {
      const { path, expected } = mistakes[0] as Mistake;
      const accepted = (inAllBranches.get(location) ?? []).map(({ expected }) => expected as Expectation);
      const failsEveryBest = mistakes.length === best.length;
      const firstValues = new Set(expected?.values);
      const selectsBranch =
        accepted.length > 1 && firstValues.size > 0 && accepted.some(({ values }) => areDisjoint(values, firstValues));
      return failsEveryBest && selectsBranch ? [this.#blameUnion(path, this.#expectingAnyOf(accepted, path))] : [];
    });
    return tags.length > 0 ? this.#withEditsOfBranch(tags, best) : undefined;
  }

  /**
   * Raises the edits of `mistakes` to those of the branch that they summarise. Otherwise an enclosing union would rank
   * this one as closer to the data than it is.
   */
  #withEditsOfBranch(mistakes: readonly Mistake[], [branch]: readonly Branch[]): Mistake[] {
    const [first, ...rest] = mistakes as [Mistake, ...Mistake[]];
    const uncounted = Math.max(editsOf(branch?.mistakes ?? []) - editsOf(mistakes), 0);
    return [{ ...first, edits: first.edits + uncounted }, ...rest];
  }

  /** Reports the best branch's mistakes. In a tie, reports those that all share, or else the choice between them. */
  #reportBest(best: readonly Branch[]): readonly Mistake[] {
    if (best.length === 1) return (best[0] as Branch).mistakes;
    const all = best.flatMap(({ mistakes }) => mistakes);
    const shared = [...groupBy(all, changeKey).values()].filter(({ length }) => length === best.length);
    if (shared.length === 0) return this.#withEditsOfBranch([this.#listRepairs(best, all)], best);
    const merged = shared.map((alike) => this.#mergeShared(alike));
    return this.#withEditsOfBranch(merged, best);
  }

  /** Merges a mistake that each of the best branches has, and that must be mended whichever was intended. */
  #mergeShared(alike: readonly Mistake[]): Mistake {
    const one = mostInformative(alike, this.#context);
    const merged = { ...one, edits: 1, undecidedAt: this.#unionMistake.location };
    // The branches allow different property names, so listing those of one would mislead.
    if (one.unwanted && !one.similarity && new Set(alike.map(messageKey)).size > 1)
      return { ...merged, params: undefined };
    if (!one.expected) return merged;
    const expecting = this.#expectingAnyOf(
      alike.map(({ expected }) => expected as Expectation),
      one.path,
    );
    const { types, values } = expecting.expected as Expectation;
    // If the branches expect different things, the message must list them all.
    const isSame = alike.every(
      ({ expected }) => expected?.types.length === types.length && expected.values.length === values.length,
    );
    const sameTypes = alike.every(({ expected }) => expected?.types.every((type) => types.includes(type)));
    return isSame && sameTypes ? merged : this.#blameUnion(one.path, expecting);
  }

  /** For best branches that share no mistake: one mistake that lists what each of them needs. */
  #listRepairs(best: readonly Branch[], all: readonly Mistake[]): Mistake {
    const path = commonPath(all);
    const location = toPointer(path);
    const flat = best.flatMap(({ mistakes }) => {
      // A branch whose only mistake is a nested choice at this place adds its choices to this one's.
      const only = mistakes.length === 1 ? mistakes[0] : undefined;
      return only?.repairs && only.location === location ? only.repairs : [mistakes];
    });
    const distinct = groupBy(flat, (repair) =>
      repair
        .map((change) => changeKey(change) + messageKey(change))
        .sort()
        .join("\n"),
    );
    const repairs = [...distinct.values()].map(([repair]) => repair as readonly Mistake[]);
    const names = repairs.map(([change, ...rest]) =>
      rest.length === 0 && change?.location === location ? change.missing : undefined,
    );
    const params = names.includes(undefined) ? {} : { properties: names.sort() };
    return this.#blameUnion(path, {
      repairs,
      params,
      depth: greatest(all, "depth"),
      similarity: greatest(all, "similarity"),
    });
  }

  /**
   * Replaces mistakes by the union's own message. If a single branch was intended, two kinds of its mistakes are kept:
   * those deeper in the value, and those that have the message of a nested union.
   */
  #applyUnionMessage(mistakes: readonly Mistake[], hasSingleBest: boolean): readonly Mistake[] {
    const { location } = this.#unionMistake;
    const stays = (mistake: Mistake): boolean => {
      if (mistake.issue === this.#union || !hasSingleBest) return false;
      return mistake.usesUnionMessage === true || (mistake.location !== location && mistake.undecidedAt !== location);
    };
    const replaced = mistakes.filter((mistake) => !stays(mistake));
    const [first] = replaced;
    if (!first) return mistakes;
    const { expected, match, repairs, params, missing, missingTag } =
      replaced.length === 1 ? first : this.#unionMistake;
    const lacksTag = missing !== undefined && this.#union.branchSchemas?.some((branch) => tagsOf(branch).has(missing));
    const withMessage = this.#blameUnion(commonPath(replaced), {
      expected,
      match,
      repairs,
      params,
      usesUnionMessage: true,
      missingTag: lacksTag ? missing : missingTag,
      edits: editsOf(replaced),
      depth: greatest(replaced, "depth"),
      similarity: greatest(replaced, "similarity"),
    });
    return [...mistakes.filter(stays), withMessage];
  }
}

export function decide(union: Issue, branches: readonly Branch[], context: ExplainContext): Decision {
  return new UnionDecider(union, context).decide(branches);
}
