/**
 * The published drafts, oldest first. Run `pnpm manifest` after a change.
 *
 * - `name` is what `--draft` takes. With `draft` before it, it is the draft's folder in the official suite.
 * - `plugin` names the function that makes the plugin, and its package in `packages/`.
 * - `builtIn` says that `createCompiler` plugs it in. Whoever needs one that is not built in must add its plugin.
 */
export const DRAFTS = [
  { name: "3", plugin: "draft3", builtIn: false, uri: "http://json-schema.org/draft-03/schema#" },
  { name: "4", plugin: "draft4", builtIn: true, uri: "http://json-schema.org/draft-04/schema#" },
  { name: "6", plugin: "draft6", builtIn: true, uri: "http://json-schema.org/draft-06/schema#" },
  { name: "7", plugin: "draft7", builtIn: true, uri: "http://json-schema.org/draft-07/schema#" },
  { name: "2019-09", plugin: "draft2019", builtIn: true, uri: "https://json-schema.org/draft/2019-09/schema" },
  { name: "2020-12", plugin: "draft2020", builtIn: true, uri: "https://json-schema.org/draft/2020-12/schema" },
] as const;

export type DraftRow = (typeof DRAFTS)[number];

/**
 * The draft of a schema without `$schema`. Changing it changes users' verdicts, and needs the same change in the types
 * of `compiler.ts`.
 */
export const DEFAULT_DRAFT = "draft2020" satisfies DraftRow["plugin"];
