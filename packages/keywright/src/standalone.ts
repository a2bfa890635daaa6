import type { Validator } from "@keywright/core";
import { type StandaloneOptions, standalone as writeModule } from "@keywright/core/standalone";
import * as formats from "@keywright/formats";
import * as extras from "@keywright/formats/extras";

export type { StandaloneOptions };

/** The source of an ES module that exports the validator's `isValid` and needs no eval. */
export function standalone(validator: Validator, options: StandaloneOptions = {}): string {
  const modules = { "keywright/formats": formats, "keywright/formats/extras": extras };
  // The caller's modules are spread twice: first to come first in the order of keys, then to win over these.
  return writeModule(validator, { modules: { ...options.modules, ...modules, ...options.modules } });
}
