import { type Issue, type LocalePhrases, type MessageTemplate, messages } from "keywright";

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

// A full set of phrases needs none of those for forms.
declare const phrases: Omit<LocalePhrases, "fieldRequired" | "fieldRequiredBy" | "fieldMisspelt">;
messages({ locale: { tag: "nl", phrases: phrases satisfies LocalePhrases } });
