import { type ChildProcess, fork } from "node:child_process";
import type { Tasks } from "./worker/main.js";

const timeoutSeconds = 90;

/** A process of its own for one engine. Callers await each task, so only one process runs at a time. */
export class Child {
  readonly #process: ChildProcess;
  readonly #ended: Promise<string>;

  constructor(nodeFlags: readonly string[]) {
    const child = fork(new URL("worker.js", import.meta.url), { execArgv: [...nodeFlags] });
    this.#process = child;
    this.#ended = new Promise((resolve) => {
      child.once("exit", (code, signal) => resolve(`its process ended with ${signal ?? `code ${code}`}`));
      child.on("error", (error) => resolve(error.message));
    });
  }

  call<T extends keyof Tasks>(task: T, ...args: Parameters<Tasks[T]>): Promise<Awaited<ReturnType<Tasks[T]>>> {
    let timer: NodeJS.Timeout;
    return new Promise<Awaited<ReturnType<Tasks[T]>>>((resolve, reject) => {
      timer = setTimeout(() => {
        reject(new Error(`no answer in ${timeoutSeconds} s`));
        this.#process.kill("SIGKILL");
      }, timeoutSeconds * 1000);
      this.#ended.then((reason) => reject(new Error(reason)));
      this.#process.once("message", (reply: { value: Awaited<ReturnType<Tasks[T]>>; failure?: string }) =>
        reply.failure === undefined ? resolve(reply.value) : reject(new Error(reply.failure)),
      );
      this.#process.send({ task, args });
    }).finally(() => clearTimeout(timer));
  }

  /** Lets it end by itself, so that it can write a profile. */
  async close(): Promise<void> {
    if (this.#process.connected) this.#process.disconnect();
    await this.#ended;
  }
}

export async function withChild<T>(nodeFlags: readonly string[], use: (child: Child) => Promise<T>): Promise<T> {
  const child = new Child(nodeFlags);
  try {
    return await use(child);
  } finally {
    await child.close();
  }
}
