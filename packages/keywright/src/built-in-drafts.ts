// Written by `pnpm manifest` from packages/keywright/src/tables/drafts.ts.
import type { Plugin } from "@keywright/core";
import { draft4 } from "@keywright/draft4";
import { draft6 } from "@keywright/draft6";
import { draft7 } from "@keywright/draft7";
import { draft2019 } from "@keywright/draft2019";
import { draft2020 } from "@keywright/draft2020";

/** The first is the draft of a schema without `$schema`. */
export function builtInDrafts(): Plugin[] {
  return [draft2020(), draft2019(), draft7(), draft6(), draft4()];
}
