import type { AST } from "@eslint-community/regexpp";
import { type CharacterNode, Characters } from "./characters.js";
import { Instruction, type Operation } from "./instruction.js";
import type { Flags, ParsedPattern } from "./parse.js";

/** No text is this long and no loop gets this far, and a count that is a small integer keeps the matcher fast. */
export const UNBOUNDED = 2 ** 30 - 1;

/** A pattern as instructions for the backtracking matcher. */
export interface Program {
  readonly instructions: readonly Instruction[];
  /** Two for each group that a back-reference names. No one reads what the other groups capture. */
  readonly captureRegisters: number;
  /** Two for each loop and each look-around. */
  readonly otherRegisters: number;
}

/** How one part of a pattern is read. */
interface Mode extends Flags {
  readonly backward: boolean;
}

function withModifiers(mode: Mode, { add, remove }: AST.Modifiers): Mode {
  const flag = (name: keyof Flags): boolean => add[name] || (mode[name] && !remove?.[name]);
  return { ...mode, ignoreCase: flag("ignoreCase"), dotAll: flag("dotAll"), multiline: flag("multiline") };
}

function isCharacter(node: AST.Element): node is CharacterNode {
  return node.type === "Character" || node.type === "CharacterSet" || node.type === "CharacterClass";
}

/** The methods that write a part of the pattern return whether it can match without reading anything. */
class Compiler {
  readonly #instructions: Instruction[] = [];
  readonly #sets = new Map<string, Characters>();
  readonly #groups = new Map<AST.CapturingGroup, number>();
  readonly #references = new Map<Instruction, AST.Backreference>();
  #captureRegisters = 0;
  #otherRegisters = 0;

  program({ tree, flags }: ParsedPattern): Program {
    this.#alternatives(tree.alternatives, { ...flags, backward: false });
    this.#add("match");
    // Only now, since a reference may come before its group.
    for (const [instruction, { resolved }] of this.#references) {
      instruction.groups = [resolved].flat().map((group) => this.#groups.get(group) as number);
    }
    return {
      instructions: this.#instructions,
      captureRegisters: this.#captureRegisters,
      otherRegisters: this.#otherRegisters,
    };
  }

  get #next(): number {
    return this.#instructions.length;
  }

  #add(op: Operation, operands?: Partial<Instruction>): Instruction {
    const instruction = Object.assign(new Instruction(op), operands);
    this.#instructions.push(instruction);
    return instruction;
  }

  #set(source: string, { ignoreCase, dotAll }: Flags, make: () => Characters): Characters {
    const key = `${ignoreCase} ${dotAll} ${source}`;
    const characters = this.#sets.get(key) ?? make();
    this.#sets.set(key, characters);
    return characters;
  }

  #alternatives(alternatives: readonly AST.Alternative[], mode: Mode): boolean {
    const exits: Instruction[] = [];
    let mayBeEmpty = false;
    for (const alternative of alternatives) {
      const choice = alternative === alternatives.at(-1) ? undefined : this.#add("choice");
      let allMayBeEmpty = true;
      for (const element of mode.backward ? alternative.elements.toReversed() : alternative.elements) {
        if (!this.#element(element, mode)) allMayBeEmpty = false;
      }
      mayBeEmpty ||= allMayBeEmpty;
      if (!choice) continue;
      exits.push(this.#add("jump"));
      choice.target = this.#next;
    }
    for (const exit of exits) exit.target = this.#next;
    return mayBeEmpty;
  }

  #element(node: AST.Element, mode: Mode): boolean {
    switch (node.type) {
      case "Group":
        return this.#alternatives(node.alternatives, node.modifiers ? withModifiers(mode, node.modifiers) : mode);
      case "CapturingGroup":
        return this.#capturingGroup(node, mode);
      case "Quantifier":
        return this.#quantifier(node, mode) || node.min === 0;
      case "Assertion":
        this.#assertion(node, mode);
        return true;
      case "Backreference":
        this.#references.set(this.#add("reference", { backward: mode.backward, ignoreCase: mode.ignoreCase }), node);
        return true;
      default:
        this.#add("character", this.#reading(node as CharacterNode, mode));
        return false;
    }
  }

  #reading(node: CharacterNode, mode: Mode): Partial<Instruction> {
    return { characters: this.#set(node.raw, mode, () => Characters.of(node, mode)), backward: mode.backward };
  }

  #capturingGroup(node: AST.CapturingGroup, mode: Mode): boolean {
    if (node.references.length === 0) return this.#alternatives(node.alternatives, mode);
    const start = this.#captureRegisters;
    this.#captureRegisters += 2;
    this.#groups.set(node, start);
    this.#add("capture", { register: mode.backward ? start + 1 : start });
    const mayBeEmpty = this.#alternatives(node.alternatives, mode);
    this.#add("capture", { register: mode.backward ? start : start + 1 });
    return mayBeEmpty;
  }

  #quantifier(node: AST.Quantifier, mode: Mode): boolean {
    const { element, greedy } = node;
    const [min, max] = [Math.min(node.min, UNBOUNDED) | 0, Math.min(node.max, UNBOUNDED) | 0];
    if (greedy && isCharacter(element)) {
      this.#add("run", { ...this.#reading(element, mode), min, max });
      return false;
    }
    const start = this.#next;
    const register = this.#takeRegisters();
    const loop = this.#add("loop", { register, min, max, greedy });
    const round = this.#add("round", { register, firstCapture: this.#captureRegisters });
    const mayBeEmpty = this.#element(element, mode);
    round.endCapture = this.#captureRegisters;
    round.mayBeEmpty = mayBeEmpty;
    this.#add("repeat", { target: start, mayBeEmpty });
    loop.target = this.#next;
    return mayBeEmpty;
  }

  #assertion(node: AST.Assertion, mode: Mode): void {
    if (node.kind === "lookahead" || node.kind === "lookbehind") {
      const start = this.#next;
      const firstCapture = this.#captureRegisters;
      const look = this.#add("look", { register: this.#takeRegisters(), negate: node.negate, firstCapture });
      this.#alternatives(node.alternatives, { ...mode, backward: node.kind === "lookbehind" });
      look.endCapture = this.#captureRegisters;
      this.#add("endLook", { target: start });
      look.target = this.#next;
    } else if (node.kind === "word") {
      this.#add("boundary", { characters: this.#set("\\b", mode, () => Characters.word(mode)), negate: node.negate });
    } else {
      const characters = mode.multiline ? this.#set("^", mode, Characters.lineTerminators) : undefined;
      this.#add(node.kind, { characters });
    }
  }

  #takeRegisters(): number {
    this.#otherRegisters += 2;
    return this.#otherRegisters - 2;
  }
}

export function compile(parsed: ParsedPattern): Program {
  return new Compiler().program(parsed);
}
