// A user's program. scripts/try-packages.ts compiles this folder as ES modules and as CommonJS, and runs it against the
// installed packages.
import { createCompiler, explain, type KeywordSite, type Scope } from "keywright";
import { de } from "keywright/locales/de";
import { expect } from "./expect.js";

declare module "keywright" {
  interface KeywordParams {
    packedBy: { divisor: number; remainder: number };
  }
}

class PackedBy {
  static readonly appliesTo = "number";
  constructor(
    private readonly divisor: number,
    _site: KeywordSite,
  ) {}
  validate(instance: number, scope: Scope): boolean {
    const remainder = instance % this.divisor;
    return remainder === 0 || scope.fail({ divisor: this.divisor, remainder }, "must be divisible by {divisor}");
  }
}

// Exported, as a library would: their declarations must be able to name every type.
export const compiler = createCompiler({
  keywords: { packedBy: PackedBy },
  formats: { currency: (text) => text.length === 3 },
});
export const order = compiler.compile({
  type: "object",
  properties: {
    eggs: { type: "integer", minimum: 6, packedBy: 6 },
    currency: { type: "string", format: "currency" },
    tags: { type: "array", items: { enum: ["gift", "rush"] } },
  },
  required: ["eggs"],
});

const { eggs, tags } = order.assert({ eggs: 12, currency: "EUR", tags: ["gift"] });
expect<number>(eggs, 12);
expect<"gift" | "rush" | undefined>(tags?.[0], "gift");
// @ts-expect-error: the type is inferred, not `any`
eggs satisfies string;

const [custom] = explain(order.validate({ eggs: 7 }).errors);
expect(custom?.message, "must be divisible by 6");
expect<number>(custom?.keyword === "packedBy" ? custom.params.remainder : 0, 1);

const [issue] = order.validate({ eggs: 0 }, { locale: de }).errors;
expect<number>(issue?.keyword === "minimum" ? issue.params.limit : 0, 6);
expect(issue?.message.startsWith("muss"), true);
