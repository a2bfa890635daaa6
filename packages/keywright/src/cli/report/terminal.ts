import { escapeUnsafe } from "./escape.js";

export type Channel = "stdout" | "stderr";

const CLEAR_LINE = "\r\u001b[K";
const PROGRESS_INTERVAL = 200;

/** Writes to standard output and error, buffered and in order. The progress line is cleared before any other output. */
export class Terminal {
  #pending = "";
  #channel: Channel = "stdout";
  #written: Promise<unknown> | undefined;
  #progressShown = false;
  #progressTime = performance.now();

  hasColor(channel: Channel): boolean {
    return this.#isInteractive(channel) && !process.env.NO_COLOR;
  }

  width(channel: Channel): number {
    return (process[channel].isTTY && process[channel].columns) || 120;
  }

  write(channel: Channel, text: string): void {
    if (channel !== this.#channel || this.#pending.length > 65_536) this.#send();
    this.#channel = channel;
    this.#pending += text;
  }

  /** Whether something was sent since the last `flush`. */
  get isBusy(): boolean {
    return this.#written !== undefined;
  }

  /** Waits for a slow reader, so that output does not pile up in memory. */
  async flush(): Promise<void> {
    this.#send();
    const written = this.#written;
    this.#written = undefined;
    await written;
  }

  progress(describe: () => string): void {
    if (!this.#isInteractive("stderr") || performance.now() - this.#progressTime < PROGRESS_INTERVAL) return;
    this.#progressTime = performance.now();
    this.#send();
    // A line that wraps cannot be cleared.
    process.stderr.write(CLEAR_LINE + escapeUnsafe(describe()).slice(0, this.width("stderr") - 1));
    this.#progressShown = true;
  }

  clearProgress(): void {
    if (this.#progressShown) process.stderr.write(CLEAR_LINE);
    this.#progressShown = false;
  }

  #isInteractive(channel: Channel): boolean {
    return process[channel].isTTY === true && process.env.TERM !== "dumb";
  }

  #send(): void {
    const text = this.#pending;
    if (text === "") return;
    this.#pending = "";
    this.clearProgress();
    this.#written = Promise.all([this.#written, new Promise((done) => process[this.#channel].write(text, done))]).then(
      () => undefined,
    );
  }
}
