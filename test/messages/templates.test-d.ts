import { type Issue, type MessageTemplate, messages } from "keywright";

declare const stored: MessageTemplate;
declare const issue: Issue;

// The context may be left out of a call, and a function may declare the one that it expects.
if (typeof stored === "function") stored(issue);
messages({
  templates: {
    minimum: (issue) => issue.message,
    maximum: (issue, context) => `${issue.message} ${context}`,
    required: (_issue, context: { user: string }) => context.user,
    "#": { $locales: { en: (_issue, context?: { user: string }) => context?.user } },
  },
});
// @ts-expect-error: a message is text
messages({ templates: { minimum: (_issue: Issue, _context: unknown) => 1 } });
