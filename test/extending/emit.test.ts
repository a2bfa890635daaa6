import { createCompiler, Types } from "keywright";
import { expect, it } from "vitest";
import { ByKind, Last } from "./applicators.js";
import { inBothEngines, issues, keyword } from "./support.js";

class StartsWith {
  static appliesTo = "string";
  constructor(prefix) {
    this.prefix = prefix;
  }
  validate(text) {
    return text.startsWith(this.prefix);
  }
  emit(out) {
    out.assert(out.js`${out.instance}.startsWith(${this.prefix})`);
  }
}

class EmittingLast extends Last {
  emit(out) {
    const { js, instance } = out;
    const index = out.variable();
    out.statement(js`const ${index} = ${instance}.length - 1;
if (${index} >= 0) {
  if (!${out.testAt(this.subschema, js`${instance}[${index}]`)}) return false;
  ${out.markEvaluated(index)}
}`);
  }
}

/** `properties` and `required` in one. */
class Fields {
  static appliesTo = "object";
  static subschemas = "map";
  static descends = true;
  constructor(map, site) {
    this.fields = new Map(Object.keys(map).map((name) => [name, site.subschema(name)]));
  }
  validate(instance, scope) {
    const check = ([name, subschema]) =>
      Object.hasOwn(instance, name) ? scope.applyAt(subschema, instance[name], name) : scope.report({ at: name });
    return [...this.fields].map(check).every(Boolean);
  }
  facts() {
    return { required: [...this.fields.keys()], properties: this.fields };
  }
  emit(out) {
    for (const [name, subschema] of this.fields) {
      out.requireProperty(name);
      out.property(name, subschema);
    }
  }
}

class EmittingByKind extends ByKind {
  emit(out) {
    const cases = [...this.cases].map(([kind, subschema]) => ({ values: [kind], emit: (out) => out.apply(subschema) }));
    out.cases(out.js`${out.instance}.kind`, cases, (out) => out.assert(out.js`false`));
  }
}

const keywords = { startsWith: StartsWith, last: EmittingLast, fields: Fields, byKind: EmittingByKind };

function emitting(validate, emit, statics) {
  const Class = keyword(validate, statics);
  Class.prototype.emit = emit;
  return { keywords: { custom: Class } };
}

