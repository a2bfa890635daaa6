import { Ajv } from "keywright/ajv";
import { expect, it } from "vitest";
import { alike, outcome } from "./support.js";

/** Wraps all that is reached through it and can be extended, as a framework's reactive state does. */
function deepProxy(target, proxies = new WeakMap()) {
  if (typeof target !== "object" || target === null || !Object.isExtensible(target)) return target;
  if (!proxies.has(target)) {
    const proxy = new Proxy(target, { get: (...args) => deepProxy(Reflect.get(...args), proxies) });
    proxies.set(target, proxy).set(proxy, proxy);
  }
  return proxies.get(target);
}

it("works through a proxy of the instance", () => {
  const ajv = deepProxy(new Ajv()).addKeyword("note").addSchema({ type: "string", note: 1 }, "name");
  expect([ajv.validate("name", "a"), ajv.validate({ $ref: "name" }, 1)]).toEqual([true, false]);
  expect(ajv.errorsText()).toBe("data must be string");
});

it("takes a frozen keyword function, and frozen errors", () => {
  const validate = Object.freeze(Object.assign(() => false, { errors: [Object.freeze({ message: "is wrong" })] }));
  const ajv = new Ajv().addKeyword({ keyword: "never", validate });
  expect([ajv.validate({ never: true }, 1), ajv.errorsText()]).toEqual([false, "data is wrong"]);
});

it("keeps the names that were required when the schema was compiled", () => {
  const { result } = alike({ allErrors: true }, (ajv) => {
    const schema = { type: "object", required: ["a"], dependencies: { b: ["c"] } };
    const validate = ajv.compile(schema);
    schema.required.push("late");
    schema.dependencies.b.push("late");
    return outcome(validate, { b: 1 });
  });
  expect(result.errors).toHaveLength(2);
});

it("gives a keyword under propertyNames the object as parentData", () => {
  const { result } = alike({ strictTypes: false }, (ajv) => {
    const seen = [];
    const validate = (_name, { parentData, parentDataProperty }) => seen.push(parentData, parentDataProperty) > 0;
    ajv.addKeyword({ keyword: "spy", schema: false, validate });
    ajv.validate({ properties: { a: { propertyNames: { spy: true } } } }, { a: { b: 1 } });
    return seen;
  });
  expect(result).toEqual([{ b: 1 }, "a"]);
});
