export type { Locale, LocalePhrases } from "./api/locale.js";
export type { MessagesOptions, MessageTemplate } from "./api/options.js";
export { bestMatch, type ExplainedIssue, type ExplainOptions, explain } from "./blame/explain.js";
export { messages } from "./plugin.js";
export { type ErrorTree, errorTree } from "./shapes/error-tree.js";
export { formatIssues } from "./shapes/format-issues.js";
export { type Humanized, humanize } from "./shapes/humanize.js";
