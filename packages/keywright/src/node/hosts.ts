export class HostNotAllowedError extends Error {
  /** The first part of the message, such as "it is on example.com", for a caller that adds its own advice. */
  readonly hostClause: string;

  constructor(
    readonly host: string,
    redirected: boolean,
  ) {
    const hostClause = `${redirected ? "it redirects to" : "it is on"} ${host}`;
    super(`${hostClause}, which is not among the allowed hosts`);
    this.hostClause = hostClause;
  }
}

/** A host name or address with an optional port, spelt as `URL` spells it; `undefined` for anything else. */
export function parseHost(entry: unknown): { hostname: string; port: number | undefined } | undefined {
  const match = typeof entry === "string" ? /^(\[[^\]]+\]|[^\s:/\\?#@*]+)(?::(\d+))?$/.exec(entry) : null;
  if (!match || !URL.canParse(`http://${entry}`)) return undefined;
  return { hostname: new URL(`http://${entry}`).hostname, port: match[2] === undefined ? undefined : Number(match[2]) };
}

function portOf(url: URL): number {
  return Number(url.port || (url.protocol === "https:" ? 443 : 80));
}

/** An entry without a port admits every port of its host. No entry admits a subdomain. */
export function hostFilter(entries: readonly string[]): (url: URL) => boolean {
  const hosts = entries.map((entry) => {
    const host = parseHost(entry);
    if (host) return host;
    throw new TypeError(`${JSON.stringify(entry)} is not a host, such as "example.com" or "example.com:8443".`);
  });
  return (url: URL): boolean =>
    hosts.some(({ hostname, port }) => hostname === url.hostname && (port === undefined || port === portOf(url)));
}
