/** The drafts by the names of their folders in the official suite, with their meta-schema URIs. */
export const dialects = {
  draft3: "http://json-schema.org/draft-03/schema#",
  draft4: "http://json-schema.org/draft-04/schema#",
  draft6: "http://json-schema.org/draft-06/schema#",
  draft7: "http://json-schema.org/draft-07/schema#",
  "draft2019-09": "https://json-schema.org/draft/2019-09/schema",
  "draft2020-12": "https://json-schema.org/draft/2020-12/schema",
} as const;

export type Draft = keyof typeof dialects;

/** The drafts that `keywright` has plugged in. */
export const standardDrafts = ["draft4", "draft6", "draft7", "draft2019-09", "draft2020-12"] as const;

export type Schema = boolean | Readonly<Record<string, unknown>>;

export interface Case {
  readonly description: string;
  readonly data: unknown;
  readonly valid: boolean;
}

/** A schema with labelled values, in the shape of the official suite. */
export interface Group {
  readonly description: string;
  readonly schema: Schema;
  readonly tests: readonly Case[];
  /** The compiler options under which the labels hold. Draft 3 needs its plugin besides. */
  readonly options: {
    readonly defaultDialect: string;
    readonly assertFormats?: boolean;
    readonly assertContent?: boolean;
    readonly schemas?: Readonly<Record<string, Schema>>;
    readonly retrieve?: (uri: string) => Schema | undefined;
  };
}

export function countCases(groups: readonly Group[]): number {
  return groups.reduce((sum, group) => sum + group.tests.length, 0);
}

/** Modules are strict, so a validator that writes to a frozen schema or value throws. */
export function deepFreeze<T>(value: T): T {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const child of Object.values(value)) deepFreeze(child);
  return value;
}
