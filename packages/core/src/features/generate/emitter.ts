import { Code } from "../../api/code.js";
import type { Case, Emit, Emitter } from "../../api/emitter.js";
import type { Pattern } from "../../api/subschema.js";
import { equal } from "../../json/equal.js";
import { readProperty } from "../../json/properties.js";
import { ANY, ARRAY, type Key, OBJECT, type TypeSet } from "../../json/types.js";
import { isOnlyTypesAndConjuncts, NO_FACTS } from "../../tree/facts.js";
import type { SchemaNode } from "../../tree/node.js";
import type { Site } from "../../tree/site.js";
import type { Evaluated } from "./evaluated.js";
import { Plan } from "./plan.js";
import { presenceTest } from "./properties.js";
import { writeSwitch } from "./switch.js";
import { all, any, argumentsFor, EMPTY_LIST, failUnless, hasType, literal } from "./syntax.js";
import { emitKeyword } from "./unions.js";
import type { Writer } from "./writer.js";

/** For a keyword that reads evaluated keys: those of an object and of an array, or "logged" if only a run can tell. */
export type Reading = ReadonlyMap<TypeSet, Evaluated> | "logged";

/** The keys that are not in the log. Self-contained: standalone modules carry a copy. */
function unmarked(container: object, log: readonly Key[]): Key[] {
  const keys: Key[] = Array.isArray(container) ? [...[].keys.call(container)] : Object.keys(container);
  const marked = log.length > 16 && new Set(log);
  return keys.filter((key) => !(marked ? marked.has(key) : log.includes(key)));
}

/** Adds to a plan what one keyword asks of values of some types. The subschemas that keywords pass are nodes. */
export class PlanEmitter implements Emitter {
  readonly #writer: Writer;
  readonly #plan: Plan;
  readonly #types: TypeSet;
  readonly #site: Site;
  readonly #reading: Reading | undefined;

  constructor(writer: Writer, plan: Plan, types: TypeSet, site: Site, reading: Reading | undefined) {
    this.#writer = writer;
    this.#plan = plan;
    this.#types = types;
    this.#site = site;
    this.#reading = reading;
  }

