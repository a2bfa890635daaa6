// Follows "Pattern Semantics" in ECMA-262, with a stack of its own in the place of recursion and continuations.
import type { Characters } from "./characters.js";
import { type Program, UNBOUNDED } from "./compile.js";
import type { Instruction } from "./instruction.js";
import { caseVariants } from "./unicode.js";

/** In the place of a position, of an instruction's index, or of a register's value. */
const NONE = -1;

/**
 * An entry of the stack is three numbers:
 * - an instruction, a position and `NONE`: a choice, from which matching can go on;
 * - an instruction and two positions: a run that got to the first, and can give back characters down to the second;
 * - `NONE`, a register and a value: what the register held before it was written.
 */
const ENTRY = 3;
const FIRST_STACK_SIZE = 64 * ENTRY;
/** The stack holds one number for every two steps that may be taken, and never more than this. */
const MAX_STACK_SIZE = 2 ** 28;

function widthOf(point: number): number {
  return point > 0xffff ? 2 : 1;
}

function splitsPair(text: string, position: number): boolean {
  if (position === 0 || position >= text.length) return false;
  return (text.charCodeAt(position) & 0xfc00) === 0xdc00 && (text.charCodeAt(position - 1) & 0xfc00) === 0xd800;
}

/**
 * Matches one program by backtracking, and counts all its work as steps.
 * Its members are `private`, since V8 takes half as long again with `#` names.
 */
export class Matcher {
  private readonly instructions: readonly Instruction[];
  /** The captures come first, and the registers of loops and look-arounds begin at `others`. */
  private readonly registers: Int32Array;
  private readonly others: number;
  private stack = new Int32Array(FIRST_STACK_SIZE);
  private height = 0;
  private maxHeight = 0;
  private text = "";
  private position = 0;
  private stepsLeft = 0;

  constructor({ instructions, captureRegisters, otherRegisters }: Program) {
    this.instructions = instructions;
    this.registers = new Int32Array(captureRegisters + otherRegisters);
    this.others = captureRegisters;
    // Worked out now, so that no text has to wait for it.
    if (instructions.some(({ ignoreCase }) => ignoreCase)) caseVariants();
  }

  /** Whether the pattern matches anywhere in the text, or `undefined` if that takes more than `steps`. */
  test(text: string, steps: number): boolean | undefined {
    this.text = text;
    this.height = 0;
    this.maxHeight = Math.min(Math.floor(steps / 2), MAX_STACK_SIZE);
    this.stepsLeft = steps - (this.others >> 4);
    this.registers.fill(NONE, 0, this.others);
    const found = this.search();
    this.text = "";
    if (this.stack.length > FIRST_STACK_SIZE) this.stack = new Int32Array(FIRST_STACK_SIZE);
    // Once the steps are used up, an instruction may stop halfway, so what was found means nothing.
    return this.stepsLeft < 0 ? undefined : found;
  }

  private search(): boolean {
    const text = this.text;
    const first = this.instructions[0] as Instruction;
    const last = first.op === "start" && !first.characters ? 0 : text.length;
    // A failed attempt undoes all that it wrote, so the next one finds the captures unset.
    for (let start = 0; start <= last && --this.stepsLeft >= 0; start++) {
      if (!splitsPair(text, start) && this.matchesAt(start)) return true;
    }
    return false;
  }

  private matchesAt(start: number): boolean {
    const instructions = this.instructions;
    this.position = start;
    for (let index = 0; --this.stepsLeft >= 0; ) {
      const instruction = instructions[index] as Instruction;
      if (instruction.op === "match") return true;
      index = this.execute(instruction, index);
      if (index === NONE) index = this.backtrack();
      if (index === NONE) return false;
    }
    return false;
  }

