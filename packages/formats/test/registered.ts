import type { Format, Plugin } from "@keywright/core";

/** What a plugin adds for a dialect that builds on `draft`. */
export function registeredBy(plugin: Plugin, draft: string): Map<string, Format> {
  const registered = new Map<string, Format>();
  const registry = { add: (name: string, format: Format) => registered.set(name, format) };
  const tap = (_: string, register: (registry: unknown, dialect: unknown) => void) =>
    register(registry, { uri: "https://example.com/dialect", draft });
  plugin.apply({ hooks: { formats: { tap } } } as never);
  return registered;
}
