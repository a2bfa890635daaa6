// A keyword is a class: the constructor gets its value in the schema, and `validate` gets the data.
import assert from "node:assert/strict";
import { createCompiler, SchemaError, type Scope } from "keywright";
import { z } from "zod";

class DivisibleBy {
  static readonly appliesTo = "number";
  static readonly value = z.number().positive();

  constructor(private readonly divisor: number) {}

  validate(instance: number, scope: Scope): boolean {
    return instance % this.divisor === 0 || scope.fail({ divisor: this.divisor }, "must be divisible by {divisor}");
  }
}

const compiler = createCompiler({ keywords: { divisibleBy: DivisibleBy } });
const carton = compiler.compile({ properties: { eggs: { divisibleBy: 6 } } });

assert.ok(carton.isValid({ eggs: 12 }));
assert.ok(carton.isValid({ eggs: "a few" }), "other types pass without a call");

const [issue] = carton.validate({ eggs: 13 }).errors;
assert.equal(issue?.instanceLocation, "/eggs");
assert.equal(issue?.message, "must be divisible by 6");

assert.throws(() => compiler.compile({ divisibleBy: 0 }), SchemaError);
