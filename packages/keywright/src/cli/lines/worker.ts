import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Compilers } from "../schemas/compilers.js";
import type { Block } from "./blocks.js";
import type { Assignment } from "./helper.js";
import { screen } from "./screen.js";
import { sieveFor } from "./sieve.js";

/** The helper's side: compiles the schemas that the main thread has read, then answers each block in turn. */
export async function serve(): Promise<void> {
  const { options, criterion, schemas } = workerData as Assignment;
  const sieve = await sieveFor(criterion, await Compilers.open(options, schemas), true);
  const port = parentPort as MessagePort;
  port.on("message", (block: Block) => port.postMessage(screen(block, sieve)));
  port.postMessage("ready");
}
