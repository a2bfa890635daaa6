import { Buffer } from "node:buffer";
import { HostNotAllowedError, hostFilter } from "./hosts.js";
import { parseDocument } from "./parse-document.js";
import { positiveOption, type RetrieverOptions, sharedOptions, tooLarge } from "./retriever-options.js";

export interface HttpRetrieverOptions extends RetrieverOptions {
  /** The hosts that may be contacted, each as `example.com` (any port) or `example.com:8443`. */
  readonly hosts: readonly string[];
  /** Milliseconds for one document, with its redirects and its body. The default is 10,000. */
  readonly timeout?: number;
}

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
/** A longer delay makes a timer fire at once. */
const MAX_TIMEOUT = 2 ** 31 - 1;
const ACCEPT = "application/schema+json, application/json;q=0.9, */*;q=0.1";

function redirectTarget(from: URL, location: string): URL {
  const to = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  if (to?.protocol !== "https:" && to?.protocol !== "http:") {
    throw new Error(`it redirects to ${JSON.stringify(location)}, which is not an HTTP URL`);
  }
  if (from.protocol === "https:" && to.protocol === "http:") throw new Error(`it redirects from HTTPS to ${to.href}`);
  return to;
}

async function request(start: URL, isAllowed: (url: URL) => boolean, signal: AbortSignal): Promise<Response> {
  let url = start;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (!isAllowed(url)) throw new HostNotAllowedError(url.host, redirects > 0);
    const response = await fetch(url, { redirect: "manual", signal, headers: { accept: ACCEPT } });
    if (response.ok) return response;
    await response.body?.cancel();
    const location = response.headers.get("location");
    if (location === null || !REDIRECTS.includes(response.status)) {
      throw new Error(`the server answered ${response.status} ${response.statusText}`.trimEnd());
    }
    url = redirectTarget(url, location);
  }
  throw new Error(`it redirects more than ${MAX_REDIRECTS} times`);
}

/** Counts the bytes after decompression: `Content-Length` may be absent, false or that of a compressed body. */
async function readBody(response: Response, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** `fetch` says "fetch failed" and keeps the reason in `cause`. */
function withCauseInMessage(error: unknown): unknown {
  if (!(error instanceof TypeError) || !(error.cause instanceof Error)) return error;
  const reason = error.cause instanceof AggregateError ? error.cause.errors[0] : error.cause;
  return new Error(`the request failed: ${reason?.message}`, { cause: error.cause });
}

/**
 * A `retrieve` for `compileAsync` that downloads from the listed hosts. It resolves to `undefined` for a URI that
 * is not `http:` or `https:`.
 */
export function httpRetriever(options: HttpRetrieverOptions): (uri: string) => Promise<unknown> {
  if (!Array.isArray(options?.hosts)) {
    throw new TypeError('httpRetriever needs "hosts": a list of the hosts that it may contact.');
  }
  const isAllowed = hostFilter(options.hosts);
  const timeout = positiveOption("timeout", options.timeout, 10_000);
  const { parse, maxBytes } = sharedOptions(options, ["hosts", "timeout"]);

  return async (uri: string): Promise<unknown> => {
    if (!/^https?:/i.test(uri)) return undefined;
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), Math.min(timeout, MAX_TIMEOUT));
    let bytes: Uint8Array;
    try {
      bytes = await readBody(await request(new URL(uri), isAllowed, controller.signal), maxBytes);
    } catch (error) {
      throw controller.signal.aborted
        ? new Error(`the request timed out after ${timeout} ms`)
        : withCauseInMessage(error);
    } finally {
      clearTimeout(timer);
    }
    return parseDocument(bytes, uri, parse);
  };
}
