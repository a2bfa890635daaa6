import type { Hooks } from "../../api/hooks.js";
import type { Application, Issue } from "../../api/issue.js";
import type { Subschema } from "../../api/subschema.js";
import type { AsyncOptions, Result } from "../../api/validator.js";
import { invalidResult, validResult } from "../../compile/validator.js";
import { Frame } from "../../issues/frame.js";
import { equal } from "../../json/equal.js";
import { isObject, type Key, own, type Primitive, typeOf } from "../../json/types.js";
import { testAtPlace } from "../../run/placed-test.js";
import type { Program } from "../../run/program.js";
import { IssueFinder } from "../../run/search.js";
import { SchemaNode } from "../../tree/node.js";
import { Place } from "../place/place.js";
import { beginTracked, type Nested } from "../place/tracked-call.js";
import { type AsyncCall, Checks, type CheckTable, type Pending } from "./checks.js";
import { runRounds } from "./rounds.js";

/** How many branches of failed unions one round looks into. Nested unions have exponentially many. */
const MAX_BRANCHES = 1000;

/** Whether the value's type and tags leave the branch as one that may have been meant. */
function mayBeMeant({ summary }: Subschema, value: unknown): boolean {
  if (!(summary.types & typeOf(value))) return false;
  const fits = ([name, values]: [string, ReadonlySet<Primitive>]): boolean =>
    own(value, name) === undefined || values.has(own(value, name) as Primitive);
  return !isObject(value) || [...summary.tags].every(fits);
}

/** One call of `validateAsync`. Each round runs the engines, and awaits the checks that they came to. */
export class Validation {
  readonly #program: Program;
  readonly #hooks: Hooks;
  readonly #waiting: ReadonlySet<Subschema>;
  readonly #checks: Checks;
  readonly #frame: Frame<SchemaNode>;
  /** Those of the run whose checks are collected next, and not of one that a hook starts inside it. */
  #pending: Nested<Pending> | undefined;
  #invalid = false;

  /** `waiting` are the subschemas that lead to an asynchronous keyword. */
  constructor(
    program: Program,
    hooks: Hooks,
    waiting: ReadonlySet<Subschema>,
    data: unknown,
    options: AsyncOptions,
    table: CheckTable,
  ) {
    const { maxDepth, tooDeep } = program.state;
    this.#program = program;
    this.#hooks = hooks;
    this.#waiting = waiting;
    // An object that a keyword or a getter makes anew in each run must still find its answer.
    this.#checks = new Checks(
      options,
      Place.ofRoot(data, (a, b) => equal(a, b, maxDepth, tooDeep)),
      table,
    );
    this.#frame = new Frame(program.root, data);
  }

  /** The state for one run of the engines. An issue's branches need one even after the result is returned. */
  beginRun(from: Application): AsyncCall {
    const checks = this.#checks;
    const call = beginTracked<Pending>(this.#program.state, checks.options, checks.root.along(from).at(-1));
    this.#pending ??= call.pending;
    return Object.assign(call, { checks });
  }

  get data(): unknown {
    return this.#frame.instance;
  }

  async result(): Promise<Result> {
    const isDerived = ({ place }: Pending): boolean => place.isDerived;
    await runRounds(() => this.neededChecks(), isDerived, this.#checks.options, this.#program.linker.size);
    return this.settle();
  }

  /** Any subschema's verdict on a value at `path` in the data. The checks that it waits for are added to `needed`. */
  test(
    subschema: Subschema,
    value: unknown,
    path: readonly Key[] | undefined,
    needed: Pending[],
    log: Key[] | undefined,
  ): boolean {
    const root = this.data;
    const at = { root, path: path ?? [] };
    this.#pending = undefined;
    const valid = testAtPlace(this.#program, subschema, path ? value : root, at, this.#checks.options, log);
    this.#collect(valid ? needed : []);
    return valid;
  }

  /** The result, once no more checks are needed. */
  settle(): Result {
    const { settings } = this.#program.linker;
    this.#checks.settled = true;
    if (!this.#invalid) return validResult(this.#frame.instance);
    const { maxErrors } = settings.limits;
    const finder = this.#finder();
    const find = finder.find.bind(finder);
    // A branch is searched for the union's own value. Any other comes from `revalidate`.
    finder.find = (frame, limit, parent) =>
      parent && !Object.is(frame.instance, parent.instance)
        ? this.#withoutWaiting(() => find(frame, limit, parent))
        : find(frame, limit, parent);
    return invalidResult(find(this.#frame, maxErrors + 1), maxErrors);
  }

  /** A check without an answer counts as passed, which must not make an unchecked value look valid. */
  #withoutWaiting(find: () => Issue[]): Issue[] {
    const needed: Pending[] = [];
    this.#pending = undefined;
    const issues = find();
    this.#collect(needed, this.#rejectedPlaces(issues));
    if (needed.length > 0) throw new TypeError("The value needs an asynchronous check: use validateAsync.");
    return issues;
  }

  #finder(): IssueFinder {
    const program = this.#program;
    return new IssueFinder(program, program.linker.settings.limits.maxErrors, this.#hooks, this.#checks.options);
  }

  /** The checks that the verdict waits for or, once that is "invalid", those that may add issues. */
  neededChecks(): Pending[] {
    const program = this.#program;
    const frame = this.#frame;
    const needed: Pending[] = [];
    this.#invalid ||= !program.call((call) => program.run(frame.instance, call), this.#checks.options, frame);
    if (!this.#invalid) {
      this.#collect(needed);
      return needed;
    }
    this.#pending = undefined;
    const finder = this.#finder();
    const issues = finder.find(frame, program.linker.settings.limits.maxErrors + 1);
    const rejected = this.#rejectedPlaces(issues);
    this.#collect(needed, rejected);
    // `explain` shows the issues of the branch that was meant, so its checks count too. The list grows as it is read.
    let branches = 0;
    for (const issue of issues) {
      for (const branch of issue.branchSchemas ?? []) {
        if (!(branch instanceof SchemaNode && this.#waiting.has(branch))) continue;
        if (!mayBeMeant(branch, issue.instance) || ++branches > MAX_BRANCHES) continue;
        const holder = issue.application as Frame;
        const at = issue.instancePath.slice(holder.instancePath.length);
        const inner = finder.findInBranch(issue, holder, branch, at);
        this.#collect(needed, rejected, this.#rejectedPlaces(inner));
        for (const found of inner) if (found.branchSchemas) issues.push(found);
      }
    }
    return needed;
  }

  /** Moves the last run's pending checks to `needed`, apart from those at rejected places. */
  #collect(needed: Pending[], ...rejected: ReadonlySet<Place>[]): void {
    const lists = new Set([this.#pending ?? []]);
    this.#pending = undefined;
    for (const list of lists) {
      for (const item of list) {
        if (Array.isArray(item)) lists.add(item);
        else if (!rejected.some((places) => places.has(item.place))) needed.push(item);
      }
    }
  }

  /** The places of the values that synchronous keywords reject, and of the values that hold them. */
  #rejectedPlaces(issues: readonly Issue[]): Set<Place> {
    const { asyncSites } = this.#program.linker;
    const places = new Set<Place>();
    for (const { application, keyword } of issues) {
      if (asyncSites.some((site) => site.node === application.subschema && site.keyword === keyword)) continue;
      for (const place of this.#checks.root.along(application)) places.add(place);
    }
    return places;
  }
}
