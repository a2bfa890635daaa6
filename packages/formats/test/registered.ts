import type { Format, Plugin } from "@keywright/core";

export const DRAFTS = {
  draft3: "http://json-schema.org/draft-03/schema#",
  draft4: "http://json-schema.org/draft-04/schema#",
  draft6: "http://json-schema.org/draft-06/schema#",
  draft7: "http://json-schema.org/draft-07/schema#",
  "draft2019-09": "https://json-schema.org/draft/2019-09/schema",
  "draft2020-12": "https://json-schema.org/draft/2020-12/schema",
};

/** What a plugin adds for a dialect that builds on `draft`. */
export function registeredBy(plugin: Plugin, draft: string): Map<string, Format> {
  const registered = new Map<string, Format>();
  const registry = { add: (name: string, format: Format) => registered.set(name, format) };
  const tap = (_: string, register: (registry: unknown, dialect: unknown) => void) =>
    register(registry, { uri: "https://example.com/dialect", draft });
  plugin.apply({ hooks: { formats: { tap } } } as never);
  return registered;
}