  /** Returns the index of the instruction to go on with, or `NONE` if this one fails. */
  private execute(instruction: Instruction, index: number): number {
    const next = index + 1;
    switch (instruction.op) {
      case "character":
        return this.read(instruction) ? next : NONE;
      case "run":
        return this.run(instruction, next) ? next : NONE;
      case "choice":
        this.push(instruction.target, this.position, NONE);
        return next;
      case "jump":
        return instruction.target;
      case "loop":
        return this.chooseRound(index, 0);
      case "round":
        this.beginRound(instruction);
        return next;
      case "repeat":
        return this.endRound(instruction);
      case "capture":
        this.write(instruction.register, this.position);
        return next;
      case "reference":
        return this.readAgain(instruction) ? next : NONE;
      case "look":
        this.beginLook(instruction);
        return next;
      case "endLook":
        return this.endLook(this.instructions[instruction.target] as Instruction) ? next : NONE;
      default:
        return this.isAtEdge(instruction) ? next : NONE;
    }
  }

  /** Undoes all since the latest choice, and returns its instruction. Returns `NONE` if no choice is left. */
  private backtrack(): number {
    const stack = this.stack;
    while (this.height > 0) {
      this.stepsLeft--;
      const top = this.height - ENTRY;
      const index = stack[top] as number;
      const first = stack[top + 1] as number;
      const second = stack[top + 2] as number;
      if (index === NONE) {
        this.registers[first] = second;
        this.height = top;
        continue;
      }
      if (second === NONE) {
        this.position = first;
        this.height = top;
        return index;
      }
      this.position = first;
      this.giveBack(second, this.instructions[index] as Instruction);
      if (this.position === second) this.height = top;
      else stack[top + 1] = this.position;
      return index;
    }
    return NONE;
  }

  /** Moves towards `shortest` by one character, and on past those at which `next` is sure to fail. */
  private giveBack(shortest: number, next: Instruction): void {
    const direction = shortest < this.position ? -1 : 1;
    const wanted = next.op === "character" ? next.characters : undefined;
    do {
      this.position += splitsPair(this.text, this.position + direction) ? 2 * direction : direction;
    } while (wanted && this.position !== shortest && this.peek(wanted, next.backward) === 0 && --this.stepsLeft >= 0);
  }

  private push(index: number, first: number, second: number): void {
    this.stepsLeft--;
    const top = this.height;
    if (top + ENTRY > this.stack.length && !this.grow()) return;
    const stack = this.stack;
    stack[top] = index;
    stack[top + 1] = first;
    stack[top + 2] = second;
    this.height = top + ENTRY;
  }

  /** A stack that may not grow uses up the steps. */
  private grow(): boolean {
    const size = Math.min(4 * this.stack.length, this.maxHeight);
    if (size < this.height + ENTRY) {
      this.stepsLeft = -1;
      return false;
    }
    const larger = new Int32Array(size);
    larger.set(this.stack);
    this.stack = larger;
    return true;
  }

  /** Writes a register so that backtracking restores it. */
  private write(register: number, value: number): void {
    const before = this.registers[register] as number;
    if (before === value) return;
    this.stepsLeft--;
    this.push(NONE, register, before);
    this.registers[register] = value;
  }

  /** The width of the character beside the position if it is one of `characters`, and otherwise 0. */
  private peek(characters: Characters, backward: boolean): number {
    const text = this.text;
    const position = this.position;
    if (position === (backward ? 0 : text.length)) return 0;
    const unit = text.charCodeAt(backward ? position - 1 : position);
    if (unit < 0x80) return characters.hasAscii(unit) ? 1 : 0;
    const isPair = unit >= 0xd800 && splitsPair(text, backward ? position - 1 : position + 1);
    const point = isPair ? (text.codePointAt(backward ? position - 2 : position) as number) : unit;
    this.stepsLeft -= isPair ? characters.cost + 1 : characters.cost;
    return characters.has(point) ? widthOf(point) : 0;
  }

  private read({ characters, backward }: Instruction): boolean {
    const width = this.peek(characters as Characters, backward);
    this.position += backward ? 0 - width : width;
    return width > 0;
  }

  private run(instruction: Instruction, next: number): boolean {
    const { min, max, backward } = instruction;
    const characters = instruction.characters as Characters;
    let shortest = this.position;
    let count = 0;
    while (count < max && --this.stepsLeft >= 0) {
      const width = this.peek(characters, backward);
      if (width === 0) break;
      this.position += backward ? 0 - width : width;
      if (++count === min) shortest = this.position;
    }
    if (count > min) this.push(next, this.position, shortest);
    return count >= min;
  }

