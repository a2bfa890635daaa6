import { createCompiler as createBareCompiler } from "@keywright/core";
import {
  keywords as builtIn,
  createCompiler,
  draft4,
  draft7,
  draft7Dialect,
  draft2020,
  draft2020Dialect,
  formats,
  SchemaError,
} from "keywright";
import { expect, it } from "vitest";
import { dialects, inBothEngines, issues, keyword, tapping, thrownBy } from "./support.js";

const even = keyword((number) => number % 2 === 0, { appliesTo: "number" });
const vocabulary = { uri: "https://example.com/vocab/parity", keywords: { even } };
const parity = tapping("vocabularies", (registry) => registry.add(vocabulary));
const standard = (name) => `https://json-schema.org/draft/2020-12/vocab/${name}`;

function metaSchema($vocabulary, rest) {
  return {
    $schema: dialects["draft2020-12"],
    $id: "https://example.com/meta",
    $vocabulary: { [standard("core")]: true, [standard("applicator")]: true, ...$vocabulary },
    $dynamicAnchor: "meta",
    allOf: [{ $ref: dialects["draft2020-12"] }],
    ...rest,
  };
}

inBothEngines("composing", (_, engine) => {
  it("has only what is plugged in", () => {
    const schema = { $schema: dialects.draft7, format: "date", minLength: 2 };
    const bare = createBareCompiler({ plugins: [draft7()], engine }).compile(schema);
    expect(bare.validate("?").errors.map((issue) => issue.message)).toEqual(["fails minLength (limit: 2)"]);
    const full = createBareCompiler({ plugins: [formats(), draft7()], engine }).compile(schema);
    expect(issues(full, "??")).toEqual(["format"]);
  });

  it("takes the first draft for the default", () => {
    const schema = { prefixItems: [false] };
    const verdict = (...plugins) => createBareCompiler({ plugins, engine }).compile(schema).isValid([1]);
    expect([verdict(draft7(), draft2020()), verdict(draft2020(), draft7())]).toEqual([true, false]);
  });

  it("says which draft is missing", () => {
    expect(() => createBareCompiler({ engine }).compile({})).toThrow(/add a draft to plugins/);
    const compiler = createBareCompiler({ plugins: [draft7()], engine });
    expect(() => compiler.compile({ $schema: dialects.draft4 })).toThrow(/draft4\(\) from @keywright\/draft4/);
  });

  it("lets a plugin take the place of the built-in one of its name", () => {
    const compiler = createCompiler({ plugins: [formats({ only: ["uuid"] })], assertFormats: true, engine });
    expect(["uuid", "date"].map((format) => compiler.compile({ format }).isValid("?"))).toEqual([false, true]);
  });

  it("keeps the registrations of two compilers apart", () => {
    const registrations = {
      plugins: [parity],
      keywords: { even, minimum: even },
      formats: { none: () => false },
      types: { never: () => false },
      schemas: [metaSchema({ [vocabulary.uri]: true })],
    };
    const before = createCompiler({ engine });
    const schema = { even: true, minimum: 0, format: "none" };
    expect(issues(createCompiler({ ...registrations, engine }).compile(schema), 1)).toEqual(["even", "minimum"]);
    for (const other of [before, createCompiler({ engine })]) {
      expect([1, "a"].map(other.compile(schema).isValid)).toEqual([true, true]);
      expect(() => other.compile({ type: "never" })).toThrow(SchemaError);
      expect(() => other.compile({ $schema: "https://example.com/meta" })).toThrow(SchemaError);
    }
  });
});

