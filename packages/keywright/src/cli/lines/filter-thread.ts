import { Worker } from "node:worker_threads";
import type { SchemaOptions } from "../options/options.js";
import type { SchemaTexts } from "../schemas/schema-files.js";
import type { Block } from "./blocks.js";
import type { FilteredBlock } from "./filter-block.js";
import type { RecordSchema } from "./line-filter.js";

/** How many blocks the worker thread may hold: enough that it never waits for the main thread. */
const MAX_IN_FLIGHT = 4;

export interface FilterThreadData {
  readonly options: SchemaOptions;
  readonly recordSchema: RecordSchema;
  readonly schemas: SchemaTexts;
}

export interface PendingBlock {
  readonly block: Block;
  filtered?: FilteredBlock | undefined;
  /** Resolves to `undefined` if the thread has stopped. The caller must then filter the block itself. */
  done?: Promise<FilteredBlock | undefined>;
}

/** A worker thread that filters blocks. If it fails, the main thread does the work, and only time is lost. */
export class FilterThread {
  readonly #worker: Worker;
  readonly #waiting: ((filtered: FilteredBlock | undefined) => void)[] = [];
  #ready = false;

  constructor(data: FilterThreadData) {
    // The build puts all of the command line's files in one folder.
    this.#worker = new Worker(new URL("cli.js", import.meta.url), {
      workerData: data,
      // Records are short-lived, so a small young generation is enough. The default would add 40 MB.
      resourceLimits: { maxYoungGenerationSizeMb: 6 },
    });
    this.#worker.on("message", (message: FilteredBlock | "ready") => {
      if (message === "ready") this.#ready = true;
      else this.#waiting.shift()?.(message);
    });
    const stop = (): void => {
      this.#ready = false;
      for (const settle of this.#waiting.splice(0)) settle(undefined);
    };
    this.#worker.on("error", stop).on("exit", stop);
  }

  /** Sends a block to the thread. Returns `undefined` instead while the thread is starting or busy. */
  take(block: Block): PendingBlock | undefined {
    if (!this.#ready || this.#waiting.length >= MAX_IN_FLIGHT) return undefined;
    const pending: PendingBlock = { block };
    pending.done = new Promise((resolve) => {
      this.#waiting.push((filtered) => {
        pending.filtered = filtered;
        resolve(filtered);
      });
    });
    this.#worker.postMessage(block);
    return pending;
  }

  close(): void {
    void this.#worker.terminate();
  }
}
