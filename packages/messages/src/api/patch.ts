/** An operation of a JSON Patch (RFC 6902). Its paths are JSON Pointers. */
export type PatchOperation =
  | { op: "add"; path: string; value: unknown }
  | { op: "replace"; path: string; value: unknown }
  | { op: "move"; from: string; path: string };
