import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Compilers } from "../schemas/compilers.js";
import type { Block } from "./blocks.js";
import { filterBlock } from "./filter-block.js";
import type { FilterThreadData } from "./filter-thread.js";
import { createLineFilter } from "./line-filter.js";

/** Runs in the worker thread: compiles the schemas that the main thread has read, then filters each block in turn. */
export async function serve(): Promise<void> {
  const { options, recordSchema, schemas } = workerData as FilterThreadData;
  const filter = await createLineFilter(recordSchema, await Compilers.open(options, schemas), true);
  const port = parentPort as MessagePort;
  port.on("message", (block: Block) => port.postMessage(filterBlock(block, filter)));
  port.postMessage("ready");
}
