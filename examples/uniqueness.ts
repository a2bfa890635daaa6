// An asynchronous keyword asks a service whether a user name is free. The example starts that service itself.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { compile, defineKeyword, type Scope } from "keywright";
import { z } from "zod";

const requests: string[] = [];
const service = createServer(({ url = "" }, response) => {
  requests.push(url);
  response.writeHead(url === "/users/ada" ? 200 : 404).end();
}).listen(0, "127.0.0.1");
await once(service, "listening");

const uniqueIn = defineKeyword({
  async: true,
  appliesTo: "string",
  value: z.enum(["users"]),
  async validate(name, collection, scope: Scope<{ origin: string }>) {
    const url = `${scope.context.origin}/${collection}/${encodeURIComponent(name)}`;
    const { status } = await fetch(url, { method: "HEAD", signal: scope.signal });
    // A service that is down says nothing about the data, so that is an exception and not an issue.
    if (status !== 200 && status !== 404) throw new Error(`${url} answered ${status}`);
    return status === 404 || scope.fail({}, "is taken");
  },
});

const newUsers = compile(
  { items: { type: "string", pattern: "^[a-z]{3,20}$", uniqueIn: "users" }, maxItems: 100 },
  { keywords: { uniqueIn } },
);

try {
  const { errors } = await newUsers.validateAsync(["ada", "grace", "../admin", "grace"], {
    context: { origin: `http://127.0.0.1:${(service.address() as AddressInfo).port}` },
    signal: AbortSignal.timeout(30_000),
  });

  assert.deepEqual(errors.map(String), ["/0: is taken", "/2: must contain only the characters a-z"]);
  assert.deepEqual(requests.sort(), ["/users/ada", "/users/grace"], "once for each name that the pattern admits");
  assert.throws(() => newUsers.isValid([]), /"uniqueIn" .* is asynchronous/);
} finally {
  service.close();
  service.closeAllConnections();
}
