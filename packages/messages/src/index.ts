export type { Locale, LocalePhrases } from "./api/locale.js";
export type { MessagesOptions, MessageTemplate } from "./api/options.js";
export { bestMatch, type ExplainedIssue, type ExplainOptions, explain } from "./blame/explain.js";
export { type ErrorTree, errorTree } from "./output/error-tree.js";
export { formatIssues } from "./output/format-issues.js";
export { type Humanized, humanize } from "./output/humanize.js";
export { messages } from "./plugin.js";
