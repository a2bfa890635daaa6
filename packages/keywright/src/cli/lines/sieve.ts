import { declaredSchema } from "../checker.js";
import { loadExactNumber } from "../read/numbers.js";
import type { Compilers } from "../schemas/compilers.js";
import type { Criterion, Sieve } from "./screen.js";

/** Without `withExact`, no record passes that has a number which a double cannot hold. */
export async function sieveFor({ uri, declared }: Criterion, compilers: Compilers, withExact: boolean): Promise<Sieve> {
  const plain = await compilers.validator(uri, false);
  const exact = withExact ? await compilers.validator(uri, true) : undefined;
  return {
    exactNumber: await loadExactNumber(),
    passes(value: unknown, isExact: boolean): boolean {
      if (declared !== undefined && (declaredSchema(value) ?? declared) !== declared) return false;
      return isExact ? exact?.isValid(value) === true : plain.isValid(value);
    },
  };
}
