import { Worker } from "node:worker_threads";
import type { SchemaOptions } from "../options/options.js";
import type { Snapshot } from "../schemas/library.js";
import type { Block } from "./blocks.js";
import type { Criterion, Screened } from "./screen.js";

/** Enough that the helper never waits for this thread. */
const MAX_IN_FLIGHT = 4;

export interface Assignment {
  readonly options: SchemaOptions;
  readonly criterion: Criterion;
  readonly schemas: Snapshot;
}

export interface Pending {
  readonly block: Block;
  screened?: Screened | undefined;
  /** Settles to `undefined` if the helper has stopped. */
  done?: Promise<Screened | undefined>;
}

/** A second thread that screens blocks. If it fails, the main thread does its share, and only time is lost. */
export class Helper {
  readonly #worker: Worker;
  readonly #waiting: ((screened: Screened | undefined) => void)[] = [];
  #ready = false;

  constructor(assignment: Assignment) {
    // The build puts all of the command line's files in one folder.
    this.#worker = new Worker(new URL("cli.js", import.meta.url), {
      workerData: assignment,
      // A record dies young, and the default would add 40 MB.
      resourceLimits: { maxYoungGenerationSizeMb: 6 },
    });
    this.#worker.on("message", (message: Screened | "ready") => {
      if (message === "ready") this.#ready = true;
      else this.#waiting.shift()?.(message);
    });
    const stop = (): void => {
      this.#ready = false;
      for (const settle of this.#waiting.splice(0)) settle(undefined);
    };
    this.#worker.on("error", stop).on("exit", stop);
  }

  /** `undefined` while it is starting or has enough to do. */
  take(block: Block): Pending | undefined {
    if (!this.#ready || this.#waiting.length >= MAX_IN_FLIGHT) return undefined;
    const pending: Pending = { block };
    pending.done = new Promise((resolve) => {
      this.#waiting.push((screened) => {
        pending.screened = screened;
        resolve(screened);
      });
    });
    this.#worker.postMessage(block);
    return pending;
  }

  close(): void {
    void this.#worker.terminate();
  }
}