  /** Picks the way on, after `count` rounds of the loop at `index`. */
  private chooseRound(index: number, count: number): number {
    const { register, min, max, greedy, target } = this.instructions[index] as Instruction;
    if (count === max) return target;
    // Without a maximum, all counts from the minimum on mean the same, and need no entry on the stack.
    this.write(this.others + register, max === UNBOUNDED && count > min ? min : count);
    if (count < min) return index + 1;
    this.push(greedy ? target : index + 1, this.position, NONE);
    return greedy ? index + 1 : target;
  }

  private beginRound({ register, firstCapture, endCapture, mayBeEmpty }: Instruction): void {
    this.stepsLeft -= endCapture - firstCapture;
    for (let capture = firstCapture; capture < endCapture; capture++) this.write(capture, NONE);
    if (mayBeEmpty) this.write(this.others + register + 1, this.position);
  }

  private endRound({ target, mayBeEmpty }: Instruction): number {
    const { register, min } = this.instructions[target] as Instruction;
    const count = this.registers[this.others + register] as number;
    // A round beyond the minimum must read something.
    if (mayBeEmpty && count >= min && this.registers[this.others + register + 1] === this.position) return NONE;
    return this.chooseRound(target, count + 1);
  }

  private readAgain({ groups, backward, ignoreCase }: Instruction): boolean {
    for (const register of groups as readonly number[]) {
      this.stepsLeft--;
      const start = this.registers[register] as number;
      const end = this.registers[register + 1] as number;
      if (start === NONE || end === NONE) continue;
      const length = end - start;
      const copy = backward ? this.position - length : this.position;
      this.position = backward ? copy : copy + length;
      return this.isCopy(copy, start, length, ignoreCase);
    }
    // A group that has captured nothing matches the empty text.
    return true;
  }

  private isCopy(copy: number, original: number, length: number, ignoreCase: boolean): boolean {
    const text = this.text;
    if (copy < 0 || copy + length > text.length || splitsPair(text, copy)) return false;
    for (let offset = 0; offset < length && --this.stepsLeft >= 0; ) {
      const expected = text.codePointAt(original + offset) as number;
      const found = text.codePointAt(copy + offset) as number;
      if (found !== expected) {
        if (!ignoreCase) return false;
        this.stepsLeft -= 2;
        if (!caseVariants().get(expected)?.includes(found)) return false;
      }
      offset += widthOf(expected);
    }
    return true;
  }

  // Nothing goes back into a look-around that has ended, so its registers are never restored.
  private beginLook({ register, negate, target }: Instruction): void {
    this.registers[this.others + register] = this.height;
    this.registers[this.others + register + 1] = this.position;
    if (negate) this.push(target, this.position, NONE);
  }

  /** The body has matched. Drops its choices, and keeps only the entries that restore its captures. */
  private endLook({ register, negate, firstCapture, endCapture }: Instruction): boolean {
    const stack = this.stack;
    let kept = this.registers[this.others + register] as number;
    const end = endCapture > firstCapture ? this.height : kept;
    for (let entry = kept; entry < end; entry += ENTRY) {
      this.stepsLeft--;
      if (stack[entry] !== NONE || (stack[entry + 1] as number) >= this.others) continue;
      stack[kept++] = NONE;
      stack[kept++] = stack[entry + 1] as number;
      stack[kept++] = stack[entry + 2] as number;
    }
    this.height = kept;
    this.position = this.registers[this.others + register + 1] as number;
    return !negate;
  }

  private isAtEdge({ op, characters, negate }: Instruction): boolean {
    if (op === "boundary") {
      this.stepsLeft--;
      const isWordBefore = this.peek(characters as Characters, true) > 0;
      const isWordAfter = this.peek(characters as Characters, false) > 0;
      return (isWordBefore !== isWordAfter) !== negate;
    }
    if (this.position === (op === "start" ? 0 : this.text.length)) return true;
    return characters !== undefined && this.peek(characters, op === "start") > 0;
  }
}
