import type { Pattern } from "../../api/subschema.js";
import { listsKey } from "../../json/properties.js";
import { STRING } from "../../json/types.js";
import type { SchemaNode } from "../../tree/node.js";
import { PropertyPlan } from "../../tree/property-plan.js";
import { writeSwitch } from "./switch.js";
import { all, any, failUnless, literal, not } from "./syntax.js";
import type { Subject, Writer } from "./writer.js";

/** Names are tested against patterns while the code is written, up to this many pairs. */
const MAX_PAIRS = 100_000;

function listingTest({ environment }: Writer, object: string, name: string): string {
  return `${environment.helper(listsKey)}(${object}, ${literal(name)})`;
}

/** `hasProperty`, as a condition. */
export function presenceTest(writer: Writer, object: string, name: string): string {
  return `(${object}[${literal(name)}] !== undefined && ${listingTest(writer, object, name)})`;
}

/** A `PropertyPlan` that writes its code. It can also check the keys themselves and count them. */
export class PropertyCode extends PropertyPlan {
  declare readonly declared: Map<string, SchemaNode>[];
  readonly keys: SchemaNode[] = [];
  /** Bounds on the number of properties. */
  least = 0;
  most = Number.POSITIVE_INFINITY;

  declare(name: string, node: SchemaNode): void {
    const free = this.declared.find((declared) => !declared.has(name));
    if (free) free.set(name, node);
    else this.declared.push(new Map([[name, node]]));
  }

  /** Conditions that are all there is to check, if no statement is needed. */
  conditions(writer: Writer, { value }: Subject): string[] | undefined {
    if (this.declared.length > 0 || !this.looksUp(this.required)) return undefined;
    return [...this.required].map((name) => presenceTest(writer, value, name));
  }

  write(writer: Writer, subject: Subject): string {
    const names = this.names();
    return this.looksUp(names, true) ? this.#lookUps(writer, subject, names) : this.#walk(writer, subject, names);
  }

  override looksUp(names: ReadonlySet<string>, asRecord = false): boolean {
    return this.keys.length === 0 && !this.#counts && super.looksUp(names, asRecord);
  }

  get #counts(): boolean {
    return this.least > 0 || this.most < Number.POSITIVE_INFINITY;
  }

  #lookUps(writer: Writer, subject: Subject, names: ReadonlySet<string>): string {
    const { value, log } = subject;
    const child = writer.childOf(subject);
    const defined = `${child.value} !== undefined`;
    // A simple condition does no harm to an inherited or hidden value, so it can come before the pass over the keys.
    let early = "";
    let late = "";
    for (const name of names) {
      const nodes = this.subschemasOf(name);
      const required = this.required.has(name);
      const listed = (): string => listingTest(writer, value, name);
      const read = (text: string): string =>
        text && `{\nconst ${child.value} = ${value}[${literal(name)}];\n${text}}\n`;
      // Not so for `__proto__`: the getters of a prototype such as `URL`'s throw when a comparison reads them.
      const simple = !log && name !== "__proto__" && writer.simpleCondition(nodes, child);
      if (simple) {
        early += read(failUnless(required ? all([defined, simple]) : any([not(defined), simple, not(listed())])));
      } else {
        const body = (log && nodes.length > 0 ? `${log}.push(${literal(name)});\n` : "") + writer.check(nodes, child);
        late += read(required ? failUnless(defined) + body : body && `if ${all([defined, listed()])} {\n${body}}\n`);
      }
    }
    return early + this.#findRequired(writer, subject) + late;
  }

  /** `listsKey` for all the required names at once. */
  #findRequired({ environment }: Writer, { value }: Subject): string {
    const { required } = this;
    if (required.size === 0) return "";
    const count = writeSwitch(
      "key",
      [...required].map((name) => [name, "found++;\n"]),
      "",
      environment,
      true,
    );
    return `{\nlet found = 0;\nfor (const key in ${value}) if (hasOwn.call(${value}, key)) ${count}${failUnless(`found === ${required.size}`)}}\n`;
  }

  #walk(writer: Writer, subject: Subject, names: ReadonlySet<string>): string {
    const { value, log, level } = subject;
    const child = writer.childOf(subject);
    const key = `k${level}`;
    const count = `n${level}`;
    const check = (nodes: readonly SchemaNode[]): string =>
      (log && nodes.length > 0 ? `${log}.push(${key});\n` : "") + writer.check(nodes, child);

    // Which rules cover a name that the schema mentions is worked out here, so only other names meet a pattern.
    const patternCount = this.rules.reduce((sum, rule) => sum + 1 + (rule.exceptMatching?.length ?? 0), 0);
    const matchesNow = names.size * patternCount <= MAX_PAIRS;
    const bodies = [...names].map((name): [string, string] => [
      name,
      (this.required.has(name) ? `${count}++;\n` : "") + check(this.subschemasOf(name, matchesNow ? this.rules : [])),
    ]);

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
    for (const { matching, except, exceptMatching = [], subschema } of this.rules) {
      const body = check([subschema]);
      if (!body) continue;
      const unlisted = matchesNow || !except ? "true" : `!${writer.environment.constant(except)}.has(${key})`;
      const condition = matching ? match(matching) : all([unlisted, ...exceptMatching.map((one) => not(match(one)))]);
      others += condition === "true" ? body : `if (${condition}) {\n${body}}\n`;
    }

    const total = `total${level}`;
    const general =
      (this.#counts ? `${total}++;\n` : "") + writer.check(this.keys, { ...child, value: key, known: STRING });
    if (!general && !others && bodies.every(([, body]) => !body)) return "";
    const unnamed =
      others === failUnless("false") ? others : writer.walks.watch(key, level, others !== "") + tests + others;
    const cases = writeSwitch(key, bodies, matchesNow ? unnamed : "", writer.environment, true);
    const loop = writer.walks.write(value, key, child.value, names, general + cases + (matchesNow ? "" : unnamed));
    const { size } = this.required;
    const complete = size > 0 ? failUnless(`${count} === ${size}`) : "";
    const within = this.#counts ? failUnless(`${total} >= ${this.least} && ${total} <= ${this.most}`) : "";
    return complete || within ? `{\nlet ${count} = 0, ${total} = 0;\n${loop}${complete}${within}}\n` : loop;
  }
}
