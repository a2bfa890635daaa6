import { keywords as builtIn, createCompiler, explain } from "keywright";
import { expect, it } from "vitest";
import { dialects, inBothEngines, issues, keyword, tapping } from "./support.js";

const pass = keyword(() => true);
const refuse = keyword(() => false);

inBothEngines("replacing a built-in keyword", (compile) => {
  it("through the option, with a message of its own", () => {
    const maxLength = keyword(
      function (text, scope) {
        const bytes = new TextEncoder().encode(text).length;
        return bytes <= this.value || scope.fail({ limit: this.value }, "must fit in {limit} bytes");
      },
      { appliesTo: "string" },
    );
    const validator = compile({ maxLength: 2 }, { keywords: { maxLength } });
    expect(issues(validator, "ab")).toEqual([]);
    expect(validator.validate("éé").errors[0].message).toBe("must fit in 2 bytes");
  });

  const schemas = {
    type: "string",
    enum: [1],
    const: 1,
    required: ["a"],
    minimum: 1,
    pattern: "a",
    format: "date",
    uniqueItems: true,
    properties: { a: false },
    additionalProperties: false,
    items: false,
    anyOf: [false],
    oneOf: [false],
    not: true,
    $ref: "#/nowhere",
    title: "a",
  };

  it.each(Object.entries(schemas))("nothing of %s is left", (name, value) => {
    const passing = compile({ [name]: value }, { keywords: { [name]: pass }, assertFormats: true });
    const refusing = compile({ [name]: value }, { keywords: { [name]: refuse } });
    for (const data of [0, "b", [1, 1], { a: 1 }, {}]) {
      expect(issues(passing, data)).toEqual([]);
      expect(issues(refusing, data)).toEqual([name]);
      const messages = explain(refusing.validate(data).errors).map((issue) => issue.message);
      expect(messages).toEqual([expect.not.stringMatching(/undefined|NaN|\{\w+\}/)]);
    }
  });

  it("a union does not switch on a const that has another meaning", () => {
    const anyCase = keyword(function (text) {
      return text.toLowerCase() === this.value;
    });
    const oneOf = [..."abcdef"].map((kind) => ({ properties: { kind: { const: kind } }, required: ["kind"] }));
    const validator = compile({ oneOf }, { keywords: { const: anyCase } });
    expect([{ kind: "C" }, { kind: "X" }].map(validator.isValid)).toEqual([true, false]);
  });

  it("does not change how schemas are checked", () => {
    const keywords = { type: refuse, properties: refuse };
    expect(issues(compile({ minimum: 1 }, { keywords }), 1)).toEqual([]);
    expect(() => compile({ minLength: -1 }, { keywords: { minimum: pass } })).toThrow("/minLength");
  });
});

inBothEngines("wrapping a built-in keyword", (compile) => {
  it("by a subclass, whose inherited emit and facts are then not used", () => {
    class Nullable extends builtIn.Type {
      constructor(value, site) {
        super(value, site);
        this.nullable = site.schema.nullable === true;
      }
      validate(instance, scope) {
        return (instance === null && this.nullable) || super.validate(instance, scope);
      }
    }
    const schema = { items: { anyOf: [{ type: "string", nullable: true }, { type: "number" }] } };
    expect(issues(compile(schema, { keywords: { type: Nullable } }), [null, "a", 1, true])).toEqual(["anyOf /3"]);
  });

  it("by a subclass with validate as a field", () => {
    class Lenient extends builtIn.Required {
      validate = () => true;
    }
    expect(issues(compile({ required: ["a"] }, { keywords: { required: Lenient } }), {})).toEqual([]);
  });

  it("by a subclass that hands on another value", () => {
    class Anchored extends builtIn.Pattern {
      constructor(source, site) {
        super(`^(?:${source})$`, site);
      }
    }
    expect(issues(compile({ pattern: "a" }, { keywords: { pattern: Anchored } }), "ab")).toEqual(["pattern"]);
  });

  it("an annotation becomes an assertion", () => {
    class ReadOnly extends builtIn.Annotation {
      validate() {
        return false;
      }
    }
    const validator = compile({ properties: { id: { readOnly: true } } }, { keywords: { readOnly: ReadOnly } });
    expect(issues(validator, { id: 1 })).toEqual(["readOnly /id"]);
  });

  it("under another name", () => {
    const validator = compile(
      { fields: { a: { atLeast: 1 } }, unevaluatedProperties: false },
      {
        keywords: { fields: builtIn.Properties, atLeast: builtIn.Minimum },
      },
    );
    expect(issues(validator, { a: 1 })).toEqual([]);
    expect(issues(validator, { a: 0, b: 1 })).toEqual(["atLeast /a", "unevaluatedProperties /b"]);
  });

  it("by a plugin, keeping what each means in its dialect", () => {
    const calls = new Set();
    const names = ["minimum", "properties", "additionalProperties", "items", "$ref", "anyOf", "type"];
    const tracing = tapping("keywords", (registry) => {
      for (const name of names) {
        registry.replace(
          name,
          class extends registry.get(name) {
            validate(instance, scope) {
              calls.add(name);
              return super.validate(instance, scope);
            }
          },
        );
      }
    });
    const schema = {
      $schema: dialects.draft4,
      properties: { a: { items: { $ref: "#/definitions/positive" } } },
      additionalProperties: { anyOf: [{ type: "null" }] },
      definitions: { positive: { minimum: 0, exclusiveMinimum: true } },
    };
    const validator = compile(schema, { plugins: [tracing] });
    expect(validator.isValid({ a: [1], b: null })).toBe(true);
    expect(calls).toEqual(new Set(names));
    expect(issues(validator, { a: [0], b: 1 })).toEqual(["minimum /a/0", "anyOf /b"]);
  });
});

inBothEngines("two claims on one keyword", (compile, engine) => {
  const adds = (name, Class) => tapping("keywords", (registry) => registry.add("rule", Class), name);
  const replaces = (name, Class) => tapping("keywords", (registry) => registry.replace("rule", Class), name);

  it("are an error that names the keyword and the plugins", () => {
    const plugins = [adds("first", pass), adds("second", refuse)];
    expect(() => createCompiler({ plugins, engine })).toThrow(/"rule".*"first".*"second"/);
  });

  it("are an error when one is built in", () => {
    const plugins = [tapping("keywords", (registry) => registry.add("minimum", pass))];
    expect(() => createCompiler({ plugins, engine })).toThrow(/"minimum"/);
  });

  it("are fine for the same class", () => {
    const plugins = [adds("first", refuse), adds("second", refuse)];
    expect(issues(compile({ rule: true }, { plugins }), 1)).toEqual(["rule"]);
  });

  it("go to the one that replaces, in either order", () => {
    const plugins = [adds("first", pass), replaces("second", refuse)];
    expect(issues(compile({ rule: true }, { plugins }), 1)).toEqual(["rule"]);
    expect(issues(compile({ rule: true }, { plugins: plugins.toReversed() }), 1)).toEqual(["rule"]);
  });

  it("go to the last of two that replace, and to the option above all", () => {
    const plugins = [replaces("first", pass), replaces("second", refuse)];
    expect(issues(compile({ rule: true }, { plugins }), 1)).toEqual(["rule"]);
    expect(issues(compile({ rule: true }, { plugins, keywords: { rule: pass } }), 1)).toEqual([]);
  });
});
