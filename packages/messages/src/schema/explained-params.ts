import type { Params } from "@keywright/core/minimal";

interface Explained {
  /** What the keyword acts as, which the added params could hide. */
  readonly standard: string;
  /** The keyword's own params may have the same names as these, and another meaning. */
  readonly added: Params;
}

/** What `explain` found out about a custom keyword's issue, keyed by the params of the issue that it returns. */
export const explainedParams = /* @__PURE__ */ new WeakMap<object, Explained>();