inBothEngines("emit", (compile, engine) => {
  it("takes the place of validate in generated code", () => {
    let calls = 0;
    const options = emitting(
      () => ++calls > 0,
      (out) => out.assert(out.js`true`),
    );
    expect(compile({ custom: true }, options).isValid(1)).toBe(true);
    expect(calls).toBe(engine === "generated" ? 0 : 1);
  });

  it.each(['"); throw 1; ("', "`a`", "\\", "\u2028</script>", "*/"])("keeps %j text", (prefix) => {
    const validator = compile({ startsWith: prefix }, { keywords });
    expect([`${prefix}a`, "a", 1].map(validator.isValid)).toEqual([true, false, true]);
  });

  it("passes objects and functions as constants", () => {
    const banned = new Set(["a"]);
    const isLong = (text) => text.length > 3;
    const options = emitting(
      (text) => !banned.has(text) && !isLong(text),
      (out) => out.assert(out.js`!${banned}.has(${out.instance}) && !${out.helper(isLong)}(${out.instance})`),
    );
    expect(["a", "b", "long"].map(compile({ custom: true }, options).isValid)).toEqual([false, true, false]);
  });

  it("keeps an interpolated expression together", () => {
    const options = emitting(
      (instance) => instance !== 1 && instance !== 2,
      (out) => out.assert(out.js`!${out.equals(out.instance, 1)} && !${out.equals(out.instance, 2)}`),
    );
    expect([1, 2, 3].map(compile({ custom: true }, options).isValid)).toEqual([false, false, true]);
  });

  it("negates has, matches and test", () => {
    class Custom {
      static appliesTo = "object";
      static subschemas = "value";
      constructor(_value, site) {
        this.pattern = site.pattern("^a$");
        this.subschema = site.subschema();
      }
      validate(instance, scope) {
        return !("x" in instance) && !this.pattern.test(instance.name) && !scope.test(this.subschema, instance);
      }
      emit(out) {
        const matches = out.matches(this.pattern, out.js`${out.instance}.name`);
        out.assert(out.js`!${out.has("x")} && !${matches} && !${out.test(this.subschema)}`);
      }
    }
    const validator = compile({ custom: { minProperties: 3 } }, { keywords: { custom: Custom } });
    const data = [{ name: "b" }, { name: "a" }, { name: "b", x: 1 }, { name: "b", y: 1, z: 1 }];
    expect(data.map(validator.isValid)).toEqual([true, false, false, false]);
  });

  it("checks by type", () => {
    const options = emitting(
      (instance) => instance !== "" && instance !== 0,
      (out) => {
        out.when(Types.string, (out) => out.assert(out.js`${out.instance}.length > 0`));
        out.when(Types.number, (out) => out.assert(out.js`${out.instance} !== 0`));
      },
    );
    const validator = compile({ custom: true }, options);
    expect(["", "a", 0, 1, null].map(validator.isValid)).toEqual([false, true, false, true, true]);
  });

  it("applies a subschema to a child and marks it", () => {
    const validator = compile({ last: { type: "string", minLength: 1 }, unevaluatedItems: false }, { keywords });
    expect(issues(validator, ["a"])).toEqual([]);
    expect(issues(validator, [""])).toEqual(["minLength /0"]);
    expect(issues(validator, [1, "a"])).toEqual(["unevaluatedItems /0"]);
  });

  it("shares the walk over the properties with the built-in keywords", () => {
    const schema = {
      fields: { a: { type: "number" } },
      properties: { a: { minimum: 1 } },
      additionalProperties: false,
    };
    const validator = compile({ ...schema, required: ["a"] }, { keywords });
    const data = [{ a: 1 }, { a: 0 }, { a: "x" }, {}, { a: 1, b: 1 }];
    expect(data.map(validator.isValid)).toEqual([true, false, false, false, false]);
    const apart = compile({ fields: { a: true }, additionalProperties: false }, { keywords });
    expect(issues(apart, { a: 1 })).toEqual(["additionalProperties /a"]);
  });

  it("switches over cases, whose keys count as evaluated", () => {
    const byKind = { a: { fields: { x: true } }, b: { fields: { y: true } } };
    const validator = compile({ byKind, fields: { kind: true }, unevaluatedProperties: false }, { keywords });
    expect(issues(validator, { kind: "a", x: 1 })).toEqual([]);
    expect(issues(validator, { kind: "b", x: 1, y: 1 })).toEqual(["unevaluatedProperties /x"]);
    expect(issues(validator, { kind: "c" })).toEqual(["byKind /kind"]);
  });

  it("leaves issues to validate", () => {
    expect(issues(compile({ items: { startsWith: "a" } }, { keywords }), ["a", "b"])).toEqual(["startsWith /1"]);
  });
});

it("emit cannot pass a string for code", () => {
  const options = emitting(
    () => true,
    (out) => out.assert("true"),
  );
  const run = () =>
    createCompiler({ ...options, engine: "generated" })
      .compile({ custom: true })
      .isValid(1);
  expect(run).toThrow(/js template tag/);
});

it("an invalid result has an issue even if emit and validate disagree", () => {
  const options = emitting(
    () => true,
    (out) => out.assert(out.js`false`),
  );
  const result = createCompiler({ ...options, engine: "generated" })
    .compile({ custom: true })
    .validate(1);
  expect(result.valid).toBe(result.errors.length === 0);
});

inBothEngines("facts", (compile) => {
  it("let a union skip the branches that cannot pass", () => {
    const tried = new Set();
    const spy = keyword(function () {
      return Boolean(tried.add(this.value));
    });
    const oneOf = [..."abcdef"].map((kind) => ({ spy: kind, fields: { kind: { const: kind } } }));
    expect(compile({ oneOf }, { keywords: { ...keywords, spy } }).isValid({ kind: "e" })).toBe(true);
    expect([...tried]).toEqual(["e"]);
  });

  it("say nothing of the types that the keyword does not apply to", () => {
    const whole = keyword(Number.isInteger, { appliesTo: "number" });
    whole.prototype.facts = () => ({ types: Types.integer, complete: true });
    const validator = compile({ anyOf: [{ whole: true }, { const: 0.5 }] }, { keywords: { whole } });
    expect([1, 0.5, 1.5, "a"].map(validator.isValid)).toEqual([true, true, false, true]);
  });
});
