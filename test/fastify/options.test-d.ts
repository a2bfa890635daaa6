import Fastify, { type FastifyRequest } from "fastify";
import { coerceWithoutLoss, defineKeyword, type Scope } from "keywright";
import keywright, { type KeywrightOptions } from "keywright/fastify";
import { extraFormats } from "keywright/formats/extras";
import { de } from "keywright/locales/de";
import { expectTypeOf } from "vitest";

const app = Fastify();
const owned = defineKeyword({
  async: true,
  appliesTo: "string",
  validate: async (owner, _value, scope: Scope<FastifyRequest>) => owner === scope.context.headers["x-user"],
});

app.register(keywright);
Fastify({ http2: true }).register(keywright, { coerce: false });
app.register(keywright, {
  keywords: { owned },
  formats: { sku: /^[A-Z]{3}$/, trimmed: (text) => text === text.trim() },
  messages: {
    locale: de,
    templates: { maximum: (issue, request) => `${issue.message} at ${(request as FastifyRequest).url}` },
  },
  plugins: [extraFormats()],
  limits: { maxErrors: 1 },
  coerce: coerceWithoutLoss,
  removeUnknown: "all",
  logLevel: "warn",
});

expectTypeOf<KeywrightOptions["removeUnknown"]>().toEqualTypeOf<false | "forbidden" | "all" | undefined>();

// @ts-expect-error: an option of Ajv
app.register(keywright, { allErrors: true });
// @ts-expect-error: a value of Ajv
app.register(keywright, { coerce: "array" });
// @ts-expect-error: a keyword is a class
app.register(keywright, { keywords: { even: () => true } });
// @ts-expect-error: shared schemas come from `addSchema`
app.register(keywright, { schemas: [] });
