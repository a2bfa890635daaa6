import { STRING } from "../json/types.js";
import type { SchemaNode } from "../schema/node.js";
import type { Pattern } from "../schema/subschema.js";
import { all, any, demand, literal, not } from "./code.js";
import { writeSwitch } from "./switch.js";
import type { Subject, Writer } from "./writer.js";

/** Looking properties up beats walking the keys while at most this many of them are optional. */
const LOOKED_UP = 3;

/** Names are tested against patterns while the code is written, up to this many pairs. */
const SETTLED = 100_000;

/** Applies a subschema to each property that matches `matching`, or is not among `names` and matches no `patterns`. */
interface Rule {
  readonly matching: Pattern | undefined;
  readonly names: ReadonlySet<string> | undefined;
  readonly patterns: readonly Pattern[];
  readonly node: SchemaNode;
}

export function hasProperty(object: string, name: string): string {
  return `(${object}[${literal(name)}] !== undefined && hasOwn.call(${object}, ${literal(name)}))`;
}

function isPlain(object: string): string {
  return `Object.getPrototypeOf(${object}) === Object.prototype`;
}

/**
 * A condition: a property that has a value is not inherited. V8 folds the first half away where it knows the shape.
 * Elsewhere asking for the prototype is slow, so the variable `plain` keeps the answer.
 */
function isOwn(object: string, key: string, plain: string): string {
  return `(((${plain} ??= ${isPlain(object)}) && Object.prototype[${key}] === undefined) || hasOwn.call(${object}, ${key}))`;
}

/** What all the keywords at one object ask of its properties, served by one walk over its keys. */
export class PropertyRules {
  readonly required = new Set<string>();
  readonly declared = new Map<string, SchemaNode[]>();
  readonly rules: Rule[] = [];
  readonly keys: SchemaNode[] = [];
  /** Bounds on the number of properties. */
  least = 0;
  most = Number.POSITIVE_INFINITY;

  declare(name: string, node: SchemaNode): void {
    this.declared.set(name, [...(this.declared.get(name) ?? []), node]);
  }

  /** Conditions that are all there is to check, if no statement is needed. */
  conditions({ value }: Subject): string[] | undefined {
    if (this.declared.size > 0 || this.#needsKeys) return undefined;
    return [...this.required].map((name) => hasProperty(value, name));
  }

  write(writer: Writer, subject: Subject): string {
    return this.#looksUp ? this.#lookUps(writer, subject) : this.#walk(writer, subject);
  }

  /**
   * A condition to use in place of `isObject`, the test of the type. Once a required property has been read, V8 knows
   * the value's shape, and so its prototype, and skips the test.
   */
  byShape({ value }: Subject, isObject: string): string {
    // Reading `caller` or `arguments` from a function throws.
    const name = [...this.required].find((one) => !(one in Function.prototype));
    if (name === undefined || !this.#looksUp) return isObject;
    return all([`${value} != null`, `${value}[${literal(name)}] !== undefined`, any([isPlain(value), isObject])]);
  }

  get #looksUp(): boolean {
    const optional = [...this.declared.keys()].filter((name) => !this.required.has(name));
    return !this.#needsKeys && optional.length <= LOOKED_UP;
  }

  get #counts(): boolean {
    return this.least > 0 || this.most < Number.POSITIVE_INFINITY;
  }

  get #needsKeys(): boolean {
    return this.rules.length + this.keys.length > 0 || this.#counts;
  }

  #lookUps(writer: Writer, subject: Subject): string {
    const { value, log, level } = subject;
    const child = writer.childOf(subject);
    const plain = `plain${level}`;
    let text = "";
    for (const name of new Set([...this.required, ...this.declared.keys()])) {
      const nodes = this.declared.get(name) ?? [];
      const key = literal(name);
      const required = this.required.has(name);
      // A simple condition does no harm to an inherited value, so whose the value is matters only if it fails.
      const simple = !required && !log && writer.simpleCondition(nodes, child);
      let checked: string;
      if (simple) {
        checked = demand(any([`${child.value} === undefined`, simple, `!hasOwn.call(${value}, ${key})`]));
      } else {
        const body = (log && nodes.length > 0 ? `${log}.push(${key});\n` : "") + writer.check(nodes, child);
        const present = `${child.value} !== undefined && ${isOwn(value, key, plain)}`;
        checked = required ? demand(present) + body : body && `if (${present}) {\n${body}}\n`;
      }
      if (checked) text += `{\nconst ${child.value} = ${value}[${key}];\n${checked}}\n`;
    }
    return text && `{\nlet ${plain};\n${text}}\n`;
  }

  #walk(writer: Writer, subject: Subject): string {
    const { value, log, level } = subject;
    const child = writer.childOf(subject);
    const key = `k${level}`;
    const count = `n${level}`;
    const check = (nodes: readonly SchemaNode[]): string =>
      (log && nodes.length > 0 ? `${log}.push(${key});\n` : "") + writer.check(nodes, child);

    // Which rules apply to a name that the schema mentions is settled here, so only other names meet a pattern.
    const names = new Set([
      ...this.required,
      ...this.declared.keys(),
      ...this.rules.flatMap((rule) => [...(rule.names ?? [])]),
    ]);
    const settles = names.size * this.rules.reduce((sum, rule) => sum + 1 + rule.patterns.length, 0) <= SETTLED;
    const bodies = [...names].map((name): [string, string] => {
      const nodes = [...(this.declared.get(name) ?? [])];
      for (const { matching, names, patterns, node } of settles ? this.rules : []) {
        if (matching ? matching.test(name) : !names?.has(name) && !patterns.some((one) => one.test(name)))
          nodes.push(node);
      }
      return [name, (this.required.has(name) ? `${count}++;\n` : "") + check(nodes)];
    });

    const matches = new Map<Pattern, string>();
    let tests = "";
    const match = (pattern: Pattern): string => {
      let name = matches.get(pattern);
      if (!name) {
        name = `m${level}_${matches.size}`;
        matches.set(pattern, name);
        tests += `const ${name} = ${writer.matches(pattern, key)};\n`;
      }
      return name;
    };
    let others = "";
    for (const { matching, names, patterns, node } of this.rules) {
      const body = check([node]);
      if (!body) continue;
      const unlisted = settles || !names ? "true" : `!${writer.environment.constant(names)}.has(${key})`;
      const condition = matching ? match(matching) : all([unlisted, ...patterns.map((pattern) => not(match(pattern)))]);
      others += condition === "true" ? body : `if (${condition}) {\n${body}}\n`;
    }

    const total = `total${level}`;
    const general =
      (this.#counts ? `${total}++;\n` : "") + writer.check(this.keys, { ...child, value: key, known: STRING });
    if (!general && !others && bodies.every(([, body]) => !body)) return "";
    const unnamed =
      others === demand("false") ? others : writer.walks.watch(key, level, others !== "") + tests + others;
    const cases = writeSwitch(key, bodies, settles ? unnamed : "", writer.environment, true);
    const loop = writer.walks.write(value, key, child.value, general + cases + (settles ? "" : unnamed));
    const { size } = this.required;
    const complete = size > 0 ? demand(`${count} === ${size}`) : "";
    const within = this.#counts ? demand(`${total} >= ${this.least} && ${total} <= ${this.most}`) : "";
    return complete || within ? `{\nlet ${count} = 0, ${total} = 0;\n${loop}${complete}${within}}\n` : loop;
  }
}
