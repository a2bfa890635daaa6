import { type Issue, type Key, own, type Subschema, toPointer } from "@keywright/core";
import { anyOfThese, type Expectation, hasValueLike } from "../schema/expectation.js";
import { groupBy } from "../util/collections.js";
import type { Context } from "./context.js";
import { detailOf, type Finding, plainFinding, signatureOf } from "./finding.js";
import { type Branch, closest, editsOf, greatest } from "./rank.js";
import { spokesman } from "./reduce.js";
import { areDisjoint } from "./tags.js";

/** What a failed union comes down to. */
export interface Decision {
  readonly findings: readonly Finding[];
  /** The branches that may have been meant. */
  readonly meant: readonly Subschema[];
}

function expectationAt({ findings }: Branch, location: string): Finding | undefined {
  return findings.find((finding) => finding.expected && finding.location === location);
}

/** The branches that admit a value of this one's type at its location. */
function fittingAt(branches: readonly Branch[], location: string, value: unknown): Branch[] {
  return branches.filter((branch) => {
    const expected = expectationAt(branch, location)?.expected;
    return !expected || hasValueLike(expected, value);
  });
}

function commonPath(findings: readonly Finding[]): readonly Key[] {
  const { path } = findings[0] as Finding;
  let { length } = path;
  for (const other of findings) {
    let same = 0;
    while (same < length && other.path[same] === path[same]) same++;
    length = same;
  }
  return path.slice(0, length);
}

/** Settles one failed union, given the findings of its branches. */
class Judge {
  readonly #union: Issue;
  readonly #own: Finding;
  readonly #context: Context;

  constructor(union: Issue, context: Context) {
    this.#union = union;
    this.#own = plainFinding(union);
    this.#context = context;
  }

  decide(branches: readonly Branch[]): Decision {
    const { instance } = this.#union;
    const fitting = fittingAt(branches, this.#own.location, instance);
    const best = this.#narrow(closest(this.#narrow(fitting), this.#union, this.#context));
    const findings = this.#wrongValue(branches, best) ?? this.#unknownTags(fitting, best) ?? this.#follow(best);
    const isTagged = findings.some(({ issue, expected }) => issue === this.#union && expected);
    const meant = (isTagged ? fitting : best).map(({ subschema }) => subschema);
    return {
      findings: this.#context.isAuthored(this.#union) ? this.#speak(findings, best.length === 1) : findings,
      meant,
    };
  }

  #valueAt(path: readonly Key[]): unknown {
    return path.slice(this.#own.path.length).reduce(own, this.#union.instance);
  }

  /** Where the branches all fail in one child, that child's type tells them apart. */
  #narrow(branches: readonly Branch[]): readonly Branch[] {
    if (branches.length < 2) return branches;
    const path = commonPath(branches.flatMap(({ findings }) => findings));
    const location = toPointer(path);
    const fitting = fittingAt(branches, location, this.#valueAt(path));
    return fitting.some((branch) => !expectationAt(branch, location)) ? fitting : branches;
  }

  /** The union itself, blamed at `path`. */
  #blame(path: readonly Key[], rest: Partial<Finding>): Finding {
    const own = this.#own;
    return { ...own, path, location: toPointer(path), depth: path.length, undecidedAt: own.location, ...rest };
  }

  /** The params and the rank of a finding that admits what any of `expectations` does. */
  #admitting(expectations: readonly Expectation[], path: readonly Key[]): Partial<Finding> {
    const expected = anyOfThese(expectations);
    const { types, values } = expected;
    const guess = this.#context.speller.closest(this.#valueAt(path), values);
    const hint = guess && types.length + values.length > 1 && { suggestion: guess.value };
    const params = { ...(types.length > 0 && { types }), allowed: values, ...hint };
    return { expected, params, likeness: guess?.likeness ?? 0 };
  }

