// An HTTP client that does so little that the server is the slower side.
import { connect } from "node:net";

export interface HttpRequest {
  readonly method: string;
  readonly path: string;
  readonly body?: unknown;
}

const CONNECTIONS = 8;
/** How many requests a connection sends before it waits for their responses. */
const PIPELINED = 10;
const STATUS_LINE = "HTTP/1.1 ";

function textOf({ method, path, body }: HttpRequest): string {
  const json = JSON.stringify(body) ?? "";
  const headers = json && `content-type: application/json\r\ncontent-length: ${Buffer.byteLength(json)}\r\n`;
  return `${method} ${path} HTTP/1.1\r\nhost: localhost\r\n${headers}\r\n${json}`;
}

/** Sends the batches that `next` gives, on one connection. Fails on any status but 200. */
function drive(port: number, next: () => string[] | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const socket = connect({ host: "127.0.0.1", port, noDelay: true }).setEncoding("latin1");
    let awaited = 0;
    let rest = "";
    const send = (): void => {
      const batch = next();
      awaited = batch?.length ?? 0;
      if (batch) socket.write(batch.join(""));
      else socket.end();
    };
    socket.on("connect", send).on("error", reject);
    socket.on("close", () => (awaited === 0 ? resolve() : reject(new Error("the server closed a connection"))));
    socket.on("data", (chunk: string) => {
      const text = rest + chunk;
      // A status that is cut off is read with the next chunk.
      const end = Math.max(0, text.length - STATUS_LINE.length - 2);
      rest = text.slice(end);
      for (let at = text.indexOf(STATUS_LINE); at >= 0 && at < end; at = text.indexOf(STATUS_LINE, at + 1)) {
        const status = text.slice(at + STATUS_LINE.length, at + STATUS_LINE.length + 3);
        if (status !== "200") return void socket.destroy(new Error(`a valid request got the status ${status}`));
        if (--awaited === 0) send();
      }
    });
  });
}

/** Sends all the requests `passes` times to a server on the loopback interface. Returns the milliseconds per request. */
export async function timeRequests(port: number, requests: readonly HttpRequest[], passes: number): Promise<number> {
  const texts = requests.map(textOf);
  const queue = Array.from({ length: passes }, () => texts).flat();
  let sent = 0;
  const next = (): string[] | undefined => {
    sent += PIPELINED;
    return sent - PIPELINED < queue.length ? queue.slice(sent - PIPELINED, sent) : undefined;
  };
  const start = performance.now();
  await Promise.all(Array.from({ length: CONNECTIONS }, () => drive(port, next)));
  return (performance.now() - start) / queue.length;
}
