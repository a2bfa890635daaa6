import type { AddedKeywordDefinition } from "../types/keyword.js";
import type { JSONType } from "../types/schema.js";
import type { Check } from "../walk/node.js";
import type { KeywordUse } from "./keyword-use.js";

/** What a keyword does in the walk. */
export interface Rule {
  /** The types of data that it applies to; all if absent. */
  readonly type?: readonly JSONType[];
  /** The types that its value may have; all if absent. */
  readonly schemaType?: readonly JSONType[];
  /** Whether its value may be a `$data` reference. */
  readonly $data?: boolean;
  /** Whether Keywright's keyword of that name does nothing by itself, if there is one. */
  readonly passive?: boolean;
  /** For a keyword that the user added. */
  readonly definition?: AddedKeywordDefinition;
  /** Checks one use of the keyword, and gives its step if it has one. Called for each of its types. */
  plan?(use: KeywordUse, type: JSONType | undefined): Check | undefined;
}

export type Rules = { readonly [keyword: string]: Rule };

export interface RankedRule {
  readonly name: string;
  readonly rule: Rule;
  /** Keywords run by the type that they apply to, with those for all types first. */
  readonly group: number;
  /** The order within the group. */
  readonly rank: number;
  readonly type: JSONType | undefined;
}

/** The keywords of one instance. */
export interface RuleLookup {
  /** One entry for each type that the keyword applies to; none if it is only a name. */
  ranked(keyword: string): readonly RankedRule[] | undefined;
}
