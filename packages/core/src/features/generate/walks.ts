import { ANY, OBJECT } from "../../json/types.js";
import type { Environment } from "./environment.js";
import { hasType } from "./syntax.js";

const startsWithDigit = (key: string): string => `(${key}.charCodeAt(0) - 48) >>> 0 < 10`;

/** The methods of walking, as bits of `Variant.state.met`. */
const PLAIN = 0;
export const PROBING = 1;
const LISTED = 2;

/** Probing ends once clearly more than one object in this many has had an integer key. */
const RARE = 8;

/** One way to write a function. */
export interface Variant {
  readonly method: number;
  /** Shared by the function's variants: the methods that its data has called for, and how common integer keys are. */
  readonly state: { met: number; score: number };
}

/**
 * Writes the loops over keys of one function. `for…in` is the fastest, but a single object with an integer key makes
 * V8 run that loop up to five times as slowly ever after. A function that meets such a key therefore hands over to a
 * variant. The listed one walks `Object.keys` and `Object.values`. The probing one has fresh `for…in` loops, and keeps
 * them fast by sending an argument with an integer key to the listed one.
 */
export class Walks {
  readonly #environment: Environment;
  readonly #variant: Variant;
  /** The methods that some walk may call for. */
  #watched = PLAIN;
  /** Whether some walk is over a map, where integer keys are common. */
  #overMap = false;

  constructor(environment: Environment, variant: Variant = { method: PLAIN, state: { met: PLAIN, score: 0 } }) {
    this.#environment = environment;
    this.#variant = variant;
  }

  /** A statement for keys that the schema does not name. Only the argument, at level 0, can be probed. */
  watch(key: string, level: number, overMap: boolean): string {
    const { method, state } = this.#variant;
    const next = level === 0 ? PROBING : LISTED;
    if (method >= next) return "";
    this.#watched |= next;
    this.#overMap ||= overMap;
    return `if (${startsWithDigit(key)}) ${this.#environment.constant(state)}.met |= ${next};\n`;
  }

  /** The function's first statement, once its walks are written. `callee` names a variant of it, if there is one. */
  handOver(parameters: string, callee: (variant: Variant, overMap: boolean) => string | undefined): string {
    const { method, state } = this.#variant;
    if (method !== PROBING && !this.#watched) return "";
    const listed = callee({ method: LISTED, state }, this.#overMap);
    if (!listed) return "";
    const shared = this.#environment.constant(state);
    if (method === PLAIN) {
      const probing = this.#watched & PROBING && callee({ method: PROBING, state }, this.#overMap);
      const chosen = probing ? `(${shared}.met === ${PROBING} ? ${probing} : ${listed})` : listed;
      return `if (${shared}.met !== ${PLAIN}) return ${chosen}(${parameters});\n`;
    }
    // Integer keys come first.
    return `if (${hasType("v0", OBJECT, ANY)}) for (const first in v0) {\nif (${startsWithDigit("first")}) {
if ((${shared}.score += ${RARE}) > ${RARE * 32}) ${shared}.met = ${LISTED};\nreturn ${listed}(${parameters});\n}
if (${shared}.score > 0) ${shared}.score--;\nbreak;\n}\n`;
  }

  /** Runs `body` for each property that is present. Values are read as `readProperties` reads them. */
  write(object: string, key: string, value: string, named: ReadonlySet<string>, body: string): string {
    const rethrow = named.size > 0 ? `if (${this.#environment.constant(named)}.has(${key})) throw error;\n` : "";
    const visit = (read: string): string => `let ${value};
try {\n${value} = ${read};\n} catch (error) {\n${rethrow}${value} = Symbol();\n}
if (${value} === undefined) continue;\n${body}`;
    if (this.#variant.method !== LISTED) {
      // V8 drops the own-property test where the prototype adds no keys, as long as it is written in just this way.
      return `for (const ${key} in ${object}) {
if (!hasOwn.call(${object}, ${key})) continue;\n${visit(`${object}[${key}]`)}}\n`;
    }
    // `Object.values` is slow for an object with integer keys, which come first, and for a very large one.
    const [keys, values, at] = [`${key}s`, `${value}s`, `${key}i`];
    return `{\nconst ${keys} = Object.keys(${object});\nlet ${values};
if (${keys}.length > 0 && ${keys}.length <= 128 && !(${startsWithDigit(`${keys}[0]`)})) try {\n${values} = Object.values(${object});\n} catch {}
for (let ${at} = 0; ${at} < ${keys}.length; ${at}++) {
const ${key} = ${keys}[${at}];\n${visit(`${values} === undefined ? ${object}[${key}] : ${values}[${at}]`)}}\n}\n`;
  }
}