inBothEngines("hooks", (compile, engine) => {
  it("register a keyword in chosen dialects", () => {
    const plugins = [
      tapping("keywords", (registry, { draft }) => {
        if (draft === dialects.draft7) registry.add("even", even);
      }),
    ];
    expect(issues(compile({ $schema: dialects.draft7, even: true }, { plugins }), 1)).toEqual(["even"]);
    expect(issues(compile({ even: true }, { plugins }), 1)).toEqual([]);
  });

  it("can be tapped later, which leaves earlier validators alone", () => {
    const compiler = createCompiler({ engine });
    const earlier = compiler.compile({ even: true });
    compiler.hooks.keywords.tap("late", (registry) => registry.add("even", even));
    expect([earlier.isValid(1), compiler.compile({ even: true }).isValid(1)]).toEqual([true, false]);
  });

  it("do not fire per value", () => {
    const compiler = createCompiler({ keywords: { even }, engine });
    const validator = compiler.compile({ items: { even: true, format: "date" } });
    const fired = [];
    for (const [name, hook] of Object.entries(compiler.hooks)) hook.intercept({ call: () => fired.push(name) });
    const { errors } = validator.validate([1, 2, 3]);
    expect(fired).toEqual([]);
    expect(errors[0].message).toBe(errors[0].message);
    expect(fired).toEqual(["message"]);
  });

  it("word a message, given the wording so far", () => {
    const plugins = [tapping("message", (text, issue) => (issue.keyword === "type" ? `${text}!` : undefined))];
    const { errors } = compile({ type: "string", minimum: 2 }, { plugins }).validate(1);
    expect(errors.map((issue) => issue.message.endsWith("!"))).toEqual([true, false]);
    expect(errors[0].message).toMatch(/^must be a string/);
  });

  it("choose the issues that assert shows", () => {
    const plugins = [tapping("explain", (found) => found.filter((issue) => issue.keyword === "type"))];
    const error = thrownBy(() => compile({ items: { type: "string", maxLength: 0 } }, { plugins }).assert([1, "a"]));
    expect(error.message).toMatch(/^Invalid data at \/0: [^\n]+$/);
    expect(error.errors).toHaveLength(2);
  });

  it("follow tapable's stages", () => {
    const order = [];
    const { hooks, compile } = createCompiler({ engine });
    hooks.types.tap({ name: "late", stage: 1 }, () => order.push("late"));
    hooks.types.tap("early", () => order.push("early"));
    compile({});
    expect(order).toEqual(["early", "late"]);
  });

  it("let a plugin add a schema, whichever comes first of it and the draft", () => {
    const shared = { name: "shared", apply: (compiler) => compiler.addSchema({ $id: "urn:x:n", type: "number" }) };
    for (const plugins of [
      [draft7(), shared],
      [shared, draft7()],
    ]) {
      expect(issues(createBareCompiler({ plugins, engine }).compile({ $ref: "urn:x:n" }), "a")).toEqual(["type"]);
    }
  });

  it("let a plugin compile against the schemas that it, an earlier plugin and the options have added", async () => {
    const schema = { prefixItems: ["a", "b", "c", "d"].map((name) => ({ $ref: `urn:x:${name}` })) };
    const compiled = [];
    const earlier = { name: "earlier", apply: (compiler) => compiler.addSchema({ $id: "urn:x:a", const: "a" }) };
    const compiling = {
      name: "compiling",
      apply(compiler) {
        compiler.addSchema({ $id: "urn:x:b", const: "b" });
        expect(() => compiler.compile(schema)).toThrow(/cannot resolve "urn:x:c"/);
        compiler.addSchema({ const: "c" }, "urn:x:c");
        compiled.push(compiler.compile(schema), compiler.compileAsync(schema));
      },
    };
    const schemas = [{ $id: "urn:x:d", const: "d" }];
    compiled.push(createBareCompiler({ plugins: [earlier, draft2020(), compiling], schemas, engine }).compile(schema));
    for (const validator of await Promise.all(compiled)) {
      expect(issues(validator, ["a", "b", "c", "d"])).toEqual([]);
      expect(issues(validator, [0, 0, 0, 0])).toEqual(["const /0", "const /1", "const /2", "const /3"]);
    }
  });

  it("keep a schema for a later draft when a plugin compiles before that is plugged in", () => {
    const compiling = { name: "compiling", apply: (compiler) => void compiler.compile({}) };
    const schemas = [{ $schema: dialects.draft4, id: "urn:x:n", type: "number" }];
    const compiler = createBareCompiler({ plugins: [draft7(), compiling, draft4()], schemas, engine });
    expect(issues(compiler.compile({ $ref: "urn:x:n" }), "a")).toEqual(["type"]);
  });
});

