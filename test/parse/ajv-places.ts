// Walks a schema beside two results, to find where they differ and which subschemas bear on that place.
// It uses nothing of the parser's, so that it can judge it.
import { isDeepStrictEqual as equal } from "node:util";
import { type CompiledKeyword, type Introspection, introspect, type Subschema, type Validator } from "keywright";

/** One value, as it came and as each side left it. `undefined` is absent. */
export interface Values {
  readonly input: unknown;
  readonly ajv: unknown;
  readonly ours: unknown;
}

/** A subschema that bears on a place. */
export interface Reached {
  readonly subschema: Subschema;
  readonly schema: Readonly<Record<string, unknown>>;
  /** The keyword that leads to it. */
  readonly by: string;
  /** For our result: it applies, or a condition leaves it out, or it is inside `if`, `not` or `contains`. */
  readonly role: "applied" | "untaken" | "tested";
  /** Whether it depends on a condition that holds for some of the three values, and not for all. */
  readonly disputed: boolean;
}

type Key = string | number;

export const isContainer = (value: unknown): value is Record<Key, unknown> =>
  typeof value === "object" && value !== null;

const childOf = (value: unknown, key: Key): unknown =>
  isContainer(value) && Array.isArray(value) === (typeof key === "number") && Object.hasOwn(value, key)
    ? value[key]
    : undefined;

const keysOf = (value: object): Key[] => (Array.isArray(value) ? [...value.keys()] : Object.keys(value));

function reach(from: Pick<Reached, "role" | "disputed">, subschema: Subschema, by: string): Reached {
  const schema = typeof subschema.schema === "object" ? subschema.schema : {};
  const role = ["if", "not", "contains"].includes(by) ? "tested" : from.role;
  return { subschema, schema, by, role, disputed: from.disputed };
}

export const unescapeToken = (token: string): string => token.replaceAll("~1", "/").replaceAll("~0", "~");

const lastToken = ({ location }: Subschema): string =>
  unescapeToken(decodeURIComponent(location.slice(location.lastIndexOf("/") + 1)));

const keywords = new WeakMap<Subschema, CompiledKeyword[]>();

function subschemasAt({ name, facts, subschemas }: CompiledKeyword, key: Key): (Subschema | undefined)[] {
  if (typeof key === "number") {
    if (name === "contains") return [...subschemas];
    const rest = facts?.itemsFrom;
    return [facts?.items, facts?.prefixItems?.[key], rest && key >= rest.index ? rest.subschema : undefined];
  }
  const rules = (facts?.propertyRules ?? []).filter(
    ({ matching, except, exceptMatching }) =>
      (matching?.test(key) ?? true) && !except?.has(key) && !exceptMatching?.some((pattern) => pattern.test(key)),
  );
  return [facts?.properties?.get(key), ...rules.map(({ subschema }) => subschema)];
}

export class Place {
  #reached: Reached[] | undefined;

  private constructor(
    private readonly compiled: Introspection,
    readonly values: Values,
    readonly parent?: Place,
    readonly key: Key = "",
  ) {}

  static root(validator: Validator, values: Values): Place {
    return new Place(introspect(validator), values);
  }

  get pointer(): string {
    return this.parent ? `${this.parent.pointer}/${this.key}` : "";
  }

  get reached(): readonly Reached[] {
    this.#reached ??= this.#withInPlace(this.#entries());
    return this.#reached;
  }

  get applied(): Reached[] {
    return this.reached.filter(({ role }) => role === "applied");
  }

  /** This place, and those that hold it. */
  get upwards(): Place[] {
    return [this, ...(this.parent?.upwards ?? [])];
  }

  child(key: Key): Place {
    const { input, ajv, ours } = this.values;
    // Where one value was made a list, that value is the input of the first item.
    const wrapped = key === 0 && !Array.isArray(input);
    const values = { input: wrapped ? input : childOf(input, key), ajv: childOf(ajv, key), ours: childOf(ours, key) };
    return new Place(this.compiled, values, this, key);
  }

  /** The place at the end of a path. `ours` is our value there, where our whole result is not known. */
  at(path: readonly Key[], ours?: unknown): Place {
    const { values, parent, key } = path.reduce<Place>((place, step) => place.child(step), this);
    return new Place(this.compiled, ours === undefined ? values : { ...values, ours }, parent, key);
  }

  /** The innermost places at which the results differ. */
  differences(): Place[] {
    const { ajv, ours } = this.values;
    if (equal(ajv, ours)) return [];
    if (!isContainer(ajv) || !isContainer(ours) || Array.isArray(ajv) !== Array.isArray(ours)) return [this];
    return [...new Set([...keysOf(ajv), ...keysOf(ours)])].flatMap((key) => this.child(key).differences());
  }

  passes(subschema: Subschema, value: unknown): boolean {
    return this.compiled.run((tester) => tester.test(subschema, value));
  }

  /** Whether the subschemas that apply here accept a value. */
  accepts(value: unknown): boolean {
    return this.applied.every(({ subschema }) => this.passes(subschema, value));
  }

  /** Without those that the draft ignores. */
  keywordsOf(subschema: Subschema): CompiledKeyword[] {
    if (!keywords.has(subschema)) keywords.set(subschema, this.compiled.keywordsOf(subschema));
    return keywords.get(subschema) as CompiledKeyword[];
  }

  #entries(): Reached[] {
    if (!this.parent) return [reach({ role: "applied", disputed: false }, this.compiled.root, "")];
    return this.parent.reached.flatMap((from) =>
      this.keywordsOf(from.subschema).flatMap((keyword) =>
        subschemasAt(keyword, this.key).flatMap((child) => (child ? reach(from, child, keyword.name) : [])),
      ),
    );
  }

  #withInPlace(all: Reached[]): Reached[] {
    const seen = new Set<string>();
    // The loop also visits what is added while it runs.
    for (const from of all) {
      const id = `${from.role} ${from.disputed} ${from.subschema.location}`;
      if (seen.has(id)) continue;
      seen.add(id);
      for (const keyword of this.keywordsOf(from.subschema)) all.push(...this.#inPlace(from, keyword));
    }
    return all;
  }

  #inPlace(from: Reached, { name, facts, subschemas }: CompiledKeyword): Reached[] {
    if (name === "dependencies" || name === "dependentSchemas") {
      return subschemas.map((one) =>
        reach(
          this.#under(from, (value) => childOf(value, lastToken(one)) !== undefined),
          one,
          name,
        ),
      );
    }
    if (name === "if") {
      const [condition, ...consequences] = subschemas as [Subschema, ...Subschema[]];
      const taken = (one: Subschema): Reached => {
        const by = lastToken(one);
        return reach(
          this.#under(from, (value) => this.passes(condition, value) === (by === "then")),
          one,
          by,
        );
      };
      return [reach(from, condition, name), ...consequences.map(taken)];
    }
    return (name === "not" ? subschemas : (facts?.all ?? [])).map((one) => reach(from, one, name));
  }

  #under(from: Reached, holds: (value: unknown) => boolean): Pick<Reached, "role" | "disputed"> {
    const { input, ajv, ours } = this.values;
    const verdicts = [ours, ajv, input].filter((value) => value !== undefined).map(holds);
    const role = from.role === "applied" && !verdicts[0] ? "untaken" : from.role;
    return { role, disputed: from.disputed || new Set(verdicts).size > 1 };
  }
}
