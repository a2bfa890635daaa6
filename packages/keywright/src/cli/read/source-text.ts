/** Offsets into a source's text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Lines and columns count from 1, columns in UTF-16 code units as editors and SARIF do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Text whose lines end in LF, and the number of its first line. */
export class SourceText {
  #lineStarts: number[] | undefined;

  constructor(
    readonly text: string,
    readonly firstLine: number = 1,
  ) {}

  position(offset: number): Position {
    const starts = this.#starts();
    let low = 0;
    for (let high = starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + this.firstLine, column: offset - (starts[low] as number) + 1 };
  }

  lineText(line: number): string {
    const starts = this.#starts();
    const next = starts[line - this.firstLine + 1];
    return this.text.slice(starts[line - this.firstLine], next === undefined ? undefined : next - 1);
  }

  #starts(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    for (let end = this.text.indexOf("\n"); end >= 0; end = this.text.indexOf("\n", end + 1)) starts.push(end + 1);
    this.#lineStarts = starts;
    return starts;
  }
}
