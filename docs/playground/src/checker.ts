import type { Answer, Question } from "./protocol.js";

const PATIENCE_SECONDS = 3;

/** Validates in a worker, so that a pattern which backtracks without end cannot freeze the page and lose its text. */
export class Checker {
  readonly #show: (answer: Answer) => void;
  #worker: Worker | undefined;
  #idle = false;
  #waiting: Question | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `show` gets only the answer to the latest question. */
  constructor(show: (answer: Answer) => void) {
    this.#show = show;
  }

  ask(question: Question): void {
    this.#waiting = question;
    this.#worker ??= this.#start();
    if (this.#idle) this.#send();
  }

  #start(): Worker {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Answer | "ready">) => {
      clearTimeout(this.#timer);
      this.#idle = true;
      if (this.#waiting) this.#send();
      else if (data !== "ready") this.#show(data);
    };
    worker.onerror = () => this.#stop("The validator could not be loaded.");
    return worker;
  }

  #send(): void {
    this.#worker?.postMessage(this.#waiting);
    this.#waiting = undefined;
    this.#idle = false;
    this.#timer = setTimeout(() => {
      this.#stop(`Stopped after ${PATIENCE_SECONDS} seconds. Does a pattern backtrack?`);
      if (this.#waiting) this.ask(this.#waiting);
    }, PATIENCE_SECONDS * 1000);
  }

  #stop(remark: string): void {
    clearTimeout(this.#timer);
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#idle = false;
    this.#show({ problems: [], remark });
  }
}