  /** The value is of no branch's type, or is not among the values of the closest: say all that it could be. */
  #wrongValue(branches: readonly Branch[], best: readonly Branch[]): Finding[] | undefined {
    const { location, path } = this.#own;
    if (!best.every((branch) => expectationAt(branch, location))) return undefined;
    const offers = branches.flatMap((branch) => expectationAt(branch, location) ?? []);
    const expectations = offers.map(({ expected }) => expected as Expectation);
    // Draft 3 lists names of types beside the schemas.
    const named = own(this.#union.params, "types");
    if (Array.isArray(named)) expectations.push({ types: named, values: [] });
    const sole = best.length === 1 ? expectationAt(best[0] as Branch, location) : undefined;
    if (expectations.length === 1 && (sole || offers[0]?.speaks)) return offers;
    const admitting = this.#admitting(expectations, path);
    return [sole ? { ...sole, ...admitting } : this.#blame(path, admitting)];
  }

  /** Children that the branches fix to values of their own, and that have none of them. */
  #unknownTags(fitting: readonly Branch[], best: readonly Branch[]): Finding[] | undefined {
    const depth = this.#own.path.length + 1;
    const tagsIn = (branches: readonly Branch[]): Map<string, Finding[]> =>
      groupBy(
        branches.flatMap(({ findings }) =>
          findings.filter(({ expected, path }) => expected?.values.length && path.length === depth),
        ),
        ({ location }) => location,
      );
    const everywhere = tagsIn(fitting);
    const tags = [...tagsIn(best)].flatMap(([location, findings]) => {
      const { path, expected } = findings[0] as Finding;
      const offers = (everywhere.get(location) ?? []).map(({ expected }) => expected as Expectation);
      const first = new Set(offers.length > 1 ? expected?.values : []);
      const isTag =
        findings.length === best.length && first.size > 0 && offers.some(({ values }) => areDisjoint(values, first));
      return isTag ? [this.#blame(path, this.#admitting(offers, path))] : [];
    });
    return tags.length > 0 ? this.#costing(tags, best) : undefined;
  }

  /** Findings that stand for all of a branch's, made to weigh as much in an enclosing union. */
  #costing(findings: readonly Finding[], [branch]: readonly Branch[]): Finding[] {
    const [first, ...rest] = findings as [Finding, ...Finding[]];
    const untold = Math.max(editsOf(branch?.findings ?? []) - editsOf(findings), 0);
    return [{ ...first, edits: first.edits + untold }, ...rest];
  }

  #follow(best: readonly Branch[]): readonly Finding[] {
    if (best.length === 1) return (best[0] as Branch).findings;
    const all = best.flatMap(({ findings }) => findings);
    const shared = [...groupBy(all, signatureOf).values()].filter(({ length }) => length === best.length);
    return this.#costing(
      shared.length > 0 ? shared.map((alike) => this.#agree(alike)) : [this.#offer(best, all)],
      best,
    );
  }

  /** Whichever of the closest branches was meant, this has to change. */
  #agree(alike: readonly Finding[]): Finding {
    const one = spokesman(alike, this.#context);
    const agreed = { ...one, edits: 1, undecidedAt: this.#own.location };
    // A list of the names that one branch takes would hide those of the others.
    if (one.unwanted && !one.likeness && new Set(alike.map(detailOf)).size > 1) return { ...agreed, params: undefined };
    if (!one.expected) return agreed;
    const admitting = this.#admitting(
      alike.map(({ expected }) => expected as Expectation),
      one.path,
    );
    const { types, values } = admitting.expected as Expectation;
    const isSame = alike.every(
      ({ expected }) => expected?.types.length === types.length && expected.values.length === values.length,
    );
    const sameTypes = alike.every(({ expected }) => expected?.types.every((type) => types.includes(type)));
    return isSame && sameTypes ? agreed : this.#blame(one.path, admitting);
  }

  /** The closest branches have nothing in common: offer the choice. */
  #offer(best: readonly Branch[], all: readonly Finding[]): Finding {
    const path = commonPath(all);
    const location = toPointer(path);
    const flat = best.flatMap(({ findings }) => {
      const [first] = findings;
      return findings.length === 1 && first?.ways && first.location === location ? first.ways : [findings];
    });
    const distinct = groupBy(flat, (way) =>
      way
        .map((step) => signatureOf(step) + detailOf(step))
        .sort()
        .join("\n"),
    );
    const ways = [...distinct.values()].map(([way]) => way as readonly Finding[]);
    const names = ways.map(([step, ...rest]) =>
      rest.length === 0 && step?.location === location ? step.missing : undefined,
    );
    const params = names.includes(undefined) ? {} : { properties: names.sort() };
    return this.#blame(path, { ways, params, depth: greatest(all, "depth"), likeness: greatest(all, "likeness") });
  }

  /** Puts the union's own message in place of all but the meant branch's deeper findings and nearer messages. */
  #speak(findings: readonly Finding[], hasMeant: boolean): readonly Finding[] {
    const { location } = this.#own;
    const stays = (finding: Finding): boolean => {
      if (finding.issue === this.#union || !hasMeant) return false;
      return finding.speaks === true || (finding.location !== location && finding.undecidedAt !== location);
    };
    const replaced = findings.filter((finding) => !stays(finding));
    const [first] = replaced;
    if (!first) return findings;
    const { expected, ways, params } = replaced.length === 1 ? first : this.#own;
    const spoken = this.#blame(commonPath(replaced), {
      expected,
      ways,
      params,
      speaks: true,
      edits: editsOf(replaced),
      depth: greatest(replaced, "depth"),
      likeness: greatest(replaced, "likeness"),
    });
    return [...findings.filter(stays), spoken];
  }
}

export function decide(union: Issue, branches: readonly Branch[], context: Context): Decision {
  return new Judge(union, context).decide(branches);
}
