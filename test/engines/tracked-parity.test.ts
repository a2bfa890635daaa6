// Built-in assertions are replaced by ones that wait, or that check their place. No verdict may change.
import { toPointer } from "keywright";
import { expect, it } from "vitest";
import { compileDocuments } from "../../fixtures/fuzz/judges.js";
import { methods } from "../../fixtures/fuzz/methods.js";
import { Random } from "../../fixtures/fuzz/random.js";
import { randomSchemas } from "../../fixtures/fuzz/schemas.js";
import { randomValues } from "../../fixtures/fuzz/values.js";
import { tapping } from "../extending/support.js";

const SCHEMAS = 60;
const ASSERTIONS = "const enum minimum maximum minLength maxLength pattern required minItems maxProperties".split(" ");

const replacing = (names, subclass) =>
  tapping("keywords", (registry) => {
    for (const name of names) if (registry.get(name)) registry.replace(name, subclass(registry.get(name)));
  });

const waiting = (Class) =>
  class extends Class {
    static async = true;
    async validate(instance, scope) {
      await undefined;
      return super.validate(instance, scope);
    }
  };

const checkingPlace = (Class) =>
  class extends Class {
    static readsPlace = true;
    validate(instance, scope) {
      const { path, parent, root } = scope;
      const holder = path.slice(0, -1).reduce((value, key) => value[key], root);
      const key = path.at(-1);
      const isRight =
        key === undefined ? instance === root : parent === holder && [key, holder[key]].includes(instance);
      if (!isRight) throw new Error(`${JSON.stringify(instance)} is not at ${toPointer(path)}`);
      return super.validate(instance, scope);
    }
  };

/** The issues with those of their branches, two levels deep. */
const listed = (issues, depth = 2) =>
  issues.flatMap((issue) => [
    `${issue.evaluationPath} ${issue.instanceLocation}`,
    ...(depth > 0 ? listed(issue.branches?.flat() ?? [], depth - 1) : []),
  ]);

it.each(["interpreted", "generated"])(
  "keywords that wait or read their place change no result, %s",
  async (engine) => {
    const random = new Random(engine.length);
    for (let round = 0; round < SCHEMAS; round++) {
      const schemas = randomSchemas(random);
      const names = ASSERTIONS.filter(() => random.chance(0.6));
      const using = (subclass) => compileDocuments(schemas.documents, engine, replacing(names, subclass));
      const plain = compileDocuments(schemas.documents, engine);
      const placed = using(checkingPlace);
      const asynchronous = using(round % 2 ? waiting : (Class) => waiting(checkingPlace(Class)));
      for (const value of randomValues(random, schemas, 12, plain.isValid)) {
        const label = JSON.stringify({ documents: schemas.documents, names, value });
        const { valid, errors, truncated } = plain.validate(value);
        expect(listed(placed.validate(value).errors), label).toEqual(listed(errors));
        expect(methods.evaluate(placed, value) ?? valid, label).toBe(valid);
        const result = await asynchronous.validateAsync(value);
        expect(result.valid, label).toBe(valid);
        // Checks that never start leave their issues out, but none is made up.
        if (!truncated) expect(listed(errors, 0), label).toEqual(expect.arrayContaining(listed(result.errors, 0)));
        expect(listed(result.errors).length > 0, label).toBe(!valid);
      }
    }
  },
  600_000,
);
