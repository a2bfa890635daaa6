import type { SchemaPhrases } from "../../api/schema-phrases.js";

export const inSchema: SchemaPhrases = {};
