import { ARRAY, OBJECT, type TypeSet } from "../../json/types.js";
import { ItemCode } from "./items.js";
import { PropertyCode } from "./properties.js";
import { all, any, failUnless, hasType, not } from "./syntax.js";
import type { Subject, Writer } from "./writer.js";

interface Entry {
  readonly types: TypeSet;
  /** One of the two is empty. */
  readonly condition: string;
  readonly statement: string;
}

/** What is checked for values of some types: the cheap conditions first. */
interface Group {
  readonly conditions: string[];
  statements: string;
}

/** All that the keywords ask of one value, gathered so that its type is tested once and its keys are walked once. */
export class Plan {
  readonly subject: Subject;
  /** The types that a valid value can have. */
  types: TypeSet;
  readonly properties = new PropertyCode();
  readonly items = new ItemCode();
  /** Statements that read the evaluated keys, and so come last. */
  last = "";
  readonly #entries: Entry[] = [];
  readonly #writer: Writer;

  constructor(writer: Writer, subject: Subject) {
    this.#writer = writer;
    this.subject = subject;
    this.types = subject.known;
  }

  assert(types: TypeSet, condition: string): void {
    if (condition === "false") this.types &= ~types;
    else if (condition !== "true") this.#entries.push({ types, condition, statement: "" });
  }

  add(types: TypeSet, statement: string): void {
    if (statement) this.#entries.push({ types, condition: "", statement });
  }

  /** The whole plan as one condition, if it needs no statement. */
  condition(): string | undefined {
    const { value, known } = this.subject;
    const required = this.types & OBJECT ? this.properties.conditions(this.#writer, this.subject) : [];
    const loops = !required || (this.types & ARRAY && this.items.rules.length > 0);
    if (loops || this.last || this.#entries.some((entry) => entry.statement && entry.types & this.types))
      return undefined;
    const groups = [...this.#groups(required, "", "")].map(([types, { conditions }]) =>
      any([not(hasType(value, types, this.types)), all(conditions)]),
    );
    return this.types === 0 ? "false" : all([hasType(value, this.types, known), ...groups]);
  }

  statements(): string {
    const condition = this.condition();
    if (condition !== undefined || this.types === 0) return failUnless(condition ?? "false");
    const { subject, properties, items } = this;
    const required = this.types & OBJECT ? properties.conditions(this.#writer, subject) : [];
    const walk = required ? "" : properties.write(this.#writer, subject);
    const loop = this.types & ARRAY ? items.write(this.#writer, subject) : "";

    // Groups of types that exclude each other form one chain, whose end rejects the types that are not admitted.
    const chain: string[] = [];
    let rest = subject.known;
    let after = "";
    for (const [types, group] of this.#groups(required ?? [], walk, loop)) {
      const body = failUnless(all(group.conditions)) + group.statements;
      if (types === this.types) {
        after += body;
      } else if ((types & rest) !== types) {
        after += `if (${hasType(subject.value, types, this.types)}) {\n${body}}\n`;
      } else {
        chain.push(`if (${hasType(subject.value, types, rest)}) {\n${body}}`);
        rest &= ~types;
      }
    }
    const reject = failUnless(hasType(subject.value, this.types, rest));
    return (
      (chain.length > 0 ? `${chain.join(" else ")}${reject ? ` else ${reject}` : "\n"}` : reject) + after + this.last
    );
  }

  #groups(required: readonly string[], walk: string, loop: string): Map<TypeSet, Group> {
    const groups = new Map<TypeSet, Group>();
    const entries: Entry[] = [
      ...required.map((condition) => ({ types: OBJECT, condition, statement: "" })),
      { types: OBJECT, condition: "", statement: walk },
      { types: ARRAY, condition: "", statement: loop },
      ...this.#entries,
    ];
    for (const { types, condition, statement } of entries) {
      if (!(types & this.types) || !(condition || statement)) continue;
      const group = groups.get(types & this.types) ?? { conditions: [], statements: "" };
      groups.set(types & this.types, group);
      if (condition) group.conditions.push(condition);
      group.statements += statement;
    }
    return groups;
  }
}