inBothEngines("a vocabulary", (compile) => {
  const schema = { $schema: "https://example.com/meta", items: { even: true, minimum: 5 } };

  it("counts where a meta-schema declares it, and only there", () => {
    const options = { plugins: [parity], schemas: [metaSchema({ [vocabulary.uri]: true })] };
    expect(issues(compile(schema, options), [1, 2])).toEqual(["even /0"]);
    expect(issues(compile({ even: true }, options), 1)).toEqual([]);
  });

  it("may be missing only if it is optional", () => {
    expect(issues(compile(schema, { schemas: [metaSchema({ [vocabulary.uri]: false })] }), [1])).toEqual([]);
    expect(() => compile(schema, { schemas: [metaSchema({ [vocabulary.uri]: true })] })).toThrow(vocabulary.uri);
  });

  it("has its values checked by the meta-schema, at any depth", () => {
    const meta = metaSchema({ [vocabulary.uri]: true }, { properties: { even: { const: true } } });
    const error = thrownBy(() => compile({ ...schema, items: { even: 1 } }, { plugins: [parity], schemas: [meta] }));
    expect(error.errors.map((issue) => issue.instanceLocation)).toEqual(["/items/even"]);
  });

  it("takes a keyword over only by saying so", () => {
    const schemas = [metaSchema({ [vocabulary.uri]: true, [standard("validation")]: true })];
    const using = (replaces) => {
      const rival = { uri: vocabulary.uri, keywords: { minimum: even }, replaces };
      return compile(schema, { schemas, plugins: [tapping("vocabularies", (registry) => registry.add(rival))] });
    };
    expect(() => using(undefined)).toThrow(/"minimum"/);
    expect(issues(using(["minimum"]), [2, 7])).toEqual(["minimum /1"]);
  });

  it("cannot be registered twice with different keywords", () => {
    const other = tapping("vocabularies", (registry) => registry.add({ ...vocabulary, keywords: {} }), "other");
    expect(() => compile({}, { plugins: [parity, other] })).toThrow(vocabulary.uri);
  });
});

inBothEngines("a dialect", (compile, engine) => {
  const uri = "https://example.com/dialect";
  const plugging = (dialect) => [tapping("dialects", (registry) => registry.add(dialect))];
  const extended = {
    ...draft2020Dialect,
    uri,
    vocabularies: [...draft2020Dialect.vocabularies, vocabulary],
    metaSchemas: (types) => [
      ...draft2020Dialect.metaSchemas(types),
      metaSchema({}, { $id: uri, properties: { even: { const: true } } }),
    ],
  };

  it("builds on a draft", () => {
    const plugins = plugging(extended);
    const validator = compile({ $schema: uri, items: { even: true, minimum: 2 } }, { plugins });
    expect(issues(validator, [0, 3, 4])).toEqual(["minimum /0", "even /1"]);
    expect(issues(compile({ even: true }, { plugins }), 1)).toEqual([]);
    expect(() => compile({ $schema: uri, items: { even: 1 } }, { plugins })).toThrow("/items/even");
  });

  it("can be the default, and gets what is registered in every dialect", () => {
    const options = { plugins: plugging(extended), defaultDialect: uri, assertFormats: true, keywords: { two: even } };
    const validator = compile({ items: { two: true, format: "date" } }, options);
    expect(issues(validator, [1, "?"])).toEqual(["two /0", "format /1"]);
  });

  it("asks for the plugin of the draft that its meta-schema is written in", () => {
    const compiler = createBareCompiler({ plugins: plugging(extended), engine });
    expect(() => compiler.compile({ even: true })).toThrow(/add draft2020\(\)/);
  });

  it("is checked against its draft's meta-schema if it brings none of its own", () => {
    const plugins = plugging({ ...draft7Dialect, uri, vocabularies: [...draft7Dialect.vocabularies, vocabulary] });
    expect(issues(compile({ $schema: uri, even: true }, { plugins }), 1)).toEqual(["even"]);
    expect(() => compile({ $schema: uri, minLength: -1 }, { plugins })).toThrow("/minLength");
  });

  it("can be made from nothing, with its own spelling of identifiers", () => {
    const keywords = { is: builtIn.Type, each: builtIn.Items, see: builtIn.Ref, parts: builtIn.Definitions };
    const plugins = plugging({
      uri,
      draft: uri,
      vocabularies: [{ uri, keywords }],
      metaSchemas: () => [{ $schema: uri, name: uri, is: "object" }],
      identifiers: ["name", "label"],
      identify: (schema) => ({ id: schema.name, anchor: schema.label }),
      assertsFormats: false,
    });
    const list = { $schema: uri, name: "urn:x:list", each: { see: "#n" }, parts: { n: { label: "n", is: "number" } } };
    const alone = createBareCompiler({ plugins, engine }).compile({ ...list, type: "string" });
    expect(issues(alone, [1, "a"])).toEqual(["is /1"]);
    expect(issues(compile({ $ref: "urn:x:list" }, { plugins, schemas: [list] }), ["a"])).toEqual(["is /0"]);
  });

  it("cannot be registered twice", () => {
    expect(() => compile({}, { plugins: plugging({ ...draft7Dialect }) })).toThrow(/registered twice/);
  });
});
