import type { Row } from "./attack.js";
import { deepData, deepSchema, referenceLoops } from "./depth.js";
import { backtracking, doubledDefinitions, recursiveUnions } from "./exponential.js";
import { manyBadItems, manyUniqueItems, wideSchemas } from "./size.js";
import { injectedText, pollutedPrototype } from "./text.js";

export const rows: readonly Row[] = [
  deepData,
  deepSchema,
  referenceLoops,
  doubledDefinitions,
  recursiveUnions,
  manyUniqueItems,
  manyBadItems,
  wideSchemas,
  injectedText,
  pollutedPrototype,
  backtracking,
];
