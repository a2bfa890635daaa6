import { AMBIGUOUS, refusal, type Scanner, UNSUPPORTED } from "./scanner.js";

/** The engine checks the characters beyond ASCII. */
const NAME = /^(?!\d)[\w$\\{}\x80-\uffff]+$/;

/**
 * The capturing groups of a pattern. A reference to a group that took no part in the match fails in other dialects and
 * matches the empty text in ECMAScript, so this tracks which groups are sure to have matched.
 */
export class Captures {
  count = 0;
  readonly #scanner: Scanner;
  readonly #numbers = new Map<string, number>();
  readonly #repeatedNames = new Set<string>();
  readonly #namedReferences = new Map<string, number>();
  readonly #matchedInOrder: number[] = [];
  readonly #matched = new Set<number>();

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  /** Counts a group, and returns its opening. */
  open(name: string | undefined, index: number): string {
    this.count++;
    if (name === undefined) return "(";
    if (!NAME.test(name)) {
      const kind = name.includes("-") ? "the balancing group or name" : "the group name";
      throw refusal(`${kind} ${this.#scanner.since(index)}`, index, UNSUPPORTED);
    }
    if (this.#numbers.has(name)) {
      this.#scanner.noteForeign(`the repeated group name ${name}`, index);
      this.#repeatedNames.add(name);
      return "(";
    }
    this.#numbers.set(name, this.count);
    return `(?<${name}>`;
  }

  close(number: number): void {
    this.#matchedInOrder.push(number);
    this.#matched.add(number);
  }

  /** A value for `forgetSince`. */
  get mark(): number {
    return this.#matchedInOrder.length;
  }

  /** The groups closed since `mark` may not have matched. */
  forgetSince(mark: number): void {
    for (const number of this.#matchedInOrder.splice(mark)) this.#matched.delete(number);
  }

  /** The source of a back-reference, which the scanner has just passed. */
  refer(group: string | number, index: number): string {
    const number = typeof group === "number" ? group : this.#numbers.get(group);
    if (number === undefined || !this.#matched.has(number)) {
      this.#scanner.noteDoubt(
        `the reference ${this.#scanner.since(index)} to a group that may not have matched`,
        index,
      );
    }
    // The group keeps a digit after it from joining the number.
    if (typeof group === "number") return `(?:\\${group})`;
    if (!this.#namedReferences.has(group)) this.#namedReferences.set(group, index);
    return `\\k<${group}>`;
  }

  expectNamesToResolve(): void {
    for (const [name, index] of this.#namedReferences) {
      if (!this.#numbers.has(name)) throw refusal(`the reference to ${name}`, index, "names no group");
      if (this.#repeatedNames.has(name)) throw refusal(`the reference to the repeated name ${name}`, index, AMBIGUOUS);
    }
  }
}
