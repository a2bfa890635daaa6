import { isMainThread } from "node:worker_threads";

// This file is also the entry point of the worker thread that filters JSON Lines.
if (isMainThread) await (await import("./cli/main.js")).main(process.argv.slice(2));
else await (await import("./cli/lines/worker.js")).serve();
