import { type CompiledKeyword, Dispatch, type Primitive, type Subschema } from "@keywright/core/minimal";

type Tag = readonly [name: string, values: ReadonlySet<Primitive>];

/** A keyword that applies one of its branches, or at least one. */
export class Union {
  readonly keyword: CompiledKeyword;
  readonly branches: readonly Subschema[];
  /** Whether exactly one branch may pass. */
  readonly exclusive: boolean;
  /** Whether only a branch can make it pass. Draft 3's `type` has names beside them. */
  readonly needsBranch: boolean;
  readonly #dispatch: Dispatch;
  readonly #indices: ReadonlyMap<Subschema, number>;
  #tags: ReadonlyMap<Subschema, readonly Tag[]> | undefined;

  constructor(keyword: CompiledKeyword, branches: readonly Subschema[]) {
    this.keyword = keyword;
    this.branches = branches;
    this.exclusive = keyword.facts?.one !== undefined;
    this.needsBranch = this.exclusive || keyword.facts?.some !== undefined;
    this.#dispatch = new Dispatch(branches);
    this.#indices = new Map(branches.map((branch, index) => [branch, index]));
  }

  /** The branches that may pass for the value as it is, in the order written. */
  candidates(value: unknown): readonly Subschema[] {
    const found = this.#dispatch.candidates(value);
    if (found.length < 2) return found;
    return [...found].sort((a, b) => (this.#indices.get(a) as number) - (this.#indices.get(b) as number));
  }

  /** The properties that tell the branch from the others: a constant, or listed values that another branch has too. */
  tagsOf(branch: Subschema): readonly Tag[] {
    if (!this.#tags) {
      const counts = new Map<string, number>();
      for (const { summary } of this.branches) {
        for (const name of summary.tags.keys()) counts.set(name, (counts.get(name) ?? 0) + 1);
      }
      const isTag = ([name, values]: Tag): boolean => values.size === 1 || counts.get(name) !== 1;
      this.#tags = new Map(this.branches.map((one) => [one, [...one.summary.tags].filter(isTag)]));
    }
    return this.#tags.get(branch) ?? [];
  }
}