  get instance(): Code {
    return new Code(this.#plan.subject.value);
  }

  get context(): Code {
    return new Code("$call.context");
  }

  get tracking(): boolean {
    return this.#plan.subject.log !== undefined;
  }

  get tooDeep(): Code {
    return new Code("$call.tooDeep");
  }

  readonly js = (strings: TemplateStringsArray, ...values: unknown[]): Code => {
    if (!Array.isArray(strings?.raw))
      throw new TypeError("js is a template tag, not a function to call with a string.");
    let text = strings[0] as string;
    for (let index = 0; index < values.length; index++) text += this.#source(values[index]) + strings[index + 1];
    return new Code(text);
  };

  join(parts: readonly Code[], separator: Code): Code {
    return new Code(parts.map(Code.text).join(Code.text(separator)));
  }

  helper(selfContained: (...args: never[]) => unknown): Code {
    return new Code(this.#writer.environment.helper(selfContained));
  }

  variable(): Code {
    return new Code(this.#writer.variable());
  }

  has(name: string): Code {
    return new Code(presenceTest(this.#writer, this.#plan.subject.value, name));
  }

  equals(value: Code, constant: unknown): Code {
    if (typeof constant !== "object" || constant === null) return this.js`(${value} === ${constant})`;
    const copy = new Code(this.#writer.environment.constant(constant));
    return this.js`${this.helper(equal)}(${value}, ${copy}, $call.maxDepth, $call.tooDeep)`;
  }

  matches(pattern: Pattern, text: Code): Code {
    return new Code(`(${this.#writer.matches(pattern, `(${Code.text(text)})`)})`);
  }

  test(subschema: SchemaNode): Code {
    return new Code(`(${this.#writer.test(subschema, this.#subject())})`);
  }

  testAt(subschema: SchemaNode, value: Code): Code {
    const child = { ...this.#writer.childOf(this.#plan.subject), value: Code.text(value) };
    return new Code(`(${this.#writer.test(subschema, child)})`);
  }

  markEvaluated(key: Code): Code {
    const { log } = this.#plan.subject;
    return new Code(log ? `${log}.push(${Code.text(key)});\n` : "");
  }

  block(emit: Emit): Code {
    const plan = new Plan(this.#writer, this.#subject());
    emit(new PlanEmitter(this.#writer, plan, ANY, this.#site, this.#reading));
    return new Code(plan.statements());
  }

  assert(condition: Code): void {
    const text = Code.text(condition);
    if (this.#reading === "logged") this.#add(failUnless(text));
    else this.#plan.assert(this.#types, text === "true" || text === "false" ? text : `(${text})`);
  }

  statement(code: Code): void {
    this.#add(`{\n${Code.text(code)}\n}\n`);
  }

  apply(subschema: SchemaNode): void {
    if (this.#reading === "logged") this.assert(this.test(subschema));
    else this.#writer.apply(subschema, this.#plan, this.#types);
  }

  when(types: TypeSet, emit: Emit): void {
    const narrowed = types & this.#types & this.#plan.types;
    if (narrowed) emit(new PlanEmitter(this.#writer, this.#plan, narrowed, this.#site, this.#reading));
  }

  cases(value: Code, cases: readonly Case[], otherwise: Emit): void {
    const bodies = cases.flatMap(({ values, emit }) => {
      const body = Code.text(this.block(emit));
      return values.map((one) => [one, body] as const);
    });
    this.#add(writeSwitch(`(${Code.text(value)})`, bodies, Code.text(this.block(otherwise)), this.#writer.environment));
  }

  requireProperty(name: string): void {
    if (this.#types & OBJECT) this.#plan.properties.required.add(name);
  }

  property(name: string, subschema: SchemaNode): void {
    if (this.#types & OBJECT) this.#plan.properties.declare(name, subschema);
  }

  propertiesMatching(matching: Pattern, subschema: SchemaNode): void {
    if (this.#types & OBJECT) this.#plan.properties.addRule({ subschema, matching });
  }

  propertiesExcept(names: Iterable<string>, exceptMatching: readonly Pattern[], subschema: SchemaNode): void {
    const isTrivial = subschema.schema !== false && subschema.sites.length === 0 && !this.tracking;
    if (!(this.#types & OBJECT) || isTrivial) return;
    this.#plan.properties.addRule({ subschema, except: new Set(names), exceptMatching });
  }

  keys(subschema: SchemaNode): void {
    if (this.#types & OBJECT) this.#plan.properties.keys.push(subschema);
  }

  propertyCount(least: number, most: number): void {
    if (!(this.#types & OBJECT)) return;
    const { properties } = this.#plan;
    properties.least = Math.max(properties.least, least);
    properties.most = Math.min(properties.most, most);
  }

  item(index: number, subschema: SchemaNode): void {
    this.#items(index, index + 1, subschema);
  }

  itemsFrom(index: number, subschema: SchemaNode): void {
    this.#items(index, Number.POSITIVE_INFINITY, subschema);
  }

  unevaluated(subschema: SchemaNode): void {
    const reading = this.#reading;
    if (!reading) throw new TypeError("A keyword that asks for unevaluated keys needs `static readsEvaluated = true`.");
    if (reading !== "logged") {
      for (const [type, { names, patterns, items, everything }] of reading) {
        if (everything) continue;
        if (type === OBJECT) this.propertiesExcept(names, [...patterns], subschema);
        else this.itemsFrom(items, subschema);
      }
      return;
    }
    const { value, log, level } = this.#plan.subject;
    const child = this.#writer.childOf(this.#plan.subject);
    const keys = `${this.#writer.environment.helper(unmarked)}(${value}, ${log})`;
    const body = `const ${child.value} = ${this.#writer.environment.helper(readProperty)}(${value}, k${level});
if (${child.value} === undefined && typeof k${level} === "string") continue;\n${this.#writer.check([subschema], child)}`;
    this.when(OBJECT | ARRAY, (out) =>
      out.statement(new Code(`for (const k${level} of ${keys}) {\n${body}${log}.push(k${level});\n}`)),
    );
  }

  /** Adds the keyword: its own code where it has some, or else a call of its `validate`. */
  write(): void {
    const site = this.#site;
    const { environment } = this.#writer;
    const { subject } = this.#plan;
    const { value } = subject;
    const { typeTests, emits } = site.info;
    const emit: Emit = (out) => {
      if (emits) emitKeyword(site, out);
      else out.assert(new Code(`${environment.interpreted(site)}(${argumentsFor(subject)})`));
    };
    if (typeTests) {
      const applies = typeTests.map(({ types, test }) =>
        all([hasType(value, types, this.#types), test ? `${environment.constant(test, site)}(${value})` : "true"]),
      );
      this.#add(`if (${any(applies)}) {\n${Code.text(this.block(emit))}}\n`);
      return;
    }
    const facts = site.facts ?? NO_FACTS;
    const { types = ANY, all: applied = [] } = facts;
    this.#plan.types &= types | ~this.#types;
    if (isOnlyTypesAndConjuncts(facts)) for (const subschema of applied) this.apply(subschema);
    else emit(this);
  }

  #subject(): Plan["subject"] {
    return { ...this.#plan.subject, known: this.#types & this.#plan.types };
  }

  #add(statement: string): void {
    const { subject, types } = this.#plan;
    if (this.#reading !== "logged") this.#plan.add(this.#types, statement);
    else this.#plan.last += `if (${hasType(subject.value, this.#types, types)}) {\n${statement}}\n`;
  }

  #items(from: number, to: number, subschema: SchemaNode): void {
    if (!Number.isSafeInteger(from) || from < 0) throw new TypeError("An item's index must be a non-negative integer.");
    if (this.#types & ARRAY) this.#plan.items.rules.push({ from, to, node: subschema });
  }

  #source(value: unknown): string {
    if (value instanceof Code) return Code.text(value);
    if (Array.isArray(value) && value.every((part) => part instanceof Code)) {
      return value.length > 0 ? value.map(Code.text).join("") : EMPTY_LIST;
    }
    return literal(value) ?? this.#writer.environment.constant(value, this.#site);
  }
}
