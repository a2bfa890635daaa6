import type { Failure, Params } from "../api/keyword.js";
import type { Key } from "../json/types.js";

/** As `instance`: the value at fault is the one at the place. */
export const IN_PLACE = Symbol();

/** A failure with all its members, so that none can come from `Object.prototype` and all have one shape. */
export class FullFailure implements Failure {
  declare params: Params | undefined;
  declare message: string | undefined;
  declare at: Key | readonly Key[] | undefined;
  declare instance: unknown;
  declare keyword: string | undefined;
  declare branches: Failure["branches"];
  declare cause: unknown;

  constructor(params?: Params, message?: string) {
    this.params = params;
    this.message = message;
    this.at = undefined;
    this.instance = IN_PLACE;
    this.keyword = undefined;
    this.branches = undefined;
    this.cause = undefined;
  }

  static from(failure: Failure): FullFailure {
    return Object.assign(new FullFailure(), failure);
  }
}
