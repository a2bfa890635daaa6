import type { ValidationRequest, ValidationResponse } from "./protocol.js";

const TIMEOUT_SECONDS = 3;

/** Validates in a worker, so that a pattern which backtracks without end cannot freeze the page and lose its text. */
export class WorkerClient {
  readonly #show: (response: ValidationResponse) => void;
  #worker: Worker | undefined;
  #idle = false;
  #waiting: ValidationRequest | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `show` is called only with the response to the latest request. */
  constructor(show: (response: ValidationResponse) => void) {
    this.#show = show;
  }

  request(request: ValidationRequest): void {
    this.#waiting = request;
    this.#worker ??= this.#start();
    if (this.#idle) this.#send();
  }

  #start(): Worker {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<ValidationResponse | "ready">) => {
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
      this.#stop(`Stopped after ${TIMEOUT_SECONDS} seconds. Does a pattern backtrack?`);
      if (this.#waiting) this.request(this.#waiting);
    }, TIMEOUT_SECONDS * 1000);
  }

  #stop(remark: string): void {
    clearTimeout(this.#timer);
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#idle = false;
    this.#show({ problems: [], remark });
  }
}
