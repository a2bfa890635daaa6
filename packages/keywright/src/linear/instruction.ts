import type { Characters } from "./characters.js";

/** What an instruction does. Where one fails, the matcher goes back to its latest choice. */
export type Operation =
  /** Reads one of `characters`. */
  | "character"
  /** Reads from `min` to `max` of `characters`, as many as it can, and gives them back one by one. */
  | "run"
  /** Goes on, and keeps `target` as a choice. */
  | "choice"
  | "jump"
  /** Begins a loop, whose body comes next and is followed by `target`. */
  | "loop"
  /** Begins a round of a loop: clears the captures from `firstCapture` to `endCapture`, and notes the position. */
  | "round"
  /** Ends a round of the loop that begins at `target`. */
  | "repeat"
  /** Writes the position to the capture register `register`. */
  | "capture"
  /** Reads again what one of `groups` captured. */
  | "reference"
  /** Begins a look-around, which is followed by `target`. */
  | "look"
  /** Ends the look-around that begins at `target`. */
  | "endLook"
  /** Tests for the start of the text, or a place after one of `characters`. */
  | "start"
  /** Tests for the end of the text, or a place before one of `characters`. */
  | "end"
  /** Tests for one of `characters` on exactly one side. */
  | "boundary"
  | "match";

/** One class for all operations, so that the matcher's loop sees objects of one shape. */
export class Instruction {
  readonly op: Operation;
  target = 0;
  /** A loop or a look-around has this register and the next. */
  register = 0;
  characters: Characters | undefined = undefined;
  /** Inside a look-behind, the text is read from right to left. */
  backward = false;
  negate = false;
  ignoreCase = false;
  min = 0;
  max = 0;
  greedy = true;
  /** Whether a loop's body can match without reading anything. */
  mayBeEmpty = false;
  /** The capture registers inside a loop or a look-around; the end is not included. */
  firstCapture = 0;
  endCapture = 0;
  /** The first capture register of each group that a back-reference names. */
  groups: readonly number[] | undefined = undefined;

  constructor(op: Operation) {
    this.op = op;
  }
}
