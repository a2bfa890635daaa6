import { isObject, own, type Schema, toPointer } from "@keywright/core/minimal";
import { keyOf } from "../schema/location.js";
import type { SpellChecker } from "../util/spelling.js";

export interface Target {
  readonly schema: Schema;
  readonly anchorNames: readonly string[];
}

/** The keys under which schemas are kept by name. OpenAPI has them under `components/schemas`. */
const CONTAINERS = [["$defs"], ["definitions"], ["components", "schemas"]];
/** Those keys, as people write them. */
const CONTAINER = /^\$?(defs?|definitions?|components?|schemas?)$/i;

/** Bounds each search, since a schema may be huge and a pointer long. */
const MAX_STEPS = 2000;
const MAX_SEARCHED = 50_000;
const MAX_SEGMENTS = 40;

const keysOf = (value: unknown): string[] => (isObject(value) ? Object.keys(value) : []);
const isSchema = (value: unknown): boolean => isObject(value) || typeof value === "boolean";

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

function toFragment(path: readonly string[]): string {
  return toPointer(path).replace(/[\0- "#%<>[\\\]^`{|}]/g, encodeURIComponent);
}

/** Finds what a fragment that leads nowhere was meant to name, in one schema resource. */
export class FragmentSearch {
  readonly #target: Target;
  readonly #segments: readonly string[];
  #steps = 0;

  constructor(fragment: string, target: Target) {
    this.#target = target;
    this.#segments = decode(fragment)
      .trim()
      .split(/[/\\#]/)
      .filter((segment) => segment !== "" && segment !== ".")
      .map(keyOf);
  }

  /** A fragment that resolves. Without `spelling`, each name in it is one that was written. */
  find(spelling?: SpellChecker): string | undefined {
    const { schema, anchorNames } = this.#target;
    const segments = this.#segments;
    const name = segments.at(-1);
    if (name === undefined) return "";
    if (segments.length > MAX_SEGMENTS || (segments.length === 1 && CONTAINER.test(name) && own(schema, name)))
      return undefined;
    const among = (names: readonly string[]): string | undefined =>
      names.includes(name) ? name : (spelling?.closest(name, names)?.value as string | undefined);

    const isName = segments.length === 1;
    const anchor = isName ? among(anchorNames) : undefined;
    if (anchor !== undefined) return anchor;
    this.#steps = 0;
    const path = isName ? undefined : this.#follow(schema, segments, spelling);
    if (path) return toFragment(path);
    if (!isName && !CONTAINER.test(segments.at(-2) as string) && segments.at(-2) !== "properties") return undefined;
    const definitions = this.#definitions();
    const found = definitions.get(among([...definitions.keys()]) as string) ?? this.#follow(schema, segments, spelling);
    return found ? toFragment(found) : anchorNames.find((anchor) => anchor === name);
  }

  /** The path that `segments` stand for, from `value` to a schema. */
  #follow(value: unknown, segments: readonly string[], spelling: SpellChecker | undefined): string[] | undefined {
    if (segments.length === 0) return isSchema(value) ? [] : undefined;
    for (const [keys, used] of this.#readings(value, segments, spelling)) {
      if (++this.#steps > MAX_STEPS) return undefined;
      const child = keys.reduce(own, value);
      const rest = child === undefined ? undefined : this.#follow(child, segments.slice(used), spelling);
      if (rest) return [...keys, ...rest];
    }
    return undefined;
  }

  /** The keys that the next segments may stand for, and how many segments that takes. The likeliest come first. */
  *#readings(value: unknown, segments: readonly string[], spelling?: SpellChecker): Generator<[string[], number]> {
    const first = segments[0] as string;
    // A slash in a name must be escaped, which few people know. OpenAPI's paths even start with one.
    for (let used = 1; used <= segments.length; used++) {
      const name = segments.slice(0, used).join("/");
      for (const key of [name, `/${name}`]) if (own(value, key) !== undefined) yield [[key], used];
    }
    if (CONTAINER.test(first) && segments.length > 1) {
      const used = segments.length > 2 && /^components?$/i.test(first) ? 2 : 1;
      for (const keys of CONTAINERS) yield [keys, used];
    }
    for (const keys of [...CONTAINERS, ["properties"]]) yield [[...keys, first], 1];
    const match = spelling?.closest(first, keysOf(value));
    if (match && own(value, first) === undefined) yield [[match.value as string], 1];
  }

  /** The path of each definition by its name. Of two with one name, the outer one counts. */
  #definitions(): Map<string, string[]> {
    const found = new Map<string, string[]>();
    // A map's iterator also visits the entries that are added on the way, and a circular schema adds none twice.
    const paths = new Map<unknown, string[]>([[this.#target.schema, []]]);
    for (const [value, path] of paths) {
      const isContainer = CONTAINERS.some((keys) => keys.every((key, index) => key === path.at(index - keys.length)));
      for (const [key, child] of Object.entries(value as object)) {
        if (isContainer && isSchema(child) && !found.has(key)) found.set(key, [...path, key]);
        const hasRoom = paths.size < MAX_SEARCHED && path.length < MAX_SEGMENTS;
        if (hasRoom && typeof child === "object" && child !== null && !paths.has(child))
          paths.set(child, [...path, key]);
      }
    }
    return found;
  }
}
