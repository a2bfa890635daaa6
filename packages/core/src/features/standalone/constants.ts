import type { ResolvedFormat } from "../../api/format.js";
import { toTest } from "../../registry/format.js";
import { literal } from "../generate/syntax.js";
import type { Imports } from "./imports.js";

function isFormat(value: object): value is ResolvedFormat {
  return "source" in value && "asserts" in value && typeof (value as ResolvedFormat).test === "function";
}

/** Whether the class is one of the platform's errors, such as `RangeError`, which a module can name. */
function isGlobal(Class: { readonly name: string }): boolean {
  return /^\w*(Error|Exception)$/.test(Class.name) && Reflect.get(globalThis, Class.name) === Class;
}

function describe(value: unknown): string {
  if (typeof value !== "function") return "An object with methods (as a custom regExp makes)";
  return value.name ? `The function "${value.name}"` : "A function";
}

/** The values and functions that a module's code refers to, each declared once. */
export class Constants {
  declarations = "";
  readonly #imports: Imports;
  readonly #names = new Map<unknown, string>();

  constructor(imports: Imports) {
    this.#imports = imports;
  }

  /** `user` names what needs the value. */
  value(value: unknown, user?: () => string): string {
    const known = this.#names.get(value);
    if (known) return known;
    const what = user && typeof value === "function" ? `${describe(value)} that the ${user()} calls` : undefined;
    return this.declare(value, this.source(value, what));
  }

  /** A copy of a function that uses only its parameters and globals. */
  helper(helper: (...args: never[]) => unknown): string {
    const known = this.#names.get(helper);
    if (known) return known;
    const source = Function.prototype.toString.call(helper);
    if (!/^(function\b|\(|[\w$]+\s*=>)/.test(source) || /\{\s*\[native code\]\s*\}$/.test(source)) {
      throw new TypeError(
        `The helper "${helper.name}" cannot be copied: it must be a plain function or an arrow function.`,
      );
    }
    return this.declare(helper, source);
  }

  declare(key: unknown, source: string): string {
    const name = `c${this.#names.size}`;
    this.#names.set(key, name);
    this.declarations += `const ${name} = ${source};\n`;
    return name;
  }

  /** An expression that makes the value anew, or imports it. `what` names it in an error. */
  source(value: unknown, what?: string): string {
    const primitive = literal(value);
    if (primitive !== undefined) return primitive;
    const list = (items: Iterable<unknown>): string => `[${Array.from(items, (item) => this.source(item)).join(", ")}]`;
    if (Array.isArray(value)) return list(value);
    if (value instanceof Set) return `new Set(${list(value)})`;
    if (value instanceof Map) return `new Map(${list(value)})`;
    if (value instanceof Date) return `new Date(${+value})`;
    if (value instanceof RegExp) return `new RegExp(${literal(value.source)}, ${literal(value.flags)})`;
    if (typeof value === "object" && value !== null) {
      if (isFormat(value)) return this.#format(value);
      const isData = [Object.prototype, null].includes(Object.getPrototypeOf(value));
      if (isData && !Object.values(value).some((member) => typeof member === "function") && !("~standard" in value)) {
        // In brackets, `__proto__` is a key like any other.
        return `{ ${Object.entries(value)
          .map(([key, member]) => `[${literal(key)}]: ${this.source(member)}`)
          .join(", ")} }`;
      }
    }
    const imported = this.#imports.find(value);
    if (imported) return imported;
    throw new TypeError(
      `${what ?? describe(value)} cannot be written into a standalone module. Export it from a module, and name that in modules.`,
    );
  }

  #format({ name, type, source, origin, readsContext, throws }: ResolvedFormat): string {
    const what = `The format ${JSON.stringify(name)}`;
    const check = origin
      ? `${this.source(origin.factory, what)}(...${this.source(origin.args)})`
      : this.source(source, what);
    const classes = throws?.map((Class) =>
      isGlobal(Class)
        ? Class.name
        : this.source(Class, `The class "${Class.name}" that the format ${JSON.stringify(name)} throws`),
    );
    const listed = classes ? `[${classes.join(", ")}]` : "undefined";
    return `{ type: ${literal(type)}, test: ${this.helper(toTest)}(${check}), readsContext: ${readsContext}, throws: ${listed} }`;
  }
}
