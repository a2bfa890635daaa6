import type { Environment } from "./environment.js";

const startsWithDigit = (key: string): string => `(${key}.charCodeAt(0) - 48) >>> 0 < 10`;

/**
 * Writes the loops over keys of one function. `for…in` is the fastest, but a single object with an integer key makes
 * V8 run that loop up to five times as slowly ever after. A function that meets such a key therefore hands over to
 * its listed variant, which walks `Object.keys` and `Object.values`.
 */
export class Walks {
  /** Whether some walk is over a map, where integer keys are common. */
  overMap = false;
  /** Once a walk watches for integer keys, an object whose `listed` says that one was met. */
  state: string | undefined;
  readonly #environment: Environment;
  readonly #listed: boolean;

  constructor(environment: Environment, listed: boolean) {
    this.#environment = environment;
    this.#listed = listed;
  }

  /** A statement for keys that the schema does not name. */
  watch(key: string, overMap: boolean): string {
    if (this.#listed) return "";
    this.overMap ||= overMap;
    this.state ??= this.#environment.constant({ listed: false });
    return `if (${startsWithDigit(key)}) ${this.state}.listed = true;\n`;
  }

  /** Runs `body` for each property that is present. */
  write(object: string, key: string, value: string, body: string): string {
    const present = `if (${value} === undefined) continue;\n${body}`;
    if (!this.#listed) {
      // V8 drops the own-property test where the prototype adds no keys, as long as it is written in just this way.
      return `for (const ${key} in ${object}) {
if (!hasOwn.call(${object}, ${key})) continue;\nconst ${value} = ${object}[${key}];\n${present}}\n`;
    }
    // `Object.values` is slow for an object with integer keys, which come first, and for a very large one.
    const [keys, values, at] = [`${key}s`, `${value}s`, `${key}i`];
    return `{\nconst ${keys} = Object.keys(${object});
const ${values} = ${keys}.length === 0 || ${keys}.length > 128 || ${startsWithDigit(`${keys}[0]`)} ? undefined : Object.values(${object});
for (let ${at} = 0; ${at} < ${keys}.length; ${at}++) {
const ${key} = ${keys}[${at}], ${value} = ${values} === undefined ? ${object}[${key}] : ${values}[${at}];\n${present}}\n}\n`;
  }
}
