import type { DialectName, Hooks, Issue, KeywordClass, KeywordRegistry } from "@keywright/core/minimal";

/** What a keyword's class shows about it, where that is not the class that the drafts have under its name. */
export interface CustomKeyword {
  /** The standard keyword whose class it is, or whose class it extends without overriding `validate`. */
  readonly standard: string | undefined;
  /** Whether it is that very class. A subclass may take its value in another form. */
  readonly isSameClass: boolean;
}

/** A compiler's custom keywords by name. `undefined` if it lacks the plugin, so that any keyword may be one. */
export type CustomKeywords = ReadonlyMap<string, CustomKeyword> | undefined;

type NamesByClass = ReadonlyMap<unknown, readonly string[]>;

const UNRELATED: CustomKeyword = { standard: undefined, isSameClass: false };

const byCompiler = /* @__PURE__ */ new WeakMap<Hooks, CustomKeywords>();

export function customKeywordsOf({ hooks }: Issue): CustomKeywords {
  return hooks && byCompiler.get(hooks);
}

/** The keyword classes of the published drafts that are plugged in, each with its names. */
function standardClasses(hooks: Hooks): NamesByClass {
  const names = new Map<unknown, string[]>();
  hooks.dialects.call({
    add({ uri, draft, vocabularies }) {
      if (uri !== draft) return;
      for (const [name, Class] of vocabularies.flatMap(({ keywords }) => Object.entries(keywords))) {
        names.set(Class, [...(names.get(Class) ?? []), name]);
      }
    },
  });
  return names;
}

/** `undefined` for the standard keyword of that name, and for a subclass that wraps it. */
function classify(name: string, Class: KeywordClass, standardNames: NamesByClass): CustomKeyword | undefined {
  let overridesValidate = false;
  for (let ancestor = Class; ancestor.prototype; ancestor = Object.getPrototypeOf(ancestor)) {
    const names = standardNames.get(ancestor);
    if (names?.includes(name)) return undefined;
    if (names) {
      if (overridesValidate || ancestor.passive) break;
      // Draft 3 has another name for this class.
      return { standard: names.includes("multipleOf") ? "multipleOf" : names[0], isSameClass: ancestor === Class };
    }
    overridesValidate ||= Object.hasOwn(ancestor.prototype, "validate");
  }
  return UNRELATED;
}

/** Notes a compiler's custom keywords, as each of its dialects comes into use. */
export function watchKeywords(hooks: Hooks): void {
  const custom = new Map<string, CustomKeyword>();
  const registries = new Map<string, KeywordRegistry>();
  /** A published draft's classes before plugins change them, in the order of their names. */
  let published: readonly unknown[] = [];
  byCompiler.set(hooks, custom);
  // Most compilers have only the drafts' keywords, and are spared the comparison.
  const isUntouched = ({ uri, draft }: DialectName): boolean =>
    uri === draft && custom.size === 0 && hooks.keywords.taps.every(({ name }) => name === "messages");
  hooks.keywords.tap({ name: "messages", stage: Number.NEGATIVE_INFINITY }, (keywords, dialect) => {
    const isCompared = dialect.uri === dialect.draft && !isUntouched(dialect);
    published = isCompared ? keywords.names().map((name) => keywords.get(name)) : [];
  });
  // After the `keywords` option, but before a plugin that comes last of all to wrap every class.
  hooks.keywords.tap({ name: "messages", stage: Number.MAX_VALUE }, (keywords, dialect) => {
    const names = isUntouched(dialect) ? [] : keywords.names();
    let standardNames: NamesByClass | undefined;
    for (const [index, name] of names.entries()) {
      const Class = keywords.get(name) as KeywordClass;
      const original = published.at(index);
      // A new annotation has no issues and constrains nothing.
      if (!original && Object.hasOwn(Class, "passive") && Class.passive) continue;
      if (Class !== original) standardNames ??= standardClasses(hooks);
      const found = Class !== original && standardNames ? classify(name, Class, standardNames) : undefined;
      const earlier = custom.get(name);
      if (earlier?.standard === found?.standard && earlier?.isSameClass === found?.isSameClass) continue;
      // An issue does not tell its dialect, so a class counts only if all the dialects agree on it.
      const isDisputed = [...registries.values()].some((other) => other.get(name));
      custom.set(name, found && !isDisputed ? found : UNRELATED);
    }
    registries.set(dialect.uri, keywords);
  });
}
